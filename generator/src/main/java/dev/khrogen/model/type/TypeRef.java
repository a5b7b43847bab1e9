package dev.khrogen.model.type;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A type as a declaration mentions it. */
public sealed interface TypeRef {
  /** Returns the type as a specification would have it. */
  String spelling();

  /** Returns the types that this one is built from. */
  default List<TypeRef> parts() {
    return List.of();
  }

  /** Returns the names in this type that need a definition. */
  default Stream<String> names() {
    return parts().stream().flatMap(TypeRef::names);
  }

  /** Returns the built-in type of this name, or else a reference to a definition. */
  static TypeRef of(String name) {
    Builtin builtin = Builtin.BY_SPELLING.get(name);
    return builtin == null ? new Named(name) : builtin;
  }

  /** A type that needs no definition. */
  enum Builtin implements TypeRef {
    UNDEFINED("undefined"),
    ANY("any"),
    OBJECT("object"),
    SYMBOL("symbol"),
    BIGINT("bigint"),
    BOOLEAN("boolean"),
    BYTE("byte", 8),
    OCTET("octet", 8),
    SHORT("short", 16),
    UNSIGNED_SHORT("unsigned short", 16),
    LONG("long", 32),
    UNSIGNED_LONG("unsigned long", 32),
    LONG_LONG("long long", 64),
    UNSIGNED_LONG_LONG("unsigned long long", 64),
    FLOAT("float"),
    UNRESTRICTED_FLOAT("unrestricted float"),
    DOUBLE("double"),
    UNRESTRICTED_DOUBLE("unrestricted double"),
    DOM_STRING("DOMString"),
    USV_STRING("USVString"),
    BYTE_STRING("ByteString"),
    ARRAY_BUFFER("ArrayBuffer"),
    SHARED_ARRAY_BUFFER("SharedArrayBuffer"),
    DATA_VIEW("DataView"),
    ARRAY_BUFFER_VIEW("ArrayBufferView"),
    BUFFER_SOURCE("BufferSource"),
    ALLOW_SHARED_BUFFER_SOURCE("AllowSharedBufferSource"),
    INT8_ARRAY("Int8Array"),
    UINT8_ARRAY("Uint8Array"),
    UINT8_CLAMPED_ARRAY("Uint8ClampedArray"),
    INT16_ARRAY("Int16Array"),
    UINT16_ARRAY("Uint16Array"),
    INT32_ARRAY("Int32Array"),
    UINT32_ARRAY("Uint32Array"),
    BIG_INT64_ARRAY("BigInt64Array"),
    BIG_UINT64_ARRAY("BigUint64Array"),
    FLOAT16_ARRAY("Float16Array"),
    FLOAT32_ARRAY("Float32Array"),
    FLOAT64_ARRAY("Float64Array");

    private static final Map<String, Builtin> BY_SPELLING =
        Stream.of(values()).collect(Collectors.toUnmodifiableMap(Builtin::spelling, b -> b));

    private final String spelling;
    private final int integerBits;

    Builtin(String spelling) {
      this(spelling, 0);
    }

    Builtin(String spelling, int integerBits) {
      this.spelling = spelling;
      this.integerBits = integerBits;
    }

    @Override
    public String spelling() {
      return spelling;
    }

    /** Returns the width of an integer type, and 0 for any other type. */
    public int integerBits() {
      return integerBits;
    }

    /** Returns whether this is a floating-point type. */
    public boolean isFloatingPoint() {
      return this == FLOAT
          || this == UNRESTRICTED_FLOAT
          || this == DOUBLE
          || this == UNRESTRICTED_DOUBLE;
    }

    /** Returns whether this is a string type. */
    public boolean isString() {
      return this == DOM_STRING || this == USV_STRING || this == BYTE_STRING;
    }

    /**
     * Returns whether a value is of this type. An integer may use the signed or the unsigned range.
     */
    public boolean holds(Literal value) {
      if (value instanceof Literal.Integral integral) {
        int bits = integral.value().bitLength() + (integral.value().signum() < 0 ? 1 : 0);
        return isFloatingPoint() || (integerBits > 0 && bits <= integerBits);
      }
      if (value instanceof Literal.Decimal) {
        return isFloatingPoint();
      }
      if (value instanceof Literal.Text) {
        return isString();
      }
      return this == BOOLEAN && (value == Literal.Keyword.TRUE || value == Literal.Keyword.FALSE);
    }
  }

  /** A reference to a {@link TypeDefinition}. */
  record Named(String name) implements TypeRef {
    @Override
    public String spelling() {
      return name;
    }

    @Override
    public Stream<String> names() {
      return Stream.of(name);
    }
  }

  /** A value of another type, or null. */
  record OrNull(TypeRef type) implements TypeRef {
    @Override
    public String spelling() {
      return type.spelling() + "?";
    }

    @Override
    public List<TypeRef> parts() {
      return List.of(type);
    }
  }

  /** A sequence or an array. */
  record Sequence(TypeRef element) implements TypeRef {
    @Override
    public String spelling() {
      return "sequence<" + element.spelling() + ">";
    }

    @Override
    public List<TypeRef> parts() {
      return List.of(element);
    }
  }

  /** A value that arrives later. */
  record Promise(TypeRef value) implements TypeRef {
    @Override
    public String spelling() {
      return "Promise<" + value.spelling() + ">";
    }

    @Override
    public List<TypeRef> parts() {
      return List.of(value);
    }
  }

  /** Values by string keys. */
  record Mapping(TypeRef value) implements TypeRef {
    @Override
    public String spelling() {
      return "record<DOMString, " + value.spelling() + ">";
    }

    @Override
    public List<TypeRef> parts() {
      return List.of(value);
    }
  }

  /** A value of one of several types. */
  record Union(List<TypeRef> parts) implements TypeRef {
    /** Copies the list. */
    public Union {
      parts = List.copyOf(parts);
    }

    @Override
    public String spelling() {
      return parts.stream().map(TypeRef::spelling).collect(joining(" or ", "(", ")"));
    }
  }
}
