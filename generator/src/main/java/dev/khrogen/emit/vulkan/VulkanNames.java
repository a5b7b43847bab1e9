package dev.khrogen.emit.vulkan;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.khrogen.emit.ffm.Shape;
import dev.khrogen.emit.java.JavaPackage;
import dev.khrogen.emit.java.JavaText;
import dev.khrogen.model.vulkan.Declaration;
import dev.khrogen.model.vulkan.Primitive;
import dev.khrogen.model.vulkan.VulkanApi;
import dev.khrogen.model.vulkan.VulkanType;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The Java types of one package, which all of its emitters share. */
final class VulkanNames {
  final VulkanApi api;
  private final JavaPackage out;
  private final Map<String, ClassName> classes = new HashMap<>();
  private final Map<String, ClassName> markers = new TreeMap<>();

  VulkanNames(VulkanApi api, JavaPackage out) {
    this.api = api;
    this.out = out;
    api.types().values().stream()
        .filter(type -> !(type instanceof VulkanType.Scalar || type instanceof VulkanType.Opaque))
        .forEach(type -> classes.put(type.name(), out.claim(type.name())));
    api.aliases()
        .forEach(
            (alias, target) -> {
              if (api.type(target) instanceof VulkanType.Struct) {
                classes.put(alias, out.claim(alias));
              }
            });
    api.types().values().stream()
        .filter(VulkanNames::isChainable)
        .flatMap(type -> ((VulkanType.Struct) type).extended().stream())
        .filter(name -> isChainable(api.type(name)))
        .distinct()
        .forEach(name -> markers.put(name, out.claim("Extends" + name)));
  }

  /** Returns whether a struct starts with its sType and its pNext. */
  static boolean isChainable(VulkanType type) {
    return type instanceof VulkanType.Struct struct
        && struct.members().size() > 1
        && struct.members().get(0).fixed().isPresent()
        && struct.members().get(1).declared().pointers() == 1
        && struct.members().get(1).offset() == Long.BYTES;
  }

  ClassName of(String type) {
    return Objects.requireNonNull(classes.get(type));
  }

  /** Returns, by the name of a struct, the interface of those that may follow it. */
  Map<String, ClassName> markers() {
    return markers;
  }

  boolean isStruct(Declaration declared) {
    return api.type(declared.type()) instanceof VulkanType.Struct;
  }

  boolean isHandle(Declaration declared) {
    return api.type(declared.type()) instanceof VulkanType.Handle;
  }

  /** Returns whether the elements can stand in a Java array. */
  boolean isNumber(Declaration declared) {
    return !isHandle(declared)
        && !EnumSet.of(Primitive.VOID, Primitive.POINTER).contains(api.primitive(declared.type()));
  }

  /** Returns whether the elements can stand in a Java array or a list. */
  boolean hasElements(Declaration declared) {
    return isStruct(declared) || isHandle(declared) || isNumber(declared);
  }

  int size(Declaration declared) {
    return Math.max(1, declared.pointers() > 1 ? Long.BYTES : api.type(declared.type()).size());
  }

  /** Returns the primitive in which a value of a type goes to C. */
  TypeName word(String type) {
    return switch (api.primitive(type)) {
      case VOID -> TypeName.VOID;
      case CHAR, BYTE -> TypeName.BYTE;
      case SHORT -> TypeName.SHORT;
      case INT, BOOL -> TypeName.INT;
      case LONG, POINTER -> TypeName.LONG;
      case FLOAT -> TypeName.FLOAT;
      case DOUBLE -> TypeName.DOUBLE;
    };
  }

  /** Returns the type in which a user has such a value. */
  TypeName value(String type) {
    if (api.type(type) instanceof VulkanType.Handle
        || api.type(type) instanceof VulkanType.Struct) {
      return of(type);
    }
    return api.primitive(type) == Primitive.BOOL
        ? TypeName.BOOLEAN
        : api.primitive(type) == Primitive.POINTER ? Shape.SEGMENT : word(type);
  }

  String toWord(String type, String value, String function) {
    TypeName java = value(type);
    return java.equals(TypeName.BOOLEAN)
        ? "(" + value + " ? 1 : 0)"
        : java.equals(Shape.SEGMENT)
            ? "Pointers.address(" + value + ", " + quoted(function, value) + ")"
            : java.isPrimitive() ? value : "Pointers.of(" + value + ")";
  }

  String fromWord(String type, String word) {
    TypeName java = value(type);
    return java.equals(TypeName.BOOLEAN)
        ? word + " != 0"
        : java.equals(Shape.SEGMENT)
            ? "MemorySegment.ofAddress(" + word + ")"
            : java.isPrimitive() ? word : "new " + of(type).simpleName() + "(" + word + ")";
  }

  String layout(String type, JavaText text) {
    return text.type(Shape.SEGMENT.peerClass("ValueLayout"))
        + ".JAVA_"
        + word(type).toString().toUpperCase(Locale.ROOT);
  }

  String nullable(TypeName type, JavaText text) {
    return text.type(out.nullable(type));
  }

  static String list(String element, JavaText text) {
    return text.type(ClassName.get(List.class)) + "<" + element + ">";
  }

  static String quoted(String function, String parameter) {
    return JavaText.quote(function) + ", " + JavaText.quote(parameter);
  }
}
