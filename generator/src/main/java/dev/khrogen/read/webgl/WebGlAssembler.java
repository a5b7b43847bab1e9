package dev.khrogen.read.webgl;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.input.RegistryFiles;
import dev.khrogen.model.Core;
import dev.khrogen.model.Dependencies;
import dev.khrogen.model.Extension;
import dev.khrogen.model.Version;
import dev.khrogen.read.Candidate;
import dev.khrogen.read.Contents;
import dev.khrogen.read.RegistryReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Adds the bundled errata, and takes from the bundled catalog whatever the input lacks. */
public final class WebGlAssembler {
  private static final List<Version> CORE_VERSIONS = List.of(new Version(1, 0), new Version(2, 0));

  private WebGlAssembler() {}

  /**
   * Returns contents from which extensions can be selected. The reader is for the bundled files.
   */
  public static Contents assemble(Contents given, RegistryReader reader) throws InputException {
    Contents all = reader.read(RegistryFiles.bundledErrata()).overlaidBy(given);
    if (all.cores().isEmpty() && all.extensions().isEmpty()) {
      return all.overlaidBy(reader.read(RegistryFiles.bundled()));
    }
    boolean complete =
        all.cores().stream().map(Core::version).toList().containsAll(CORE_VERSIONS)
            && all.cores().stream().allMatch(core -> core.context().isPresent())
            && missingRequirements(all.extensions()).isEmpty();
    return complete ? all : withoutGaps(all, reader.read(RegistryFiles.bundled()));
  }

  private static Set<String> missingRequirements(List<Candidate<Extension>> extensions) {
    Set<String> missing =
        extensions.stream()
            .flatMap(c -> c.required().stream())
            .map(Dependencies.OnExtension::name)
            .collect(Collectors.toCollection(HashSet::new));
    extensions.stream().flatMap(Candidate::names).forEach(missing::remove);
    return missing;
  }

  private static Contents withoutGaps(Contents all, Contents bundled) {
    List<Core> cores = new ArrayList<>();
    for (Core standard : bundled.cores()) {
      Core given =
          all.cores().stream()
              .filter(core -> core.version().equals(standard.version()))
              .findFirst()
              .orElse(standard);
      cores.add(
          given.context().isPresent()
              ? given
              : given.withTypes(
                  Stream.concat(given.types().stream(), standard.context().stream()).toList()));
    }
    List<Candidate<Extension>> extensions = new ArrayList<>(all.extensions());
    List<Extension> needed;
    do {
      Set<String> missing = missingRequirements(extensions);
      needed =
          bundled.extensions().stream()
              .filter(c -> c.names().anyMatch(missing::contains))
              .flatMap(c -> c.extension().stream())
              .toList();
      needed.forEach(
          e -> extensions.add(Candidate.of(e, Candidate.Inclusion.IF_REQUIRED, new Diagnostics())));
    } while (!needed.isEmpty());
    return all.overlaidBy(Contents.ofWebGl(cores, extensions));
  }
}
