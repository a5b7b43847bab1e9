package dev.khrogen.model.asset;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A file with what was found in it.
 *
 * @param header empty if it cannot be read
 */
public record TextureFile(Path file, Optional<TextureHeader> header, List<Finding> findings) {
  /** Copies the list. */
  public TextureFile {
    findings = List.copyOf(findings);
  }

  /** Returns whether a finding is an error. */
  public boolean hasErrors() {
    return findings.stream().anyMatch(Finding::isError);
  }
}
