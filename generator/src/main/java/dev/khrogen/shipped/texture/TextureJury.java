package dev.khrogen.shipped.texture;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Asks the chosen browsers about a call, in order. The first error counts. */
final class TextureJury {
  final TextureTable table;
  final TextureSettings settings;
  final TextureChecker[] chosen;

  /** Every browser, so that an explanation can name them. Empty unless some are chosen. */
  final Map<WebGLBrowser, TextureChecker> all = new EnumMap<>(WebGLBrowser.class);

  TextureJury(TextureTable table, TextureSettings settings) {
    this.table = table;
    this.settings = settings;
    if (settings.browsers.isEmpty()) {
      chosen = new TextureChecker[] {new TextureChecker(table, settings, null)};
      return;
    }
    for (WebGLBrowser browser : WebGLBrowser.values()) {
      all.put(browser, new TextureChecker(table, settings, browser));
    }
    chosen = new TextureChecker[settings.browsers.size()];
    for (int i = 0; i < chosen.length; i++) {
      chosen[i] = Objects.requireNonNull(all.get(settings.browsers.get(i)));
    }
  }

  /**
   * Returns the shortcuts by the low bits of their format. Of two with the same, one goes without.
   */
  @Nullable TextureShortcut[] shortcuts() {
    @Nullable TextureShortcut[] shortcuts = new TextureShortcut[table.slots()];
    for (CompressedFormat known : table.known) {
      CompressedFormat format = chosen[0].format(known.value());
      int slot = known.value() & (shortcuts.length - 1);
      if (format != null && shortcuts[slot] == null) {
        shortcuts[slot] = new TextureShortcut(format, chosen, settings, table.webgl2);
      }
    }
    return shortcuts;
  }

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
    for (TextureChecker checker : chosen) {
      int faults =
          checker.image(
              call, target, format, level, width, height, depth, length, offset, bufferSize);
      if (faults != 0) {
        return checker.error(call, format, faults);
      }
    }
    return 0;
  }

  int subImage(
      TextureCall call,
      int target,
      int format,
      int level,
      int x,
      int y,
      int z,
      int w,
      int h,
      int d,
      int lw,
      int lh,
      int ld,
      long length) {
    for (TextureChecker checker : chosen) {
      int faults =
          checker.subImage(call, target, format, level, x, y, z, w, h, d, lw, lh, ld, length);
      if (faults != 0) {
        return checker.error(call, format, faults);
      }
    }
    return 0;
  }

  int storage(
      TextureCall call, int target, int levels, int format, int width, int height, int depth) {
    for (TextureChecker checker : chosen) {
      int faults = checker.storage(call, target, levels, format, width, height, depth);
      if (faults != 0) {
        return checker.error(call, format, faults);
      }
    }
    return 0;
  }
}
