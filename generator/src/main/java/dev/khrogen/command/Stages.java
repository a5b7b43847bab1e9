package dev.khrogen.command;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.family.Assembly;
import dev.khrogen.family.Families;
import dev.khrogen.family.Family;
import dev.khrogen.family.Model;
import dev.khrogen.fetch.UpstreamCache;
import dev.khrogen.input.RegistryFiles;
import dev.khrogen.model.Listed;
import dev.khrogen.read.Contents;
import dev.khrogen.select.Selector;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The stages that lead from paths to a linked model. Each takes what the one before returns. */
record Stages(Scope scope, Diagnostics diagnostics) {
  /** All that the files define, as one API of a family. */
  record Read(Family family, Assembly<?> assembly) {}

  List<RegistryFiles> find() throws Stopped {
    List<RegistryFiles> files = new ArrayList<>();
    for (Path path : scope.registries()) {
      try {
        // A file or folder of that name comes first.
        boolean upstream = path.toString().equals(UpstreamCache.NAME) && !Files.exists(path);
        files.add(
            upstream
                ? new UpstreamCache(scope.origin())
                    .registry(scope.api(), scope.extensions(), diagnostics)
                : RegistryFiles.at(path));
      } catch (InputException e) {
        diagnostics.error(e);
      }
    }
    if (diagnostics.hasErrors()) {
      throw new Stopped();
    }
    return files;
  }

  Read read(List<RegistryFiles> files) throws InputException {
    return assemble(parse(files, false));
  }

  /** If the registries may be of two families, it sets the files of the unwanted one aside. */
  Contents parse(List<RegistryFiles> files, boolean mayMix) throws InputException {
    return Families.reader(diagnostics).read(files, scope.api().isPresent(), mayMix);
  }

  Read assemble(Contents contents) throws InputException {
    Family family = Families.of(contents, scope.api());
    return new Read(family, family.assemble(contents, scope.api(), scope.names(), diagnostics));
  }

  /** Selects and links. It stops only then, so that one run reports the errors of all stages. */
  <E extends Listed> Model link(Assembly<E> assembly) throws Stopped {
    Diagnostics mistakes = new Diagnostics();
    List<E> selected =
        new Selector<>(assembly.choices(), scope.statuses(), diagnostics, mistakes)
            .select(scope.extensions(), scope.excludes());
    diagnostics.addAll(mistakes);
    Model model = assembly.linker().apply(selected);
    // No run can go on from a name that matches nothing.
    if (mistakes.hasErrors() || (diagnostics.hasErrors() && !scope.keepGoing())) {
      throw new Stopped();
    }
    return model;
  }

  /** Returns the model as the registries state it, for a command that needs nothing else. */
  Model load() throws InputException, Stopped {
    return link(read(find()).assembly());
  }
}
