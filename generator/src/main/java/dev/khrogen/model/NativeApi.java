package dev.khrogen.model;

import dev.khrogen.model.type.TypeDefinition;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a native registry has besides its extensions.
 *
 * @param versions oldest first; each has what it adds that the chosen version and profile still
 *     have
 * @param groups the enums that parameters accept, by the name of their group
 * @param sources under which names a function may be found: its own first, then its aliases
 */
public record NativeApi(
    Api api,
    List<Extension> versions,
    List<TypeDefinition> types,
    Map<String, List<String>> groups,
    List<GroupedParameter> groupedParameters,
    Map<String, List<Provided>> sources) {
  /** A parameter that takes the enums of a group. */
  public record GroupedParameter(String function, String parameter, String group) {}

  /** A function's name, and the versions and extensions that provide it. */
  public record Provided(String function, List<String> providers) {
    /** Copies the list. */
    public Provided {
      providers = List.copyOf(providers);
    }
  }

  /** Copies the collections. */
  public NativeApi {
    versions = List.copyOf(versions);
    types = List.copyOf(types);
    groups = Collections.unmodifiableMap(new TreeMap<>(groups));
    groupedParameters = List.copyOf(groupedParameters);
    sources = Collections.unmodifiableMap(new TreeMap<>(sources));
  }
}
