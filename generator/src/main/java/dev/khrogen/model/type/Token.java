package dev.khrogen.model.type;

import java.math.BigInteger;

/** A mention of an integer constant. It carries the value, as the declaration may be elsewhere. */
public record Token(String name, long value) {
  /** Returns the value as registries write it, such as 0x0DE1. */
  public String hex() {
    return new Literal.Integral(BigInteger.valueOf(value), true).spelling();
  }
}
