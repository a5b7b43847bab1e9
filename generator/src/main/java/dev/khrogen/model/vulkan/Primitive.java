package dev.khrogen.model.vulkan;

/** What a scalar of C is, on a 64-bit system. */
public enum Primitive {
  VOID(0),
  CHAR(1),
  BYTE(1),
  SHORT(2),
  INT(4),
  BOOL(4),
  LONG(8),
  FLOAT(4),
  DOUBLE(8),
  POINTER(8);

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
    return this == BYTE || this == SHORT || this == INT || this == LONG;
  }
}
