package dev.khrogen.catalog;

import static java.util.Objects.requireNonNull;

import dev.khrogen.diagnostic.InputException;
import dev.khrogen.model.type.Constant;
import dev.khrogen.model.type.Field;
import dev.khrogen.model.type.Function;
import dev.khrogen.model.type.Literal;
import dev.khrogen.model.type.Parameter;
import dev.khrogen.model.type.TypeDefinition;
import dev.khrogen.model.type.TypeRef;
import dev.khrogen.read.xml.Located;
import jakarta.xml.bind.annotation.XmlAccessType;
import jakarta.xml.bind.annotation.XmlAccessorType;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Anything with a type: a part of a type, a constant, parameter, field, typedef or function. */
@XmlAccessorType(XmlAccessType.NONE)
final class DeclaredXml extends Located {
  private enum Shape {
    SEQUENCE,
    PROMISE,
    RECORD,
    UNION
  }

  @XmlAttribute @Nullable String name;
  @XmlAttribute @Nullable String value;
  @XmlAttribute @Nullable String type;
  @XmlAttribute @Nullable String shape;
  @XmlAttribute @Nullable Boolean nullable;
  @XmlAttribute @Nullable String kind;
  @XmlElement List<DeclaredXml> of = new ArrayList<>();
  @XmlElement List<DeclaredXml> param = new ArrayList<>();

  static DeclaredXml of(@Nullable String name, TypeRef type) {
    if (type instanceof TypeRef.OrNull orNull) {
      DeclaredXml xml = of(name, orNull.type());
      xml.nullable = true;
      return xml;
    }
    DeclaredXml xml = new DeclaredXml();
    xml.name = name;
    if (type.parts().isEmpty()) {
      xml.type = type.spelling();
    } else {
      xml.shape = Attributes.id(shape(type));
      xml.of = type.parts().stream().map(part -> of(null, part)).toList();
    }
    return xml;
  }

  static DeclaredXml of(Constant constant) {
    DeclaredXml xml = of(constant.name(), constant.type());
    xml.value = constant.value().spelling();
    return xml;
  }

  static DeclaredXml of(Function function) {
    DeclaredXml xml = of(function.name(), function.result());
    xml.param = function.parameters().stream().map(DeclaredXml::of).toList();
    return xml;
  }

  static DeclaredXml of(Parameter parameter) {
    DeclaredXml xml = of(parameter.name(), parameter.type());
    xml.kind =
        parameter.arity() == Parameter.Arity.REQUIRED ? null : Attributes.id(parameter.arity());
    xml.value = Attributes.text(parameter.defaultValue().map(Literal::spelling));
    return xml;
  }

  static DeclaredXml of(Field field) {
    DeclaredXml xml = of(field.name(), field.type());
    xml.kind = Attributes.id(field.kind());
    xml.value = Attributes.text(field.defaultValue().map(Literal::spelling));
    return xml;
  }

  private static Shape shape(TypeRef type) {

    if (type instanceof TypeRef.Sequence) {
      return Shape.SEQUENCE;
    }
    if (type instanceof TypeRef.Promise) {
      return Shape.PROMISE;
    }
    return type instanceof TypeRef.Mapping ? Shape.RECORD : Shape.UNION;
  }

  TypeRef typeRef() throws InputException {
    TypeRef plain = plainType(Attributes.convert(of, DeclaredXml::typeRef));
    return Attributes.isSet(nullable) ? new TypeRef.OrNull(plain) : plain;
  }

  private TypeRef plainType(List<TypeRef> parts) throws InputException {
    if (type != null && shape == null && parts.isEmpty()) {
      return TypeRef.of(type);
    }
    if (type != null || shape == null || parts.isEmpty()) {
      throw new InputException(location(), "give either a type, or a shape with <of> elements");
    }
    if (shape.endsWith("pointer")) {
      throw new InputException(location(), "only a catalog with an <api> has pointers");
    }
    Shape known = Attributes.constant(Shape.class, shape);
    if (known != Shape.UNION && parts.size() > 1) {
      throw new InputException(location(), "a " + shape + " has one <of> element");
    }
    return switch (known) {
      case SEQUENCE -> new TypeRef.Sequence(parts.get(0));
      case PROMISE -> new TypeRef.Promise(parts.get(0));
      case RECORD -> new TypeRef.Mapping(parts.get(0));

      case UNION -> new TypeRef.Union(parts);
    };
  }

  Constant constant() throws InputException {
    return new Constant(requireNonNull(name), typeRef(), literal().orElseThrow(), location());
  }

  Function function() throws InputException {
    return new Function(
        requireNonNull(name),
        typeRef(),
        Attributes.convert(param, DeclaredXml::parameter),
        location());
  }

  Field field() throws InputException {
    return new Field(
        requireNonNull(name),
        typeRef(),
        Attributes.constant(Field.Kind.class, requireNonNull(kind)),
        literal(),
        location());
  }

  TypeDefinition typedef() throws InputException {
    return new TypeDefinition.Typedef(requireNonNull(name), typeRef(), location());
  }

  private Parameter parameter() throws InputException {
    Parameter.Arity arity =
        kind == null ? Parameter.Arity.REQUIRED : Attributes.constant(Parameter.Arity.class, kind);
    return new Parameter(requireNonNull(name), typeRef(), arity, literal());
  }

  Optional<Literal> literal() throws InputException {
    Optional<Literal> literal = Optional.ofNullable(value).flatMap(Literal::parse);
    if (value != null && literal.isEmpty()) {
      throw new InputException(location(), "'" + value + "' is no value");
    }
    return literal;
  }
}
