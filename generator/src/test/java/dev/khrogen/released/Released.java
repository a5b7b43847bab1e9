package dev.khrogen.released;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Set;
import java.util.SortedSet;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** The promises of the last release, which {@code tools/renew-released} records. */
public final class Released {
  /** The folder of the test data. */
  public static final Path FOLDER = Path.of("src/test/resources/released");

  private Released() {}

  /** Fails if a promise of the release is not among the present ones. */
  public static void assertKept(String name, SortedSet<String> present) {
    assertKept(name, present, present);
  }

  /** The same for Java sources, of which a release records only the essential promises. */
  static void assertKept(String name, JavaSurface present) {
    assertKept(name, present.essential(), present.all());
  }

  private static void assertKept(String name, SortedSet<String> toRecord, Set<String> present) {
    Path file = FOLDER.resolve(name + ".txt.gz");
    if (Boolean.getBoolean("khrogen.renew")) {
      try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
        out.write((String.join("\n", toRecord) + "\n").getBytes(UTF_8));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    assertKept(text(file).lines().toList(), present);
  }

  static void assertKept(Collection<String> released, Set<String> present) {
    assertThat(released).isNotEmpty();
    assertThat(released.stream().filter(promise -> !present.contains(promise)))
        .as("released, but now gone or changed")
        .isEmpty();
  }

  /** Returns the content of a compressed file. */
  public static String text(Path file) {
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
