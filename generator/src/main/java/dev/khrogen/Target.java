package dev.khrogen;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import java.util.stream.Stream;

/** The platform that generated code is for. */
public enum Target {
  /** Plain Java 8 interfaces, for a binding to implement. */
  PLAIN,
  /** JSO interfaces for TeaVM. */
  TEAVM,
  /** Native JsTypes for GWT and J2CL. */
  JSINTEROP,
  /** Interfaces with an implementation over java.lang.foreign, for GL, GLES and EGL. Java 22. */
  FFM;

  /** Returns the name used in options. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * Returns the target with a name, in any case.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static Target byId(String id) {
    return Stream.of(values())
        .filter(target -> target.id().equalsIgnoreCase(id.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "unknown target '"
                        + id
                        + "'; choose from "
                        + Stream.of(values()).map(Target::id).collect(joining(", "))));
  }
}
