package dev.khrogen.model;

import dev.khrogen.diagnostic.Location;
import dev.khrogen.model.behavior.Behavior;
import dev.khrogen.model.type.Constant;
import dev.khrogen.model.type.Function;
import dev.khrogen.model.type.TypeDefinition;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What one version of the core API adds to the version before it. */
public record Core(
    Version version,
    List<Constant> constants,
    List<EntryPoint> entryPoints,
    List<TypeDefinition> types,
    Behavior behavior,
    Location location) {
  /** A function by the names that prose uses for it; the parameters of all its overloads. */
  public record EntryPoint(String name, List<String> parameters) {
    /** Copies the list. */
    public EntryPoint {
      parameters = List.copyOf(parameters);
    }

    /** Returns one entry point per function name. */
    public static List<EntryPoint> of(List<Function> functions) {
      Map<String, Set<String>> byName = new LinkedHashMap<>();
      for (Function function : functions) {
        Set<String> names = byName.computeIfAbsent(function.name(), name -> new LinkedHashSet<>());
        function.parameters().forEach(parameter -> names.add(parameter.name()));
      }
      return byName.entrySet().stream()
          .map(e -> new EntryPoint(e.getKey(), List.copyOf(e.getValue())))
          .toList();
    }
  }

  /** Copies the lists. */
  public Core {
    constants = List.copyOf(constants);
    entryPoints = List.copyOf(entryPoints);
    types = List.copyOf(types);
  }

  /** Returns the name of the interface of a version's contexts. */
  public static String contextName(Version version) {
    return "WebGL" + (version.major() == 1 ? "" : version.major()) + "RenderingContext";
  }

  /** Returns the interface of this version's contexts. A catalog of version 1 has none. */
  public Optional<TypeDefinition.Interface> context() {
    return types.stream()
        .filter(type -> type.name().equals(contextName(version)))
        .flatMap(
            type ->
                type instanceof TypeDefinition.Interface object
                    ? Stream.of(object)
                    : Stream.empty())
        .findFirst();
  }

  /** Returns this version with other types. */
  public Core withTypes(List<TypeDefinition> newTypes) {
    return new Core(version, constants, entryPoints, newTypes, behavior, location);
  }

  /** Returns this version with another behavior. */
  public Core withBehavior(Behavior newBehavior) {
    return new Core(version, constants, entryPoints, types, newBehavior, location);
  }

  /** Returns the address of the specification. */
  public URI link() {
    return URI.create("https://registry.khronos.org/webgl/specs/latest/" + version + "/");
  }
}
