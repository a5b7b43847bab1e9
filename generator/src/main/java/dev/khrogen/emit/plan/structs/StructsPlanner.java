package dev.khrogen.emit.plan.structs;

import dev.khrogen.emit.java.JavaNames;
import dev.khrogen.emit.plan.CallbackPlan;
import dev.khrogen.emit.plan.ConstantPlan;
import dev.khrogen.emit.plan.DirectCall;
import dev.khrogen.emit.plan.JavaType;
import dev.khrogen.emit.plan.Roles;
import dev.khrogen.emit.plan.Shape;
import dev.khrogen.emit.plan.ValueTypes;
import dev.khrogen.model.Version;
import dev.khrogen.model.c.CApi;
import dev.khrogen.model.c.CType;
import dev.khrogen.model.c.Command;
import dev.khrogen.model.c.Definition;
import dev.khrogen.model.c.Dialect;
import dev.khrogen.model.c.Feature;
import dev.khrogen.model.c.Format;
import dev.khrogen.model.c.Hints;
import dev.khrogen.model.c.Types;
import dev.khrogen.model.c.Value;
import dev.khrogen.shipped.signature.Signature;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Names the types of a package, and sorts its commands by the object that they belong to. */
public final class StructsPlanner {

  private final CApi api;
  private final Types types;
  private final Dialect.Structs dialect;
  private final String constantsName;
  private final List<String> levelNames;
  private final Map<String, JavaType> markers = new TreeMap<>();
  private final Map<String, Value> values;
  private final ValueTypes java;
  private final Roles roles;
  private final EnumPlanner enums;
  private final Subtypes subtypes;

  private StructsPlanner(
      CApi api, Dialect.Structs dialect, Hints hints, UnaryOperator<String> claim) {
    this.api = api;
    this.dialect = dialect;
    types = api.types();
    values = api.values();
    subtypes = Subtypes.of(types);
    constantsName = claim.apply(dialect.kind().title() + "Constants");
    levelNames = dialect.levels().stream().map(Dialect.Level::className).map(claim).toList();
    Map<String, JavaType.Named> classes = new HashMap<>();
    Stream.concat(
            types.byName().values().stream().filter(StructsPlanner::hasClass),
            structAliases().stream())
        .forEach(type -> classes.put(type.name(), new JavaType.Named(claim.apply(type.name()))));
    List<Definition.Struct> links =
        types.all(Definition.Struct.class).stream().filter(this::isChainable).toList();
    Set<String> chainable = links.stream().map(Definition::name).collect(Collectors.toSet());
    links.stream()
        .flatMap(struct -> struct.extended().stream())
        .filter(chainable::contains)
        .distinct()
        .forEach(head -> markers.put(head, new JavaType.Named(claim.apply("Extends" + head))));
    java = new ValueTypes(types, classes, Set.of(), chainable);
    roles = new Roles(java, dialect, hints);
    enums = new EnumPlanner(java, values.values());
  }

  /** Plans a package, given what hands out the names of its types. */
  public static StructsPlan plan(
      CApi api,
      Dialect.Structs dialect,
      Hints hints,
      Map<String, Format> formats,
      UnaryOperator<String> claim) {
    return new StructsPlanner(api, dialect, hints, claim).plan(formats);
  }

  private StructsPlan plan(Map<String, Format> formats) {
    List<StructsPlan.Commands> commands = commands();
    StructPlanner structs = new StructPlanner(roles, enums, subtypes, markers, values);
    return new StructsPlan(
        constants(),
        commands,
        Shape.distinct(
            commands.stream()
                .flatMap(level -> level.entries().stream())
                .map(StructsPlan.Entry::shape)),
        types.all(Definition.Struct.class).stream().map(structs::plan).toList(),
        structAliases().stream()
            .map(
                alias ->
                    new StructsPlan.Alias(java.classOf(alias.name()), java.classOf(alias.target())))
            .toList(),
        markers.entrySet().stream()
            .map(
                marker ->
                    new StructsPlan.Marker(
                        marker.getValue(),
                        java.classOf(marker.getKey()),
                        subtypes.children(marker.getKey()).stream()
                            .map(child -> markers.get(child.name()))
                            .filter(Objects::nonNull)
                            .toList()))
            .toList(),
        types.all(Definition.Handle.class).stream()
            .map(handle -> new StructsPlan.Handle(java.classOf(handle.name()), handle.name()))
            .toList(),
        types.all(Definition.Enumeration.class).stream()
            .map(type -> enums.plan(type, formats))
            .toList(),
        types.all(Definition.Callback.class).stream()
            .map(callback -> CallbackPlan.foreign(callback, roles, "invoke", false))
            .toList());
  }

  private static boolean hasClass(Definition type) {
    return type instanceof Definition.Struct
        || type instanceof Definition.Handle
        || type instanceof Definition.Enumeration
        || type instanceof Definition.Callback;
  }

  private List<Definition.Alias> structAliases() {
    return types.all(Definition.Alias.class).stream()
        .filter(
            alias ->
                types.definition(alias.target()) instanceof Definition.Struct
                    && !subtypes.isHeader(alias.target()))
        .toList();
  }

  private boolean isChainable(Definition.Struct struct) {
    List<Definition.Member> members = struct.members();
    return members.size() > 1
        && members.get(0).declared().name().equals(dialect.names().typeMember())
        && (members.get(0).fixed().isPresent() || subtypes.isHeader(struct.name()))
        && members.get(1).declared().name().equals(dialect.names().nextMember())
        && members.get(1).declared().type() instanceof CType.Pointer
        && members.get(1).offset() == Long.BYTES;
  }

  private StructsPlan.Constants constants() {
    JavaNames scope = JavaNames.forVariables("Float");
    List<StructsPlan.PackedVersion> versions = new ArrayList<>();
    for (Feature version : dialect.versions().named() ? api.versions() : List.<Feature>of()) {
      Version.parse(version.name().replaceFirst("\\D*", "").replace('_', '.'))
          .ifPresent(
              number ->
                  versions.add(
                      new StructsPlan.PackedVersion(
                          scope.claim(
                              dialect.kind().prefix()
                                  + "_API_VERSION_"
                                  + number.major()
                                  + "_"
                                  + number.minor()),
                          number.major(),
                          number.minor())));
    }
    return new StructsPlan.Constants(
        constantsName,
        versions,
        ConstantPlan.of(values.values(), types, scope).stream()
            .map(
                field ->
                    new StructsPlan.Constant(
                        field, field.value().enumeration().flatMap(this::enumeration)))
            .toList());
  }

  private Optional<JavaType> enumeration(String name) {
    return types.definition(name) instanceof Definition.Enumeration
        ? Optional.of(java.classOf(name))
        : Optional.empty();
  }

  private List<StructsPlan.Commands> commands() {
    Map<Integer, List<Command>> byLevel =
        api.commands().stream()
            .sorted(Comparator.comparing(Command::name))
            .collect(Collectors.groupingBy(this::level));
    Context context =
        new Context(
            roles,
            dialect,
            subtypes,
            enums,
            constantsName,
            values,
            api.commands().stream().collect(Collectors.toMap(Command::name, command -> command)));
    List<StructsPlan.Commands> plans = new ArrayList<>();
    for (int level = 0; level < levelNames.size(); level++) {
      List<Command> own = byLevel.getOrDefault(level, List.of());
      JavaNames methods = JavaNames.forVariables("check", "checkUnless", "checkBuild", "commands");
      own.forEach(command -> methods.claim(JavaNames.method(command.name())));
      List<String> names = own.stream().map(StructCommand::javaName).map(methods::claim).toList();
      // The functions of outer levels are the loader's, which serve any object.
      Optional<JavaType> owner =
          level == levelNames.size() - 1
              ? inner(level).map(StructsPlan.Inner::handle)
              : Optional.empty();
      List<StructsPlan.Entry> entries = new ArrayList<>();
      for (Command command : own) {
        StructCommand function = StructCommand.of(command, entries.size(), roles, owner);
        Map<String, String> suffixed = new HashMap<>();
        entries.add(
            new StructsPlan.Entry(
                signature(command.name()),
                function.shape(),
                CommandForm.direct(function, context),
                new CommandForms(context)
                    .plan(
                        function,
                        names.get(entries.size()),
                        wanted -> suffixed.computeIfAbsent(wanted, methods::claim))));
      }
      Optional<JavaType> codes = enumeration(dialect.results().enumeration());
      plans.add(
          new StructsPlan.Commands(
              dialect.levels().get(level),
              levelNames.get(level),
              entries,
              codes,
              inner(level + 1)));
    }
    return plans;
  }

  private String signature(String command) {
    return new Signature(
            Signature.Kind.PLAIN, List.of(), DirectCall.sources(api.sourcesOf(command)))
        .toString();
  }

  /**
   * Unless the loader exports the core, the first parameter decides, by the innermost owner that it
   * descends from.
   */
  private int level(Command command) {
    if (dialect.levels().get(0).finding() == Dialect.Finding.EXPORTED) {
      return api.versions().stream().anyMatch(version -> version.commands().contains(command))
          ? 0
          : 1;
    }
    Optional<String> handle =
        command.parameters().stream()
            .limit(1)
            .flatMap(first -> types.meaning(first.type()).stream())
            .filter(Definition.Handle.class::isInstance)
            .map(Definition::name)
            .findFirst();
    if (handle.isEmpty()) {
      return 0;
    }
    List<Optional<String>> owners = dialect.levels().stream().map(Dialect.Level::owner).toList();
    Set<String> seen = new HashSet<>();
    while (handle.isPresent() && !owners.contains(handle) && seen.add(handle.get())) {
      handle =
          types.definition(handle.get()) instanceof Definition.Handle child
              ? child.parent()
              : Optional.empty();
    }
    return Math.max(1, owners.indexOf(handle));
  }

  private Optional<StructsPlan.Inner> inner(int index) {
    if (index == levelNames.size()) {
      return Optional.empty();
    }
    Dialect.Level level = dialect.levels().get(index);
    Optional<String> lookUp =
        Optional.of(level.lookUp())
            .filter(name -> !name.equals(dialect.levels().get(index - 1).lookUp()))
            .map(this::signature);
    return level
        .owner()
        .filter(handle -> types.definition(handle) instanceof Definition.Handle)
        .map(
            handle ->
                new StructsPlan.Inner(
                    levelNames.get(index), java.classOf(handle), handle, level.finding(), lookUp));
  }
}
