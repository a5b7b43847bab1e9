package dev.khrogen.diagnostic;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Abandons the file, member or step at hand. Whoever can go on without it reports the error. */
public final class InputException extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient Diagnostic diagnostic;

  /** Creates an error at a place. */
  public InputException(Location location, String message) {
    super(message);
    diagnostic = new Diagnostic(Diagnostic.Severity.ERROR, location, message, Topic.INVALID_INPUT);
  }

  /** Creates an error such as "cannot read: permission denied" for a whole file. */
  public InputException(String file, String action, IOException cause) {
    this(Location.of(file), "cannot " + action + ": " + reason(cause));
    initCause(cause);
  }

  /** Returns the error to report. */
  public Diagnostic diagnostic() {
    return diagnostic;
  }

  private static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (e instanceof AccessDeniedException denied) {
      return "permission denied for " + denied.getFile();
    }
    if (e instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + " is in the way";
    }
    if (e instanceof FileSystemException other && other.getReason() != null) {
      return other.getReason();
    }
    return requireNonNullElse(e.getMessage(), e.getClass().getSimpleName());
  }
}
