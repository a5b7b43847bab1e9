package dev.khrogen.testing;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.family.Assembly;
import dev.khrogen.family.Families;
import dev.khrogen.family.Model;
import dev.khrogen.family.WebGlModel;
import dev.khrogen.input.RegistryFiles;
import dev.khrogen.model.Listed;
import dev.khrogen.model.Registry;
import dev.khrogen.read.Contents;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Gives tests the linked model of some registries. */
public final class Models {
  private Models() {}

  /** Returns the model of all extensions, read as a command would. */
  public static Registry of(Path... registries) {
    return ((WebGlModel) linked(registries).corrected(new Diagnostics())).linked().registry();
  }

  private static <E extends Listed> Model linkAll(Assembly<E> assembly) {
    return assembly.linker().apply(assembly.choices().readable());
  }

  private static Model linked(Path... registries) {
    Diagnostics diagnostics = new Diagnostics();
    try {
      List<RegistryFiles> files = new ArrayList<>();
      for (Path registry : registries) {
        files.add(RegistryFiles.at(registry));
      }
      Contents found = Families.reader(diagnostics).read(files, false, false);
      Assembly<?> all =
          Families.of(found, Optional.empty())
              .assemble(found, Optional.empty(), List.of(), diagnostics);
      return linkAll(all);
    } catch (InputException e) {
      throw new AssertionError(e);
    }
  }
}
