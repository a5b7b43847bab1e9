package dev.khrogen.model;

import dev.khrogen.diagnostic.Location;
import java.util.Optional;

/** A named value. */
public record Constant(String name, TypeRef type, Literal value, Location location) {
  /** Returns the name with the value, unless the value is no integer. */
  public Optional<Token> token() {
    return value instanceof Literal.Integral integral
        ? Optional.of(new Token(name, integral.value().longValue()))
        : Optional.empty();
  }

  /** Returns the declaration as a specification would have it. */
  public String declaration() {
    return "const " + type.spelling() + " " + name + " = " + value.spelling() + ";";
  }
}
