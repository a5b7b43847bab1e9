package dev.khrogen.command;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.family.Families;
import dev.khrogen.family.Family;
import dev.khrogen.fetch.UpstreamCache;
import dev.khrogen.input.RegistryFiles;
import dev.khrogen.link.Linked;
import dev.khrogen.link.TokenErrata;
import dev.khrogen.model.Extension;
import dev.khrogen.model.Registry;
import dev.khrogen.read.Contents;
import dev.khrogen.read.RegistryReader;
import dev.khrogen.select.Selector;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The stages that lead from paths to a linked model. Each takes what the one before returns. */
record Stages(Scope scope, Diagnostics diagnostics) {
  /** All that the files define, as one API of a family. */
  record Read(Family family, Contents contents) {}

  /**
   * The chosen part of what was read.
   *
   * @param mistaken whether a name matched nothing, which no run can go on from
   */
  record Selected(Read read, Registry registry, boolean mistaken) {}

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
    return read(files, false);
  }

  /** Lets the registries be of two families, and sets the files of the unwanted one aside. */
  Read readMixed(List<RegistryFiles> files) throws InputException {
    return read(files, true);
  }

  private Read read(List<RegistryFiles> files, boolean mayMix) throws InputException {
    RegistryReader reader = new RegistryReader(Families.formats(), diagnostics);
    Contents found = reader.read(files, scope.api().isPresent(), mayMix);
    Family family = Families.of(found, scope.api());
    return new Read(
        family,
        family.assembler().assemble(found, scope.api(), scope.names(), reader, diagnostics));
  }

  Selected select(Read read) {
    Contents all = read.contents();
    Diagnostics mistakes = new Diagnostics();
    List<Extension> extensions =
        new Selector(all, scope.statuses(), diagnostics, mistakes)
            .select(scope.extensions(), scope.excludes());
    diagnostics.addAll(mistakes);
    return new Selected(
        read,
        new Registry(all.cores(), extensions, all.errata(), all.nativeApi()),
        mistakes.hasErrors());
  }

  /** Stops only after linking, so that one run reports the errors of all stages. */
  Linked link(Selected selected) throws Stopped {
    Read read = selected.read();
    Linked linked =
        read.family().linker().link(selected.registry(), read.contents().extensions(), diagnostics);
    if (selected.mistaken() || (diagnostics.hasErrors() && !scope.keepGoing())) {
      throw new Stopped();
    }
    return linked;
  }

  /** Adds what the errata say about tokens. */
  Linked correct(Read read, Linked linked) {
    return new Linked(
        TokenErrata.apply(linked.registry(), read.contents().extensions(), diagnostics),
        linked.types());
  }

  /** Returns the model as the registries state it, for a command that needs nothing else. */
  Linked load() throws InputException, Stopped {
    return link(select(read(find())));
  }
}
