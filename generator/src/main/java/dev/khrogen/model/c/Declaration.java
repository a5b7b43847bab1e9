package dev.khrogen.model.c;

import dev.khrogen.diagnostic.Location;
import java.util.List;
import java.util.Optional;

/**
 * A parameter or a member.
 *
 * @param bits of a bit field, or 0
 */
public record Declaration(String name, CType type, int bits, Usage usage, Location location) {
  /**
   * What a registry says beside the C.
   *
   * @param length of the array that it leads to
   * @param terminated whether it leads to strings that end with a zero byte
   * @param optional whether it may be NULL or 0
   * @param group the name of the constants that it takes
   * @param stride the parameter that says how many bytes apart its elements are
   * @param validStructs what it really points to, if it has a base type
   */
  public record Usage(
      Optional<Length> length,
      boolean terminated,
      boolean optional,
      Optional<String> group,
      Optional<String> stride,
      List<String> validStructs) {
    /** Nothing is said. */
    public static final Usage NONE = of(Optional.empty(), Optional.empty());

    /** Returns this for what may be NULL or 0. */
    public Usage orNone() {
      return new Usage(length, terminated, true, group, stride, validStructs);
    }

    /** Returns what gl.xml can say. */
    public static Usage of(Optional<Length> length, Optional<String> group) {
      return new Usage(length, false, false, group, Optional.empty(), List.of());
    }
  }

  /** Returns this with what the registry says of it. */
  public Declaration with(Usage stated) {
    return new Declaration(name, type, bits, stated, location);
  }

  /** Returns the C, without a semicolon. */
  public String spelling() {
    return type.declare(name) + (bits == 0 ? "" : ":" + bits);
  }
}
