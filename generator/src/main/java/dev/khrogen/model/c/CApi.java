package dev.khrogen.model.c;

import dev.khrogen.model.Api;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * One API in C, with a version and a profile.
 *
 * @param versions oldest first; each has what it adds that the chosen version and profile still
 *     have
 * @param groups the constants that parameters accept, by the name of their group
 * @param sources by a function's name, where it may be found: under its own, then its aliases
 */
public record CApi(
    Api api,
    List<Feature> versions,
    List<Feature> extensions,
    Types types,
    Map<String, List<String>> groups,
    Map<String, List<Source>> sources) {
  /** Sorts, so that nothing downstream depends on the order in which files were found. */
  public CApi {
    versions = List.copyOf(versions);
    extensions = extensions.stream().sorted(Comparator.comparing(Feature::name)).toList();
    groups = Collections.unmodifiableMap(new TreeMap<>(groups));
    sources = Map.copyOf(sources);
  }

  /** Returns how this API says things. */
  public Dialect dialect() {
    return Dialects.of(api.kind());
  }

  /** Returns the versions, and then the extensions. */
  public List<Feature> features() {
    return Stream.concat(versions.stream(), extensions.stream()).toList();
  }

  /** Returns the first declaration of each function. Many belong to several features. */
  public List<Command> commands() {
    Map<String, Command> commands = new LinkedHashMap<>();
    for (Feature feature : features()) {
      feature.commands().forEach(command -> commands.putIfAbsent(command.name(), command));
    }
    return List.copyOf(commands.values());
  }

  /** Returns the first definition of each constant, by its name. */
  public Map<String, Value> values() {
    Map<String, Value> values = new LinkedHashMap<>();
    for (Feature feature : features()) {
      feature.values().forEach(value -> values.putIfAbsent(value.name(), value));
    }
    return values;
  }

  /** Returns where a function may be found, which is at least under its own name. */
  public List<Source> sourcesOf(String function) {
    List<Source> known = sources.get(function);
    return known == null ? List.of(new Source(function, List.of())) : known;
  }

  /** Returns this API with other extensions. */
  public CApi withExtensions(List<Feature> others) {
    return new CApi(api, versions, others, types, groups, sources);
  }

  /** A parameter that takes the constants of a group. */
  public record GroupUse(String group, Command command, Declaration parameter) {}

  /** Returns each parameter that names a group, in the order of the commands. */
  public List<GroupUse> groupUses() {
    List<GroupUse> uses = new ArrayList<>();
    for (Command command : commands()) {
      for (Declaration parameter : command.parameters()) {
        parameter
            .usage()
            .group()
            .ifPresent(group -> uses.add(new GroupUse(group, command, parameter)));
      }
    }
    return uses;
  }
}
