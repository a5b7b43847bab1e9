package dev.khrogen.cli;

import static java.util.Objects.requireNonNull;

import dev.khrogen.Result;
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

  /** Prints a result, and returns the exit status. */
  int report(Result result) {
    result.diagnostics().forEach(commandLine().getErr()::println);
    (result.succeeded() ? commandLine().getOut() : commandLine().getErr())
        .println(result.summary());
    return result.succeeded() ? 0 : 1;
  }
}
