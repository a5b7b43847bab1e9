package dev.khrogen.shipped.texture;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Puts a failed check into words: the rule, what was given, and what would be valid. */
final class TextureExplanation {
  private final TextureBrowsers checkers;
  private final TextureArguments args;

  TextureExplanation(TextureBrowsers checkers, TextureArguments args) {
    this.checkers = checkers;
    this.args = args;
  }

  /** Returns the error, the rule, a valid size and what each browser does; empty for no error. */
  String describe() {
    TextureChecker checker = firstToRefuse();
    if (checker == null) {
      return "";
    }
    int faults = checker.faults(args);
    TextureCheck check = checker.first(args.call, faults);
    return errorName(checker.error(args.call, args.format, faults))
        + ": "
        + reason(check, checker)
        + validSize(check, checker.rules(args.format))
        + "."
        + browsers();
  }

  /** Returns only the rule and how the call breaks it; empty for no error. */
  String rule() {
    TextureChecker checker = firstToRefuse();
    return checker == null ? "" : reason(checker.first(args.call, checker.faults(args)), checker);
  }

  private @Nullable TextureChecker firstToRefuse() {
    for (TextureChecker checker : checkers.chosen) {
      if (checker.faults(args) != 0) {
        return checker;
      }
    }
    return null;
  }

  private static String errorName(int error) {
    switch (error) {
      case TextureRules.INVALID_ENUM:
        return "INVALID_ENUM";
      case TextureRules.INVALID_VALUE:
        return "INVALID_VALUE";
      default:
        return "INVALID_OPERATION";
    }
  }

  private String browsers() {
    List<String> refusing = new ArrayList<>();
    List<String> accepting = new ArrayList<>();
    for (Map.Entry<WebGLBrowser, TextureChecker> browser : checkers.all.entrySet()) {
      (browser.getValue().faults(args) == 0 ? accepting : refusing).add(browser.getKey().title);
    }
    if (refusing.isEmpty()) {
      return "";
    }
    return " Refused by "
        + series(refusing)
        + (accepting.isEmpty() ? "" : "; accepted by " + series(accepting))
        + ".";
  }

  /** Joins at least one name, as in "Chromium, Firefox and WebKit". */
  static String series(List<String> names) {
    int last = names.size() - 1;
    return (last == 0 ? "" : String.join(", ", names.subList(0, last)) + " and ") + names.get(last);
  }

  private String reason(TextureCheck check, TextureChecker checker) {
    switch (check) {
      case WEBGL_2:
        return (args.call.isStorage()
                ? "WebGL 1 has no texStorage"
                : "WebGL 1 has no 3D uploads and no unpack buffers")
            + "; use a WebGL 2 context";
      case TARGET:
        return "the target is " + hex(args.target) + ", but must be " + validTargets();
      case FORMAT:
        return unknownFormat();
      case NEGATIVE_LEVEL:
        return args.call.isStorage() ? levelCount() : outOfRange();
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
        return "the faces of a cube map must be square, but level " + args.level + " is " + size();
      case NEGATIVE_OFFSET:
      case INSIDE_LEVEL:
        return subImage()
            + " leaves the level of "
            + size(args.levelWidth, args.levelHeight, args.levelDepth)
            + "; no offset may be negative, and offset plus size may be at most the level's size";
      case BUFFER_OFFSET:
      case BUFFER_BOUND:
        return outsideBuffer(args.byteLength);
      default:
        return brokenRule(check, checker.format(args.format), checker.rules(args.format));
    }
  }

  private String brokenRule(
      TextureCheck check, @Nullable CompressedFormat known, TextureRules rules) {
    String name = known == null ? hex(args.format) : known.toString();
    long needed = known == null ? -1 : args.bytesIn(known);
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
            + args.level
            + " is "
            + size();
      case BYTE_LENGTH:
        return size()
            + " in "
            + name
            + " takes "
            + (needed < 0 ? "too many" : Long.toString(needed))
            + " bytes, but "
            + args.byteLength
            + " are given";
      case BUFFER_NEEDED:
        return outsideBuffer(needed);
      default:
        return name + " needs " + dimensions(check, rules);
    }
  }

  private String validTargets() {
    if (args.call.is3D()) {
      return "TEXTURE_2D_ARRAY or TEXTURE_3D";
    }
    return args.call.isStorage()
        ? "TEXTURE_2D or TEXTURE_CUBE_MAP"
        : "TEXTURE_2D or a face of a cube map";
  }

  private String unknownFormat() {
    for (CompressedFormat known : checkers.table.known) {
      if (known.value() == args.format) {
        return known + " needs the extension " + known.extension() + " to be enabled";
      }
    }
    return hex(args.format) + " is no known compressed format";
  }

  private String outOfRange() {
    String limits =
        " be at most "
            + checkers.settings.maxSize(args.target)
            + (args.depth == 1
                ? ""
                : ", and the depth at most " + checkers.settings.maxDepth(args.target, 0));
    return args.call.isStorage()
        ? "the size " + size() + " is out of range; nothing may be below 1, the sides may" + limits
        : "level "
            + args.level
            + " with size "
            + size()
            + " is out of range; nothing may be negative, the sides shifted left by the level may"
            + limits;
  }

  private String levelCount() {
    int side =
        Math.max(
            Math.max(1, args.target == TextureChecker.TEXTURE_3D ? args.depth : 1),
            Math.max(args.width, args.height));
    return size()
        + " may have from 1 to "
        + TextureChecker.levels(side)
        + " levels, but "
        + args.levels
        + " are asked for";
  }

  private String outsideBuffer(long bytes) {
    return bytes
        + " bytes at offset "
        + args.bufferOffset
        + " do not lie inside the unpack buffer of "
        + args.bufferSize
        + " bytes; "
        + (args.bufferSize < bytes
            ? "the buffer is too small"
            : "the offset may be from 0 to " + (args.bufferSize - bytes));
  }

  private String dimensions(TextureCheck check, TextureRules rules) {
    int x = Math.max(1, rules.x(check));
    int y = Math.max(1, rules.y(check));
    String multiples = x == y ? "multiples of " + x : "multiples of " + x + " and " + y;
    String given = ", but level " + args.level + " is " + size();
    switch (check) {
      case MIP_POWER_OF_TWO:
      case POWER_OF_TWO:
        return "sides that are powers of two"
            + (check == TextureCheck.POWER_OF_TWO ? "" : " above level 0")
            + given;
      case SHIFTED_MULTIPLE:
        return "width << level and height << level to be " + multiples + given;
      case BASE_MULTIPLE:
        return "the sides of level 0 to be " + multiples + given;
      case MIP_MULTIPLE:
        return "the sides above level 0 to be " + exceptions(rules) + multiples + given;
      case WHOLE_IMAGE:
        return "every update to cover the whole level, but " + subImage() + " is given";
      case OFFSET_MULTIPLE:
        return "offsets that are "
            + multiples
            + ", but "
            + subImage()
            + " is given; ("
            + (args.xoffset - args.xoffset % x)
            + ", "
            + (args.yoffset - args.yoffset % y)
            + ") would be aligned";
      default:
        return "sub-image sides that are "
            + multiples
            + (check == TextureCheck.MULTIPLE_OR_EDGE
                ? " or reach the edge of"
                : " or equal those of")
            + " the level of "
            + args.levelWidth
            + "x"
            + args.levelHeight
            + ", but "
            + subImage()
            + " is given";
    }
  }

  /** Returns a size that would pass a check, as a clause; empty if the check is not about sides. */
  private String validSize(TextureCheck check, TextureRules rules) {
    int x = Math.max(1, rules.x(check));
    int y = Math.max(1, rules.y(check));
    switch (check) {
      case MIP_NOT_EMPTY:
      case MIP_POWER_OF_TWO:
      case POWER_OF_TWO:
        return valid(powerOfTwo(args.width), powerOfTwo(args.height));
      case SHIFTED_MULTIPLE:
        return valid(roundUp(args.width, step(x)), roundUp(args.height, step(y)));
      case BASE_MULTIPLE:
        return valid(roundUp(args.width, x), roundUp(args.height, y));
      case MIP_MULTIPLE:
        return valid(
            rules.isException(args.width) ? args.width : roundUp(args.width, x),
            rules.isException(args.height) ? args.height : roundUp(args.height, y));
      case WHOLE_IMAGE:
        return valid(args.levelWidth, args.levelHeight);
      case MULTIPLE_OR_EDGE:
        return valid(
            Math.min(roundUp(args.width, x), args.levelWidth - args.xoffset),
            Math.min(roundUp(args.height, y), args.levelHeight - args.yoffset));
      default:
        return "";
    }
  }

  /** Returns the smallest side that, shifted left by the level, is a multiple. */
  private int step(int multiple) {
    return multiple >> Math.min(args.level, Integer.numberOfTrailingZeros(multiple));
  }

  private String subImage() {
    return "the sub-image of "
        + size()
        + " at ("
        + args.xoffset
        + ", "
        + args.yoffset
        + (args.zoffset == 0 ? "" : ", " + args.zoffset)
        + ")";
  }

  private String size() {
    return size(args.width, args.height, args.depth);
  }

  private static String size(int width, int height, int depth) {
    return width + "x" + height + (depth == 1 ? "" : "x" + depth);
  }

  private static String valid(long width, long height) {
    return "; " + width + "x" + height + " would be valid";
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
