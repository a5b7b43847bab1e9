package dev.khrogen.model;

import dev.khrogen.model.type.Extent;
import dev.khrogen.model.type.TypeDefinition;
import dev.khrogen.model.vulkan.VulkanApi;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
    Map<String, List<Provided>> sources,
    List<SizedParameter> sizedParameters,
    Optional<VulkanApi> vulkan) {
  /** Creates an API of the gl.xml family. */
  public NativeApi(
      Api api,
      List<Extension> versions,
      List<TypeDefinition> types,
      Map<String, List<String>> groups,
      List<GroupedParameter> groupedParameters,
      Map<String, List<Provided>> sources,
      List<SizedParameter> sizedParameters) {
    this(
        api,
        versions,
        types,
        groups,
        groupedParameters,
        sources,
        sizedParameters,
        Optional.empty());
  }

  /** Creates Vulkan. */
  public NativeApi(Api api, List<Extension> versions, VulkanApi vulkan) {
    this(api, versions, List.of(), Map.of(), List.of(), Map.of(), List.of(), Optional.of(vulkan));
  }

  /** A parameter that takes the enums of a group. */
  public record GroupedParameter(String function, String parameter, String group) {}

  /** A pointer, and how much memory it needs. */
  public record SizedParameter(String function, String parameter, Extent extent) {}

  /**
   * A version or an extension that has a function.
   *
   * @param condition another that it needs for this, or {@link #COMPATIBILITY}
   */
  public record Provider(String name, Optional<String> condition) {
    /** The condition of what a core profile lacks. */
    public static final String COMPATIBILITY = "compatibility";

    /** Reads what {@link #toString} writes. */
    public static Provider parse(String text) {
      String[] parts = text.split("\\+", 2);
      return new Provider(parts[0], parts.length > 1 ? Optional.of(parts[1]) : Optional.empty());
    }

    @Override
    public String toString() {
      return condition.isEmpty() ? name : name + "+" + condition.get();
    }
  }

  /** A function's name, and the versions and extensions that provide it. */
  public record Provided(String function, List<Provider> providers) {
    /** Copies the list. */
    public Provided {
      providers = List.copyOf(providers);
    }
  }

  /** Copies the collections. */
  public NativeApi {
    versions = List.copyOf(versions);
    types = List.copyOf(types);
    sizedParameters = List.copyOf(sizedParameters);
    groups = Collections.unmodifiableMap(new TreeMap<>(groups));
    groupedParameters = List.copyOf(groupedParameters);
    sources = Collections.unmodifiableMap(new TreeMap<>(sources));
  }
}
