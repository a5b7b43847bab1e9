package dev.khrogen.input;

/** Bounds on input, far above real use, that keep a bad file from exhausting memory or stack. */
public final class Limits {
  /** The bytes in one file. gl.xml has about 3 million. */
  public static final int FILE_BYTES = 32 << 20;

  /** The bytes in all files of one registry path. */
  public static final int REGISTRY_BYTES = 96 << 20;

  /** The bytes in an archive. */
  public static final long ARCHIVE_BYTES = 2L << 30;

  /** The entries in a folder tree or an archive. */
  public static final int ENTRIES = 100_000;

  /** The nesting of folders, XML elements, IDL types, typedefs and formulas. */
  public static final int DEPTH = 64;

  /** The characters in a name, which may become part of a file name. */
  public static final int NAME_LENGTH = 150;

  /** The parameters of a function; the JVM allows 127 of type long. */
  public static final int PARAMETERS = 100;

  private Limits() {}
}
