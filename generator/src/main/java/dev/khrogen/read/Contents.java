package dev.khrogen.read;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.model.Constant;
import dev.khrogen.model.Core;
import dev.khrogen.model.Dependencies;
import dev.khrogen.model.Erratum;
import dev.khrogen.model.Extension;
import dev.khrogen.model.NativeApi;
import dev.khrogen.model.Version;
import dev.khrogen.read.gl.NativeFiles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** What has been read from one or more registries. */
public final class Contents {
  final Map<Version, Core> cores = new TreeMap<>();
  final List<Candidate> candidates = new ArrayList<>();

  final List<Erratum> errata = new ArrayList<>();

  NativeFiles nativeFiles = new NativeFiles();

  /** Native files beside WebGL ones, which serve only to compare values with. */
  private final NativeFiles reference = new NativeFiles();

  Optional<NativeApi> nativeApi = Optional.empty();

  Contents() {}

  /** Returns the core versions, oldest first. */
  public List<Core> cores() {
    return List.copyOf(cores.values());
  }

  /** Returns the extensions, readable or not. One name may occur twice. */
  public List<Candidate> candidates() {
    return List.copyOf(candidates);
  }

  /** Returns the errata in the order in which they apply. */
  public List<Erratum> errata() {
    return List.copyOf(errata);
  }

  /** Returns the native API, unless the registries are those of WebGL. */
  public Optional<NativeApi> nativeApi() {
    return nativeApi;
  }

  /** Returns the extensions that could be read, by name. */
  public List<Extension> extensions() {
    return candidates.stream()
        .flatMap(candidate -> candidate.extension().stream())
        .sorted(Comparator.comparing(Extension::name))
        .toList();
  }

  /** Returns a lookup of the constants in the native files that stand beside WebGL ones. */
  public Function<String, Optional<Constant>> referenceConstants() {
    return reference.constants();
  }

  /** Of WebGL files and native ones together, keeps the kind that is wanted. */
  void keepOneKind(boolean wantsNative) {
    if (nativeFiles.isEmpty()
        || candidates.stream().allMatch(candidate -> candidate.extension().isEmpty())) {
      return;
    }
    if (wantsNative) {
      cores.clear();
      candidates.clear();
    } else {
      reference.addAll(nativeFiles);
      nativeFiles = new NativeFiles();
    }
  }

  boolean hasApi() {
    return !cores.isEmpty() || !candidates.isEmpty();
  }

  /** Adds a later registry, whose definitions replace those of the same name. */
  void overlay(Contents later) {
    cores.putAll(later.cores);
    errata.addAll(later.errata);
    reference.addAll(later.reference);
    nativeFiles.addAll(later.nativeFiles);
    nativeApi = later.nativeApi.or(() -> nativeApi);
    Set<String> names = later.candidates.stream().map(Candidate::name).collect(Collectors.toSet());
    candidates.removeIf(earlier -> names.contains(earlier.name()));
    candidates.addAll(later.candidates);
  }

  /** Returns the names that are required but not here. */
  Set<String> missingRequirements() {
    Set<String> missing =
        candidates.stream()
            .flatMap(c -> c.required().stream())
            .map(Dependencies.OnExtension::name)
            .collect(Collectors.toCollection(HashSet::new));
    candidates.stream().flatMap(Candidate::names).forEach(missing::remove);
    return missing;
  }

  /** Takes the core versions and required extensions that are missing from another registry. */
  void fillGapsFrom(Contents fallback) {
    fallback.cores.forEach(cores::putIfAbsent);
    for (boolean grown = true; grown; ) {
      Set<String> missing = missingRequirements();
      grown =
          candidates.addAll(
              fallback.candidates.stream()
                  .filter(c -> c.names().anyMatch(missing::contains))
                  .flatMap(c -> c.extension().stream())
                  .map(e -> Candidate.of(e, Candidate.Offer.IF_REQUIRED, new Diagnostics()))
                  .toList());
    }
  }
}
