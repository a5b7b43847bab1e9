package dev.khrogen.model.c;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** A depends expression. */
public sealed interface Condition {
  /** What always holds. */
  Condition ALWAYS = new All(List.of());

  /** Returns whether it holds, given the versions and extensions that are there. */
  boolean holds(Predicate<String> present);

  /**
   * Returns what is missing for it to hold. Of alternatives, it takes the first that needs the
   * least.
   */
  List<String> missing(Predicate<String> present, Predicate<String> obtainable);

  /** A version or an extension. */
  record Name(String name) implements Condition {
    @Override
    public boolean holds(Predicate<String> present) {
      return present.test(name);
    }

    @Override
    public List<String> missing(Predicate<String> present, Predicate<String> obtainable) {
      return holds(present) ? List.of() : List.of(name);
    }
  }

  /** All of some conditions. */
  record All(List<Condition> parts) implements Condition {
    @Override
    public boolean holds(Predicate<String> present) {
      return parts.stream().allMatch(part -> part.holds(present));
    }

    @Override
    public List<String> missing(Predicate<String> present, Predicate<String> obtainable) {
      return parts.stream()
          .flatMap(part -> part.missing(present, obtainable).stream())
          .distinct()
          .toList();
    }
  }

  /** One of some conditions. */
  record Any(List<Condition> parts) implements Condition {
    @Override
    public boolean holds(Predicate<String> present) {
      return parts.stream().anyMatch(part -> part.holds(present));
    }

    @Override
    public List<String> missing(Predicate<String> present, Predicate<String> obtainable) {
      return parts.stream()
          .map(part -> part.missing(present, obtainable))
          .sorted(
              Comparator.<List<String>, Boolean>comparing(
                      names -> !names.stream().allMatch(obtainable))
                  .thenComparing(List::size))
          .findFirst()
          .orElseThrow();
    }
  }
}
