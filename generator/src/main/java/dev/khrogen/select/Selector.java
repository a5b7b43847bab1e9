package dev.khrogen.select;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.diagnostic.Suggestions;
import dev.khrogen.diagnostic.Topic;
import dev.khrogen.model.Api;
import dev.khrogen.model.Dependencies;
import dev.khrogen.model.Listed;
import dev.khrogen.model.Status;
import dev.khrogen.read.Candidate;
import dev.khrogen.read.Choices;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Applies statuses, names and exclusions, and adds what the chosen extensions require. */
public final class Selector<E extends Listed> {
  /** The name that selects nothing. */
  public static final String NONE = "none";

  private static final String ALL = "all";

  private final Choices<E> choices;
  private final List<Candidate<E>> candidates;
  private final Set<Status> statuses;
  private final Diagnostics diagnostics;
  private final Diagnostics mistakes;

  /**
   * Creates a selector.
   *
   * @param diagnostics gets the problems of the selected extensions
   * @param mistakes gets the names that match nothing, which no run can go on from
   */
  public Selector(
      Choices<E> choices, Set<Status> statuses, Diagnostics diagnostics, Diagnostics mistakes) {
    this.choices = choices;
    candidates = choices.candidates();
    this.statuses = statuses;
    this.diagnostics = diagnostics;
    this.mistakes = mistakes;
  }

  /** Returns whether a name or a glob means anything among some extensions. */
  public static boolean knows(String name, Choices<?> choices) {
    return name.equals(NONE)
        || name.equals(ALL)
        || choices.candidates().stream().anyMatch(new NamePattern(name)::matches);
  }

  /** Returns the readable extensions that are selected; no names mean all. */
  public List<E> select(List<String> names, List<String> excludes) {
    Set<Candidate<E>> excluded = Collections.newSetFromMap(new IdentityHashMap<>());
    excludes.forEach(name -> excluded.addAll(matching(new NamePattern(name))));
    Deque<Candidate<E>> open = new ArrayDeque<>();
    for (String name : names.isEmpty() ? List.of(ALL) : names) {
      open.addAll(included(name));
    }

    Set<Candidate<E>> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Map<String, E> selected = new TreeMap<>();
    while (!open.isEmpty()) {
      Candidate<E> candidate = open.pop();
      if (!excluded.contains(candidate) && seen.add(candidate)) {
        diagnostics.addAll(candidate.problems());
        candidate.extension().ifPresent(extension -> add(extension, selected));
        candidate
            .required()
            .forEach(dependency -> required(candidate, dependency, excluded).ifPresent(open::add));
      }
    }
    return List.copyOf(selected.values());
  }

  private List<Candidate<E>> included(String name) {
    if (name.equals(NONE)) {
      return List.of();
    }
    if (name.equals(ALL)) {
      return candidates.stream().filter(this::isIncluded).toList();
    }
    NamePattern pattern = new NamePattern(name);
    List<Candidate<E>> matching = matching(pattern);
    List<Candidate<E>> offered = matching.stream().filter(this::isIncluded).toList();
    if (offered.isEmpty() && !matching.isEmpty() && pattern.isGlob()) {
      mistakes.error(
          Location.NONE,
          name
              + " matches only extensions whose status is not selected, such as "
              + matching.get(0).name());
    }
    // An extension that is asked for by its name is taken whatever its status.
    return offered.isEmpty() ? matching : offered;
  }

  private boolean isIncluded(Candidate<E> candidate) {
    return switch (candidate.inclusion()) {
      case ALWAYS -> true;
      case BY_STATUS -> candidate.status().map(statuses::contains).orElse(true);
      case IF_REQUIRED -> false;
    };
  }

  private List<Candidate<E>> matching(NamePattern pattern) {
    List<Candidate<E>> matching = candidates.stream().filter(pattern::matches).toList();
    if (matching.isEmpty()) {
      String problem = pattern.isGlob() ? "no extension matches " : "unknown extension ";
      mistakes.error(
          Location.NONE,
          problem
              + pattern.text()
              + Suggestions.didYouMean(
                  pattern.text().replace("*", ""),
                  candidates.stream().map(Candidate::name).toList()));
    }
    return matching;
  }

  private Optional<Candidate<E>> required(
      Candidate<E> by, Dependencies.OnExtension dependency, Set<Candidate<E>> excluded) {
    Optional<Candidate<E>> found =
        candidates.stream().filter(new NamePattern(dependency.name())::matches).findFirst();
    // What a native specification requires is often built into the profile, or is for another API.
    boolean elsewhere =
        choices.isElsewhere(dependency.name())
            || !Api.Kind.byPrefixOf(dependency.name()).equals(Api.Kind.byPrefixOf(by.name()));
    if (found.map(excluded::contains).orElse(!elsewhere)) {
      diagnostics
          .about(Topic.UNKNOWN_DEPENDENCY)
          .warning(
              dependency.location(),
              by.name()
                  + " requires "
                  + dependency.name()
                  + ", which is "
                  + (found.isEmpty() ? "in no registry" : "excluded"));
    }
    return found;
  }

  private void add(E extension, Map<String, E> selected) {
    E first = selected.putIfAbsent(extension.name(), extension);
    if (first != null) {
      diagnostics.error(
          extension.location(), extension.name() + " is already defined at " + first.location());
    }
  }
}
