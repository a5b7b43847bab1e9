package dev.khrogen.command;

import dev.khrogen.diagnostic.Diagnostic;
import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.family.Model;
import dev.khrogen.report.RegistryDiff;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Compares two selections. */
public record Diff(Scope before, Scope after, boolean markdown, boolean failOnBreaking)
    implements Command {
  private record Side(Model model, Diagnostics problems) {
    /** What cannot be read would look as if it were removed, so that much must be said. */
    Stream<Diagnostic> leftOut() {
      return problems.toList().stream()
          .filter(Diagnostic::isError)
          .map(
              error ->
                  new Diagnostic(
                      Diagnostic.Severity.WARNING,
                      error.location(),
                      error.message() + "; left out of the comparison",
                      error.topic()));
    }
  }

  @Override
  public Outcome run(Diagnostics diagnostics) throws InputException, Stopped {
    Side older = load(before, diagnostics);
    Side newer = load(after, diagnostics);
    RegistryDiff diff = new RegistryDiff(older.model.facts(), newer.model.facts());
    return new Outcome(
        !failOnBreaking || diff.breaking() == 0,
        Stream.concat(older.leftOut(), newer.leftOut()).toList(),
        diff.render(markdown),
        false);
  }

  @Override
  public List<Path> inputs() {
    return Stream.concat(before.registries().stream(), after.registries().stream()).toList();
  }

  /** The problems of a side become those of the run only if they end it. */
  private static Side load(Scope scope, Diagnostics diagnostics) throws InputException, Stopped {
    Diagnostics problems = new Diagnostics();
    try {
      return new Side(new Stages(scope, problems).load(), problems);
    } catch (InputException | Stopped e) {
      diagnostics.addAll(problems);
      throw e;
    }
  }
}
