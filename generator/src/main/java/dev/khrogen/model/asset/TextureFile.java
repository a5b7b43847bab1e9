package dev.khrogen.model.asset;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A file with what was found in it.
 *
 * @param header empty if it cannot be read
 * @param image which one of a glTF model it is, such as "image 2 (wood.ktx2)"
 */
public record TextureFile(
    Path file, Optional<TextureHeader> header, List<Finding> findings, Optional<String> image) {
  /** Copies the list. */
  public TextureFile {
    findings = List.copyOf(findings);
  }

  /** Creates a file that is a texture itself. */
  public TextureFile(Path file, Optional<TextureHeader> header, List<Finding> findings) {
    this(file, header, findings, Optional.empty());
  }

  /** Returns this as an image of the model that its file is. */
  public TextureFile asImage(String label) {
    return new TextureFile(file, header, findings, Optional.of(label));
  }

  /** Returns whether a finding is an error. */
  public boolean hasErrors() {
    return findings.stream().anyMatch(Finding::isError);
  }
}
