package dev.khrogen.model.vulkan;

import dev.khrogen.diagnostic.Location;
import java.util.List;
import java.util.Optional;

/**
 * A member, a parameter or a result.
 *
 * @param type the name of its type, never an alias
 * @param dimensions of a fixed array
 * @param bits of a bit field, or 0
 * @param length of what it points to: a sibling's name, or an expression; empty for one element or
 *     a string
 * @param isText whether it leads to strings that end with a zero byte
 * @param text as C has it
 */
public record Declaration(
    String name,
    String type,
    int pointers,
    boolean isConst,
    List<Integer> dimensions,
    int bits,
    Optional<String> length,
    boolean isText,
    boolean optional,
    String text,
    Location location) {
  /** Returns the elements of a fixed array, or 1. */
  public int elements() {
    return dimensions.stream().reduce(1, Math::multiplyExact);
  }

  /** Returns whether it is neither a pointer nor an array. */
  public boolean isValue() {
    return pointers == 0 && dimensions.isEmpty();
  }
}
