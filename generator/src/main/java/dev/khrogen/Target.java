package dev.khrogen;

import static java.util.stream.Collectors.joining;

import dev.khrogen.family.Backend;
import java.util.stream.Stream;

/** The platform that generated code is for. */
public enum Target {
  /** Plain Java 8 interfaces, for a binding to implement. */
  PLAIN(Backend.PLAIN),
  /** JSO interfaces for TeaVM. */
  TEAVM(Backend.TEAVM),
  /** Native JsTypes for GWT and J2CL. */
  JSINTEROP(Backend.JSINTEROP),
  /** Interfaces with an implementation over java.lang.foreign, for the native APIs. Java 22. */
  FFM(Backend.FFM);

  final Backend backend;

  Target(Backend backend) {
    this.backend = backend;
  }

  /** Returns the name used in options. */
  public String id() {
    return backend.id();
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
