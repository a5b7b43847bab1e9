package dev.khrogen;

import dev.khrogen.command.Outcome;
import dev.khrogen.diagnostic.Diagnostic;
import java.util.List;

/** How a run ended. Immutable. */
public final class Result {
  private final Outcome outcome;

  Result(Outcome outcome) {
    this.outcome = outcome;
  }

  /** Returns whether the job was done. A run that keeps going succeeds in spite of errors. */
  public boolean succeeded() {
    return outcome.succeeded();
  }

  /** Returns the errors and warnings, by file and position. */
  public List<Diagnostic> diagnostics() {
    return outcome.diagnostics();
  }

  /** Returns whether any output was written or removed. */
  public boolean changedFiles() {
    return outcome.changedFiles();
  }

  /** Returns what was done, in one line; or the answer, for a command that gives one. */
  public String summary() {
    return outcome.summary();
  }
}
