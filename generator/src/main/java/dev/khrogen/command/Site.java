package dev.khrogen.command;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.emit.GeneratedFile;
import dev.khrogen.emit.java.JavaPackage;
import dev.khrogen.emit.java.Outlines;
import dev.khrogen.emit.site.SiteEmitter;
import dev.khrogen.family.Family;
import dev.khrogen.link.Linked;
import dev.khrogen.write.Changes;
import dev.khrogen.write.OutputFolder;
import dev.khrogen.write.Owner;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Writes a static reference. */
public record Site(Scope scope, Path output) implements Command {
  @Override
  public Outcome run(Diagnostics diagnostics) throws InputException, Stopped {
    Stages stages = new Stages(scope, diagnostics);
    Stages.Read read = stages.read(stages.find());
    Linked linked = stages.correct(read, stages.link(stages.select(read)));
    List<GeneratedFile> pages = SiteEmitter.emit(linked.registry(), java(read.family(), linked));
    Changes changes =
        new OutputFolder(output, new Owner("khrogen-site", Set.of()))
            .write(pages, Optional.empty(), diagnostics)
            .orElseThrow(Stopped::new);
    return Outcome.wrote(
        "Site of " + Outcome.describe(linked.registry()), output, changes, diagnostics);
  }

  @Override
  public List<Path> inputs() {
    return scope.registries();
  }

  private static Map<String, String> java(Family family, Linked linked) {
    Outlines outlines = new Outlines();
    family
        .targets()
        .get(0)
        .emitter()
        .emit(linked, new JavaPackage(family.defaultPackage(), false, outlines), Map.of());
    return outlines.byExtension();
  }
}
