package dev.khrogen.write;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Optional;

/** Replaces a file in one step, so that no reader and no crash ever finds half of it. */
public final class AtomicFile {
  private AtomicFile() {}

  /** Writes a file unless it already has this content, and returns whether it was written. */
  public static boolean write(Path file, byte[] content) throws IOException {
    if (Arrays.equals(read(file).orElse(null), content)) {
      return false;
    }
    Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    createParent(target);
    write(
        target,
        content,
        target.resolveSibling(
            "."
                + target.getFileName()
                + ".khrogen-"
                + ProcessHandle.current().pid()
                + "-"
                + Thread.currentThread().getName().hashCode()));
    return true;
  }

  /** Writes through a scratch file on the same file system. */
  static void write(Path file, byte[] content, Path scratch) throws IOException {
    try {
      Files.write(scratch, content);
      try {
        Files.move(scratch, file, StandardCopyOption.ATOMIC_MOVE);
      } catch (AtomicMoveNotSupportedException e) {
        Files.move(scratch, file, StandardCopyOption.REPLACE_EXISTING);
      }
    } catch (IOException e) {
      Files.deleteIfExists(scratch);
      throw e;
    }
  }

  static void createParent(Path file) throws IOException {
    Path parent = requireNonNull(file.toAbsolutePath().getParent());
    // On JDK 17, createDirectories refuses a link to a folder.
    if (!Files.isDirectory(parent)) {
      Files.createDirectories(parent);
    }
  }

  /** Returns the content of a regular file, if there is one. */
  public static Optional<byte[]> read(Path file) throws IOException {
    return Files.isRegularFile(file) ? Optional.of(Files.readAllBytes(file)) : Optional.empty();
  }
}
