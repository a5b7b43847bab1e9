package dev.khrogen.catalog;

import static java.util.Objects.requireNonNull;

import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.model.c.CType;
import dev.khrogen.model.c.Command;
import dev.khrogen.model.c.Declaration;
import dev.khrogen.model.c.Definition;
import dev.khrogen.model.c.Primitive;
import dev.khrogen.model.c.Types;
import dev.khrogen.model.c.Value;
import dev.khrogen.model.type.Literal;
import dev.khrogen.model.type.TypeDefinition;
import dev.khrogen.model.type.TypeRef;
import dev.khrogen.read.c.PlatformTypes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Converts the declarations of C to and from the elements of a catalog. Those are the elements of
 * Web IDL, so that a scalar is stored as a typedef of the IDL type with its width.
 */
final class CDeclarationsXml {
  private static final String POINTER = "pointer";
  private static final String CONST_POINTER = "const-pointer";

  /** Marks names such as "long", which C and IDL both have, with other meanings. */
  private static final String ESCAPE = "C ";

  private static final String UNSIGNED = "unsigned ";
  private static final String STORED_UNSIGNED = "unsigned_";

  private CDeclarationsXml() {}

  static DeclaredXml of(Value value) {
    DeclaredXml xml = of(value.name(), value.type());
    if (value.value() instanceof Literal.Text) {
      xml = named(value.name(), TypeRef.Builtin.BYTE_STRING.spelling());
    }
    xml.value = value.value().spelling();
    return xml;
  }

  static DeclaredXml of(Command command) {
    DeclaredXml xml = of(command.name(), command.result());
    xml.param = command.parameters().stream().map(p -> of(p.name(), p.type())).toList();
    return xml;
  }

  private static DeclaredXml of(@Nullable String name, CType type) {
    if (!(type instanceof CType.Pointer pointer)) {
      return named(name, stored(type.baseName()));
    }
    DeclaredXml xml = named(name, null);
    xml.shape = pointer.target().isConst() ? CONST_POINTER : POINTER;
    xml.of = List.of(of(null, pointer.target()));
    return xml;
  }

  private static DeclaredXml named(@Nullable String name, @Nullable String type) {
    DeclaredXml xml = new DeclaredXml();
    xml.name = name;
    xml.type = type;
    return xml;
  }

  static void put(Definition definition, DefinitionsXml xml) {
    String name = definition.name().replace(UNSIGNED, STORED_UNSIGNED);
    if (definition instanceof Definition.Typedef typedef) {
      xml.typedef.add(of(name, typedef.type()));
    } else if (definition instanceof Definition.Callback callback) {
      xml.callback.add(of(callback.signature()));
    } else if (!(definition instanceof Definition.Scalar scalar)) {
      xml.put(new TypeDefinition.Opaque(name, Location.NONE));
    } else if (!name.equals(CType.Named.VOID.baseName())) {
      xml.typedef.add(named(name, inIdl(scalar.primitive()).spelling()));
    }
  }

  /** Returns the types of a catalog, over those of the platform. */
  static Types types(DefinitionsXml xml) throws InputException {
    Map<String, Definition> types = new HashMap<>(PlatformTypes.ALL.byName());
    xml.opaque.forEach(type -> types.putIfAbsent(type.name(), new Definition.Opaque(type.name())));
    for (DeclaredXml typedef : xml.typedef) {
      String name = requireNonNull(typedef.name).replace(STORED_UNSIGNED, UNSIGNED);
      types.putIfAbsent(name, new Definition.Typedef(name, type(typedef, false), Optional.empty()));
    }
    for (DeclaredXml callback : xml.callback) {
      types.put(
          requireNonNull(callback.name), new Definition.Callback(command(callback, Map.of())));
    }
    return new Types(types);
  }

  static Value value(DeclaredXml xml) throws InputException {
    return new Value(
        requireNonNull(xml.name), type(xml, false), xml.literal().orElseThrow(), xml.location());
  }

  /** Takes what the catalog's tables say of each parameter, by its name. */
  static Command command(DeclaredXml xml, Map<String, Declaration.Usage> usages)
      throws InputException {
    List<Declaration> parameters = new ArrayList<>();
    for (DeclaredXml parameter : xml.param) {
      String name = requireNonNull(parameter.name);
      parameters.add(
          new Declaration(
              name,
              type(parameter, false),
              0,
              usages.getOrDefault(name, Declaration.Usage.NONE),
              parameter.location()));
    }
    return new Command(requireNonNull(xml.name), type(xml, false), parameters, xml.location());
  }

  private static CType type(DeclaredXml xml, boolean isConst) throws InputException {
    if (xml.type != null && xml.shape == null && xml.of.isEmpty()) {
      return named(xml.type, isConst);
    }
    if (xml.type != null
        || xml.of.size() != 1
        || !(POINTER.equals(xml.shape) || CONST_POINTER.equals(xml.shape))) {
      throw new InputException(
          xml.location(), "give either a type, or a pointer with one <of> element");
    }
    return new CType.Pointer(type(xml.of.get(0), CONST_POINTER.equals(xml.shape)), isConst);
  }

  private static CType named(String stored, boolean isConst) {
    if (TypeRef.of(stored) instanceof TypeRef.Named) {
      return new CType.Named(
          stored.replaceFirst("^" + ESCAPE, "").replace(STORED_UNSIGNED, UNSIGNED), isConst);
    }
    TypeRef.Builtin builtin = (TypeRef.Builtin) TypeRef.of(stored);
    String name =
        switch (builtin) {
          case UNDEFINED -> "void";
          case BOOLEAN -> "GLboolean";
          case BYTE -> "int8_t";
          case OCTET -> "uint8_t";
          case LONG -> "int32_t";
          case UNSIGNED_LONG -> "uint32_t";
          case LONG_LONG -> "int64_t";
          case UNSIGNED_LONG_LONG -> "uint64_t";
          default -> stored;
        };
    return builtin.isString() ? CType.Pointer.STRING : new CType.Named(name, isConst);
  }

  private static String stored(String name) {
    if (name.equals(CType.Named.VOID.baseName())) {
      return TypeRef.Builtin.UNDEFINED.spelling();
    }
    String word = name.replace(UNSIGNED, STORED_UNSIGNED);
    return TypeRef.of(word) instanceof TypeRef.Builtin ? ESCAPE + word : word;
  }

  private static TypeRef.Builtin inIdl(Primitive primitive) {
    return switch (primitive) {
      case VOID -> TypeRef.Builtin.UNDEFINED;
      case BOOL8 -> TypeRef.Builtin.BOOLEAN;
      case CHAR, INT8 -> TypeRef.Builtin.BYTE;
      case UINT8 -> TypeRef.Builtin.OCTET;
      case INT16 -> TypeRef.Builtin.SHORT;
      case UINT16 -> TypeRef.Builtin.UNSIGNED_SHORT;
      case INT32 -> TypeRef.Builtin.LONG;
      case UINT32, BOOL32 -> TypeRef.Builtin.UNSIGNED_LONG;
      case INT64 -> TypeRef.Builtin.LONG_LONG;
      case UINT64 -> TypeRef.Builtin.UNSIGNED_LONG_LONG;
      case FLOAT -> TypeRef.Builtin.FLOAT;
      case DOUBLE -> TypeRef.Builtin.DOUBLE;
    };
  }
}
