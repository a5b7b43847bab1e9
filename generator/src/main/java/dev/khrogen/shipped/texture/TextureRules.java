package dev.khrogen.shipped.texture;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** The rules that some formats share. Each check returns the bits of the rules that are broken. */
final class TextureRules {
  static final int INVALID_ENUM = 0x0500;
  static final int INVALID_VALUE = 0x0501;
  static final int INVALID_OPERATION = 0x0502;

  private final int checks = TextureCheck.values().length;
  private final int[] errors = new int[checks];
  private final int[] x = new int[checks];
  private final int[] y = new int[checks];
  private final @Nullable String[] profiles = new String[checks];
  private int active;
  private int exceptions;
  private int last;

  /** Adds a rule. Rules do not change once their table is in use. */
  TextureRules rule(TextureCheck check, int error, int xMultiple, int yMultiple) {
    last = check.index;
    active |= check.bit;
    errors[last] = error;
    x[last] = xMultiple;
    y[last] = yMultiple;
    return this;
  }

  TextureRules except(int side) {
    exceptions |= 1 << side;
    return this;
  }

  TextureRules unlessProfile(String profile) {
    profiles[last] = profile;
    return this;
  }

  /** Returns these rules without those that one of the profiles lifts. */
  TextureRules under(Collection<String> supported) {
    TextureRules kept = new TextureRules();
    kept.exceptions = exceptions;
    for (TextureCheck check : TextureCheck.values()) {
      if (has(check) && !supported.contains(profile(check))) {
        kept.rule(check, errors[check.index], x(check), y(check));
        kept.profiles[check.index] = profile(check);
      }
    }
    return kept;
  }

  boolean has(TextureCheck check) {
    return (active & check.bit) != 0;
  }

  /** Returns those of some checks that are made. */
  int among(int checkBits) {
    return active & checkBits;
  }

  int error(TextureCheck check) {
    boolean buffer = check == TextureCheck.BUFFER_OFFSET || check == TextureCheck.BUFFER_NEEDED;
    int stated = errors[(buffer ? TextureCheck.BUFFER_BOUND : check).index];
    return stated != 0 ? stated : check.error;
  }

  /** Returns the multiple for the width; 0 if the rule leaves the width free. */
  int x(TextureCheck check) {
    return x[check.index];
  }

  int y(TextureCheck check) {
    return y[check.index];
  }

  @Nullable String profile(TextureCheck check) {
    return profiles[check.index];
  }

  boolean isException(int side) {
    return side < Integer.SIZE && (exceptions >>> side & 1) != 0;
  }

  /** Nothing is negative, and the level is below 32. */
  int checkLevel(TextureArguments args) {
    int level = args.level;
    int width = args.width;
    int height = args.height;
    boolean empty = width == 0 || height == 0;
    int faults =
        TextureCheck.POWER_OF_TWO.when(!powersOfTwo(TextureCheck.POWER_OF_TWO, width, height))
            | multiples(TextureCheck.SHIFTED_MULTIPLE, width << level, height << level);
    if (level == 0) {
      return active & (faults | multiples(TextureCheck.BASE_MULTIPLE, width, height));
    }
    return active
        & (faults
            | TextureCheck.MIP_NOT_EMPTY.when(empty)
            | TextureCheck.MIP_POWER_OF_TWO.when(
                !empty && !powersOfTwo(TextureCheck.MIP_POWER_OF_TWO, width, height))
            | multiples(
                TextureCheck.MIP_MULTIPLE,
                isException(width) ? 0 : width,
                isException(height) ? 0 : height));
  }

  int checkSubImage(TextureArguments args) {
    boolean fullWidth = args.width == args.levelWidth;
    boolean fullHeight = args.height == args.levelHeight;
    return active
        & (TextureCheck.NO_SUB_IMAGE.bit
            | TextureCheck.WHOLE_IMAGE.when(!fullWidth || !fullHeight)
            | multiples(TextureCheck.OFFSET_MULTIPLE, args.xoffset, args.yoffset)
            | multiples(
                TextureCheck.MULTIPLE_OR_LEVEL,
                fullWidth ? 0 : args.width,
                fullHeight ? 0 : args.height)
            | multiples(
                TextureCheck.MULTIPLE_OR_EDGE,
                args.xoffset + args.width == args.levelWidth ? 0 : args.width,
                args.yoffset + args.height == args.levelHeight ? 0 : args.height));
  }

  private int multiples(TextureCheck check, int horizontal, int vertical) {
    return check.when(
        (x(check) != 0 && horizontal % x(check) != 0)
            || (y(check) != 0 && vertical % y(check) != 0));
  }

  private boolean powersOfTwo(TextureCheck check, int width, int height) {
    return (x(check) == 0 || Integer.bitCount(width) == 1)
        && (y(check) == 0 || Integer.bitCount(height) == 1);
  }
}
