package dev.khrogen.model.texture;

import java.util.List;

/**
 * Which of several faults of a call a browser reports. It never decides whether a call is valid.
 *
 * @param first the checks that come before all others
 * @param codes the checks whose code is not the usual one
 */
public record CallOrder(Call call, List<Check> first, List<Recoded> codes) {
  /** A call that makes a compressed texture. */
  public enum Call {
    IMAGE_2D,
    BUFFER_2D,
    IMAGE_3D,
    SUB_IMAGE_2D,
    SUB_IMAGE_3D,
    STORAGE_2D,
    STORAGE_3D
  }

  /** Something that can be wrong with a call. */
  public sealed interface Check permits CoreCheck, TextureRule.Kind {
    /** Returns the name of the constant. */
    String name();
  }

  /** A check that is made for every format. */
  public enum CoreCheck implements Check {
    TARGET,
    FORMAT,
    NEGATIVE_LEVEL,
    NEGATIVE_SIZE,
    LEVEL_LIMIT,
    EMPTY,
    SIZE_LIMIT,
    SQUARE,
    LEVEL_COUNT,
    LEVEL_COUNT_ANY_SIDE,
    NO_LEVELS,
    NEGATIVE_OFFSET,
    INSIDE_LEVEL,
    BUFFER_OFFSET,
    BUFFER_NEEDED
  }

  /** The code that a check gives. */
  public record Recoded(Check check, TextureRule.Code error) {}

  /** Copies the lists. */
  public CallOrder {
    first = List.copyOf(first);
    codes = List.copyOf(codes);
  }
}
