package dev.khrogen.read;

import dev.khrogen.diagnostic.InputException;

/** Reads the files of one format, which it knows by their content. */
public interface FormatReader {
  /** What a reader found a file to be, which decides when its problems are reported. */
  enum Finding {
    /** Not of this format. */
    FOREIGN,
    /** Of concern to every selection, so its problems always count. */
    SHARED,
    /** The specification of extensions, which carry its problems until they are selected. */
    EXTENSIONS
  }

  /** Adds what a file defines to a registry, if the file is of this format. */
  Finding read(InputFile file, Contents registry) throws InputException;
}
