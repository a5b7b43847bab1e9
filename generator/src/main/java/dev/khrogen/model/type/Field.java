package dev.khrogen.model.type;

import dev.khrogen.diagnostic.Location;
import java.util.Optional;

/** An attribute of an interface, or a member of a dictionary. */
public record Field(
    String name, TypeRef type, Kind kind, Optional<Literal> defaultValue, Location location) {
  /** The two sorts of attribute, and the two sorts of dictionary member. */
  public enum Kind {
    READONLY("readonly attribute "),
    WRITABLE("attribute "),
    REQUIRED("required "),
    OPTIONAL("");

    private final String keywords;

    Kind(String keywords) {
      this.keywords = keywords;
    }
  }

  /** Returns the declaration as a specification would have it. */
  public String declaration() {
    return kind.keywords
        + type.spelling()
        + " "
        + name
        + defaultValue.map(value -> " = " + value.spelling()).orElse("")
        + ";";
  }
}
