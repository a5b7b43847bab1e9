package dev.khrogen.maven;

import dev.khrogen.emit.GeneratedFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;

/**
 * The copies of generated sources that Maven puts beside the classes, for GWT, and never removes.
 */
final class SourceCopies {
  private SourceCopies() {}

  /** Removes the copies whose original is in none of some source roots. */
  static void prune(Path classes, List<String> sourceRoots) throws MojoFailureException {
    if (!Files.isDirectory(classes)) {
      return;
    }
    try (Stream<Path> files = Files.walk(classes)) {
      for (Path copy :
          files
              .filter(
                  file ->
                      file.toString().matches(".*\\.(java|gwt\\.xml)") && Files.isRegularFile(file))
              .toList()) {
        if (sourceRoots.stream()
                .noneMatch(root -> Files.exists(Path.of(root).resolve(classes.relativize(copy))))
            && GeneratedFile.hasHeader(Files.readAllBytes(copy))) {
          Files.delete(copy);
        }
      }
    } catch (IOException e) {
      throw new MojoFailureException("Cannot remove old sources from " + classes + ": " + e, e);
    }
  }
}
