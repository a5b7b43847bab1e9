package dev.khrogen.shipped.texture;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rules of one WebGL version, for all browsers and for each where it differs. */
final class TextureTable {
  /** The rules of a format. */
  static final class Row {
    /** Null for all. */
    final @Nullable WebGLBrowser browser;

    final String extension;
    final CompressedFormat format;
    final TextureRules rules;

    private Row(
        @Nullable WebGLBrowser browser,
        String extension,
        CompressedFormat format,
        TextureRules rules) {
      this.browser = browser;
      this.extension = extension;
      this.format = format;
      this.rules = rules;
    }
  }

  final boolean webgl2;

  /** Every format that is known, whether or not this version has it. */
  final CompressedFormat[] known;

  /** The rows for all browsers come first. */
  final List<Row> rows = new ArrayList<>();

  final List<TextureOrder> orders = new ArrayList<>();

  /** By browser, the rules that it applies even to a format that it does not know. */
  final Map<WebGLBrowser, TextureRules> anyFormat = new HashMap<>();

  TextureTable(boolean webgl2, CompressedFormat... known) {
    this.webgl2 = webgl2;
    this.known = known;
  }

  /** Adds rows. A table does not change once it is in use. */
  void add(
      @Nullable WebGLBrowser browser,
      String extension,
      TextureRules rules,
      CompressedFormat... formats) {
    for (CompressedFormat format : formats) {
      rows.add(new Row(browser, extension, format, rules));
    }
  }

  /** Returns the size of a hash table that has room for every format. */
  int slots() {
    return Integer.highestOneBit(known.length + 1) * 16;
  }
}
