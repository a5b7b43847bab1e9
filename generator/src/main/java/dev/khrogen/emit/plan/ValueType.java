package dev.khrogen.emit.plan;

import static dev.khrogen.emit.plan.JavaType.Named.SEGMENT;

import dev.khrogen.emit.plan.JavaType.Scalar;
import dev.khrogen.model.c.Primitive;

/** What one value of C is to Java, be it a parameter, a member or an element of an array. */
public sealed interface ValueType {
  /** Returns the type in which a user has it. */
  default JavaType java() {
    return SEGMENT;
  }

  /** Returns the primitive in which it goes to C. */
  default Scalar word() {
    return Scalar.LONG;
  }

  /** Returns the primitive in which it is read from memory, where bytes stand in for void. */
  default Scalar stored() {
    return word() == Scalar.VOID ? Scalar.BYTE : word();
  }

  /** Returns whether a user has it as a segment. */
  default boolean isAddress() {
    return java().equals(SEGMENT);
  }

  /** Returns its size. */
  default int bytes() {
    return word().bytes();
  }

  /** Returns whether such values can stand in an array of primitives. */
  default boolean isNumber() {
    return this instanceof Numeric || this instanceof Truth;
  }

  /** Returns whether such values can stand in an array of primitives or in a list. */
  default boolean isElement() {
    return isNumber() || this instanceof Handle || this instanceof Struct;
  }

  /**
   * A number, or a truth value in one byte.
   *
   * @param wide whether it is a pointer on macOS
   */
  record Numeric(Scalar word, Primitive primitive, boolean wide) implements ValueType {
    @Override
    public JavaType java() {
      return word;
    }
  }

  /** A truth value in an int. */
  record Truth() implements ValueType {
    @Override
    public JavaType java() {
      return Scalar.BOOLEAN;
    }

    @Override
    public Scalar word() {
      return Scalar.INT;
    }
  }

  /** An object of the driver, which has a record of its own. */
  record Handle(JavaType java) implements ValueType {}

  /** A struct or a union. It is chainable if it starts with its type and a pointer to the next. */
  record Struct(JavaType java, int bytes, boolean chainable) implements ValueType {}

  /** A function pointer, which an interface can stand for. */
  record Callback(JavaType type) implements ValueType {}

  /** An address under a name of its own, such as EGLDisplay. */
  record Address() implements ValueType {}

  /** An address that is written with a star. */
  record Pointer() implements ValueType {}

  /** No value; behind a pointer, memory without a type. */
  record Untyped() implements ValueType {
    @Override
    public JavaType java() {
      return Scalar.VOID;
    }

    @Override
    public Scalar word() {
      return Scalar.VOID;
    }
  }

  /** What only its own library knows. */
  record Opaque() implements ValueType {}
}
