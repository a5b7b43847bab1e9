package dev.khrogen.read;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.input.RegistryFiles;
import dev.khrogen.input.Source;
import dev.khrogen.model.Api;
import dev.khrogen.model.Version;
import dev.khrogen.read.gl.NativeFiles;
import java.util.List;
import java.util.Optional;

/** Reads registries in order, with the bundled one as the default and to fill gaps. */
public final class RegistryReader {
  private static final List<Version> CORE_VERSIONS = List.of(new Version(1, 0), new Version(2, 0));

  private RegistryReader() {}

  /**
   * Reads the registries; of two that define one name, the later wins.
   *
   * @param mayMix whether one registry may be WebGL's and another native
   */
  public static Contents read(
      List<RegistryFiles> registries, Optional<Api> api, boolean mayMix, Diagnostics diagnostics)
      throws InputException {
    Contents all = new Contents();
    for (RegistryFiles registry : registries) {
      Contents one = readOne(registry, diagnostics);
      // A download has both kinds.
      one.keepOneKind(api.isPresent());
      all.overlay(one);
    }
    if (mayMix) {
      all.keepOneKind(api.isPresent());
    }
    if (!all.nativeFiles.isEmpty() || all.nativeApi.isPresent() || api.isPresent()) {
      assembleNative(all, api, diagnostics);
      return all;
    }
    all.errata.addAll(0, readOne(RegistryFiles.bundledErrata(), diagnostics).errata);
    if (!all.hasApi()) {
      all.overlay(readOne(RegistryFiles.bundled(), diagnostics));
    } else if (!all.cores.keySet().containsAll(CORE_VERSIONS)
        || !all.missingRequirements().isEmpty()) {
      all.fillGapsFrom(readOne(RegistryFiles.bundled(), diagnostics));
    }
    return all;
  }

  private static void assembleNative(Contents all, Optional<Api> api, Diagnostics diagnostics)
      throws InputException {
    if (all.nativeFiles.isEmpty() && all.nativeApi.isEmpty()) {
      throw new InputException(
          Location.NONE,
          "an API is chosen, but no registry has gl.xml, one of its kin or a text specification");
    }
    if (!all.cores.isEmpty()
        || (!all.nativeFiles.isEmpty()
            && all.candidates.stream().anyMatch(candidate -> candidate.extension().isPresent()))) {
      throw new InputException(
          Location.NONE,
          "native registry files cannot be combined with WebGL files or a catalog; make one run for"
              + " each");
    }
    if (all.nativeFiles.isEmpty()) {
      Api held = all.nativeApi.orElseThrow().api();
      if (api.isPresent() && !held.toString().startsWith(api.get().toString())) {
        throw new InputException(Location.NONE, "the catalog holds " + held + ", not " + api.get());
      }
      return;
    }
    NativeFiles.Assembled assembled = all.nativeFiles.assemble(api, diagnostics);
    all.nativeApi = Optional.of(assembled.api());
    // The bound XML is larger than the model, and no longer needed.
    all.nativeFiles = new NativeFiles();
    // Native extensions have no status to select by.
    assembled
        .extensions()
        .forEach(
            offered ->
                all.candidates.add(
                    Candidate.of(offered.extension(), Candidate.Offer.ALWAYS, offered.problems())));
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
