package dev.khrogen.shipped.ffm.gl;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The version and the extensions that a context or a display offers. */
public final class Capabilities {
  /** Stands among the providers of what a core profile has removed. */
  static final String COMPATIBILITY = "compatibility";

  private final String version;
  private final String family;
  private final int number;
  private final Set<String> extensions = new TreeSet<>();
  private final boolean compatibility;

  Capabilities(
      boolean egl, @Nullable String version, @Nullable String names, boolean compatibility) {
    this.version = version == null ? "" : version;
    this.compatibility = compatibility;
    number = number(this.version, '.');
    family = egl ? "EGL_VERSION_" : family(this.version, number);
    for (StringTokenizer words = new StringTokenizer(names == null ? "" : names);
        words.hasMoreTokens(); ) {
      extensions.add(words.nextToken());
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
   * @return true for a listed extension, and for this version and earlier ones of the same API
   */
  public boolean has(String name) {
    boolean isVersion =
        name.length() > family.length()
            && name.startsWith(family)
            && Character.isDigit(name.charAt(family.length()));
    return isVersion ? number > 0 && number >= number(name, '_') : extensions.contains(name);
  }

  /** Tells whether one of some providers is offered, with all that is joined to it. */
  boolean hasAny(List<List<String>> providers) {
    for (List<String> provider : providers) {
      boolean all = true;
      for (String name : provider) {
        all &= name.equals(COMPATIBILITY) ? compatibility : has(name);
      }
      if (all) {
        return true;
      }
    }
    return providers.isEmpty();
  }

  /** Returns how the names of an API's versions start. */
  private static String family(String version, int number) {
    if (version.startsWith("OpenGL ES")) {
      return number < 200 ? "GL_VERSION_ES_CM_" : "GL_ES_VERSION_";
    }
    return version.startsWith("OpenGL SC") ? "GL_SC_VERSION_" : "GL_VERSION_";
  }

  /** Returns the first two numbers of a text, 4.6 as 406; or 0. */
  private static int number(String text, char separator) {
    for (int at = text.indexOf(separator, 1);
        at > 0 && at + 1 < text.length();
        at = text.indexOf(separator, at + 1)) {
      int major = Character.digit(text.charAt(at - 1), 10);
      int minor = Character.digit(text.charAt(at + 1), 10);
      if (major >= 0 && minor >= 0) {
        return major * 100 + minor;
      }
    }
    return 0;
  }
}
