package dev.khrogen.shipped.texture;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rules of one format. Each check returns the first rule that is broken, or null. */
@SuppressWarnings("EnumOrdinal") // Arrays by ordinal are faster than an EnumMap, and do not box.
final class TextureRules {
  static final int INVALID_ENUM = 0x0500;
  static final int INVALID_VALUE = 0x0501;
  static final int INVALID_OPERATION = 0x0502;

  private static final int CHECKS = TextureCheck.values().length;

  /**
   * Below this side, multiplying by a block's reciprocal gives the same as dividing by the block.
   */
  private static final int RECIPROCAL_LIMIT = 1 << 17;

  final CompressedFormat format;
  final int value;
  final String extension;
  private final Builder source;

  /** A bit for each check that is made. */
  private final int active;

  /** For formats whose only level rule, if any, is a shifted power of two: its masks. Else -1. */
  private final int xMask;

  private final int yMask;

  /** The sides below which {@link #blockwiseSize} holds; 0 if the formula is of another kind. */
  private final int blockwiseLimit;

  /** 2<sup>32</sup> over the block's width, rounded up. */
  private final long perWidth;

  private final long perHeight;

  private TextureRules(CompressedFormat format, Builder source, int active) {
    this.format = format;
    this.value = format.value();
    this.extension = source.extension;
    this.source = source;
    this.active = active;
    boolean shifted = has(TextureCheck.SHIFTED_MULTIPLE);
    int x = shifted ? x(TextureCheck.SHIFTED_MULTIPLE) : 1;
    int y = shifted ? y(TextureCheck.SHIFTED_MULTIPLE) : 1;
    boolean simple =
        Integer.bitCount(x) == 1
            && Integer.bitCount(y) == 1
            && !has(TextureCheck.MIP_POWER_OF_TWO)
            && !has(TextureCheck.POWER_OF_TWO)
            && !has(TextureCheck.BASE_MULTIPLE)
            && !has(TextureCheck.MIP_MULTIPLE);
    xMask = simple ? x - 1 : -1;
    yMask = simple ? y - 1 : -1;
    blockwiseLimit = format.countsBlocks() ? RECIPROCAL_LIMIT : 0;
    perWidth = reciprocal(format.blockWidth());
    perHeight = reciprocal(format.blockHeight());
  }

  private static long reciprocal(int side) {
    return ((1L << Integer.SIZE) + side - 1) / side;
  }

  /** Returns these rules without those that one of the profiles lifts. */
  TextureRules under(Collection<String> profiles) {
    int kept = 0;
    for (int i = 0; i < CHECKS; i++) {
      if (source.errors[i] != 0
          && (source.profiles[i] == null || !profiles.contains(source.profiles[i]))) {
        kept |= 1 << i;
      }
    }
    return new TextureRules(format, source, kept);
  }

  boolean has(TextureCheck check) {
    return (active >>> check.ordinal() & 1) != 0;
  }

  /** Returns the code of a rule, or 0 for a check that is the same for all formats. */
  int error(TextureCheck check) {
    return source.errors[check.ordinal()];
  }

  /** Returns the multiple for the width; 0 if the rule leaves the width free. */
  int x(TextureCheck check) {
    return source.x[check.ordinal()];
  }

  int y(TextureCheck check) {
    return source.y[check.ordinal()];
  }

  @Nullable String profile(TextureCheck check) {
    return source.profiles[check.ordinal()];
  }

  boolean isException(int side) {
    return side < Integer.SIZE && (source.exceptions >>> side & 1) != 0;
  }

  /** The sides, shifted by the level, are known to be within the texture limit. */
  @Nullable TextureCheck checkLevel(int level, int width, int height) {
    return xMask >= 0 && ((width & (xMask >> level)) | (height & (yMask >> level))) == 0
        ? null
        : checkEachLevelRule(level, width, height);
  }

  private @Nullable TextureCheck checkEachLevelRule(int level, int width, int height) {
    if (has(TextureCheck.MIP_POWER_OF_TWO)
        && level > 0
        && width > 0
        && height > 0
        && !powersOfTwo(TextureCheck.MIP_POWER_OF_TWO, width, height)) {
      return TextureCheck.MIP_POWER_OF_TWO;
    }
    if (has(TextureCheck.POWER_OF_TWO) && !powersOfTwo(TextureCheck.POWER_OF_TWO, width, height)) {
      return TextureCheck.POWER_OF_TWO;
    }
    if (breaks(TextureCheck.SHIFTED_MULTIPLE, width << level, height << level)) {
      return TextureCheck.SHIFTED_MULTIPLE;
    }
    if (level == 0) {
      return breaks(TextureCheck.BASE_MULTIPLE, width, height) ? TextureCheck.BASE_MULTIPLE : null;
    }
    return breaks(
            TextureCheck.MIP_MULTIPLE,
            isException(width) ? 0 : width,
            isException(height) ? 0 : height)
        ? TextureCheck.MIP_MULTIPLE
        : null;
  }

  /** The sub-image is known to lie inside the level. */
  @Nullable TextureCheck checkSubImage(
      int x, int y, int width, int height, int levelWidth, int levelHeight) {
    if (has(TextureCheck.WHOLE_IMAGE) && (width != levelWidth || height != levelHeight)) {
      return TextureCheck.WHOLE_IMAGE;
    }
    if (breaks(TextureCheck.OFFSET_MULTIPLE, x, y)) {
      return TextureCheck.OFFSET_MULTIPLE;
    }
    if (breaks(
        TextureCheck.MULTIPLE_OR_LEVEL,
        width == levelWidth ? 0 : width,
        height == levelHeight ? 0 : height)) {
      return TextureCheck.MULTIPLE_OR_LEVEL;
    }
    return breaks(
            TextureCheck.MULTIPLE_OR_EDGE,
            x + width == levelWidth ? 0 : width,
            y + height == levelHeight ? 0 : height)
        ? TextureCheck.MULTIPLE_OR_EDGE
        : null;
  }

  @Nullable TextureCheck checkLength(int width, int height, int depth, long byteLength) {
    long layer =
        (width | height) < blockwiseLimit
            ? blockwiseSize(width, height)
            : format.size(width, height);
    boolean fits = layer >= 0 && (depth <= 1 || layer <= Long.MAX_VALUE / depth);
    return (fits && layer * depth == byteLength) || !has(TextureCheck.BYTE_LENGTH)
        ? null
        : TextureCheck.BYTE_LENGTH;
  }

  /** Small enough for the JIT compiler to inline, which the switch over all formulas is not. */
  private long blockwiseSize(int width, int height) {
    long columns = ((width + format.blockWidth() - 1) * perWidth) >>> Integer.SIZE;
    long rows = ((height + format.blockHeight() - 1) * perHeight) >>> Integer.SIZE;
    return columns * rows * format.blockBytes();
  }

  private boolean breaks(TextureCheck check, int a, int b) {
    return has(check) && !(isMultiple(a, x(check)) && isMultiple(b, y(check)));
  }

  private static boolean isMultiple(int value, int of) {
    // Nearly every multiple is a power of two, which needs no division.
    return of == 0 || ((of & (of - 1)) == 0 ? value & (of - 1) : value % of) == 0;
  }

  private boolean powersOfTwo(TextureCheck check, int width, int height) {
    return (x(check) == 0 || Integer.bitCount(width) == 1)
        && (y(check) == 0 || Integer.bitCount(height) == 1);
  }

  /** Collects the rules that some formats share. It does not change once they are in a table. */
  static final class Builder {
    private final String extension;
    private final int[] errors = new int[CHECKS];
    private final int[] x = new int[CHECKS];
    private final int[] y = new int[CHECKS];
    private final @Nullable String[] profiles = new String[CHECKS];
    private int exceptions;
    private int last;

    Builder(String extension) {
      this.extension = extension;
    }

    Builder rule(TextureCheck check, int error, int xMultiple, int yMultiple) {
      last = check.ordinal();
      errors[last] = error;
      x[last] = xMultiple;
      y[last] = yMultiple;
      return this;
    }

    Builder except(int side) {
      exceptions |= 1 << side;
      return this;
    }

    Builder unlessProfile(String profile) {
      profiles[last] = profile;
      return this;
    }

    void addTo(List<TextureRules> table, CompressedFormat... formats) {
      for (CompressedFormat format : formats) {
        table.add(new TextureRules(format, this, 0));
      }
    }
  }
}
