package dev.khrogen.model.type;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Type definitions by name, among which no typedef and no inheritance runs in a circle. */
public record TypeTable(Map<String, TypeDefinition> definitions) {
  /** Copies the map, in the order of the names. */
  public TypeTable {
    definitions = Collections.unmodifiableMap(new LinkedHashMap<>(new TreeMap<>(definitions)));
  }

  /** Returns the definition that a type names, if it names one. */
  public Optional<TypeDefinition> definition(TypeRef type) {
    return type instanceof TypeRef.Named named
        ? Optional.ofNullable(definitions.get(named.name()))
        : Optional.empty();
  }

  /** Returns a type without its outer typedefs and question marks. */
  public TypeRef resolve(TypeRef type) {
    if (type instanceof TypeRef.OrNull orNull) {
      return resolve(orNull.type());
    }
    return aliased(type).map(this::resolve).orElse(type);
  }

  /** Returns whether null is a value of a type. */
  public boolean isNullable(TypeRef type) {
    if (type instanceof TypeRef.Union union) {
      return union.parts().stream().anyMatch(this::isNullable);
    }
    return type instanceof TypeRef.OrNull || aliased(type).map(this::isNullable).orElse(false);
  }

  /** Returns the resolved members of a union, with inner unions flattened; or the one type. */
  public List<TypeRef> alternatives(TypeRef type) {
    TypeRef resolved = resolve(type);
    return resolved instanceof TypeRef.Union union
        ? union.parts().stream().flatMap(part -> alternatives(part).stream()).distinct().toList()
        : List.of(resolved);
  }

  /** Returns the definitions that some types name, directly or through others, by name. */
  public List<TypeDefinition> reachableFrom(Stream<TypeRef> roots) {
    Map<String, TypeDefinition> found = new TreeMap<>();
    Deque<String> open = new ArrayDeque<>(roots.flatMap(TypeRef::names).toList());
    while (!open.isEmpty()) {
      TypeDefinition definition = definitions.get(open.pop());
      if (definition != null && found.putIfAbsent(definition.name(), definition) == null) {
        definition.typeRefs().flatMap(TypeRef::names).forEach(open::push);
      }
    }
    return List.copyOf(found.values());
  }

  private Optional<TypeRef> aliased(TypeRef type) {
    return definition(type)
        .map(d -> d instanceof TypeDefinition.Typedef typedef ? typedef.type() : null);
  }
}
