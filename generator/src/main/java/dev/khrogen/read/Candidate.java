package dev.khrogen.read;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.model.Dependencies;
import dev.khrogen.model.Extension;
import dev.khrogen.model.Status;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An extension that may be selected. Its problems count only if it is.
 *
 * @param name for a file that cannot be read, the best guess
 * @param status empty where a broken file does not show it
 * @param extension empty where the file cannot be read
 */
public record Candidate(
    String name,
    Optional<Status> status,
    Optional<Extension> extension,
    Offer offer,
    Diagnostics problems) {
  /** When a candidate is selected without being asked for by name. */
  public enum Offer {
    /** Whatever its status: the user named its file. */
    ALWAYS,
    /** If it has one of the wanted statuses. */
    BY_STATUS,
    /** Only if another requires it: the bundled catalog fills a gap with it. */
    IF_REQUIRED
  }

  static Candidate of(Extension extension, Offer offer, Diagnostics problems) {
    return new Candidate(
        extension.name(),
        Optional.of(extension.listing().status()),
        Optional.of(extension),
        offer,
        problems);
  }

  /** Returns the name and the aliases. */
  public Stream<String> names() {
    return Stream.concat(
        Stream.of(name), extension.stream().flatMap(e -> e.listing().aliases().stream()));
  }

  /** Returns the extensions that this one requires. */
  public List<Dependencies.OnExtension> required() {
    return extension.map(e -> e.dependencies().required()).orElse(List.of());
  }
}
