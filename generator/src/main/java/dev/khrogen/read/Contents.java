package dev.khrogen.read;

import dev.khrogen.model.Api;
import dev.khrogen.model.Core;
import dev.khrogen.model.Erratum;
import dev.khrogen.model.Extension;
import dev.khrogen.model.NativeApi;
import dev.khrogen.model.Version;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What has been read from one or more registries. */
public final class Contents {
  /** A file that means something only with others of its family, whose assembler joins them. */
  public interface Part {}

  private final Map<Version, Core> cores = new TreeMap<>();
  private final List<Candidate> candidates = new ArrayList<>();
  private final List<Erratum> errata = new ArrayList<>();
  private final List<Part> parts = new ArrayList<>();
  private final List<Part> setAside = new ArrayList<>();
  private final Set<String> elsewhere = new HashSet<>();
  private Optional<NativeApi> nativeApi = Optional.empty();

  /** Creates empty contents. */
  public Contents() {}

  /** Adds a core version, or replaces the one of its number. */
  public void add(Core core) {
    cores.put(core.version(), core);
  }

  /** Adds an extension. */
  public void add(Candidate candidate) {
    candidates.add(candidate);
  }

  /** Adds an erratum, which applies after those that are here. */
  public void add(Erratum erratum) {
    errata.add(erratum);
  }

  /** Adds a file for an assembler. */
  public void add(Part part) {
    parts.add(part);
  }

  /** Sets the native API. */
  public void add(NativeApi api) {
    nativeApi = Optional.of(api);
  }

  /** Notes a native extension that the files have, be it for another API or profile. */
  public void addElsewhere(String name) {
    elsewhere.add(Api.withoutPrefix(name));
  }

  /** Returns whether such an extension was noted, whatever its prefix. */
  public boolean isElsewhere(String name) {
    return elsewhere.contains(Api.withoutPrefix(name));
  }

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

  /** Returns the parts of one kind, in the order of their files. */
  public <P extends Part> List<P> parts(Class<P> kind) {
    return ofKind(parts, kind);
  }

  /** Returns the parts that stand beside WebGL files, and serve only to compare values with. */
  public <P extends Part> List<P> setAside(Class<P> kind) {
    return ofKind(setAside, kind);
  }

  /** Returns the extensions that could be read, by name. */
  public List<Extension> extensions() {
    return candidates.stream()
        .flatMap(candidate -> candidate.extension().stream())
        .sorted(Comparator.comparing(Extension::name))
        .toList();
  }

  /** Adds a later registry, whose definitions replace those of the same name. */
  public void overlay(Contents later) {
    cores.putAll(later.cores);
    errata.addAll(later.errata);
    parts.addAll(later.parts);
    setAside.addAll(later.setAside);
    nativeApi = later.nativeApi.or(() -> nativeApi);
    Set<String> names = later.candidates.stream().map(Candidate::name).collect(Collectors.toSet());
    candidates.removeIf(earlier -> names.contains(earlier.name()));
    candidates.addAll(later.candidates);
  }

  /** Of whole extensions and parts together, keeps the kind that is wanted. */
  void keepOneKind(boolean wantsParts) {
    if (parts.isEmpty() || extensions().isEmpty()) {
      return;
    }
    if (wantsParts) {
      cores.clear();
      candidates.clear();
    } else {
      setAside.addAll(parts);
      parts.clear();
    }
  }

  private static <P extends Part> List<P> ofKind(List<Part> all, Class<P> kind) {
    return all.stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}
