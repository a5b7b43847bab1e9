package dev.khrogen.model.c;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The definitions of an API's types, in the order of their names. */
public record Types(Map<String, Definition> byName) implements TypeLookup {
  /** Copies the map. */
  public Types {
    byName = Collections.unmodifiableMap(new LinkedHashMap<>(new TreeMap<>(byName)));
  }

  @Override
  public Definition definition(String name) {
    Definition definition = byName.get(name);
    return definition == null ? new Definition.Opaque(name) : definition;
  }

  /** Returns the definition of a name, or that of its target if it is an alias. */
  public Definition unaliased(String name) {
    Definition definition = definition(name);
    return definition instanceof Definition.Alias alias ? definition(alias.target()) : definition;
  }

  /** Returns the definitions of one kind. */
  public <D extends Definition> List<D> all(Class<D> kind) {
    return byName.values().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** Returns the definitions that some names lead to, directly or through others. */
  public Types reachableFrom(Stream<String> roots) {
    Map<String, Definition> found = new HashMap<>();
    Deque<String> open = new ArrayDeque<>(roots.distinct().toList());
    while (!open.isEmpty()) {
      Definition definition = byName.get(open.pop());
      if (definition != null && found.putIfAbsent(definition.name(), definition) == null) {
        definition.uses().forEach(open::push);
      }
    }
    return new Types(found);
  }
}
