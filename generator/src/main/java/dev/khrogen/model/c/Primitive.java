package dev.khrogen.model.c;

import dev.khrogen.model.type.Literal;

/** A scalar of C, on a 64-bit system. */
public enum Primitive {
  VOID(0),
  /** A truth value in one byte, as GLboolean is. */
  BOOL8(1),
  /** A truth value in four bytes, as VkBool32 is. */
  BOOL32(4),
  /** A byte of a string. */
  CHAR(1),
  INT8(1),
  UINT8(1),
  INT16(2),
  UINT16(2),
  INT32(4),
  UINT32(4),
  INT64(8),
  UINT64(8),
  FLOAT(4),
  DOUBLE(8);

  private final int bytes;

  Primitive(int bytes) {
    this.bytes = bytes;
  }

  /** Returns the size, which is also the alignment. */
  public int bytes() {
    return bytes;
  }

  /** Returns whether it can count something. */
  public boolean isInteger() {
    return isUnsigned() || this == INT8 || this == INT16 || this == INT32 || this == INT64;
  }

  /** Returns whether it is an integer without a sign. */
  public boolean isUnsigned() {
    return this == UINT8 || this == UINT16 || this == UINT32 || this == UINT64;
  }

  /** Returns whether it is a float or a double. */
  public boolean isFloatingPoint() {
    return this == FLOAT || this == DOUBLE;
  }

  /** Returns whether a number fits. An integer may use the signed or the unsigned range. */
  public boolean holds(Literal value) {
    if (value instanceof Literal.Integral number) {
      int bits = number.value().bitLength() + (number.value().signum() < 0 ? 1 : 0);
      return isFloatingPoint() || bits <= bytes * Byte.SIZE;
    }
    return value instanceof Literal.Decimal && isFloatingPoint();
  }
}
