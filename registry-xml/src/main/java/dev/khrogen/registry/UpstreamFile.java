package dev.khrogen.registry;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/**
 * An upstream file that this release was made from, as its lock lists it.
 *
 * @param folder where the repository's files go in a download, such as "webgl"
 * @param repository on GitHub, such as "KhronosGroup/WebGL"
 * @param path inside the repository
 */
public record UpstreamFile(
    String sha256, String folder, String repository, String commit, String path) {
  /** Returns every file in the lock. */
  public static List<UpstreamFile> all() {
    return parse(new String(BundledFile.LOCK.bytes(), UTF_8));
  }

  static List<UpstreamFile> parse(String lock) {
    return lock.lines()
        .skip(1)
        .map(line -> line.split(" ", 5))
        .map(f -> new UpstreamFile(f[0], f[1], f[2], f[3], f[4]))
        .toList();
  }

  /**
   * Returns the file whose {@link #localPath} is, or ends with, a path such as "gl.xml".
   *
   * @throws IllegalArgumentException unless exactly one does
   */
  public static UpstreamFile named(String name) {
    List<UpstreamFile> found =
        all().stream().filter(file -> ("/" + file.localPath()).endsWith("/" + name)).toList();
    if (found.size() != 1) {
      throw new IllegalArgumentException(found.size() + " upstream files are named " + name);
    }
    return found.get(0);
  }

  /** Returns the path in a download, and in the jar with the classifier "upstream". */
  public String localPath() {
    return folder + "/" + path;
  }

  /**
   * Returns the unchanged content.
   *
   * @throws IllegalStateException if the jar with the classifier "upstream" is absent
   */
  public byte[] bytes() {
    try (InputStream in = UpstreamFile.class.getClassLoader().getResourceAsStream(localPath())) {
      if (in == null) {
        throw new IllegalStateException(
            localPath()
                + " is not on the class path. Add dev.khrogen:khrogen-registry-xml with the"
                + " classifier 'upstream', which is built with -Dkhrogen.fetched=FOLDER after"
                + " 'khrogen fetch --output FOLDER'");
      }
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
