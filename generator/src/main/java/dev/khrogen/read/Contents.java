package dev.khrogen.read;

import dev.khrogen.model.Core;
import dev.khrogen.model.Erratum;
import dev.khrogen.model.Extension;
import dev.khrogen.model.Version;
import dev.khrogen.model.c.CApi;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What has been read from some files.
 *
 * @param cores of WebGL, oldest first
 * @param extensions of WebGL, readable or not; one name may occur twice
 * @param errata in the order in which they apply
 * @param catalogs of APIs in C
 * @param setAside the parts that stand beside WebGL's files, and serve only to compare values with
 */
public record Contents(
    List<Core> cores,
    List<Candidate<Extension>> extensions,
    List<Erratum> errata,
    List<CApi> catalogs,
    List<Part> parts,
    List<Part> setAside) {
  /** No files. */
  public static final Contents NONE = ofParts(List.of());

  /** A file that means something only with others of its family, whose assembler joins them. */
  public interface Part {}

  /** Copies the lists. Of two cores with one number, the later stays. */
  public Contents {
    Map<Version, Core> byVersion = new TreeMap<>();
    cores.forEach(core -> byVersion.put(core.version(), core));
    cores = List.copyOf(byVersion.values());
    extensions = List.copyOf(extensions);
    errata = List.copyOf(errata);
    catalogs = List.copyOf(catalogs);
    parts = List.copyOf(parts);
    setAside = List.copyOf(setAside);
  }

  /** Returns some versions and extensions of WebGL. */
  public static Contents ofWebGl(List<Core> cores, List<Candidate<Extension>> extensions) {
    return new Contents(cores, extensions, List.of(), List.of(), List.of(), List.of());
  }

  /** Returns some errata. */
  public static Contents ofErrata(List<Erratum> errata) {
    return new Contents(List.of(), List.of(), errata, List.of(), List.of(), List.of());
  }

  /** Returns the catalog of an API in C. */
  public static Contents ofCatalog(CApi api) {
    return new Contents(List.of(), List.of(), List.of(), List.of(api), List.of(), List.of());
  }

  /** Returns files for an assembler. */
  public static Contents ofParts(List<? extends Part> parts) {
    return new Contents(List.of(), List.of(), List.of(), List.of(), List.copyOf(parts), List.of());
  }

  /** Returns the files of one registry together. */
  public static Contents join(List<Contents> files) {
    return new Contents(
        all(files, Contents::cores),
        all(files, Contents::extensions),
        all(files, Contents::errata),
        all(files, Contents::catalogs),
        all(files, Contents::parts),
        all(files, Contents::setAside));
  }

  /** Returns this with a later registry, whose definitions replace those of the same name. */
  public Contents overlaidBy(Contents later) {
    Set<String> names = later.extensions.stream().map(Candidate::name).collect(Collectors.toSet());
    List<Candidate<Extension>> kept =
        extensions.stream().filter(earlier -> !names.contains(earlier.name())).toList();
    return join(List.of(new Contents(cores, kept, errata, catalogs, parts, setAside), later));
  }

  /** Returns the parts of one kind, in the order of their files. */
  public <P extends Part> List<P> parts(Class<P> kind) {
    return ofKind(parts, kind);
  }

  /** Returns the parts of one kind that are set aside. */
  public <P extends Part> List<P> setAside(Class<P> kind) {
    return ofKind(setAside, kind);
  }

  /** Returns whether there is a catalog in C, or an extension of WebGL that could be read. */
  public boolean hasWholeExtensions() {
    return !catalogs.isEmpty()
        || extensions.stream().anyMatch(candidate -> candidate.extension().isPresent());
  }

  /** Of whole extensions and parts together, keeps the kind that is wanted. */
  Contents ofOneKind(boolean wantsParts) {
    if (parts.isEmpty() || !hasWholeExtensions()) {
      return this;
    }
    List<Part> aside = Stream.concat(setAside.stream(), parts.stream()).toList();
    return wantsParts
        ? new Contents(List.of(), List.of(), errata, List.of(), parts, setAside)
        : new Contents(cores, extensions, errata, catalogs, List.of(), aside);
  }

  private static <T> List<T> all(List<Contents> files, Function<Contents, List<T>> component) {
    return files.stream().flatMap(file -> component.apply(file).stream()).toList();
  }

  private static <P extends Part> List<P> ofKind(List<Part> all, Class<P> kind) {
    return all.stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}
