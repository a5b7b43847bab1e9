package dev.khrogen.shipped.ffm;

import java.util.Arrays;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The version and the extensions that a context or a display offers. */
public final class Capabilities {
  private static final Pattern NUMBER = Pattern.compile("(\\d+)[._](\\d+)");

  private final String version;
  private final Set<String> extensions = new TreeSet<>();

  Capabilities(@Nullable String version, @Nullable String names) {
    this.version = version == null ? "" : version;
    if (names != null && !names.isBlank()) {
      extensions.addAll(Arrays.asList(names.strip().split("\\s+")));
    }
  }

  /**
   * Returns the version string.
   *
   * @return the string as the driver gives it; empty if it gives none
   */
  public String version() {
    return version;
  }

  /**
   * Returns the extensions.
   *
   * @return their names, sorted
   */
  public Set<String> extensions() {
    return Collections.unmodifiableSet(extensions);
  }

  /**
   * Tells whether a version or an extension is offered.
   *
   * @param name the {@code NAME} of its interface, such as GL_ES_VERSION_3_0 or GL_KHR_debug
   * @return true for a listed extension, and for this version and earlier ones
   */
  public boolean has(String name) {
    Matcher wanted = NUMBER.matcher(name);
    Matcher actual = NUMBER.matcher(version);
    if (!name.contains("VERSION_") || !wanted.find() || !actual.find()) {
      return extensions.contains(name);
    }
    int major =
        Integer.compare(Integer.parseInt(actual.group(1)), Integer.parseInt(wanted.group(1)));
    return major > 0
        || (major == 0 && Integer.parseInt(actual.group(2)) >= Integer.parseInt(wanted.group(2)));
  }
}
