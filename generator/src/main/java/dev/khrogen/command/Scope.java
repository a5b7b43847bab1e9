package dev.khrogen.command;

import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.fetch.Origin;
import dev.khrogen.model.Api;
import dev.khrogen.model.Status;
import dev.khrogen.select.Selector;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The registries and extensions that a command is about.
 *
 * @param apis none for WebGL, or for the one API that the files have
 */
public record Scope(
    List<Path> registries,
    Set<Status> statuses,
    List<String> extensions,
    List<String> excludes,
    List<Api> apis,
    boolean keepGoing,
    Origin origin) {
  /** Returns every option but the paths, which differ from machine to machine. */
  String options() {
    return List.of(statuses, extensions, excludes, keepGoing, apis).toString();
  }

  Optional<Api> api() throws InputException {
    if (apis.size() > 1) {
      throw new InputException(Location.NONE, "only generate takes several APIs; choose one");
    }
    return apis.stream().findFirst();
  }

  List<String> names() {
    return Stream.concat(extensions.stream(), excludes.stream()).toList();
  }

  Scope keepingGoing() {
    return new Scope(registries, statuses, extensions, excludes, apis, true, origin);
  }

  Scope of(Api api) {
    return new Scope(registries, statuses, extensions, excludes, List.of(api), keepGoing, origin);
  }

  /** Returns this with some of its names. Without any of them, it takes no extension. */
  Scope keeping(Predicate<String> name) {
    List<String> kept = extensions.stream().filter(name).toList();
    return new Scope(
        registries,
        statuses,
        kept.isEmpty() && !extensions.isEmpty() ? List.of(Selector.NONE) : kept,
        excludes.stream().filter(name).toList(),
        apis,
        keepGoing,
        origin);
  }
}
