package dev.khrogen.shipped.texture;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Puts a failed check into words: the rule, what was given, and what would be valid. */
final class TextureExplanation {
  int target;
  int format;
  int level;
  int xoffset;
  int yoffset;
  int zoffset;
  int width;
  int height;
  int depth = 1;
  int levelWidth;
  int levelHeight;
  int levelDepth = 1;
  long byteLength;
  long offset;
  long bufferSize;
  int maxSize;
  int maxDepth;
  Optional<CompressedFormat> known = Optional.empty();

  TextureExplanation(int format, int level, int width, int height, long byteLength) {
    this.format = format;
    this.level = level;
    this.width = width;
    this.height = height;
    this.byteLength = byteLength;
  }

  String describe(TextureCheck check, @Nullable TextureRules rules, int error) {
    String name =
        error == TextureRules.INVALID_ENUM
            ? "INVALID_ENUM"
            : error == TextureRules.INVALID_VALUE ? "INVALID_VALUE" : "INVALID_OPERATION";
    return name + ": " + reason(check, rules) + ".";
  }

  private String reason(TextureCheck check, @Nullable TextureRules rules) {
    switch (check) {
      case WEBGL_2:
        return "WebGL 1 has no 3D uploads and no unpack buffers; use a WebGL 2 context";
      case TARGET:
        return "the target is " + hex(target) + ", but must be TEXTURE_2D_ARRAY or TEXTURE_3D";
      case FORMAT:
        return known
            .map(it -> it + " needs the extension " + it.extension() + " to be enabled")
            .orElse(hex(format) + " is no known compressed format");
      case RANGE:
        return "level "
            + level
            + " with size "
            + size()
            + " is out of range; nothing may be negative, the sides shifted left by the level may"
            + " be at most "
            + maxSize
            + (depth == 1 ? "" : ", and the depth at most " + maxDepth);
      default:
        return ruleReason(check, Objects.requireNonNull(rules));
    }
  }

  private String ruleReason(TextureCheck check, TextureRules rules) {
    switch (check) {
      case NO_SUB_IMAGE:
        return rules.format
            + " allows no sub-image"
            + profile(check, rules)
            + "; upload the whole level";
      case NO_ARRAY:
        return rules.format
            + " cannot be used with TEXTURE_2D_ARRAY"
            + profile(check, rules)
            + "; use 2D textures";
      case NO_3D:
        return rules.format
            + " cannot be used with TEXTURE_3D"
            + profile(check, rules)
            + "; use "
            + (rules.has(TextureCheck.NO_ARRAY) ? "2D textures" : "TEXTURE_2D_ARRAY");
      case INSIDE_LEVEL:
        return subImage()
            + " leaves the level of "
            + size(levelWidth, levelHeight, levelDepth)
            + "; no offset may be negative, and offset plus size may be at most the level's size";
      case BYTE_LENGTH:
        return size()
            + " in "
            + rules.format
            + " takes "
            + length(rules.format)
            + " bytes, but "
            + byteLength
            + " are given";
      case BUFFER_BOUND:
        return byteLength
            + " bytes at offset "
            + offset
            + " do not lie inside the unpack buffer of "
            + bufferSize
            + " bytes; "
            + (bufferSize < byteLength
                ? "the buffer is too small"
                : "the offset may be from 0 to " + (bufferSize - byteLength));
      default:
        return rules.format + " needs " + dimensions(check, rules);
    }
  }

  private String dimensions(TextureCheck check, TextureRules rules) {
    int x = Math.max(1, rules.x(check));
    int y = Math.max(1, rules.y(check));
    String multiples = x == y ? "multiples of " + x : "multiples of " + x + " and " + y;
    String given = ", but level " + level + " is " + size();
    switch (check) {
      case MIP_POWER_OF_TWO:
      case POWER_OF_TWO:
        return "sides that are powers of two"
            + (check == TextureCheck.POWER_OF_TWO ? "" : " above level 0")
            + given
            + valid(powerOfTwo(width), powerOfTwo(height));
      case SHIFTED_MULTIPLE:
        return "width << level and height << level to be "
            + multiples
            + given
            + valid(roundUp(width, step(x)), roundUp(height, step(y)));
      case BASE_MULTIPLE:
        return "the sides of level 0 to be "
            + multiples
            + given
            + valid(roundUp(width, x), roundUp(height, y));
      case MIP_MULTIPLE:
        return "the sides above level 0 to be "
            + exceptions(rules)
            + multiples
            + given
            + valid(
                rules.isException(width) ? width : roundUp(width, x),
                rules.isException(height) ? height : roundUp(height, y));
      case WHOLE_IMAGE:
        return "every update to cover the whole level, but "
            + subImage()
            + " is given"
            + valid(levelWidth, levelHeight);
      case OFFSET_MULTIPLE:
        return "offsets that are "
            + multiples
            + ", but "
            + subImage()
            + " is given; ("
            + (xoffset - xoffset % x)
            + ", "
            + (yoffset - yoffset % y)
            + ") would be aligned";
      default:
        return "sub-image sides that are "
            + multiples
            + (check == TextureCheck.MULTIPLE_OR_EDGE
                ? " or reach the edge of"
                : " or equal those of")
            + " the level of "
            + levelWidth
            + "x"
            + levelHeight
            + ", but "
            + subImage()
            + " is given"
            + (check == TextureCheck.MULTIPLE_OR_EDGE
                ? valid(
                    Math.min(roundUp(width, x), levelWidth - xoffset),
                    Math.min(roundUp(height, y), levelHeight - yoffset))
                : "");
    }
  }

  /** Returns the smallest side that, shifted left by the level, is a multiple. */
  private int step(int multiple) {
    return multiple >> Math.min(level, Integer.numberOfTrailingZeros(multiple));
  }

  private String length(CompressedFormat of) {
    long layer = of.size(width, height);
    return layer < 0 || (depth > 1 && layer > Long.MAX_VALUE / depth)
        ? "too many"
        : Long.toString(layer * depth);
  }

  private String subImage() {
    return "the sub-image of "
        + size()
        + " at ("
        + xoffset
        + ", "
        + yoffset
        + (zoffset == 0 ? "" : ", " + zoffset)
        + ")";
  }

  private String size() {
    return size(width, height, depth);
  }

  private static String size(int w, int h, int d) {
    return w + "x" + h + (d == 1 ? "" : "x" + d);
  }

  private static String valid(long w, long h) {
    return "; " + w + "x" + h + " would be valid";
  }

  private static String profile(TextureCheck check, TextureRules rules) {
    return rules.profile(check) == null ? "" : " without the profile " + rules.profile(check);
  }

  private static String exceptions(TextureRules rules) {
    StringBuilder sides = new StringBuilder();
    for (int side = 0; side < Integer.SIZE; side++) {
      if (rules.isException(side)) {
        sides.append(sides.length() == 0 ? "" : ", ").append(side);
      }
    }
    return sides.length() == 0 ? "" : sides + " or ";
  }

  private static long roundUp(long value, int multiple) {
    return (value + multiple - 1) / multiple * multiple;
  }

  private static long powerOfTwo(int atLeast) {
    return atLeast <= 1 ? 1 : 2L * Integer.highestOneBit(atLeast - 1);
  }

  private static String hex(int value) {
    return "0x" + Integer.toHexString(value).toUpperCase(java.util.Locale.ROOT);
  }
}
