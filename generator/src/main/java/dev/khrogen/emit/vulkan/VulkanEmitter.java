package dev.khrogen.emit.vulkan;

import com.palantir.javapoet.ClassName;
import dev.khrogen.emit.ffm.Downcalls;
import dev.khrogen.emit.java.Html;
import dev.khrogen.emit.java.JavaPackage;
import dev.khrogen.emit.java.JavaText;
import dev.khrogen.emit.java.Javadoc;
import dev.khrogen.emit.java.ShippedClass;
import dev.khrogen.model.NativeApi;
import dev.khrogen.model.vulkan.VulkanApi;
import dev.khrogen.model.vulkan.VulkanType;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Emits the whole package for Vulkan. */
public final class VulkanEmitter {
  private static final List<ShippedClass> SHIPPED =
      ShippedClass.of(
          "ffm",
          Downcalls.LINKAGE,
          "CStrings",
          "Scratch",
          "Signature",
          "Sizes",
          "Chained",
          "CommandTable",
          "EnumNames",
          "Handle",
          "Memory",
          "Outcome",
          "Pointers",
          "Struct",
          "StructArray",
          "StructType",
          "Versions",
          "VulkanException");
  private static final List<String> IMPORTED =
      List.of(
          "Arena",
          "GroupLayout",
          "List",
          "MemoryLayout",
          "MemorySegment",
          "MethodHandles",
          "Nullable",
          "SegmentAllocator",
          "ValueLayout");

  private VulkanEmitter() {}

  /** Fills a package. */
  public static void emit(NativeApi api, JavaPackage out) {
    IMPORTED.forEach(out::claim);
    SHIPPED.forEach(shipped -> out.claim(shipped.name()));
    ClassName constants = out.claim("VulkanConstants");
    CommandsEmitter commands = new CommandsEmitter(out);
    VulkanApi vulkan = api.vulkan().orElseThrow();
    VulkanNames names = new VulkanNames(vulkan, out);
    commands.emit(names);
    out.add(constants, text -> ValuesEmitter.constants(constants, api, names, text));
    Map<Optional<String>, List<VulkanApi.Value>> values =
        vulkan.values().values().stream()
            .collect(Collectors.groupingBy(VulkanApi.Value::enumeration));
    for (VulkanType type : vulkan.types().values()) {
      if (type instanceof VulkanType.Struct struct) {
        out.add(names.of(type.name()), new StructEmitter(names, struct)::write);
      } else if (type instanceof VulkanType.Callback callback) {
        out.add(names.of(type.name()), new CallbackEmitter(names, callback)::write);
      } else if (type instanceof VulkanType.Enumeration enumeration) {
        out.add(
            names.of(type.name()),
            text ->
                ValuesEmitter.enumeration(
                    enumeration,
                    values.getOrDefault(Optional.of(type.name()), List.of()),
                    names,
                    text));
      } else if (type instanceof VulkanType.Handle) {
        out.add(
            names.of(type.name()),
            text -> handle(type.name(), names.of(type.name()).simpleName(), text));
      }
    }
    vulkan
        .aliases()
        .forEach(
            (alias, target) -> {
              if (vulkan.type(target) instanceof VulkanType.Struct struct) {
                out.add(
                    names.of(alias),
                    text -> new StructEmitter(names, struct).writeAlias(alias, text));
              }
            });
    names
        .markers()
        .forEach(
            (struct, marker) ->
                out.add(
                    marker,
                    text ->
                        text.member(
                                Javadoc.of(
                                    "A struct that may stand in the pNext chain of %s.",
                                    Html.link(names.of(struct))))
                            .line(
                                "public interface "
                                    + marker.simpleName()
                                    + " extends Chained {}")));
    SHIPPED.forEach(out::add);
  }

  private static void handle(String type, String name, JavaText text) {
    text.member(
            Javadoc.of("The handle %s.", Html.code(type))
                .param("handle", "what C has")
                .see(Optional.of(VulkanApi.page(type)), "Reference page"))
        .open("public record " + name + "(long handle) implements Handle")
        .member(Javadoc.of("No object, as %s.", Html.code("VK_NULL_HANDLE")))
        .line("public static final " + name + " NULL = new " + name + "(0);")
        .close();
  }
}
