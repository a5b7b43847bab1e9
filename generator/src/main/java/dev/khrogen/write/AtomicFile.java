package dev.khrogen.write;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Replaces a file in one step, so that no reader and no crash ever finds half of it. */
public final class AtomicFile {
  /** The pauses before another attempt double from this, to about a second in all. */
  private static final long FIRST_PAUSE_MILLIS = 10;

  private static final int ATTEMPTS = 8;

  /** Something done to a file. */
  interface Step {
    void run() throws IOException;
  }

  private AtomicFile() {}

  /** Windows refuses a file for a moment while a virus scanner or an indexer has it open. */
  static void patiently(Step step) throws IOException {
    for (int attempt = 1; ; attempt++) {
      try {
        step.run();
        return;
      } catch (FileSystemException e) {
        if (attempt == ATTEMPTS
            || !(e instanceof AccessDeniedException || e.getClass() == FileSystemException.class)) {
          throw e;
        }
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(FIRST_PAUSE_MILLIS << (attempt - 1)));
      }
    }
  }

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
                + Long.toHexString(ThreadLocalRandom.current().nextLong())));
    return true;
  }

  /** Writes through a scratch file on the same file system. */
  static void write(Path file, byte[] content, Path scratch) throws IOException {
    try {
      Files.write(scratch, content);
      try {
        patiently(() -> Files.move(scratch, file, StandardCopyOption.ATOMIC_MOVE));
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

  /** Returns a text with line feeds alone, as it was before git or an editor converted it. */
  static byte[] withLineFeeds(byte[] text) {
    String all = new String(text, StandardCharsets.ISO_8859_1);
    return all.indexOf('\r') < 0
        ? text
        : all.replace("\r\n", "\n").getBytes(StandardCharsets.ISO_8859_1);
  }
}
