package dev.khrogen.read;

import dev.khrogen.diagnostic.InputException;
import java.util.Optional;

/** Reads the files of one format, which it knows by their content. */
public interface FormatReader {
  /**
   * What a file defines.
   *
   * @param shared whether it concerns every selection, so that its problems always count. If not,
   *     it specifies extensions, which carry its problems until they are selected
   */
  record Reading(Optional<Contents> contents, boolean shared) {
    /** A file that is of no use, and whose problems say why. */
    public static final Optional<Reading> LEFT_OUT =
        Optional.of(new Reading(Optional.empty(), true));

    /** Returns a file that concerns every selection. */
    public static Optional<Reading> ofShared(Contents contents) {
      return Optional.of(new Reading(Optional.of(contents), true));
    }

    /** Returns the specification of some extensions. */
    public static Optional<Reading> ofExtensions(Contents contents) {
      return Optional.of(new Reading(Optional.of(contents), false));
    }
  }

  /** Returns what a file defines, or nothing if it is of another format. */
  Optional<Reading> read(InputFile file) throws InputException;
}
