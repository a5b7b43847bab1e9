package dev.khrogen.cli;

import static java.util.Objects.requireNonNull;

import dev.khrogen.Result;
import dev.khrogen.diagnostic.Diagnostic;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A mixin through which a command reports to the user. */
@CommandLine.Command
final class Terminal {
  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec spec;

  private CommandLine commandLine() {
    return requireNonNull(spec).commandLine();
  }

  /** Builds a request; what its builder refuses is wrong usage. */
  <T> T checked(Supplier<T> request) {
    try {
      return request.get();
    } catch (IllegalArgumentException e) {
      throw new CommandLine.ParameterException(commandLine(), e.getMessage(), e);
    }
  }

  void progress(String line) {
    commandLine().getErr().println(line);
  }

  /** Shows a line to a person at a terminal, and keeps it out of logs. */
  @SuppressWarnings(
      "SystemConsoleNull") // JDK 22 to 24 always have one, and so also show it in logs.
  void progressIfWatched(String line) {
    if (System.console() != null) {
      progress(line);
    }
  }

  boolean wasGiven(String option) {
    return commandLine().getParseResult().hasMatchedOption(option);
  }

  void print(Object line) {
    commandLine().getOut().println(line);
  }

  /** Prints a result, and returns the exit status. */
  int report(Result result) {
    result.diagnostics().forEach(commandLine().getErr()::println);
    // A diff that fails for a breaking change is still the answer.
    boolean failed =
        !result.succeeded() && result.diagnostics().stream().anyMatch(Diagnostic::isError);
    (!failed ? commandLine().getOut() : commandLine().getErr()).println(result.summary());
    return result.succeeded() ? 0 : 1;
  }
}
