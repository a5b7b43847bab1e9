package dev.khrogen.model;

import dev.khrogen.model.behavior.Behavior;
import dev.khrogen.model.type.CSyntax;
import dev.khrogen.model.type.Function;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The core versions and extensions of an API, each in order, and the errata that correct them. */
public record Registry(
    List<Core> cores,
    List<Extension> extensions,
    List<Erratum> errata,
    Optional<NativeApi> nativeApi) {
  /** Sorts, so that nothing downstream depends on the order in which files were found. */
  public Registry {
    errata = List.copyOf(errata);
    cores = cores.stream().sorted(Comparator.comparing(Core::version)).toList();
    extensions = extensions.stream().sorted(Comparator.comparing(Extension::name)).toList();
  }

  /** Returns the versions of a native API, which have the form of extensions, and then those. */
  public List<Extension> versionsAndExtensions() {
    return Stream.concat(
            nativeApi.stream().flatMap(api -> api.versions().stream()), extensions.stream())
        .toList();
  }

  /** Returns a function as this registry's own language declares it. */
  public String declaration(Function function) {
    return nativeApi.isPresent() ? CSyntax.of(function) : function.declaration();
  }

  /** Returns the behavior of each core version and extension. */
  public List<Behavior> behaviors() {
    return Stream.concat(
            cores.stream().map(Core::behavior),
            versionsAndExtensions().stream().map(Extension::behavior))
        .toList();
  }
}
