package dev.khrogen.emit.gl;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.khrogen.emit.ffm.Shape;
import dev.khrogen.emit.java.JavaNames;
import dev.khrogen.emit.java.JavaPackage;
import dev.khrogen.model.NativeApi;
import dev.khrogen.model.type.Function;
import dev.khrogen.model.type.TypeDefinition;
import dev.khrogen.model.type.TypeRef;
import dev.khrogen.model.type.TypeTable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Maps C types to Java: to buffers and longs for the plain target, and to memory segments for FFM.
 */
final class NativeTypes {

  static final ClassName STRING = ClassName.get(String.class);

  private static final Set<String> CHARACTERS = Set.of("char", "glchar", "chararb", "glchararb");

  private static final Map<TypeName, ClassName> BUFFERS = new ConcurrentHashMap<>();
  private static final Map<TypeName, ArrayTypeName> ARRAYS = new ConcurrentHashMap<>();

  private final TypeTable table;
  private final boolean foreign;
  private final Map<TypeDefinition.Callback, ClassName> callbacks = new LinkedHashMap<>();
  private final JavaPackage out;

  NativeTypes(TypeTable table, NativeApi api, JavaPackage out, boolean foreign) {
    this.table = table;
    this.foreign = foreign;
    this.out = out;
    for (TypeDefinition type : api.types()) {
      // A pointer to a function without parameters only stands for "any function".
      if (type instanceof TypeDefinition.Callback callback
          && !callback.signature().parameters().isEmpty()) {
        callbacks.put(callback, out.claim(callback.name()));
      }
    }
  }

  /**
   * Null stands for NULL wherever a Java object stands for a pointer, but a segment has its own.
   */
  TypeName declared(TypeName type) {
    return type.equals(Shape.SEGMENT) ? type : out.nullable(type);
  }

  TypeTable table() {
    return table;
  }

  boolean isForeign() {
    return foreign;
  }

  ClassName support() {
    return ClassName.get(out.name(), ForeignEmitter.STRINGS);
  }

  Map<TypeDefinition.Callback, ClassName> callbacks() {
    return callbacks;
  }

  Optional<ClassName> callback(TypeRef type) {
    return table
        .definition(table.resolve(type))
        .map(
            definition ->
                definition instanceof TypeDefinition.Callback callback
                    ? callbacks.get(callback)
                    : null);
  }

  /** Returns whether a type is const char* or, at depth 2, an array of those. */
  boolean isText(TypeRef type, int depth) {
    return table.resolve(type) instanceof TypeRef.Pointer pointer
        && (depth > 1
            ? isText(pointer.target(), depth - 1)
            : pointer.isConst() && isCharacter(pointer.target()));
  }

  static boolean isCharacter(TypeRef type) {
    return type instanceof TypeRef.Named named
        && CHARACTERS.contains(named.name().toLowerCase(Locale.ROOT));
  }

  /** Returns whether a result is a string. GL declares those as constant bytes. */
  boolean isTextResult(TypeRef type) {
    return type instanceof TypeRef.Pointer pointer
        && pointer.isConst()
        && raw(pointer.target()).equals(TypeName.BYTE);
  }

  /** Returns the buffer class for a primitive, or for void their superclass. */
  static ClassName bufferOf(TypeName element) {
    return BUFFERS.computeIfAbsent(
        element,
        key ->
            ClassName.get(
                "java.nio",
                (key.equals(TypeName.VOID)
                        ? ""
                        : key.equals(TypeName.BOOLEAN)
                            ? "Byte"
                            : JavaNames.capitalize(key.toString()))
                    + "Buffer"));
  }

  /** Returns one object per type, as JavaPoet works out the text of each only once. */
  static ArrayTypeName arrayOf(TypeName element) {
    return ARRAYS.computeIfAbsent(element, ArrayTypeName::of);
  }

  boolean isUnsigned(TypeRef type) {
    return table.resolve(type) == TypeRef.Builtin.UNSIGNED_LONG;
  }

  boolean isUnsignedNarrow(TypeRef type) {
    return table.resolve(type) == TypeRef.Builtin.OCTET
        || table.resolve(type) == TypeRef.Builtin.UNSIGNED_SHORT;
  }

  Shape shape(Function callback) {
    return new Shape(
        raw(callback.result()), callback.parameters().stream().map(p -> raw(p.type())).toList());
  }

  /** Returns a scalar, or the target's type for an address. */
  TypeName raw(TypeRef type) {
    if (!(table.resolve(type) instanceof TypeRef.Builtin scalar)) {
      return foreign ? Shape.SEGMENT : TypeName.LONG;
    }
    return switch (scalar.integerBits()) {
      case Byte.SIZE -> TypeName.BYTE;
      case Short.SIZE -> TypeName.SHORT;
      case Integer.SIZE -> TypeName.INT;
      case Long.SIZE -> TypeName.LONG;
      default ->
          scalar == TypeRef.Builtin.UNDEFINED
              ? TypeName.VOID
              : scalar == TypeRef.Builtin.BOOLEAN
                  ? TypeName.BOOLEAN
                  : scalar == TypeRef.Builtin.FLOAT ? TypeName.FLOAT : TypeName.DOUBLE;
    };
  }

  TypeName result(TypeRef type) {
    return !foreign && isTextResult(type) ? STRING : raw(type);
  }

  TypeName parameter(TypeRef type) {
    if (foreign) {
      return raw(type);
    }
    if (isText(type, 1) || isText(type, 2)) {
      return isText(type, 1) ? STRING : ArrayTypeName.of(STRING);
    }
    // A typedef of a pointer is a handle, and so is a pointer to a type that only its library
    // knows.
    if (!(type instanceof TypeRef.Pointer pointer)
        || table.resolve(pointer.target()) instanceof TypeRef.Named) {
      return callback(type).<TypeName>map(name -> name).orElse(raw(type));
    }
    return bufferOf(raw(pointer.target()));
  }

  static List<String> parameterNames(Function function) {
    JavaNames names =
        JavaNames.forVariables(
            "java",
            "scratch",
            "MemorySegment",
            "ValueLayout",
            "Scratch",
            "Sizes",
            "Downcalls",
            ForeignEmitter.STRINGS);
    return function.parameters().stream().map(parameter -> names.claim(parameter.name())).toList();
  }

  /** Returns the Java name of a function, which keeps clear of the implementation's own methods. */
  String method(Function function) {
    return foreign && ForeignEmitter.OWN_METHODS.contains(function.name())
        ? function.name() + "_"
        : JavaNames.method(function.name());
  }
}
