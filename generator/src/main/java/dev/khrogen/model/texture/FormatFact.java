package dev.khrogen.model.texture;

import dev.khrogen.diagnostic.Location;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What an erratum says of uncompressed formats. */
public sealed interface FormatFact {
  /** A call that makes an image. */
  enum Call {
    TEXTURE("texImage2D"),
    STORAGE("texStorage2D"),
    RENDERBUFFER("renderbufferStorage");

    private final String function;

    Call(String function) {
      this.function = function;
    }

    /** Returns the call of a function, if it is one. */
    public static Optional<Call> of(String function) {
      return Stream.of(values()).filter(call -> call.function.equals(function)).findFirst();
    }

    /** Returns its name in WebGL. */
    public String function() {
      return function;
    }
  }

  /** What can be done with an image, as the shipped FormatUse has it. */
  enum Use {
    UPLOAD,
    RENDER,
    BLEND,
    FILTER,
    MIPMAP
  }

  /** The names of an internal format alone, or of one with a format and a type. */
  record Named(List<String> names) {}

  /** Each of some uses of some formats, in each of some calls. */
  record Subject(List<Call> calls, List<Use> uses, List<Named> formats, Location location) {}

  /**
   * They work.
   *
   * @param needs the extensions that must all be enabled
   * @param promised whether a specification says so, and not just a driver
   */
  record Allows(Subject subject, List<String> needs, boolean promised) implements FormatFact {}

  /** They do not work, whatever was said before. */
  record Denies(Subject subject) implements FormatFact {}

  /** One extension enables another. */
  record Enables(String by, String extension) implements FormatFact {}
}
