package dev.khrogen.command;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.family.Model;
import dev.khrogen.report.Lookup;
import java.nio.file.Path;
import java.util.List;

/** Explains a value, a name or a part of a name. */
public record Show(Scope scope, String query) implements Command {
  @Override
  public Outcome run(Diagnostics diagnostics) throws InputException, Stopped {
    Model model = new Stages(scope, diagnostics).load().corrected(diagnostics);
    return Outcome.done(new Lookup(model.answers()).find(query), false, diagnostics);
  }

  @Override
  public List<Path> inputs() {
    return scope.registries();
  }
}
