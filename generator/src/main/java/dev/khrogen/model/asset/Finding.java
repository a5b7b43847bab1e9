package dev.khrogen.model.asset;

import dev.khrogen.diagnostic.Diagnostic;
import java.util.OptionalLong;

/**
 * One thing that is wrong with a texture file.
 *
 * @param offset of the damaged bytes in the file
 */
public record Finding(Diagnostic.Severity severity, String message, OptionalLong offset) {
  /** Returns an error about the file as a whole. */
  public static Finding error(String message) {
    return new Finding(Diagnostic.Severity.ERROR, message, OptionalLong.empty());
  }

  /** Returns a warning about the file as a whole. */
  public static Finding warning(String message) {
    return new Finding(Diagnostic.Severity.WARNING, message, OptionalLong.empty());
  }

  /** Returns this finding at a byte of the file. */
  public Finding at(long position) {
    return new Finding(severity, message, OptionalLong.of(position));
  }

  /** Returns whether this is an error. */
  public boolean isError() {
    return severity == Diagnostic.Severity.ERROR;
  }
}
