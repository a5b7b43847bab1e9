package dev.khrogen.link;

import static java.util.Objects.requireNonNull;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.input.Limits;
import dev.khrogen.model.type.TypeDefinition;
import dev.khrogen.model.type.TypeTable;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A growing set of type definitions that agree with each other and form no circle. */
final class TypeScope {
  /** Each typedef can double what a type stands for, so depth alone would not bound the work. */
  private static final int MAX_EXPANSION = 4096;

  private final NavigableMap<String, TypeDefinition> definitions = new TreeMap<>();

  TypeScope copy() {
    TypeScope copy = new TypeScope();
    copy.definitions.putAll(definitions);
    return copy;
  }

  Set<String> names() {
    return definitions.keySet();
  }

  TypeTable table() {
    return new TypeTable(definitions);
  }

  /** Adds a definition, or returns why it does not fit. */
  Optional<String> add(TypeDefinition definition) {
    String name = definition.name();
    TypeDefinition earlier = definitions.get(name);
    Optional<TypeDefinition> merged =
        earlier == null ? Optional.of(definition) : earlier.plus(definition);
    if (merged.isEmpty()) {
      return Optional.of(name + " is defined differently at " + requireNonNull(earlier).location());
    }
    definitions.put(name, merged.get());
    Optional<String> problem = expansionProblem(name);
    if (problem.isPresent()) {
      definitions.compute(name, (key, value) -> earlier);
    }
    return problem;
  }

  /** Adds all the definitions, or reports those that do not fit and adds none. */
  boolean addAll(List<TypeDefinition> added, Diagnostics diagnostics) {
    if (added.isEmpty()) {
      return true;
    }
    TypeScope trial = copy();
    boolean fits = true;
    for (TypeDefinition definition : added) {
      Optional<String> problem = trial.add(definition);
      problem.ifPresent(text -> diagnostics.error(definition.location(), text));
      fits &= problem.isEmpty();
    }
    if (fits) {
      definitions.putAll(trial.definitions);
    }
    return fits;
  }

  /** Follows typedefs and parents, level by level. */
  Optional<String> expansionProblem(String name) {
    List<String> level = List.of(name);
    int total = 0;
    for (int depth = 0; !level.isEmpty(); depth++) {
      level = level.stream().flatMap(this::builtOn).limit(MAX_EXPANSION + 1).toList();
      total += level.size();
      if (level.contains(name)) {
        return Optional.of(name + " is defined in terms of itself");
      }
      if (depth > Limits.TYPE_DEPTH || total > MAX_EXPANSION) {
        return Optional.of(
            name
                + " is built on more typedefs or parents than the limit of "
                + Limits.TYPE_DEPTH
                + " in depth and "
                + MAX_EXPANSION
                + " in all");
      }
    }
    return Optional.empty();
  }

  private Stream<String> builtOn(String name) {
    TypeDefinition definition = definitions.get(name);
    if (definition instanceof TypeDefinition.Typedef typedef) {
      return typedef.type().names();
    }
    return definition == null ? Stream.empty() : definition.parents().stream();
  }
}
