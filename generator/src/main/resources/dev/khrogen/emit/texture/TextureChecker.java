package dev.khrogen.webgl;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;

/** Makes the checks of each call in order. Each method returns the first that fails, or null. */
final class TextureChecker {
  private static final int TEXTURE_3D = 0x806F;
  private static final int TEXTURE_2D_ARRAY = 0x8C1A;
  private static final int DEFAULT_LIMIT = 1 << 16;

  private final List<TextureRules> all;
  private final boolean webgl2;

  /** Null for all. */
  private final List<String> extensions;

  private final List<String> profiles;
  private final int maxSize;
  private final int max3DSize;
  private final int maxLayers;

  /** The enabled formats in an open hash table, as a map would box the key. */
  private final TextureRules[] slots;

  private TextureChecker(
      List<TextureRules> all,
      boolean webgl2,
      List<String> extensions,
      List<String> profiles,
      int maxSize,
      int max3DSize,
      int maxLayers) {
    this.all = all;
    this.webgl2 = webgl2;
    this.extensions = extensions;
    this.profiles = profiles;
    this.maxSize = maxSize;
    this.max3DSize = max3DSize;
    this.maxLayers = maxLayers;
    slots = new TextureRules[Integer.highestOneBit(all.size() + 1) * 16];
    for (TextureRules rules : all) {
      int slot = slot(rules.value);
      if (slots[slot] == null
          && (extensions == null
              || extensions.stream().anyMatch(rules.extension::equalsIgnoreCase))) {
        slots[slot] = rules.under(profiles);
      }
    }
  }

  static TextureChecker of(List<TextureRules> all, boolean webgl2) {
    return new TextureChecker(
        all, webgl2, null, Collections.emptyList(), DEFAULT_LIMIT, DEFAULT_LIMIT, DEFAULT_LIMIT);
  }

  TextureChecker withExtensions(Collection<String> names) {
    return new TextureChecker(
        all, webgl2, new ArrayList<>(names), profiles, maxSize, max3DSize, maxLayers);
  }

  TextureChecker withProfiles(Collection<String> names) {
    return new TextureChecker(
        all, webgl2, extensions, new ArrayList<>(names), maxSize, max3DSize, maxLayers);
  }

  TextureChecker withLimits(int size, int size3D, int layers) {
    return new TextureChecker(all, webgl2, extensions, profiles, size, size3D, layers);
  }

  /** Returns null for a format that is unknown or not enabled. */
  TextureRules find(int format) {
    TextureRules first = slots[format & (slots.length - 1)];
    return first == null || first.value == format ? first : slots[slot(format)];
  }

  private int slot(int format) {
    int slot = format & (slots.length - 1);
    while (slots[slot] != null && slots[slot].value != format) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  int maxSize(int target) {
    return target == TEXTURE_3D ? max3DSize : maxSize;
  }

  int maxDepth(int target) {
    return target == TEXTURE_3D ? max3DSize : maxLayers;
  }

  TextureCheck image(TextureRules rules, int level, int width, int height, long byteLength) {
    if (rules == null) {
      return TextureCheck.FORMAT;
    }
    if (outOfRange(maxSize, level, width, height)) {
      return TextureCheck.RANGE;
    }
    TextureCheck failed = rules.checkLevel(level, width, height);
    return failed != null ? failed : rules.checkLength(width, height, 1, byteLength);
  }

  TextureCheck fromBuffer(
      TextureRules rules,
      int level,
      int width,
      int height,
      long imageSize,
      long offset,
      long bufferSize) {
    if (!webgl2) {
      return TextureCheck.WEBGL_2;
    }
    // In this call alone, Chromium looks at the signs before the format.
    TextureCheck failed =
        (level | width | height) < 0
            ? TextureCheck.RANGE
            : image(rules, level, width, height, imageSize);
    return failed == null && ((offset | bufferSize) < 0 || imageSize > bufferSize - offset)
        ? TextureCheck.BUFFER_BOUND
        : failed;
  }

  TextureCheck image3D(
      TextureRules rules,
      int target,
      int level,
      int width,
      int height,
      int depth,
      long byteLength) {
    TextureCheck failed = call3D(rules, target);
    if (failed != null) {
      return failed;
    }
    if (outOfRange(maxSize(target), level, width, height)
        || depth < 0
        || depth > (target == TEXTURE_3D ? max3DSize >> level : maxLayers)) {
      return TextureCheck.RANGE;
    }
    failed = ban(rules, target);
    if (failed == null) {
      failed = rules.checkLevel(level, width, height);
    }
    return failed != null ? failed : rules.checkLength(width, height, depth, byteLength);
  }

  TextureCheck subImage(
      TextureRules rules,
      boolean is3D,
      int target,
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
      long byteLength) {
    TextureCheck failed = is3D ? call3D(rules, target) : rules == null ? TextureCheck.FORMAT : null;
    if (failed != null) {
      return failed;
    }
    if (outOfRange(maxSize(target), level, 0, 0) || (width | height | depth) < 0) {
      return TextureCheck.RANGE;
    }
    failed =
        rules.has(TextureCheck.NO_SUB_IMAGE)
            ? TextureCheck.NO_SUB_IMAGE
            : is3D ? ban(rules, target) : null;
    if (failed != null) {
      return failed;
    }
    if ((x | y | z | levelWidth | levelHeight | levelDepth) < 0
        || width > levelWidth - x
        || height > levelHeight - y
        || depth > levelDepth - z) {
      return TextureCheck.INSIDE_LEVEL;
    }
    if (outOfRange(maxSize(target), level, width, height)) {
      return TextureCheck.RANGE;
    }
    failed = rules.checkSubImage(x, y, width, height, levelWidth, levelHeight);
    return failed != null ? failed : rules.checkLength(width, height, depth, byteLength);
  }

  private TextureCheck call3D(TextureRules rules, int target) {
    if (!webgl2) {
      return TextureCheck.WEBGL_2;
    }
    if (target != TEXTURE_3D && target != TEXTURE_2D_ARRAY) {
      return TextureCheck.TARGET;
    }
    return rules == null ? TextureCheck.FORMAT : null;
  }

  private static TextureCheck ban(TextureRules rules, int target) {
    TextureCheck ban = target == TEXTURE_3D ? TextureCheck.NO_3D : TextureCheck.NO_ARRAY;
    return rules.has(ban) ? ban : null;
  }

  private static boolean outOfRange(int limit, int level, int width, int height) {
    return (level | width | height) < 0
        || level >= Integer.SIZE
        || Math.max(1, Math.max(width, height)) > limit >> level;
  }

  /** Returns the GL error code for the result of a check. */
  static int error(TextureCheck failed, TextureRules rules) {
    if (failed == null) {
      return 0;
    }
    if (rules != null && rules.error(failed) != 0) {
      return rules.error(failed);
    }
    if (failed == TextureCheck.TARGET || failed == TextureCheck.FORMAT) {
      return TextureRules.INVALID_ENUM;
    }
    return failed == TextureCheck.RANGE || failed == TextureCheck.INSIDE_LEVEL
        ? TextureRules.INVALID_VALUE
        : TextureRules.INVALID_OPERATION;
  }
}
