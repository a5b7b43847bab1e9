package dev.khrogen.shipped.texture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rules for the uncompressed formats of one WebGL version. */
final class FormatFacts {
  static final int TEXTURE = 0;
  static final int STORAGE = 1;
  static final int RENDERBUFFER = 2;

  final int version;
  final List<Row> rows = new ArrayList<>();
  private final @Nullable Row[] buckets = new Row[256];
  private final Map<Integer, String> names = new HashMap<>();
  private final List<Grant> implied = new ArrayList<>();

  /** A format of one call. */
  static final class Row {
    final int call;
    final int internal;
    final int format;
    final int type;
    final List<Grant> grants = new ArrayList<>();
    int index;
    @Nullable Row next;

    Row(int call, int internal, int format, int type) {
      this.call = call;
      this.internal = internal;
      this.format = format;
      this.type = type;
    }
  }

  /**
   * In some browsers a use works with all of some extensions; or the first of two enables the
   * second.
   */
  static final class Grant {
    final FormatUse use;
    final Set<WebGLBrowser> browsers;
    final boolean promised;
    final List<String> needs;

    Grant(FormatUse use, Set<WebGLBrowser> browsers, boolean promised, String... needs) {
      this.use = use;
      this.browsers = browsers;
      this.promised = promised;
      this.needs = Arrays.asList(needs);
    }
  }

  FormatFacts(int version) {
    this.version = version;
  }

  void name(int value, String name) {
    names.put(value, name);
  }

  String name(int value) {
    String name = names.get(value);
    return name != null ? name : "0x" + Integer.toHexString(value).toUpperCase(Locale.ROOT);
  }

  /** Takes an internal format, a format and a type in turn. */
  void allow(int call, Grant grant, int... formats) {
    for (int i = 0; i < formats.length; i += 3) {
      Row row = find(call, formats[i], formats[i + 1], formats[i + 2]);
      if (row == null) {
        row = new Row(call, formats[i], formats[i + 1], formats[i + 2]);
        row.index = rows.size();
        row.next = buckets[row.internal & (buckets.length - 1)];
        buckets[row.internal & (buckets.length - 1)] = row;
        rows.add(row);
      }
      row.grants.add(grant);
    }
  }

  void imply(Set<WebGLBrowser> browsers, String by, String extension) {
    implied.add(new Grant(FormatUse.UPLOAD, browsers, false, by, extension));
  }

  @Nullable Row find(int call, int internal, int format, int type) {
    Row row = buckets[internal & (buckets.length - 1)];
    while (row != null
        && (row.internal != internal
            || row.type != type
            || row.format != format
            || row.call != call)) {
      row = row.next;
    }
    return row;
  }

  /** Returns some names in lower case, with those that they enable in a browser. */
  Set<String> enabled(Collection<String> extensions, WebGLBrowser browser, boolean promisedOnly) {
    Set<String> all = new HashSet<>();
    for (String name : extensions) {
      all.add(key(name));
    }
    for (boolean grown = !promisedOnly; grown; ) {
      grown = false;
      for (Grant pair : implied) {
        grown |=
            pair.browsers.contains(browser)
                && all.contains(key(pair.needs.get(0)))
                && all.add(key(pair.needs.get(1)));
      }
    }
    return all;
  }

  /** Returns the extensions on which the uses of a format may depend. */
  List<String> relevant(Row row) {
    Set<String> all = new LinkedHashSet<>();
    for (Grant grant : row.grants) {
      all.addAll(grant.needs);
    }
    return new ArrayList<>(all);
  }

  /** Returns a bit for each use. Every use needs the upload, and blending needs rendering. */
  static int uses(Row row, WebGLBrowser browser, Set<String> enabled, boolean promisedOnly) {
    int uses = 0;
    for (Grant grant : row.grants) {
      boolean holds = grant.browsers.contains(browser) && (grant.promised || !promisedOnly);
      for (String name : grant.needs) {
        holds = holds && enabled.contains(key(name));
      }
      uses |= holds ? bit(grant.use) : 0;
    }
    if ((uses & bit(FormatUse.RENDER)) == 0) {
      uses &= ~bit(FormatUse.BLEND);
    }
    return (uses & bit(FormatUse.UPLOAD)) == 0 ? 0 : uses;
  }

  @SuppressWarnings("EnumOrdinal")
  static int bit(FormatUse use) {
    return 1 << use.ordinal();
  }

  private static String key(String extension) {
    return extension.toLowerCase(Locale.ROOT);
  }
}
