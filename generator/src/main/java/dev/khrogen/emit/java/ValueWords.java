package dev.khrogen.emit.java;

import java.util.Optional;

/** Says what a value means, as far as its GL type tells. */
public final class ValueWords {
  private ValueWords() {}

  /** Returns plain words for a GL type; empty for one that tells nothing, such as GLint. */
  public static Optional<String> ofGlType(String typeName) {
    return Optional.ofNullable(
        switch (typeName) {
          case "GLbitfield" -> "constants, joined with |";
          case "GLsizei" -> "a count or a size, never negative";
          case "GLintptr" -> "an offset in bytes";
          case "GLsizeiptr" -> "a size in bytes";
          case "GLclampf", "GLclampd" -> "usually from 0 to 1";
          case "GLfixed", "GLclampx" -> "a fixed-point number, in units of 1/65536";
          default -> null;
        });
  }
}
