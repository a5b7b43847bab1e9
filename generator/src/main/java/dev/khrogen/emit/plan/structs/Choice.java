package dev.khrogen.emit.plan.structs;

import dev.khrogen.emit.plan.JavaType;

/**
 * The enum that can stand for a number.
 *
 * @param mask whether the number holds any of its bits, and not one of its constants
 */
public record Choice(JavaType type, boolean mask, JavaType.Scalar word) {
  /** Returns the type of one value. */
  public JavaType one() {
    return mask ? new JavaType.Generic("Flags", type) : type;
  }

  /** Returns the type of a list of values. */
  public JavaType list() {
    return JavaType.listOf(mask ? new JavaType.Extending(one()) : type);
  }

  /** Returns whether its values have 64 bits. */
  public boolean isWide() {
    return word == JavaType.Scalar.LONG;
  }
}
