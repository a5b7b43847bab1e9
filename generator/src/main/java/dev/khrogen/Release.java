package dev.khrogen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;

/** Which khrogen this is. */
final class Release {
  static final String VERSION = readVersion();

  private Release() {}

  /** Returns the version and, since a snapshot changes under one version, a checksum of its jar. */
  static String identity() {
    java.security.CodeSource source = Release.class.getProtectionDomain().getCodeSource();
    if (!VERSION.endsWith("-SNAPSHOT") || source == null) {
      return VERSION;
    }
    try (InputStream jar = Files.newInputStream(Path.of(source.getLocation().toURI()))) {
      CRC32 checksum = new CRC32();
      byte[] buffer = new byte[1 << 16];
      for (int count = jar.read(buffer); count >= 0; count = jar.read(buffer)) {
        checksum.update(buffer, 0, count);
      }
      return VERSION + "/" + checksum.getValue();
    } catch (IOException
        | URISyntaxException
        | IllegalArgumentException
        | java.nio.file.FileSystemNotFoundException e) {
      return VERSION;
    }
  }

  private static String readVersion() {
    try (InputStream in = requireNonNull(Release.class.getResourceAsStream("version.txt"))) {
      return new String(in.readAllBytes(), UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
