package dev.khrogen.emit.webgl;

import dev.khrogen.model.Core;
import dev.khrogen.model.Extension;
import dev.khrogen.model.Registry;
import dev.khrogen.model.behavior.Behavior;
import java.util.List;
import java.util.stream.Stream;

/** Which statements about results hold for the queries of an interface. */
record QueryFacts(Registry registry) {
  /**
   * A context has those of its versions and their extensions; any other, those of its extension.
   */
  List<Behavior> of(String type) {
    for (Core core : registry.cores()) {
      if (Core.contextName(core.version()).equals(type)) {
        return Stream.concat(
                registry.cores().stream()
                    .filter(other -> other.version().compareTo(core.version()) <= 0)
                    .map(Core::behavior),
                registry.extensions().stream()
                    .filter(e -> e.dependencies().availableIn(core.version()))
                    .map(Extension::behavior))
            .toList();
      }
    }
    return registry.extensions().stream()
        .filter(
            e ->
                e.name().equals(type)
                    || e.types().stream().anyMatch(own -> own.name().equals(type)))
        .map(Extension::behavior)
        .toList();
  }
}
