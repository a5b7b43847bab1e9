package dev.khrogen.read;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.input.Source;
import dev.khrogen.model.Dependencies;
import dev.khrogen.model.Extension;
import dev.khrogen.model.Listed;
import dev.khrogen.model.Status;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An extension that may be selected. Its problems count only if it is.
 *
 * @param name for a file that cannot be read, the best guess
 * @param status empty where a broken file does not show it
 * @param extension empty where the file cannot be read
 */
public record Candidate<E extends Listed>(
    String name,
    Optional<Status> status,
    Optional<E> extension,
    Inclusion inclusion,
    Diagnostics problems) {
  private static final Pattern NAME = Pattern.compile("<name>\\s*(\\w+)\\s*</name>");

  /** When a candidate is selected without being asked for by name. */
  public enum Inclusion {
    /** Whatever its status: the user named its file. */
    ALWAYS,
    /** If it has one of the wanted statuses. */
    BY_STATUS,
    /** Only if another requires it: the bundled catalog fills a gap with it. */
    IF_REQUIRED;

    /** Returns the rule for an extension that has a file of its own. */
    public static Inclusion of(Source source) {
      return source.role() == Source.Role.NAMED ? ALWAYS : BY_STATUS;
    }
  }

  /**
   * Returns a file that cannot be read, under the name and status that it seems to have, so that it
   * can be left out.
   */
  public static Candidate<Extension> broken(
      Source source, String text, Optional<Status> status, Diagnostics problems) {
    List<String> path = List.of(source.relativePath().split("/"));
    Matcher name = NAME.matcher(text);
    Optional<Status> byFolder =
        Stream.of(Status.REJECTED, Status.PROPOSAL)
            .filter(given -> ("/" + source.relativePath()).contains("/" + given.folder()))
            .findFirst();
    return new Candidate<>(
        name.find() ? name.group(1) : path.get(Math.max(0, path.size() - 2)),
        status.or(() -> byFolder),
        Optional.empty(),
        Inclusion.of(source),
        problems);
  }

  /** Returns an extension that was read. */
  public static <E extends Listed> Candidate<E> of(
      E extension, Inclusion inclusion, Diagnostics problems) {
    return new Candidate<>(
        extension.name(),
        Optional.of(extension.listing().status()),
        Optional.of(extension),
        inclusion,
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
