package dev.khrogen.emit.plan;

import dev.khrogen.emit.java.JavaNames;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A type of the generated code. Each class that it names is imported under its simple name. */
public sealed interface JavaType {

  /** Returns the type as Java has it, with JSpecify's annotations or without. */
  String spelling(boolean annotated);

  /** Returns what Java tells overloads apart by. */
  default JavaType erasure() {
    return this;
  }

  /** Returns this type where it may be null. A segment has a NULL of its own. */
  default JavaType orNull() {
    return this instanceof Scalar || equals(Named.SEGMENT) ? this : new OrNull(this);
  }

  /** Returns the type of a list. */
  static JavaType listOf(JavaType element) {
    return new Generic("List", element);
  }

  /** A primitive, or void. */
  enum Scalar implements JavaType {
    VOID(1, "Void"),
    BOOLEAN(1, "Boolean"),
    BYTE(1, "Byte"),
    SHORT(2, "Short"),
    INT(4, "Integer"),
    LONG(8, "Long"),
    FLOAT(4, "Float"),
    DOUBLE(8, "Double");

    private final String keyword = name().toLowerCase(Locale.ROOT);
    private final int bytes;
    private final String box;

    Scalar(int bytes, String box) {
      this.bytes = bytes;
      this.box = box;
    }

    /** Returns the size; 1 for void, as memory without a type is counted in bytes. */
    public int bytes() {
      return bytes;
    }

    /** Returns the primitive that stands for this one in an array, which C has no booleans for. */
    public Scalar inArray() {
      return this == BOOLEAN || this == VOID ? BYTE : this;
    }

    /** Returns the class of java.nio that holds such numbers, or for void their superclass. */
    public Named buffer() {
      return new Named(
          this == VOID ? "Buffer" : JavaNames.capitalize(inArray().keyword) + "Buffer");
    }

    @Override
    public String spelling(boolean annotated) {
      return keyword;
    }
  }

  /** A class or an interface. */
  record Named(String name) implements JavaType {
    /** The type of an address. */
    public static final Named SEGMENT = new Named("MemorySegment");

    /** The type of a text. */
    public static final Named STRING = new Named("String");

    @Override
    public String spelling(boolean annotated) {
      return name;
    }
  }

  /** A wildcard with an upper bound. */
  record Extending(JavaType bound) implements JavaType {
    @Override
    public String spelling(boolean annotated) {
      return "? extends " + bound.spelling(annotated);
    }
  }

  /** A class with type arguments. */
  record Generic(String name, List<JavaType> arguments) implements JavaType {
    /** Creates one with one argument. */
    public Generic(String name, JavaType argument) {
      this(name, List.of(argument));
    }

    @Override
    public String spelling(boolean annotated) {
      return arguments.stream()
          .map(one -> one instanceof Scalar scalar ? scalar.box : one.spelling(annotated))
          .collect(Collectors.joining(", ", name + "<", ">"));
    }

    @Override
    public JavaType erasure() {
      return new Named(name);
    }
  }

  /** An array. */
  record ArrayOf(JavaType element) implements JavaType {
    @Override
    public String spelling(boolean annotated) {
      return element.spelling(annotated) + "[]";
    }
  }

  /** An array as a last parameter, whose elements may be passed one by one. */
  record Varargs(JavaType element) implements JavaType {
    @Override
    public String spelling(boolean annotated) {
      return element.spelling(annotated) + "...";
    }

    @Override
    public JavaType erasure() {
      return new ArrayOf(element);
    }

    @Override
    public JavaType orNull() {
      return this;
    }
  }

  /** A reference that may be null. */
  record OrNull(JavaType type) implements JavaType {
    @Override
    public String spelling(boolean annotated) {
      if (!annotated) {
        return type.spelling(false);
      }
      return type instanceof ArrayOf array
          ? array.element.spelling(true) + " @Nullable []"
          : "@Nullable " + type.spelling(true);
    }

    @Override
    public JavaType erasure() {
      return type.erasure();
    }
  }
}
