package dev.khrogen.command;

import dev.khrogen.diagnostic.Diagnostic;
import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Topic;
import dev.khrogen.family.Model;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** Reports the faults of a registry, except those of some topics. It fails if any is an error. */
public record Check(Scope scope, Set<Topic> silenced) implements Command {
  @Override
  public Outcome run(Diagnostics diagnostics) throws InputException, Stopped {
    Stages stages = new Stages(scope.keepingGoing(), diagnostics);
    Stages.Read read = stages.assemble(stages.parse(stages.find(), true));
    Model model = stages.link(read.assembly()).corrected(diagnostics);
    model.check(diagnostics);
    List<Diagnostic> findings =
        diagnostics.toList().stream()
            .filter(finding -> !silenced.contains(finding.topic()))
            .map(Diagnostic::tagged)
            .toList();
    long errors = findings.stream().filter(Diagnostic::isError).count();
    String summary =
        "Checked "
            + Outcome.count(model.size().extensions(), "extension")
            + ": "
            + Outcome.count(errors, "error")
            + ", "
            + Outcome.count(findings.size() - errors, "warning");
    return new Outcome(errors == 0 || scope.keepGoing(), findings, summary, false);
  }

  @Override
  public List<Path> inputs() {
    return scope.registries();
  }
}
