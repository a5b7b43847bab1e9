package dev.khrogen.link;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.input.Limits;
import dev.khrogen.model.c.CApi;
import dev.khrogen.model.c.CType;
import dev.khrogen.model.c.Command;
import dev.khrogen.model.c.Definition;
import dev.khrogen.model.c.Feature;
import dev.khrogen.model.c.Requirements;
import dev.khrogen.model.c.Types;
import dev.khrogen.model.c.Value;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds what a selection of an API of structs needs: the blocks whose conditions hold, and every
 * type that they lead to.
 */
public final class RequirementLinker {
  private final Types all;
  private final Requirements requirements;
  private final Set<String> present;
  private final Map<String, Definition> used = new HashMap<>();

  private RequirementLinker(CApi selected, Requirements requirements) {
    all = selected.types();
    this.requirements = requirements;
    // Constants have such types too, and no feature owns them.
    all.all(Definition.Scalar.class).forEach(scalar -> used.put(scalar.name(), scalar));
    present = new HashSet<>(requirements.versions());
    selected.extensions().forEach(extension -> present.add(extension.name()));
  }

  /** Gives each version and extension its declarations, and cuts the types down to those. */
  public static CApi link(CApi selected, Requirements requirements, Diagnostics diagnostics) {
    RequirementLinker linker = new RequirementLinker(selected, requirements);
    List<Feature> versions = selected.versions().stream().map(linker::declare).toList();
    List<Feature> extensions = selected.extensions().stream().map(linker::declare).toList();
    CApi linked =
        new CApi(
            selected.api(),
            versions,
            extensions,
            new Types(linker.used),
            Map.of(),
            selected.sources());
    if (linked.values().size() + linked.commands().size() > Limits.MEMBERS) {
      diagnostics.error(
          versions.get(0).location(),
          "the selection has more constants and commands than the limit of " + Limits.MEMBERS);
    }
    Map<String, Integer> counts = new HashMap<>();
    for (Value value : linked.values().values()) {
      if (value.enumeration().isPresent()
          && counts.merge(value.enumeration().get(), 1, Integer::sum) == Limits.ENUM_VALUES + 1) {
        diagnostics.error(
            value.location(),
            value.enumeration().get() + " has more values than the limit of " + Limits.ENUM_VALUES);
      }
    }
    return linked;
  }

  private Feature declare(Feature feature) {
    Set<String> values = new LinkedHashSet<>();
    Set<String> types = new LinkedHashSet<>();
    Set<String> commandNames = new LinkedHashSet<>();
    for (Requirements.Block block : requirements.blocks().getOrDefault(feature.name(), List.of())) {
      if (block.condition().holds(present::contains)) {
        types.addAll(block.types());
        values.addAll(block.values());
        commandNames.addAll(block.commands());
      }
    }
    List<Command> commands = defined(commandNames, requirements.commands());
    Deque<String> open = new ArrayDeque<>();
    commands.stream().flatMap(Command::types).map(CType::baseName).forEach(open::add);
    open.addAll(types);
    defined(values, requirements.values())
        .forEach(value -> value.enumeration().ifPresent(open::add));
    // What a type brings along belongs to the first feature that leads to it.
    while (!open.isEmpty()) {
      Definition type = all.definition(open.pop());
      if (used.putIfAbsent(type.name(), type) == null) {
        types.add(type.name());
        valuesOf(type).forEach(values::add);
        type.uses().forEach(open::add);
      }
    }
    return feature.with(
        new Feature.Declared(defined(values, requirements.values()), commands, List.copyOf(types)));
  }

  private static Stream<String> valuesOf(Definition type) {
    if (type instanceof Definition.Enumeration enumeration) {
      return enumeration.own().stream();
    }
    // A macro that is a plain number is both a type and a value.
    return type instanceof Definition.Struct struct
        ? struct.members().stream().flatMap(member -> member.fixed().stream())
        : Stream.of(type.name());
  }

  /** What could not be read has been reported already. */
  private static <T> List<T> defined(Set<String> names, Map<String, T> definitions) {
    return names.stream().map(definitions::get).filter(Objects::nonNull).toList();
  }
}
