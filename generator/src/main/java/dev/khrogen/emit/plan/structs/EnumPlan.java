package dev.khrogen.emit.plan.structs;

import dev.khrogen.emit.plan.JavaType;
import dev.khrogen.model.c.Format;
import java.util.List;

/**
 * The enum of an enumeration.
 *
 * @param name in C
 * @param table of image formats, in parts that each fit a method; empty for other enums
 */
public record EnumPlan(
    JavaType type,
    String name,
    boolean flags,
    JavaType word,
    List<Constant> constants,
    List<Alias> aliases,
    List<List<Row>> table) {
  /** A constant, with its name in C. */
  public record Constant(String name, String inC, long value) {}

  /** Another name of a constant. */
  public record Alias(String name, String inC, String target) {}

  /** A format, with the constants that its planes are compatible with. */
  public record Row(String constant, Format format, List<String> compatible) {}

  /** Returns whether its values have 64 bits. */
  public boolean isWide() {
    return word == JavaType.Scalar.LONG;
  }
}
