package dev.khrogen.read;

import dev.khrogen.model.Api;
import dev.khrogen.model.Listed;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The extensions from which a run may select.
 *
 * @param elsewhere the names that the files have at all, be it for another API or profile
 */
public record Choices<E extends Listed>(List<Candidate<E>> candidates, Set<String> elsewhere) {
  /** Copies the collections. */
  public Choices {
    candidates = List.copyOf(candidates);
    elsewhere = elsewhere.stream().map(Api::withoutPrefix).collect(Collectors.toUnmodifiableSet());
  }

  /** Returns whether the files have an extension, whatever its prefix. */
  public boolean isElsewhere(String name) {
    return elsewhere.contains(Api.withoutPrefix(name));
  }

  /** Returns the extensions that could be read, by name. */
  public List<E> readable() {
    return candidates.stream()
        .flatMap(candidate -> candidate.extension().stream())
        .sorted(Comparator.comparing(Listed::name))
        .toList();
  }
}
