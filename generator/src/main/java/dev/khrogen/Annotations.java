package dev.khrogen;

import java.util.stream.Stream;

/** The annotations that generated code gets, and so depends on. */
public enum Annotations {
  /** None. */
  NONE,
  /** JSpecify's: the package is {@code NullMarked}, and nullable types are {@code Nullable}. */
  JSPECIFY;

  /**
   * Returns the kind with a name, in any case.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static Annotations byId(String id) {
    return Stream.of(values())
        .filter(kind -> kind.name().equalsIgnoreCase(id.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "unknown annotations '" + id + "'; choose from none, jspecify"));
  }
}
