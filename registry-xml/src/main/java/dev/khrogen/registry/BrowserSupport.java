package dev.khrogen.registry;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Since when browsers have an extension of WebGL, by MDN's compatibility data.
 *
 * @param firstVersions such as "17.4", or "79 partly"; a browser that lacks it has none
 */
public record BrowserSupport(Map<Product, String> firstVersions) {
  /** The columns of the table, in its order. */
  public enum Product {
    /** On the desktop. */
    CHROME("Chrome"),
    /** On phones. */
    CHROME_ANDROID("Chrome on Android"),
    /** On the desktop. */
    FIREFOX("Firefox"),
    /** On phones. */
    FIREFOX_ANDROID("Firefox on Android"),
    /** On macOS. */
    SAFARI("Safari"),
    /** On phones and tablets. */
    SAFARI_IOS("Safari on iOS");

    private final String title;

    Product(String title) {
      this.title = title;
    }

    /** Returns the name that people use. */
    public String title() {
      return title;
    }
  }

  private static final Map<String, BrowserSupport> BY_EXTENSION = read();

  /** Returns what is known of an extension. */
  public static Optional<BrowserSupport> of(String extension) {
    return Optional.ofNullable(BY_EXTENSION.get(extension));
  }

  /** Returns the browsers that have it in no version. */
  public List<Product> lacking() {
    return Stream.of(Product.values()).filter(one -> !firstVersions.containsKey(one)).toList();
  }

  /** Returns a text such as "Chrome 26, Safari 8; not in Chrome on Android". */
  public String describe() {
    List<String> parts = new ArrayList<>();
    parts.add(
        firstVersions.entrySet().stream()
            .map(first -> first.getKey().title + " " + first.getValue())
            .collect(Collectors.joining(", ")));
    parts.add(
        lacking().stream().map(one -> "not in " + one.title).collect(Collectors.joining(", ")));
    parts.removeIf(String::isEmpty);
    return String.join("; ", parts);
  }

  private static Map<String, BrowserSupport> read() {
    Map<String, BrowserSupport> all = new HashMap<>();
    for (String line :
        new String(BundledFile.BROWSER_SUPPORT.bytes(), UTF_8).lines().skip(1).toList()) {
      List<String> cells = List.of(line.split("\t", -1));
      Map<Product, String> versions = new EnumMap<>(Product.class);
      int column = 1;
      for (Product product : Product.values()) {
        versions.put(product, cells.get(column++));
      }
      versions.values().removeIf("no"::equals);
      all.put(cells.get(0), new BrowserSupport(Collections.unmodifiableMap(versions)));
    }
    return all;
  }
}
