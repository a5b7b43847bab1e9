package dev.khrogen.shipped.texture;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Puts a failed check into words: the rule, what was given, and what would be valid. */
final class TextureExplanation {
  private final TextureJury jury;
  private final TextureCall call;
  private final int target;
  private final int format;
  private final int width;
  private final int height;
  private final int depth;
  private int level;
  private int levels;
  private int xoffset;
  private int yoffset;
  private int zoffset;
  private int levelWidth;
  private int levelHeight;
  private int levelDepth;
  private long byteLength;
  private long offset;
  private long bufferSize;

  TextureExplanation(
      TextureJury jury,
      TextureCall call,
      int target,
      int format,
      int width,
      int height,
      int depth) {
    this.jury = jury;
    this.call = call;
    this.target = target;
    this.format = format;
    this.width = width;
    this.height = height;
    this.depth = depth;
  }

  TextureExplanation at(int x, int y, int z, int ofWidth, int ofHeight, int ofDepth) {
    xoffset = x;
    yoffset = y;
    zoffset = z;
    levelWidth = ofWidth;
    levelHeight = ofHeight;
    levelDepth = ofDepth;
    return this;
  }

  TextureExplanation from(long bufferOffset, long bufferBytes) {
    offset = bufferOffset;
    bufferSize = bufferBytes;
    return this;
  }

  String ofUpload(int mipLevel, long length) {
    level = mipLevel;
    byteLength = length;
    return describe();
  }

  String ofStorage(int count) {
    levels = count;
    return describe();
  }

  private String describe() {
    for (TextureChecker checker : jury.chosen) {
      int faults = faults(checker);
      if (faults != 0) {
        int error = checker.error(call, format, faults);
        String name =
            error == TextureRules.INVALID_ENUM
                ? "INVALID_ENUM"
                : error == TextureRules.INVALID_VALUE ? "INVALID_VALUE" : "INVALID_OPERATION";
        return name + ": " + reason(checker.first(call, faults), checker) + "." + browsers();
      }
    }
    return "";
  }

  private int faults(TextureChecker checker) {
    if (call.isStorage()) {
      return checker.storage(call, target, levels, format, width, height, depth);
    }
    return call.isSubImage()
        ? checker.subImage(
            call,
            target,
            format,
            level,
            xoffset,
            yoffset,
            zoffset,
            width,
            height,
            depth,
            levelWidth,
            levelHeight,
            levelDepth,
            byteLength)
        : checker.image(
            call, target, format, level, width, height, depth, byteLength, offset, bufferSize);
  }

  private String browsers() {
    List<String> refusing = new ArrayList<>();
    List<String> accepting = new ArrayList<>();
    for (Map.Entry<WebGLBrowser, TextureChecker> browser : jury.all.entrySet()) {
      (faults(browser.getValue()) == 0 ? accepting : refusing).add(browser.getKey().title);
    }
    return refusing.isEmpty()
        ? ""
        : " Refused by "
            + series(refusing)
            + (accepting.isEmpty() ? "" : "; accepted by " + series(accepting))
            + ".";
  }

  private static String series(List<String> names) {
    int last = names.size() - 1;
    return (last == 0 ? "" : String.join(", ", names.subList(0, last)) + " and ") + names.get(last);
  }

  private String reason(TextureCheck check, TextureChecker checker) {
    switch (check) {
      case WEBGL_2:
        return (call.isStorage()
                ? "WebGL 1 has no texStorage"
                : "WebGL 1 has no 3D uploads and no unpack buffers")
            + "; use a WebGL 2 context";
      case TARGET:
        return "the target is "
            + hex(target)
            + ", but must be "
            + (call.is3D()
                ? "TEXTURE_2D_ARRAY or TEXTURE_3D"
                : call.isStorage()
                    ? "TEXTURE_2D or TEXTURE_CUBE_MAP"
                    : "TEXTURE_2D or a face of a cube map");
      case FORMAT:
        return unknownFormat();
      case NEGATIVE_LEVEL:
        return call.isStorage() ? levelCount() : outOfRange();
      case NEGATIVE_SIZE:
      case LEVEL_LIMIT:
      case SIZE_LIMIT:
      case EMPTY:
        return outOfRange();
      case NO_LEVELS:
      case LEVEL_COUNT:
      case LEVEL_COUNT_ANY_SIDE:
        return levelCount();
      case SQUARE:
        return "the faces of a cube map must be square, but level " + level + " is " + size();
      case NEGATIVE_OFFSET:
      case INSIDE_LEVEL:
        return subImage()
            + " leaves the level of "
            + size(levelWidth, levelHeight, levelDepth)
            + "; no offset may be negative, and offset plus size may be at most the level's size";
      case BUFFER_OFFSET:
      case BUFFER_BOUND:
        return outsideBuffer(byteLength);
      default:
        return brokenRule(check, checker.format(format), checker.rules(format));
    }
  }

  private String brokenRule(
      TextureCheck check, @Nullable CompressedFormat known, TextureRules rules) {
    String name = known == null ? hex(format) : known.toString();
    long needed = known == null ? -1 : TextureChecker.size(known, width, height, depth);
    switch (check) {
      case NO_SUB_IMAGE:
        return name + " allows no sub-image" + profile(check, rules) + "; upload the whole level";
      case NO_ARRAY:
        return name
            + " cannot be used with TEXTURE_2D_ARRAY"
            + profile(check, rules)
            + "; use 2D textures";
      case NO_3D:
        return name
            + " cannot be used with TEXTURE_3D"
            + profile(check, rules)
            + "; use "
            + (rules.has(TextureCheck.NO_ARRAY) ? "2D textures" : "TEXTURE_2D_ARRAY");
      case MIP_NOT_EMPTY:
        return name
            + " needs sides of at least 1 above level 0, but level "
            + level
            + " is "
            + size()
            + valid(powerOfTwo(width), powerOfTwo(height));
      case BYTE_LENGTH:
        return size()
            + " in "
            + name
            + " takes "
            + (needed < 0 ? "too many" : Long.toString(needed))
            + " bytes, but "
            + byteLength
            + " are given";
      case BUFFER_NEEDED:
        return outsideBuffer(needed);
      default:
        return name + " needs " + dimensions(check, rules);
    }
  }

  private String unknownFormat() {
    for (CompressedFormat known : jury.table.known) {
      if (known.value() == format) {
        return known + " needs the extension " + known.extension() + " to be enabled";
      }
    }
    return hex(format) + " is no known compressed format";
  }

  private String outOfRange() {
    String limits =
        " be at most "
            + jury.settings.maxSize(target)
            + (depth == 1 ? "" : ", and the depth at most " + jury.settings.maxDepth(target, 0));
    return call.isStorage()
        ? "the size " + size() + " is out of range; nothing may be below 1, the sides may" + limits
        : "level "
            + level
            + " with size "
            + size()
            + " is out of range; nothing may be negative, the sides shifted left by the level may"
            + limits;
  }

  private String levelCount() {
    int side =
        Math.max(
            Math.max(1, target == TextureChecker.TEXTURE_3D ? depth : 1), Math.max(width, height));
    return size()
        + " may have from 1 to "
        + TextureChecker.levels(side)
        + " levels, but "
        + levels
        + " are asked for";
  }

  private String outsideBuffer(long bytes) {
    return bytes
        + " bytes at offset "
        + offset
        + " do not lie inside the unpack buffer of "
        + bufferSize
        + " bytes; "
        + (bufferSize < bytes
            ? "the buffer is too small"
            : "the offset may be from 0 to " + (bufferSize - bytes));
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
    return "0x" + Integer.toHexString(value).toUpperCase(Locale.ROOT);
  }
}
