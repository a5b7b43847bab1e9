package dev.khrogen.model.c;

import dev.khrogen.diagnostic.Location;
import dev.khrogen.model.type.Literal;
import dev.khrogen.model.type.NamedValue;
import java.util.Optional;

/**
 * A macro, or a value of an enumeration.
 *
 * @param isAlias whether it only gives another constant a second name
 */
public record Value(
    String name,
    CType type,
    Literal value,
    Optional<String> enumeration,
    boolean isAlias,
    Location location)
    implements NamedValue {
  /** Creates a macro. */
  public Value(String name, CType type, Literal value, Location location) {
    this(name, type, value, Optional.empty(), false, location);
  }

  /** Returns the definition, as a macro. */
  public String declaration() {
    return "#define " + name + " " + value.spelling();
  }
}
