package dev.khrogen.command;

import dev.khrogen.model.Api;
import dev.khrogen.model.Status;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The registries and extensions that a command is about. */
public record Scope(
    List<Path> registries,
    Set<Status> statuses,
    List<String> extensions,
    List<String> excludes,
    Optional<Api> api,
    boolean keepGoing) {
  /** Returns every option but the paths, which differ from machine to machine. */
  String options() {
    return List.of(statuses, extensions, excludes, keepGoing, api).toString();
  }

  Scope keepingGoing() {
    return new Scope(registries, statuses, extensions, excludes, api, true);
  }
}
