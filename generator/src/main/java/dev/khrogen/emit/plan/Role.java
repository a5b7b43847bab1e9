package dev.khrogen.emit.plan;

import dev.khrogen.model.c.Primitive;

/** What a parameter or a member is for. */
public sealed interface Role {
  /** It is passed or held as it is. */
  record Value(ValueType type) implements Role {}

  /** A pointer behind which Java has nothing to read or write, though it may point to void. */
  record Address(boolean untyped) implements Role {}

  /** A pointer to one struct. */
  record OneStruct(ValueType.Struct type, boolean writes) implements Role {}

  /** What the driver does with some memory, besides reading it during the call. */
  record Access(boolean writes, boolean kept, boolean mayBeOffset) {
    static final Access READS = new Access(false, false, false);
  }

  /** Elements side by side. */
  sealed interface Memory extends Role {
    /** Returns their type. */
    ValueType element();

    /** Returns their number. */
    Extent extent();

    /** Returns what the driver does with them. */
    default Access access() {
      return Access.READS;
    }
  }

  /** A string that the driver reads. */
  record Text(Extent extent) implements Memory {
    @Override
    public ValueType element() {
      return new ValueType.Numeric(JavaType.Scalar.BYTE, Primitive.CHAR, false);
    }
  }

  /** An array of such strings. */
  record Texts(Extent extent) implements Memory {
    @Override
    public ValueType element() {
      return new ValueType.Pointer();
    }
  }

  /** A pointer to any other elements. */
  record Array(ValueType element, Extent extent, Access access) implements Memory {}

  /** An array that is declared with its size. A struct holds it in place. */
  record FixedArray(ValueType element, int count, Access access) implements Memory {
    @Override
    public Extent extent() {
      return new Extent.Fixed(count);
    }
  }
}
