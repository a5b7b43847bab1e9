package dev.khrogen.shipped.texture;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Checks calls as one browser does. */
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

  /** Returns the bits of all the checks that a call fails. */
  int faults(TextureArguments args) {
    TextureRules formatRules = rules(args.format);
    int common = common(args, formatRules);
    if (args.call.isStorage()) {
      return common | storage(args, formatRules);
    }
    if (args.call.isSubImage()) {
      return common | subImage(args, formatRules);
    }
    int faults = common | image(args, formatRules);
    return args.call == TextureCall.BUFFER_2D ? withBufferFaults(args, faults) : faults;
  }

  private int common(TextureArguments args, TextureRules formatRules) {
    TextureCall call = args.call;
    boolean inWebGL1 = call == TextureCall.IMAGE_2D || call == TextureCall.SUB_IMAGE_2D;
    boolean validTarget = takes(call, args.target);
    TextureCheck ban = args.target == TEXTURE_3D ? TextureCheck.NO_3D : TextureCheck.NO_ARRAY;
    int limit =
        args.level >= Integer.SIZE ? 0 : settings.maxSize(args.target) >> Math.max(0, args.level);
    return TextureCheck.WEBGL_2.when(!webgl2 && !inWebGL1)
        | TextureCheck.TARGET.when(!validTarget)
        | TextureCheck.FORMAT.when(format(args.format) == null)
        | TextureCheck.NEGATIVE_LEVEL.when(args.level < 0)
        | TextureCheck.NEGATIVE_SIZE.when(args.hasNegativeSize())
        | TextureCheck.LEVEL_LIMIT.when(limit < 1)
        | TextureCheck.SIZE_LIMIT.when(args.width > limit || args.height > limit)
        | ban.when(call.is3D() && validTarget && formatRules.has(ban));
  }

  private static boolean takes(TextureCall call, int target) {
    if (call.is3D()) {
      return target == TEXTURE_3D || target == TEXTURE_2D_ARRAY;
    }
    return target == TEXTURE_2D || (call.isStorage() ? target == CUBE_MAP : isFace(target));
  }

  private int image(TextureArguments args, TextureRules formatRules) {
    int faults =
        TextureCheck.SQUARE.when(isFace(args.target) && args.width != args.height)
            | depthLimit(args);
    return isMeasurable(args)
        ? faults | formatRules.checkLevel(args) | byteLength(args, formatRules)
        : faults;
  }

  private int withBufferFaults(TextureArguments args, int imageFaults) {
    long available = args.bufferSize - args.bufferOffset;
    int faults = imageFaults;
    if (args.bufferOffset < 0) {
      faults |= TextureCheck.BUFFER_OFFSET.bit;
    } else {
      faults |=
          TextureCheck.BUFFER_BOUND.when(
              (args.byteLength | args.bufferSize) < 0 || args.byteLength > available);
    }
    // This check only decides which error a call gets that is refused anyway.
    CompressedFormat known = format(args.format);
    if (faults != 0 && known != null && isMeasurable(args)) {
      faults |= TextureCheck.BUFFER_NEEDED.when(args.bytesIn(known) > available);
    }
    return faults;
  }

  private int subImage(TextureArguments args, TextureRules formatRules) {
    return TextureCheck.NEGATIVE_OFFSET.when((args.xoffset | args.yoffset | args.zoffset) < 0)
        | TextureCheck.INSIDE_LEVEL.when(
            (args.levelWidth | args.levelHeight | args.levelDepth) < 0
                || args.width > args.levelWidth - args.xoffset
                || args.height > args.levelHeight - args.yoffset
                || args.depth > args.levelDepth - args.zoffset)
        | formatRules.checkSubImage(args)
        | (args.hasNegativeSize() ? 0 : byteLength(args, formatRules));
  }

  private int storage(TextureArguments args, TextureRules formatRules) {
    int faults =
        TextureCheck.NEGATIVE_LEVEL.when(args.levels < 0)
            | TextureCheck.NO_LEVELS.when(args.levels == 0)
            | TextureCheck.EMPTY.when(args.width == 0 || args.height == 0 || args.depth == 0)
            | TextureCheck.SQUARE.when(args.target == CUBE_MAP && args.width != args.height)
            | depthLimit(args);
    if (args.hasNegativeSize()) {
      return faults;
    }
    int sides = args.width | args.height;
    int shrinkingSides = args.target == TEXTURE_3D ? sides | args.depth : sides;
    return faults
        | formatRules.checkLevel(args)
        | TextureCheck.LEVEL_COUNT.when(args.levels > levels(shrinkingSides))
        | TextureCheck.LEVEL_COUNT_ANY_SIDE.when(args.levels > levels(sides | args.depth));
  }

  /** Returns whether the level and the size are ones that a format's rules can work with. */
  private static boolean isMeasurable(TextureArguments args) {
    return args.level >= 0 && args.level < Integer.SIZE && !args.hasNegativeSize();
  }

  private int depthLimit(TextureArguments args) {
    return TextureCheck.SIZE_LIMIT.when(
        args.call.is3D() && args.depth > settings.maxDepth(args.target, args.level));
  }

  private int byteLength(TextureArguments args, TextureRules formatRules) {
    CompressedFormat known = format(args.format);
    return TextureCheck.BYTE_LENGTH.when(
        known != null
            && formatRules.has(TextureCheck.BYTE_LENGTH)
            && (args.byteLength < 0 || args.bytesIn(known) != args.byteLength));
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
