package dev.khrogen;

import dev.khrogen.diagnostic.Diagnostic;
import dev.khrogen.diagnostic.Diagnostics;
import java.util.List;

/** How a run ended. Immutable. */
public final class Result {
  private final boolean succeeded;
  private final List<Diagnostic> diagnostics;
  private final String summary;
  private final boolean changedFiles;

  private Result(
      boolean succeeded, List<Diagnostic> diagnostics, String summary, boolean changedFiles) {

    this.succeeded = succeeded;
    this.diagnostics = List.copyOf(diagnostics);
    this.summary = summary;

    this.changedFiles = changedFiles;
  }

  static Result of(boolean succeeded, List<Diagnostic> diagnostics, String summary) {
    return new Result(succeeded, diagnostics, summary, false);
  }

  static Result success(String summary, boolean changedFiles, Diagnostics diagnostics) {
    return new Result(
        true,
        diagnostics.toList(),
        summary + (diagnostics.hasErrors() ? "; went on past " + errors(diagnostics) : ""),
        changedFiles);
  }

  static Result failure(Diagnostics diagnostics) {
    return of(false, diagnostics.toList(), "Failed with " + errors(diagnostics));
  }

  private static String errors(Diagnostics diagnostics) {
    return count(diagnostics.toList().stream().filter(Diagnostic::isError).count(), "error");
  }

  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** Returns whether the job was done. A run that keeps going succeeds in spite of errors. */
  public boolean succeeded() {
    return succeeded;
  }

  /** Returns the errors and warnings, by file and position. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** Returns whether any output was written or removed. */
  public boolean changedFiles() {
    return changedFiles;
  }

  /** Returns what was done, in one line; or the answer, for a command that gives one. */
  public String summary() {
    return summary;
  }
}
