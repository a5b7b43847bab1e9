package dev.khrogen.link;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.input.Limits;
import dev.khrogen.model.Extension;
import dev.khrogen.model.NativeApi;
import dev.khrogen.model.Registry;
import dev.khrogen.model.type.Constant;
import dev.khrogen.model.type.Field;
import dev.khrogen.model.type.Function;
import dev.khrogen.model.type.Members;
import dev.khrogen.model.type.Parameter;
import dev.khrogen.model.type.TypeDefinition;
import dev.khrogen.model.type.TypeRef;
import dev.khrogen.model.type.TypeTable;
import dev.khrogen.model.vulkan.Declaration;
import dev.khrogen.model.vulkan.Primitive;
import dev.khrogen.model.vulkan.VulkanApi;
import dev.khrogen.model.vulkan.VulkanType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds what a selection of Vulkan needs: the blocks whose conditions hold, and every type that
 * they lead to.
 */
public final class VulkanLinker {
  private final VulkanApi all;
  private final Set<String> present;
  private final Map<String, VulkanType> types = new TreeMap<>();
  private final Map<String, String> aliases = new TreeMap<>();
  private final Map<String, VulkanApi.Value> values = new LinkedHashMap<>();
  private final Map<String, VulkanApi.Command> commands = new TreeMap<>();

  private VulkanLinker(VulkanApi all, List<Extension> selected) {
    this.all = all;
    present = new HashSet<>(all.versions());
    selected.forEach(extension -> present.add(extension.name()));
  }

  /** Gives each version and extension its members, and cuts the definitions down to those. */
  public static Linked link(Registry selected, Diagnostics diagnostics) {
    NativeApi api = selected.nativeApi().orElseThrow();
    VulkanLinker linker = new VulkanLinker(api.vulkan().orElseThrow(), selected.extensions());
    List<Extension> versions = api.versions().stream().map(linker::withMembers).toList();
    List<Extension> extensions = selected.extensions().stream().map(linker::withMembers).toList();
    if (linker.values.size() + linker.commands.size() > Limits.MEMBERS) {
      diagnostics.error(
          versions.get(0).location(),
          "the selection has more constants and commands than the limit of " + Limits.MEMBERS);
    }
    VulkanApi used =
        new VulkanApi(
            linker.types,
            linker.aliases,
            linker.values,
            linker.commands,
            Map.of(),
            linker.all.versions());
    return new Linked(
        new Registry(
            List.of(),
            extensions,
            List.of(),
            Optional.of(new NativeApi(api.api(), versions, used))),
        linker.numbers());
  }

  /** Tells which names are plain integers to Java, so that a new name for one breaks nothing. */
  private TypeTable numbers() {
    Map<String, TypeDefinition> numbers = new HashMap<>();
    types.forEach(
        (name, type) -> {
          Primitive primitive = all.primitive(name);
          if (!(type instanceof VulkanType.Handle)
              && (primitive == Primitive.INT || primitive == Primitive.LONG)) {
            numbers.put(
                name,
                new TypeDefinition.Typedef(
                    name,
                    primitive == Primitive.INT ? TypeRef.Builtin.LONG : TypeRef.Builtin.LONG_LONG,
                    Location.NONE));
          }
        });
    return new TypeTable(numbers);
  }

  private Extension withMembers(Extension extension) {
    Set<String> ownValues = new LinkedHashSet<>();
    Set<String> ownTypes = new LinkedHashSet<>();
    Set<Function> functions = new LinkedHashSet<>();
    Deque<String> open = new ArrayDeque<>();
    for (VulkanApi.Requirement block :
        all.requirements().getOrDefault(extension.name(), List.of())) {
      if (block.condition().holds(present::contains)) {
        ownTypes.addAll(block.types());
        ownValues.addAll(block.values());
        block.commands().stream()
            .map(all.commands()::get)
            .filter(Objects::nonNull)
            .forEach(
                command -> {
                  commands.put(command.name(), command);
                  functions.add(function(command));
                  Stream.concat(Stream.of(command.result()), command.parameters().stream())
                      .forEach(declared -> open.add(declared.type()));
                });
      }
    }
    open.addAll(ownTypes);
    ownValues.stream()
        .map(all.values()::get)
        .filter(Objects::nonNull)
        .forEach(value -> value.enumeration().ifPresent(open::add));
    while (!open.isEmpty()) {
      add(open.pop(), open, ownValues, ownTypes);
    }
    List<Constant> constants = new ArrayList<>();
    ownValues.stream()
        .map(all.values()::get)
        .filter(Objects::nonNull)
        .forEach(
            value -> {
              values.put(value.constant().name(), value);
              constants.add(value.constant());
            });
    return extension.withDeclarations(
        new Members(List.of(), constants, List.copyOf(functions), List.of()),
        ownTypes.stream().flatMap(name -> definition(name, extension).stream()).toList());
  }

  /** What a type brings along belongs to the first version or extension that leads to it. */
  private void add(String name, Deque<String> open, Set<String> ownValues, Set<String> ownTypes) {
    String target = all.aliases().get(name);
    if (target != null) {
      aliases.put(name, target);
      open.add(target);
      return;
    }
    VulkanType type = all.type(name);
    if (types.putIfAbsent(name, type) == null) {
      ownTypes.add(name);
      // A macro that is a plain number is both a type and a value.
      ownValues.add(name);
      type.uses().forEach(open::add);
      if (type instanceof VulkanType.Enumeration enumeration) {
        ownValues.addAll(enumeration.own());
      }
      if (type instanceof VulkanType.Struct struct) {
        struct.members().forEach(member -> member.fixed().ifPresent(ownValues::add));
      }
    }
  }

  private Optional<TypeDefinition> definition(String name, Extension owner) {
    VulkanType type = all.type(all.aliases().getOrDefault(name, name));
    if (type instanceof VulkanType.Struct struct) {
      return Optional.of(
          new TypeDefinition.Dictionary(
              name,
              Optional.empty(),
              struct.members().stream()
                  .map(VulkanType.Member::declared)
                  .map(
                      member ->
                          new Field(
                              member.name(),
                              new TypeRef.Named(
                                  member.type()
                                      + "*".repeat(member.pointers())
                                      + member.dimensions().stream()
                                          .map(size -> "[" + size + "]")
                                          .collect(Collectors.joining())),
                              Field.Kind.OPTIONAL,
                              Optional.empty(),
                              member.location()))
                  .toList(),
              struct.location()));
    }
    return type instanceof VulkanType.Handle
        ? Optional.of(new TypeDefinition.Opaque(name, owner.location()))
        : Optional.empty();
  }

  private static Function function(VulkanApi.Command command) {
    return new Function(
        command.name(),
        reference(command.result()),
        command.parameters().stream()
            .map(
                declared ->
                    new Parameter(
                        declared.name(),
                        reference(declared),
                        Parameter.Arity.REQUIRED,
                        Optional.empty()))
            .toList(),
        command.result().location());
  }

  private static TypeRef reference(Declaration declared) {
    TypeRef type =
        declared.type().equals("void")
            ? TypeRef.Builtin.UNDEFINED
            : new TypeRef.Named(declared.type());
    for (int i = 0; i < declared.pointers() + declared.dimensions().size(); i++) {
      type = new TypeRef.Pointer(type, declared.isConst());
    }
    return type;
  }
}
