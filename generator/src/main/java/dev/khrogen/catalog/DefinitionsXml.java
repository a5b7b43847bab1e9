package dev.khrogen.catalog;

import static java.util.Objects.requireNonNull;

import dev.khrogen.diagnostic.InputException;
import dev.khrogen.model.type.Members;
import dev.khrogen.model.type.TypeDefinition;
import dev.khrogen.read.xml.Located;
import jakarta.xml.bind.annotation.XmlAccessType;
import jakarta.xml.bind.annotation.XmlAccessorType;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlTransient;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The declarations that a core version, an extension and an interface may hold. */
@XmlTransient
@XmlAccessorType(XmlAccessType.NONE)
abstract class DefinitionsXml extends Located {
  @XmlAttribute @Nullable String name;

  @XmlAttribute(name = "extends")
  @Nullable String parents;

  @XmlElement List<DeclaredXml> constant = new ArrayList<>();
  @XmlElement List<DeclaredXml> function = new ArrayList<>();
  @XmlElement List<DeclaredXml> attribute = new ArrayList<>();
  @XmlElement List<DeclaredXml> typedef = new ArrayList<>();
  @XmlElement List<DeclaredXml> callback = new ArrayList<>();

  @XmlElement(name = "interface")
  List<TypeXml> interfaces = new ArrayList<>();

  @XmlElement List<TypeXml> dictionary = new ArrayList<>();

  @XmlElement(name = "enum")
  List<TypeXml> enums = new ArrayList<>();

  @XmlElement List<TypeXml> opaque = new ArrayList<>();

  /** An interface, dictionary, enum or opaque type. */
  static final class TypeXml extends DefinitionsXml {
    @XmlElement List<DeclaredXml> member = new ArrayList<>();
    @XmlElement List<ValueXml> value = new ArrayList<>();
  }

  static final class ValueXml extends Located {
    @XmlAttribute String text = "";
  }

  final String name() {
    return requireNonNull(name);
  }

  final void put(Members members) {
    parents = Attributes.join(members.parents());
    constant = members.constants().stream().map(DeclaredXml::of).toList();
    function = members.functions().stream().map(DeclaredXml::of).toList();
    attribute = members.attributes().stream().map(DeclaredXml::of).toList();
  }

  final void put(TypeDefinition definition) {
    TypeXml xml = new TypeXml();
    xml.name = definition.name();
    xml.parents = Attributes.join(definition.parents());
    if (definition instanceof TypeDefinition.Typedef alias) {
      typedef.add(DeclaredXml.of(alias.name(), alias.type()));
    } else if (definition instanceof TypeDefinition.Callback handler) {
      callback.add(DeclaredXml.of(handler.signature()));
    } else if (definition instanceof TypeDefinition.Interface object) {
      xml.put(object.members());
      interfaces.add(xml);
    } else if (definition instanceof TypeDefinition.Dictionary bag) {
      xml.member = bag.fields().stream().map(DeclaredXml::of).toList();
      dictionary.add(xml);
    } else if (definition instanceof TypeDefinition.Enumeration enumeration) {
      for (String text : enumeration.values()) {
        ValueXml value = new ValueXml();
        value.text = text;
        xml.value.add(value);
      }
      enums.add(xml);
    } else {
      opaque.add(xml);
    }
  }

  final Members members() throws InputException {
    return new Members(
        Attributes.split(parents),
        Attributes.convert(constant, DeclaredXml::constant),
        Attributes.convert(function, DeclaredXml::function),
        Attributes.convert(attribute, DeclaredXml::field));
  }

  final List<TypeDefinition> types() throws InputException {
    List<TypeDefinition> types = Attributes.convert(typedef, DeclaredXml::typedef);
    for (DeclaredXml xml : callback) {
      types.add(new TypeDefinition.Callback(xml.function()));
    }
    for (TypeXml xml : interfaces) {
      types.add(new TypeDefinition.Interface(xml.name(), xml.members(), xml.location()));
    }
    for (TypeXml xml : dictionary) {
      types.add(
          new TypeDefinition.Dictionary(
              xml.name(),
              Optional.ofNullable(xml.parents),
              Attributes.convert(xml.member, DeclaredXml::field),
              xml.location()));
    }
    for (TypeXml xml : enums) {
      types.add(
          new TypeDefinition.Enumeration(
              xml.name(), xml.value.stream().map(v -> v.text).toList(), xml.location()));
    }
    for (TypeXml xml : opaque) {
      types.add(new TypeDefinition.Opaque(xml.name(), xml.location()));
    }
    return types;
  }
}
