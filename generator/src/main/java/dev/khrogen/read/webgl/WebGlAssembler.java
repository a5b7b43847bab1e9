package dev.khrogen.read.webgl;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.input.RegistryFiles;
import dev.khrogen.model.Api;
import dev.khrogen.model.Core;
import dev.khrogen.model.Dependencies;
import dev.khrogen.model.Extension;
import dev.khrogen.model.Version;
import dev.khrogen.read.Assembler;
import dev.khrogen.read.Candidate;
import dev.khrogen.read.Contents;
import dev.khrogen.read.RegistryReader;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Adds the bundled errata, and takes from the bundled catalog whatever the input lacks. */
public final class WebGlAssembler implements Assembler {
  private static final List<Version> CORE_VERSIONS = List.of(new Version(1, 0), new Version(2, 0));

  /** WebGL needs no input at all, so it takes every run that no other family claims. */
  @Override
  public boolean claims(Contents contents, Optional<Api> api) {
    return true;
  }

  @Override
  public Contents assemble(
      Contents given,
      Optional<Api> api,
      List<String> names,
      RegistryReader reader,
      Diagnostics diagnostics)
      throws InputException {
    Contents all = reader.read(RegistryFiles.bundledErrata());
    all.overlay(given);
    if (all.cores().isEmpty() && all.candidates().isEmpty()) {
      all.overlay(reader.read(RegistryFiles.bundled()));
    } else if (!versions(all).containsAll(CORE_VERSIONS)
        || all.cores().stream().anyMatch(core -> core.context().isEmpty())
        || !missingRequirements(all).isEmpty()) {
      fillGaps(all, reader.read(RegistryFiles.bundled()));
    }
    return all;
  }

  private static List<Version> versions(Contents contents) {
    return contents.cores().stream().map(Core::version).toList();
  }

  private static Set<String> missingRequirements(Contents contents) {
    Set<String> missing =
        contents.candidates().stream()
            .flatMap(c -> c.required().stream())
            .map(Dependencies.OnExtension::name)
            .collect(Collectors.toCollection(HashSet::new));
    contents.candidates().stream().flatMap(Candidate::names).forEach(missing::remove);
    return missing;
  }

  private static void fillGaps(Contents all, Contents bundled) {
    for (Core standard : bundled.cores()) {
      Core given =
          all.cores().stream()
              .filter(core -> core.version().equals(standard.version()))
              .findFirst()
              .orElse(standard);
      all.add(
          given.context().isPresent()
              ? given
              : given.withTypes(
                  Stream.concat(given.types().stream(), standard.context().stream()).toList()));
    }
    List<Extension> needed;
    do {
      Set<String> missing = missingRequirements(all);
      needed =
          bundled.candidates().stream()
              .filter(c -> c.names().anyMatch(missing::contains))
              .flatMap(c -> c.extension().stream())
              .toList();
      needed.forEach(e -> all.add(Candidate.of(e, Candidate.Offer.IF_REQUIRED, new Diagnostics())));
    } while (!needed.isEmpty());
  }
}
