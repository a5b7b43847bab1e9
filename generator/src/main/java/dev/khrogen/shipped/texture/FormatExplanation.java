package dev.khrogen.shipped.texture;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Says why one use of a format does not work, and what would. */
final class FormatExplanation {
  private static final String[] CALLS = {"texImage2D", "texStorage2D", "renderbufferStorage"};

  /** No use needs more extensions together. */
  private static final int MOST_EXTENSIONS = 4;

  private final FormatSupport support;
  private final FormatFacts facts;
  private final FormatUse use;

  FormatExplanation(FormatSupport support, FormatUse use) {
    this.support = support;
    this.use = use;
    facts = support.facts;
  }

  String of(FormatFacts.Row asked) {
    FormatFacts.Row row = facts.find(asked.call, asked.internal, asked.format, asked.type);
    if (support.allows(use, row)) {
      return "";
    }
    if (asked.call == FormatFacts.STORAGE && facts.version == 1) {
      return "WebGL 1 has no texStorage2D";
    }
    if (asked.call == FormatFacts.RENDERBUFFER
        && (use == FormatUse.FILTER || use == FormatUse.MIPMAP)) {
      return "a renderbuffer has no filters and no mipmaps; use a texture";
    }
    List<String> ways = row == null ? new ArrayList<String>() : alternatives(row, support.browsers);
    if (!ways.isEmpty()) {
      return label(asked, false)
          + " "
          + phrase(asked, "")
          + " only with "
          + String.join(" or ", ways);
    }
    List<String> refusing = new ArrayList<>();
    for (WebGLBrowser browser : support.browsers) {
      if (row == null || missing(row, EnumSet.of(browser)).isEmpty()) {
        refusing.add(browser.title);
      }
    }
    boolean nowhere = row == null || missing(row, null).isEmpty();
    String where = nowhere ? "WebGL " + facts.version : series(refusing);
    String promise = support.promisedOnly ? ", as far as its specifications promise" : "";
    return label(asked, row == null)
        + " "
        + phrase(asked, "not ")
        + " in "
        + where
        + promise
        + nearest(asked);
  }

  /**
   * Returns the smallest sets of further extensions with which a use works: none if it never does,
   * and one that is empty if it does already.
   *
   * @param browsers in all of which it must work; null for any one
   */
  List<List<String>> missing(FormatFacts.Row row, @Nullable Set<WebGLBrowser> browsers) {
    List<List<String>> found = new ArrayList<>();
    List<String> relevant = facts.relevant(row);
    for (int size = 0; size <= MOST_EXTENSIONS && found.isEmpty(); size++) {
      search(row, browsers, relevant, new ArrayList<String>(), size, found);
    }
    return found;
  }

  /** Returns a sized format alone, as its uses do not depend on how it was uploaded. */
  String label(FormatFacts.Row row, boolean whole) {
    String name = facts.name(row.internal);
    if (row.call != FormatFacts.TEXTURE || (row.internal != row.format && !whole)) {
      return name;
    }
    return name
        + " with "
        + (row.internal == row.format ? "" : facts.name(row.format) + " and ")
        + facts.name(row.type);
  }

  private List<String> alternatives(FormatFacts.Row row, Set<WebGLBrowser> browsers) {
    List<String> ways = new ArrayList<>();
    for (List<String> names : missing(row, browsers)) {
      ways.add(series(names));
    }
    return ways;
  }

  private void search(
      FormatFacts.Row row,
      @Nullable Set<WebGLBrowser> browsers,
      List<String> left,
      List<String> chosen,
      int size,
      List<List<String>> found) {
    if (chosen.size() == size) {
      if (works(row, browsers, chosen)) {
        found.add(new ArrayList<>(chosen));
      }
      return;
    }
    for (int i = 0; i < left.size(); i++) {
      chosen.add(left.get(i));
      search(row, browsers, left.subList(i + 1, left.size()), chosen, size, found);
      chosen.remove(chosen.size() - 1);
    }
  }

  private boolean works(
      FormatFacts.Row row, @Nullable Set<WebGLBrowser> browsers, List<String> more) {
    List<String> names = new ArrayList<>(support.extensions);
    names.addAll(more);
    int agreeing = 0;
    for (WebGLBrowser browser : browsers == null ? EnumSet.allOf(WebGLBrowser.class) : browsers) {
      int uses =
          FormatFacts.uses(
              row,
              browser,
              facts.enabled(names, browser, support.promisedOnly),
              support.promisedOnly);
      agreeing += (uses & FormatFacts.bit(use)) == 0 ? 0 : 1;
    }
    return agreeing >= (browsers == null ? 1 : browsers.size());
  }

  private String phrase(FormatFacts.Row row, String not) {
    switch (use) {
      case RENDER:
        return "is " + not + "renderable";
      case BLEND:
        return "is " + not + "blendable";
      case FILTER:
        return "is " + not + "filterable";
      case MIPMAP:
        return "is " + not + "given mipmaps";
      default:
        return "is " + not + "taken by " + CALLS[row.call];
    }
  }

  private String nearest(FormatFacts.Row asked) {
    FormatFacts.Row best = null;
    int least = Integer.MAX_VALUE;
    for (FormatFacts.Row row : facts.rows) {
      int distance = distance(asked, row) + (support.allows(use, row) ? 0 : 1);
      if (row.call == asked.call && distance < least && !missing(row, support.browsers).isEmpty()) {
        best = row;
        least = distance;
      }
    }
    if (best == null) {
      return "";
    }
    String needs =
        support.allows(use, best)
            ? ""
            : ", with " + String.join(" or ", alternatives(best, support.browsers));
    return "; the nearest that works"
        + (support.browsers.size() > 1 ? " in all" : "")
        + " is "
        + label(best, use == FormatUse.UPLOAD)
        + needs;
  }

  /** A format should hold the same kind of data, then all its channels, then its precision. */
  private int distance(FormatFacts.Row from, FormatFacts.Row to) {
    String first = facts.name(from.internal);
    String second = facts.name(to.internal);
    int channels = channels(second) - channels(first);
    int distance = channels < 0 ? 100 - channels : 2 * channels;
    distance +=
        first.contains("DEPTH") == second.contains("DEPTH")
                && first.contains("STENCIL") == second.contains("STENCIL")
            ? 0
            : 400;
    distance += first.endsWith("I") == second.endsWith("I") ? 0 : 200;
    distance += first.startsWith("SRGB") == second.startsWith("SRGB") ? 0 : 20;
    distance += isFloat(from) == isFloat(to) ? 0 : 40;
    distance += precision(from).equals(precision(to)) ? 0 : 8;
    distance += first.charAt(0) == second.charAt(0) ? 0 : 8;
    return distance + (from.type == to.type ? 0 : 10);
  }

  /** Returns what follows the channels in the name of a sized format, such as "32F". */
  private String precision(FormatFacts.Row row) {
    String sized = facts.name(row.internal).replaceAll("^[A-Z_]+", "");
    if (!sized.isEmpty() || !isFloat(row)) {
      return sized;
    }
    return facts.name(row.type).contains("HALF") ? "16F" : "32F";
  }

  /** Normalized numbers of 16 bits count, as only floats come close to them. */
  private boolean isFloat(FormatFacts.Row row) {
    String name = facts.name(row.internal);
    return name.endsWith("F")
        || name.endsWith("E5")
        || name.contains("16_")
        || (row.internal == row.format && facts.name(row.type).contains("FLOAT"));
  }

  private static int channels(String name) {
    if (name.contains("ALPHA") || name.contains("RGBA") || name.contains("_A")) {
      return 4;
    }
    if (name.contains("RGB") || name.contains("_B") || name.startsWith("LUMINANCE")) {
      return 3;
    }
    return name.startsWith("RG") ? 2 : 1;
  }

  private static String series(List<String> words) {
    int last = words.size() - 1;
    return last <= 0
        ? String.join("", words)
        : String.join(", ", words.subList(0, last)) + " and " + words.get(last);
  }
}
