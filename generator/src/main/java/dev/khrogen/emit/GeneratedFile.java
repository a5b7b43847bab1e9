package dev.khrogen.emit;

import java.util.Optional;

/**
 * A text file in memory.
 *
 * @param path relative to the output folder, with forward slashes
 * @param extension the name of the extension whose interface or constants the file holds
 */
public record GeneratedFile(String path, String content, Optional<String> extension) {
  /** Creates a file that belongs to no single extension. */
  public GeneratedFile(String path, String content) {
    this(path, content, Optional.empty());
  }
}
