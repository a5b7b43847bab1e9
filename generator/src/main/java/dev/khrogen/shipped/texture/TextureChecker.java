package dev.khrogen.shipped.texture;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Makes the checks of each call in order. Each method returns the first that fails, or null. */
final class TextureChecker {
  private static final int TEXTURE_3D = 0x806F;
  private static final int TEXTURE_2D_ARRAY = 0x8C1A;
  private static final int DEFAULT_LIMIT = 1 << 16;

  private final List<TextureRules> all;

  /** Finds a format by its value, whether or not this version has it. */
  final IntFunction<Optional<CompressedFormat>> formats;

  private final boolean webgl2;

  /** Null for all. */
  private final @Nullable List<String> extensions;

  private final List<String> profiles;
  private final int maxSize;
  private final int max3DSize;
  private final int maxLayers;

  /** The enabled formats in an open hash table, as a map would box the key. */
  private final @Nullable TextureRules[] slots;

  private TextureChecker(
      List<TextureRules> all,
      IntFunction<Optional<CompressedFormat>> formats,
      boolean webgl2,
      @Nullable List<String> extensions,
      List<String> profiles,
      int maxSize,
      int max3DSize,
      int maxLayers) {
    this.all = all;
    this.formats = formats;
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

  static TextureChecker of(
      List<TextureRules> all, IntFunction<Optional<CompressedFormat>> formats, boolean webgl2) {
    return new TextureChecker(
        all,
        formats,
        webgl2,
        null,
        Collections.emptyList(),
        DEFAULT_LIMIT,
        DEFAULT_LIMIT,
        DEFAULT_LIMIT);
  }

  TextureChecker withExtensions(Collection<String> names) {
    return new TextureChecker(
        all, formats, webgl2, new ArrayList<>(names), profiles, maxSize, max3DSize, maxLayers);
  }

  TextureChecker withProfiles(Collection<String> names) {
    return new TextureChecker(
        all, formats, webgl2, extensions, new ArrayList<>(names), maxSize, max3DSize, maxLayers);
  }

  TextureChecker withLimits(int size, int size3D, int layers) {
    return new TextureChecker(all, formats, webgl2, extensions, profiles, size, size3D, layers);
  }

  /** Returns null for a format that is unknown or not enabled. */
  @Nullable TextureRules find(int format) {
    TextureRules first = slots[format & (slots.length - 1)];
    return first == null || first.value == format ? first : slots[slot(format)];
  }

  private int slot(int format) {
    int slot = format & (slots.length - 1);
    for (TextureRules taken = slots[slot];
        taken != null && taken.value != format;
        taken = slots[slot]) {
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

  @Nullable TextureCheck image(
      @Nullable TextureRules rules, int level, int width, int height, long byteLength) {
    if (rules == null) {
      return TextureCheck.FORMAT;
    }
    if (outOfRange(maxSize, level, width, height)) {
      return TextureCheck.RANGE;
    }
    TextureCheck failed = rules.checkLevel(level, width, height);
    return failed != null ? failed : rules.checkLength(width, height, 1, byteLength);
  }

  @Nullable TextureCheck fromBuffer(
      @Nullable TextureRules rules,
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

  @Nullable TextureCheck image3D(
      @Nullable TextureRules rules,
      int target,
      int level,
      int width,
      int height,
      int depth,
      long byteLength) {
    TextureCheck failed = call3D(target);
    if (failed != null || rules == null) {
      return failed != null ? failed : TextureCheck.FORMAT;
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

  @Nullable TextureCheck subImage(
      @Nullable TextureRules rules,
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
    TextureCheck failed = is3D ? call3D(target) : null;
    if (failed != null || rules == null) {
      return failed != null ? failed : TextureCheck.FORMAT;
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

  private @Nullable TextureCheck call3D(int target) {
    if (!webgl2) {
      return TextureCheck.WEBGL_2;
    }
    return target == TEXTURE_3D || target == TEXTURE_2D_ARRAY ? null : TextureCheck.TARGET;
  }

  private static @Nullable TextureCheck ban(TextureRules rules, int target) {
    TextureCheck ban = target == TEXTURE_3D ? TextureCheck.NO_3D : TextureCheck.NO_ARRAY;
    return rules.has(ban) ? ban : null;
  }

  private static boolean outOfRange(int limit, int level, int width, int height) {
    return (level | width | height) < 0
        || level >= Integer.SIZE
        || Math.max(1, Math.max(width, height)) > limit >> level;
  }

  /** Returns the GL error code for the result of a check. */
  static int error(@Nullable TextureCheck failed, @Nullable TextureRules rules) {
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
