package dev.khrogen.input;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.registry.BundledFile;

/** The bytes of one input file. */
public final class Source {
  /** Why a file is read. */
  public enum Role {
    /** The user named this very file. */
    NAMED,
    /** It was found in a folder or an archive. */
    FOUND,
    /** It ships with khrogen. */
    BUNDLED
  }

  private final String name;
  private final String relativePath;
  private final Role role;
  private final byte[] bytes;

  /**
   * Creates a source, which takes over the array.
   *
   * @param name the path to show in diagnostics
   * @param relativePath the path inside its registry, with forward slashes
   */
  public Source(String name, String relativePath, Role role, byte[] bytes) {
    this.name = name;
    this.relativePath = relativePath;
    this.role = role;
    this.bytes = bytes;
  }

  /** Returns a file that ships with khrogen. */
  public static Source bundled(BundledFile file) {
    return new Source("bundled:" + file.fileName(), file.fileName(), Role.BUNDLED, file.bytes());
  }

  /** Returns the path to show in diagnostics. */
  public String name() {
    return name;
  }

  /** Returns the path inside its registry, which is the same on every machine. */
  public String relativePath() {
    return relativePath;
  }

  /** Returns the last part of the path. */
  public String fileName() {
    return relativePath.substring(relativePath.lastIndexOf('/') + 1);
  }

  /** Returns why the file is read. */
  public Role role() {
    return role;
  }

  /** Returns the content, which the caller must not change. */
  public byte[] bytes() {
    return bytes;
  }

  /** Returns the location of the file's first character. */
  public Location start() {
    return new Location(name, 1, 1);
  }

  /** Returns the content as text, with each line end as a line feed. */
  public String text(Diagnostics diagnostics) throws InputException {
    return TextDecoder.decode(bytes, start(), diagnostics);
  }
}
