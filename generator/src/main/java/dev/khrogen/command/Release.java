package dev.khrogen.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** Which khrogen this is. */
public final class Release {
  /** The version of the Maven artifacts. */
  public static final String VERSION = readVersion();

  private Release() {}

  /**
   * Returns the version and, since a snapshot changes under one version, a checksum of its code.
   */
  static String identity() {
    CodeSource source = Release.class.getProtectionDomain().getCodeSource();
    if (!VERSION.endsWith("-SNAPSHOT") || source == null) {
      return VERSION;
    }
    try {
      return VERSION + "/" + checksum(Path.of(source.getLocation().toURI()));
    } catch (IOException
        | URISyntaxException
        | IllegalArgumentException
        | FileSystemNotFoundException e) {
      // Code that cannot be read, as in a nested jar, is told apart by its version alone.
      return VERSION;
    }
  }

  /** Takes a jar, or the folder of classes that an IDE or a reactor build runs. */
  static long checksum(Path code) throws IOException {
    List<Path> files = List.of(code);
    if (Files.isDirectory(code)) {
      try (Stream<Path> tree = Files.walk(code)) {
        files = tree.filter(Files::isRegularFile).sorted().toList();
      }
    }
    CRC32 checksum = new CRC32();
    byte[] buffer = new byte[1 << 16];
    for (Path file : files) {
      try (InputStream in = Files.newInputStream(file)) {
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
          checksum.update(buffer, 0, count);
        }
      }
    }
    return checksum.getValue();
  }

  private static String readVersion() {
    try (InputStream in = requireNonNull(Release.class.getResourceAsStream("version.txt"))) {
      return new String(in.readAllBytes(), UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
