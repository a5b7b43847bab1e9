package dev.khrogen.command;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.model.Registry;
import dev.khrogen.report.Lookup;
import java.nio.file.Path;
import java.util.List;

/** Explains a value, a name or a part of a name. */
public record Show(Scope scope, String query) implements Command {
  @Override
  public Outcome run(Diagnostics diagnostics) throws InputException, Stopped {
    Stages stages = new Stages(scope, diagnostics);
    Stages.Read read = stages.read(stages.find());
    Registry registry = stages.correct(read, stages.link(stages.select(read))).registry();
    return Outcome.done(new Lookup(registry).find(query), false, diagnostics);
  }

  @Override
  public List<Path> inputs() {
    return scope.registries();
  }
}
