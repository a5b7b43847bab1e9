package dev.khrogen.emit.plan.structs;

import dev.khrogen.model.c.Definition;
import dev.khrogen.model.c.Types;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The headers that other structs start with, and those structs. */
record Subtypes(Map<String, List<Definition.Struct>> byHeader) {
  static Subtypes of(Types types) {
    return new Subtypes(
        types.all(Definition.Struct.class).stream()
            .filter(struct -> struct.parent().isPresent())
            .collect(Collectors.groupingBy(struct -> struct.parent().orElseThrow())));
  }

  boolean isHeader(String name) {
    return byHeader.containsKey(name);
  }

  List<Definition.Struct> children(String header) {
    return byHeader.getOrDefault(header, List.of());
  }
}
