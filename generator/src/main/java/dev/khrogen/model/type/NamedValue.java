package dev.khrogen.model.type;

import dev.khrogen.diagnostic.Location;
import java.util.Optional;

/** A constant of Web IDL or of C. */
public interface NamedValue {
  /** Returns the name in the registry. */
  String name();

  /** Returns the value. */
  Literal value();

  /** Returns where it is defined. */
  Location location();

  /** Returns the name with the value, unless the value is no integer. */
  default Optional<Token> token() {
    return value() instanceof Literal.Integral integral
        ? Optional.of(new Token(name(), integral.value().longValue()))
        : Optional.empty();
  }

  /** Says that another definition gives this name another value. */
  default String describeConflict(NamedValue other) {
    return name()
        + " is "
        + value().spelling()
        + " here, but "
        + other.value().spelling()
        + " at "
        + other.location();
  }
}
