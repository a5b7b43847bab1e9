package dev.khrogen.testing;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.family.Families;
import dev.khrogen.family.Family;
import dev.khrogen.input.RegistryFiles;
import dev.khrogen.link.Linked;
import dev.khrogen.link.TokenErrata;
import dev.khrogen.model.Registry;
import dev.khrogen.read.Contents;
import dev.khrogen.read.RegistryReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Gives tests the linked model of some registries. */
public final class Models {
  private Models() {}

  /** Returns the model of all extensions, read as a command would. */
  public static Registry of(Path... registries) {
    Diagnostics diagnostics = new Diagnostics();
    try {
      List<RegistryFiles> files = new ArrayList<>();
      for (Path registry : registries) {
        files.add(RegistryFiles.at(registry));
      }
      RegistryReader reader = new RegistryReader(Families.formats(), diagnostics);
      Contents found = reader.read(files, false, false);
      Family family = Families.of(found, Optional.empty());
      Contents all =
          family.assembler().assemble(found, Optional.empty(), List.of(), reader, diagnostics);
      Linked linked =
          family
              .linker()
              .link(
                  new Registry(all.cores(), all.extensions(), all.errata(), all.nativeApi()),
                  all.extensions(),
                  diagnostics);
      return TokenErrata.apply(linked.registry(), all.extensions(), diagnostics);
    } catch (InputException e) {
      throw new AssertionError(e);
    }
  }
}
