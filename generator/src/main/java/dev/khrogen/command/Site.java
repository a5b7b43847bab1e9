package dev.khrogen.command;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.emit.GeneratedFile;
import dev.khrogen.emit.java.JavaPackage;
import dev.khrogen.emit.java.Outlines;
import dev.khrogen.family.Backend;
import dev.khrogen.family.Model;
import dev.khrogen.write.Changes;
import dev.khrogen.write.OutputFolder;
import dev.khrogen.write.Owner;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Writes a static reference.
 *
 * @param target whose Java the pages show; empty for the family's first
 */
public record Site(Scope scope, Path output, Optional<Backend> target) implements Command {
  @Override
  public Outcome run(Diagnostics diagnostics) throws InputException, Stopped {
    Stages stages = new Stages(scope, diagnostics);
    Stages.Read read = stages.read(stages.find());
    Model model = stages.link(read.assembly()).corrected(diagnostics);
    Outlines java = new Outlines();
    model.emit(
        model.target(target),
        new JavaPackage(read.family().defaultPackage(), false, java),
        Map.of());
    List<GeneratedFile> pages = model.pages(java.byExtension());
    Changes changes =
        new OutputFolder(output, new Owner("khrogen-site", Set.of()))
            .write(pages, Optional.empty(), diagnostics)
            .orElseThrow(Stopped::new);
    return Outcome.wrote("Site of " + Outcome.describe(model), output, changes, diagnostics);
  }

  @Override
  public List<Path> inputs() {
    return scope.registries();
  }
}
