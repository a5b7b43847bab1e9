package dev.khrogen.model.vulkan;

import dev.khrogen.model.type.Constant;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The definitions of vk.xml: all of them after reading, and those that are used after linking.
 *
 * @param aliases the type that each other name stands for
 * @param requirements what each version and extension needs
 * @param versions the names of the chosen version and of all that it includes
 */
public record VulkanApi(
    Map<String, VulkanType> types,
    Map<String, String> aliases,
    Map<String, Value> values,
    Map<String, Command> commands,
    Map<String, List<Requirement>> requirements,
    Set<String> versions) {
  /** A constant, and the enumeration that it is of. */
  public record Value(Constant constant, Optional<String> enumeration, boolean isAlias) {}

  /**
   * A command.
   *
   * @param successCodes empty if its result is no code
   * @param providers by its own name and then by its aliases, the versions and extensions that have
   *     it
   */
  public record Command(
      String name,
      Declaration result,
      List<Declaration> parameters,
      List<String> successCodes,
      List<String> errorCodes,
      Map<String, List<String>> providers) {}

  /** The names that a version or an extension needs under a condition. */
  public record Requirement(
      Condition condition, List<String> types, List<String> values, List<String> commands) {}

  /** Returns the reference page of a type, a command, a version or an extension. */
  public static URI page(String name) {
    return URI.create(
        "https://registry.khronos.org/vulkan/specs/latest/man/html/" + name + ".html");
  }

  /** Returns a type by its own name. */
  public VulkanType type(String name) {
    VulkanType type = types.get(name);
    return type == null ? new VulkanType.Opaque(name) : type;
  }

  /** Returns what a type is to C; a struct or an unknown type is void. */
  public Primitive primitive(String name) {
    VulkanType type = type(name);
    if (type instanceof VulkanType.Scalar scalar) {
      return scalar.primitive();
    }
    if (type instanceof VulkanType.Enumeration enumeration) {
      return enumeration.primitive();
    }
    return type instanceof VulkanType.Handle
        ? Primitive.LONG
        : type instanceof VulkanType.Callback ? Primitive.POINTER : Primitive.VOID;
  }
}
