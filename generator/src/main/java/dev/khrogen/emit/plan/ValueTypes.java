package dev.khrogen.emit.plan;

import static java.util.Objects.requireNonNull;

import dev.khrogen.emit.plan.JavaType.Scalar;
import dev.khrogen.model.c.CType;
import dev.khrogen.model.c.Definition;
import dev.khrogen.model.c.Primitive;
import dev.khrogen.model.c.Types;
import java.util.Map;
import java.util.Set;

/**
 * Maps the types of one API to Java.
 *
 * @param classes the generated type for each struct, handle, enumeration and callback that has one
 * @param wide the names of the integers that are pointers on macOS
 * @param chainable the names of the structs that can stand in a chain
 */
public record ValueTypes(
    Types types, Map<String, JavaType.Named> classes, Set<String> wide, Set<String> chainable) {
  /** Returns what a value is. */
  public ValueType of(CType type) {
    if (!(type instanceof CType.Named named)) {
      return new ValueType.Pointer();
    }
    Definition meaning = types.meaning(type).orElse(null);
    if (meaning == null) {
      return new ValueType.Address();
    }
    if (meaning instanceof Definition.Struct struct) {
      return of(struct);
    }
    if (meaning instanceof Definition.Handle) {
      return new ValueType.Handle(classOf(meaning.name()));
    }
    if (meaning instanceof Definition.Callback) {
      return classes.containsKey(meaning.name())
          ? new ValueType.Callback(classOf(meaning.name()))
          : new ValueType.Address();
    }
    Primitive primitive = types.primitive(type).orElse(null);
    return primitive == null ? new ValueType.Opaque() : of(primitive, named);
  }

  /** Returns what a struct is. */
  public ValueType.Struct of(Definition.Struct struct) {
    return new ValueType.Struct(
        classOf(struct.name()), struct.size(), chainable.contains(struct.name()));
  }

  /** Returns the generated type for a name of the registry. */
  public JavaType.Named classOf(String name) {
    return requireNonNull(classes.get(name), name);
  }

  private ValueType of(Primitive primitive, CType.Named type) {
    if (primitive == Primitive.VOID) {
      return new ValueType.Untyped();
    }
    if (primitive == Primitive.BOOL32) {
      return new ValueType.Truth();
    }
    // Who gives char a name of their own means something other than text.
    boolean renamed =
        primitive == Primitive.CHAR
            && !(types.definition(type.name()) instanceof Definition.Scalar);
    return new ValueType.Numeric(
        scalar(primitive), renamed ? Primitive.INT8 : primitive, wide.contains(type.name()));
  }

  /** Returns the primitive of Java with the width of one of C. */
  public static Scalar scalar(Primitive primitive) {
    return switch (primitive) {
      case VOID -> Scalar.VOID;
      case BOOL8 -> Scalar.BOOLEAN;
      case CHAR, INT8, UINT8 -> Scalar.BYTE;
      case INT16, UINT16 -> Scalar.SHORT;
      case BOOL32, INT32, UINT32 -> Scalar.INT;
      case INT64, UINT64 -> Scalar.LONG;
      case FLOAT -> Scalar.FLOAT;
      case DOUBLE -> Scalar.DOUBLE;
    };
  }
}
