package dev.khrogen.read;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.input.RegistryFiles;
import dev.khrogen.input.Source;
import dev.khrogen.model.Version;
import java.util.List;

/** Reads registries in order, with the bundled one as the default and to fill gaps. */
public final class RegistryReader {
  private static final List<Version> CORE_VERSIONS = List.of(new Version(1, 0), new Version(2, 0));

  private RegistryReader() {}

  /** Reads the registries; of two that define one name, the later wins. */
  public static Contents read(List<RegistryFiles> registries, Diagnostics diagnostics)
      throws InputException {
    Contents all = readOne(RegistryFiles.bundledErrata(), diagnostics);
    for (RegistryFiles registry : registries) {
      all.overlay(readOne(registry, diagnostics));
    }
    if (!all.hasApi()) {
      all.overlay(readOne(RegistryFiles.bundled(), diagnostics));
    } else if (!all.cores.keySet().containsAll(CORE_VERSIONS)
        || !all.missingRequirements().isEmpty()) {
      all.fillGapsFrom(readOne(RegistryFiles.bundled(), diagnostics));
    }
    return all;
  }

  private static Contents readOne(RegistryFiles registry, Diagnostics diagnostics)
      throws InputException {
    SourceReader reader = new SourceReader(diagnostics);
    for (Source source : registry.sources()) {
      reader.read(source);
    }
    return reader
        .contents()
        .orElseThrow(
            () ->
                new InputException(
                    Location.of(registry.name()),
                    "no registry here: expected " + SourceReader.KINDS));
  }
}
