package dev.khrogen.model;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A native API, with a profile and a version where they are chosen. */
public record Api(Kind kind, Optional<String> profile, Optional<Version> version) {
  private static final Pattern SYNTAX = Pattern.compile("(\\w+)(?::(\\w+))?(?:=(.*))?");

  /** The APIs of the gl.xml family, and those of structs. */
  public enum Kind {
    GL("GL", "GL"),
    GLES1("GL", "GLES"),
    GLES2("GL", "GLES"),
    GLSC2("GL", "GLSC"),
    EGL("EGL", "EGL"),
    GLX("GLX", "GLX"),
    WGL("WGL", "WGL"),
    VULKAN("VK", "Vulkan"),
    OPENXR("XR", "OpenXR"),
    OPENCL("CL", "OpenCL");

    private final String prefix;
    private final String title;

    Kind(String prefix, String title) {
      this.prefix = prefix;
      this.title = title;
    }

    /** Returns the name that the registry and the options use. */
    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** Returns how its constants start, without the underscore. */
    public String prefix() {
      return prefix;
    }

    /** Returns how its functions start. */
    public String functionPrefix() {
      return this == GLX ? "glX" : prefix.toLowerCase(Locale.ROOT);
    }

    /** Returns whether a name is that of one of its constants or extensions. */
    public boolean isPrefixOf(String name) {
      return name.startsWith(prefix + "_") || (this == OPENCL && name.startsWith("cl_"));
    }

    /** Returns the short name that people use, such as GLES. */
    public String title() {
      return title;
    }

    /** Returns its profiles, of which the first is the default. */
    public List<String> profiles() {
      return switch (this) {
        case GL -> List.of("compatibility", "core");
        case GLES1 -> List.of("common");
        default -> List.of();
      };
    }

    /** Returns the API with a name, if there is one. */
    public static Optional<Kind> byId(String id) {
      return Stream.of(values()).filter(kind -> kind.id().equalsIgnoreCase(id)).findFirst();
    }

    /** Returns the first API whose prefix a constant or an extension has. */
    public static Optional<Kind> byPrefixOf(String name) {
      return Stream.of(values()).filter(kind -> kind.isPrefixOf(name)).findFirst();
    }
  }

  /**
   * Reads glad's syntax, as in gl:core=4.6.
   *
   * @throws IllegalArgumentException if the text is not of that form
   */
  public static Api parse(String text) {
    Matcher m = SYNTAX.matcher(text.strip());
    Optional<Kind> kind = m.matches() ? Kind.byId(m.group(1)) : Optional.empty();
    if (kind.isEmpty()) {
      throw new IllegalArgumentException(
          "unknown API '"
              + text
              + "'; write NAME[:PROFILE][=VERSION] with one of "
              + Stream.of(Kind.values()).map(Kind::id).collect(joining(", ")));
    }
    Optional<String> profile = Optional.ofNullable(m.group(2));
    List<String> profiles = kind.get().profiles();
    if (profile.isPresent() && !profiles.contains(profile.get())) {
      throw new IllegalArgumentException(
          "unknown profile '"
              + profile.get()
              + "'; "
              + kind.get().id()
              + " has "
              + (profiles.isEmpty() ? "none" : String.join(", ", profiles)));
    }
    Optional<Version> version =
        Optional.ofNullable(m.group(3))
            .filter(number -> !number.isEmpty())
            .map(
                number ->
                    Version.parse(number)
                        .orElseThrow(
                            () ->
                                new IllegalArgumentException(
                                    "'" + number + "' is no version, such as 4.6")));
    return new Api(kind.get(), profile.or(() -> profiles.stream().findFirst()), version);
  }

  /** Returns the name of an extension without a prefix such as GL_. */
  public static String withoutPrefix(String name) {
    return name.substring(Kind.byPrefixOf(name).map(kind -> kind.prefix.length() + 1).orElse(0));
  }

  @Override
  public String toString() {
    return kind.id()
        + profile.map(name -> ":" + name).orElse("")
        + version.map(number -> "=" + number).orElse("");
  }
}
