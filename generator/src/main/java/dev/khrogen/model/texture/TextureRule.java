package dev.khrogen.model.texture;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A restriction on uploads in a compressed format.
 *
 * @param x the multiple that applies to the width; 1 for kinds without one; 0 if the width is free
 * @param y the same for the height
 * @param except the small sizes that are allowed besides the multiples
 * @param unlessProfile the profile, as getSupportedProfiles names it, that lifts the rule
 */
public record TextureRule(
    Kind kind, int x, int y, List<Integer> except, Optional<String> unlessProfile, Code error) {
  /** The sizes in {@code except} are below this. */
  public static final int EXCEPT_LIMIT = 32;

  /** What a rule demands. */
  public enum Kind implements CallOrder.Check {
    /** No compressedTexSubImage call takes the format. */
    NO_SUB_IMAGE,
    /** The target TEXTURE_2D_ARRAY does not take the format. */
    NO_ARRAY,
    /** The target TEXTURE_3D does not take the format. */
    NO_3D,
    /** A level above 0 has no side of 0. */
    MIP_NOT_EMPTY,
    /** A level above 0 is empty, or its sides are powers of two. */
    MIP_POWER_OF_TWO,
    /** A side is a power of two. */
    POWER_OF_TWO,
    /** A side, shifted left by the level, is a multiple. */
    SHIFTED_MULTIPLE,
    /** At level 0, a side is a multiple. */
    BASE_MULTIPLE,
    /** Above level 0, a side is a multiple or one of the exceptions. */
    MIP_MULTIPLE,
    /** A sub-image is the whole level. */
    WHOLE_IMAGE,
    /** A sub-image's offset is a multiple. */
    OFFSET_MULTIPLE,
    /** A sub-image's side is a multiple, or equals the level's side. */
    MULTIPLE_OR_LEVEL,
    /** A sub-image's side is a multiple, or ends at the level's edge. */
    MULTIPLE_OR_EDGE,
    /** The data has the size that the formula gives. */
    BYTE_LENGTH,
    /** The data lies inside the unpack buffer. */
    BUFFER_BOUND;

    /** Returns the name used in catalogs and errata. */
    public String id() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns whether x and y are multiples. */
    public boolean hasMultiples() {
      return name().contains("MULTIPLE");
    }
  }

  /** The errors that an upload can give. */
  public enum Code {
    INVALID_ENUM,
    INVALID_VALUE,
    INVALID_OPERATION
  }

  /** Copies the list. */
  public TextureRule {
    except = except.stream().distinct().sorted().toList();
  }

  /** Returns a rule that has nothing to it but its kind. */
  public static TextureRule of(Kind kind, Code error) {
    return new TextureRule(kind, 1, 1, List.of(), Optional.empty(), error);
  }

  /** Returns this rule for other multiples. */
  public TextureRule withMultiples(int newX, int newY) {
    return new TextureRule(kind, newX, newY, except, unlessProfile, error);
  }

  /** Returns the rule in words, with its error. */
  @Override
  public String toString() {
    String multiples =
        (except.isEmpty()
                ? ""
                : except.stream().map(String::valueOf).collect(joining(", ", "", " or ")))
            + "multiples of "
            + (x == y ? Integer.toString(x) : Math.max(1, x) + " and " + Math.max(1, y));
    String words =
        switch (kind) {
          case NO_SUB_IMAGE -> "no sub-image";
          case NO_ARRAY -> "no TEXTURE_2D_ARRAY";
          case NO_3D -> "no TEXTURE_3D";
          case MIP_NOT_EMPTY -> "above level 0, no side is 0";
          case MIP_POWER_OF_TWO -> "above level 0, sides are powers of two";
          case POWER_OF_TWO -> "sides are powers of two";
          case SHIFTED_MULTIPLE -> "width << level and height << level are " + multiples;
          case BASE_MULTIPLE -> "at level 0, sides are " + multiples;
          case MIP_MULTIPLE -> "above level 0, sides are " + multiples;
          case WHOLE_IMAGE -> "a sub-image is the whole level";
          case OFFSET_MULTIPLE -> "sub-image offsets are " + multiples;
          case MULTIPLE_OR_LEVEL -> "sub-image sides are " + multiples + ", or the level's";
          case MULTIPLE_OR_EDGE -> "sub-image sides are " + multiples + ", or reach the edge";
          case BYTE_LENGTH -> "the length is exact";
          case BUFFER_BOUND -> "the data lies inside the unpack buffer";
        };
    return words
        + unlessProfile.map(profile -> " without the profile " + profile).orElse("")
        + " ("
        + error
        + ")";
  }
}
