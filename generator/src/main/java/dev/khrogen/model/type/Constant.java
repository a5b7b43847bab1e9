package dev.khrogen.model.type;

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

  /** Says that another definition gives this name another value. */
  public String describeConflict(Constant other) {
    return name
        + " is "
        + value.spelling()
        + " here, but "
        + other.value.spelling()
        + " at "
        + other.location;
  }

  /** Says that the type cannot hold the value. */
  public String describeMisfit() {
    return name + " = " + value.spelling() + " does not fit its type " + type.spelling();
  }
}
