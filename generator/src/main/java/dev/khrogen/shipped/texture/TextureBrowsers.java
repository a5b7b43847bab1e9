package dev.khrogen.shipped.texture;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The browsers that a validator answers for, each with its checker. */
final class TextureBrowsers {
  final TextureTable table;
  final TextureSettings settings;
  final TextureChecker[] chosen;

  /** Every browser, so that an explanation can name them. Empty unless some are chosen. */
  final Map<WebGLBrowser, TextureChecker> all = new EnumMap<>(WebGLBrowser.class);

  TextureBrowsers(TextureTable table, TextureSettings settings) {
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

  /** Returns the GL error code of the first chosen browser that refuses a call, or 0. */
  int error(TextureArguments args) {
    for (TextureChecker checker : chosen) {
      int faults = checker.faults(args);
      if (faults != 0) {
        return checker.error(args.call, args.format, faults);
      }
    }
    return 0;
  }
}
