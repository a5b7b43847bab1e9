package dev.khrogen.model;

import dev.khrogen.model.behavior.Behavior;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The core versions and extensions of WebGL, each in order, and the errata that correct them. */
public record Registry(List<Core> cores, List<Extension> extensions, List<Erratum> errata) {
  /** Sorts, so that nothing downstream depends on the order in which files were found. */
  public Registry {
    errata = List.copyOf(errata);
    cores = cores.stream().sorted(Comparator.comparing(Core::version)).toList();
    extensions = extensions.stream().sorted(Comparator.comparing(Extension::name)).toList();
  }

  /** Returns the behavior of each core version and extension. */
  public List<Behavior> behaviors() {
    return Stream.concat(
            cores.stream().map(Core::behavior), extensions.stream().map(Extension::behavior))
        .toList();
  }
}
