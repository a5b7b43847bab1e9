package dev.khrogen.shipped.texture;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Judges calls as one browser does. The checks return the bits of all that is wrong. */
final class TextureChecker {
  static final int TEXTURE_2D = 0x0DE1;
  static final int TEXTURE_3D = 0x806F;
  static final int TEXTURE_2D_ARRAY = 0x8C1A;
  static final int CUBE_MAP = 0x8513;
  private static final int FIRST_FACE = 0x8515;
  private static final int LAST_FACE = 0x851A;

  private final boolean webgl2;
  private final TextureSettings settings;
  private final TextureRules anyFormat;
  private final TextureOrder[] orders = new TextureOrder[TextureCall.values().length];

  /** The enabled formats in an open hash table, as a map would box the key. */
  private final TextureTable.@Nullable Row[] rows;

  private final TextureRules[] rules;

  /** Creates the checker of a browser or, for null, of what all share. */
  TextureChecker(TextureTable table, TextureSettings settings, @Nullable WebGLBrowser browser) {
    this.settings = settings;
    webgl2 = table.webgl2;
    anyFormat = table.anyFormat.getOrDefault(browser, new TextureRules());
    rows = new TextureTable.Row[table.slots()];
    rules = new TextureRules[rows.length];
    Arrays.fill(rules, anyFormat);
    for (TextureTable.Row row : table.rows) {
      int slot = slot(row.format.value());
      TextureTable.Row first = rows[slot];
      boolean applies =
          first == null
              ? row.browser == null && settings.enables(row.extension)
              : browser != null && row.browser == browser && row.extension.equals(first.extension);
      if (applies) {
        rows[slot] = row;
        rules[slot] = settings.profiles.isEmpty() ? row.rules : row.rules.under(settings.profiles);
      }
    }
    for (TextureCall call : TextureCall.values()) {
      orders[call.index] = new TextureOrder(null, call);
    }
    for (TextureOrder order : table.orders) {
      if (order.browser == null || order.browser == browser) {
        orders[order.call.index] = order;
      }
    }
  }

  static boolean isFace(int target) {
    return target >= FIRST_FACE && target <= LAST_FACE;
  }

  /** Returns the number of levels from this side down to 1. */
  static int levels(int side) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(side);
  }

  /** Returns the size of an image, or -1 if it overflows. No argument is negative. */
  static long size(CompressedFormat format, int width, int height, int depth) {
    long layer = format.size(width, height);
    return layer < 0 || (depth > 1 && layer > Long.MAX_VALUE / depth) ? -1 : layer * depth;
  }

  /** Returns null for a format that is unknown or not enabled. */
  @Nullable CompressedFormat format(int value) {
    TextureTable.Row row = rows[slot(value)];
    return row == null ? null : row.format;
  }

  TextureRules rules(int format) {
    return rules[slot(format)];
  }

  TextureCheck first(TextureCall call, int faults) {
    return orders[call.index].first(faults);
  }

  /** Returns the GL error code for some faults. */
  int error(TextureCall call, int format, int faults) {
    return faults == 0 ? 0 : orders[call.index].error(first(call, faults), rules(format));
  }

  /** Checks the upload of a whole level. Only a buffer upload has an offset and a buffer. */
  int image(
      TextureCall call,
      int target,
      int format,
      int level,
      int width,
      int height,
      int depth,
      long length,
      long offset,
      long bufferSize) {
    int faults =
        common(call, target, format, level, width, height, depth)
            | TextureCheck.SQUARE.when(isFace(target) && width != height)
            | TextureCheck.SIZE_LIMIT.when(call.is3D() && depth > settings.maxDepth(target, level));
    if (call == TextureCall.BUFFER_2D) {
      faults |=
          offset < 0
              ? TextureCheck.BUFFER_OFFSET.bit
              : TextureCheck.BUFFER_BOUND.when(
                  (length | bufferSize) < 0 || length > bufferSize - offset);
    }
    if ((level | width | height | depth) < 0 || level >= Integer.SIZE) {
      return faults;
    }
    faults |=
        rules(format).checkLevel(level, width, height)
            | length(format, width, height, depth, length);
    CompressedFormat known = format(format);
    if (faults != 0 && call == TextureCall.BUFFER_2D && known != null) {
      faults |=
          TextureCheck.BUFFER_NEEDED.when(size(known, width, height, 1) > bufferSize - offset);
    }
    return faults;
  }

  int subImage(
      TextureCall call,
      int target,
      int format,
      int level,
      int x,
      int y,
      int z,
      int width,
      int height,
      int depth,
      int levelWidth,
      int levelHeight,
      int levelDepth,
      long length) {
    return common(call, target, format, level, width, height, depth)
        | TextureCheck.NEGATIVE_OFFSET.when((x | y | z) < 0)
        | TextureCheck.INSIDE_LEVEL.when(
            (levelWidth | levelHeight | levelDepth) < 0
                || width > levelWidth - x
                || height > levelHeight - y
                || depth > levelDepth - z)
        | rules(format).checkSubImage(x, y, width, height, levelWidth, levelHeight)
        | ((width | height | depth) < 0 ? 0 : length(format, width, height, depth, length));
  }

  int storage(
      TextureCall call, int target, int levels, int format, int width, int height, int depth) {
    int faults =
        common(call, target, format, 0, width, height, depth)
            | TextureCheck.NEGATIVE_LEVEL.when(levels < 0)
            | TextureCheck.NO_LEVELS.when(levels == 0)
            | TextureCheck.EMPTY.when(width == 0 || height == 0 || depth == 0)
            | TextureCheck.SQUARE.when(target == CUBE_MAP && width != height)
            | TextureCheck.SIZE_LIMIT.when(call.is3D() && depth > settings.maxDepth(target, 0));
    if ((width | height | depth) < 0) {
      return faults;
    }
    return faults
        | rules(format).checkLevel(0, width, height)
        | TextureCheck.LEVEL_COUNT.when(
            levels > levels(width | height | (target == TEXTURE_3D ? depth : 0)))
        | TextureCheck.LEVEL_COUNT_ANY_SIDE.when(levels > levels(width | height | depth));
  }

  private int common(
      TextureCall call, int target, int format, int level, int width, int height, int depth) {
    boolean inWebGL1 = call == TextureCall.IMAGE_2D || call == TextureCall.SUB_IMAGE_2D;
    boolean validTarget =
        call.is3D()
            ? target == TEXTURE_3D || target == TEXTURE_2D_ARRAY
            : target == TEXTURE_2D || (call.isStorage() ? target == CUBE_MAP : isFace(target));
    TextureCheck ban = target == TEXTURE_3D ? TextureCheck.NO_3D : TextureCheck.NO_ARRAY;
    int limit = level >= Integer.SIZE ? 0 : settings.maxSize(target) >> Math.max(0, level);
    return TextureCheck.WEBGL_2.when(!webgl2 && !inWebGL1)
        | TextureCheck.TARGET.when(!validTarget)
        | TextureCheck.FORMAT.when(format(format) == null)
        | TextureCheck.NEGATIVE_LEVEL.when(level < 0)
        | TextureCheck.NEGATIVE_SIZE.when((width | height | depth) < 0)
        | TextureCheck.LEVEL_LIMIT.when(limit < 1)
        | TextureCheck.SIZE_LIMIT.when(width > limit || height > limit)
        | ban.when(call.is3D() && validTarget && rules(format).has(ban));
  }

  private int length(int format, int width, int height, int depth, long length) {
    CompressedFormat known = format(format);
    return TextureCheck.BYTE_LENGTH.when(
        known != null
            && rules(format).has(TextureCheck.BYTE_LENGTH)
            && (length < 0 || size(known, width, height, depth) != length));
  }

  private int slot(int format) {
    int slot = format & (rows.length - 1);
    for (TextureTable.Row row = rows[slot];
        row != null && row.format.value() != format;
        row = rows[slot]) {
      slot = (slot + 1) & (rows.length - 1);
    }
    return slot;
  }
}
