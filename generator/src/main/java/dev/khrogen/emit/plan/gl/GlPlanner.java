package dev.khrogen.emit.plan.gl;

import static java.util.Objects.requireNonNull;

import dev.khrogen.emit.java.JavaNames;
import dev.khrogen.emit.plan.CallbackPlan;
import dev.khrogen.emit.plan.ConstantPlan;
import dev.khrogen.emit.plan.DirectCall;
import dev.khrogen.emit.plan.Form;
import dev.khrogen.emit.plan.JavaType;
import dev.khrogen.emit.plan.Roles;
import dev.khrogen.emit.plan.Shape;
import dev.khrogen.emit.plan.ValueTypes;
import dev.khrogen.model.c.CApi;
import dev.khrogen.model.c.CType;
import dev.khrogen.model.c.Command;
import dev.khrogen.model.c.Definition;
import dev.khrogen.model.c.Dialect;
import dev.khrogen.model.c.Feature;
import dev.khrogen.model.c.Hints;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Names the types of a package, and decides which of them gets each method. */
public final class GlPlanner {
  private static final Pattern VERSION = Pattern.compile(".*VERSION\\D*(\\d+)_(\\d+)");

  /** The methods that the implementation has of its own. */
  private static final Set<String> OWN_METHODS = Set.of("capabilities", "library", "loader");

  /** Far below what a class file can hold. */
  private static final int PER_CLASS = 1500;

  private final CApi api;
  private final Dialect.OpenGl dialect;
  private final boolean foreign;
  private final UnaryOperator<String> claim;
  private final Map<String, GlFunction> functions = new LinkedHashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final Set<String> overloaded = new HashSet<>();
  private final List<GlPlan.Extra> extras = new ArrayList<>();

  private GlPlanner(
      CApi api, Dialect.OpenGl dialect, boolean foreign, UnaryOperator<String> claim) {
    this.api = api;
    this.dialect = dialect;
    this.foreign = foreign;
    this.claim = claim;
  }

  /**
   * Plans a package.
   *
   * @param foreign whether pointers are memory segments, and there is an implementation too
   * @param claim gives a type a name that no other has
   */
  public static GlPlan plan(
      CApi api, Dialect.OpenGl dialect, Hints hints, boolean foreign, UnaryOperator<String> claim) {
    return new GlPlanner(api, dialect, foreign, claim).plan(hints);
  }

  private GlPlan plan(Hints hints) {
    String title = dialect.kind().title();
    String whole = claim.apply(title);
    String wholeConstants = claim.apply(title + "Constants");
    String direct = claim.apply("Native" + title);
    String debug = claim.apply("Debug" + title);
    // A pointer to a function without parameters only stands for "any function".
    List<Definition.Callback> callbacks =
        api.types().all(Definition.Callback.class).stream()
            .filter(callback -> !callback.signature().parameters().isEmpty())
            .toList();
    Map<String, JavaType.Named> classes = new HashMap<>();
    callbacks.forEach(
        callback -> classes.put(callback.name(), new JavaType.Named(claim.apply(callback.name()))));
    Roles roles =
        new Roles(
            new ValueTypes(api.types(), classes, hints.wideTypes(), Set.of()), dialect, hints);
    for (Command command : api.commands()) {
      boolean clashes = foreign && OWN_METHODS.contains(command.name());
      GlFunction function =
          GlFunction.of(
              command, clashes ? command.name() + "_" : JavaNames.method(command.name()), roles);
      functions.put(command.name(), function);
      taken.add(function.foreignHead().erasure());
    }
    List<GlPlan.Interface> versions =
        api.versions().stream().map(version -> plan(version, true)).toList();
    List<GlPlan.Interface> extensions =
        api.extensions().stream().map(extension -> plan(extension, false)).toList();
    return new GlPlan(
        api,
        whole,
        wholeConstants,
        versions,
        extensions,
        callbacks.stream()
            .map(
                callback ->
                    foreign
                        ? CallbackPlan.foreign(callback, roles, "call", true)
                        : PlainHeads.callback(callback, roles))
            .toList(),
        foreign
            ? Optional.of(
                implementation(
                    direct, debug, Stream.concat(versions.stream(), extensions.stream())))
            : Optional.empty());
  }

  private GlPlan.Interface plan(Feature feature, boolean isVersion) {
    Matcher number = VERSION.matcher(feature.name());
    String prefix = dialect.kind().prefix() + "_";
    String bare = feature.name().substring(feature.name().startsWith(prefix) ? prefix.length() : 0);
    String wanted =
        isVersion && number.matches()
            ? dialect.kind().title() + number.group(1) + number.group(2)
            : JavaNames.camelCase(bare);
    String name = claim.apply(wanted);
    List<GlPlan.Function> members = new ArrayList<>();
    for (Command command : feature.commands()) {
      GlFunction function = requireNonNull(functions.get(command.name()));
      members.add(
          foreign
              ? new GlPlan.Function(
                  function.command(),
                  List.of(function.foreignHead()),
                  defaults(function, name, isVersion))
              : new GlPlan.Function(function.command(), PlainHeads.of(function), List.of()));
    }
    List<ConstantPlan> constants =
        ConstantPlan.of(feature.values(), api.types(), JavaNames.forVariables("Float", "Double"));
    return new GlPlan.Interface(
        feature, name, claim.apply(wanted + "Constants"), constants, members);
  }

  /**
   * Returns the overloads that an interface gets. Only the first with a function gets any, since
   * two with the same default method could not be implemented together.
   */
  private List<Form> defaults(GlFunction function, String owner, boolean isVersion) {
    if (!overloaded.add(function.command().name())) {
      return List.of();
    }
    Overloads overloads = new Overloads(function);
    List<Form> defaults = new ArrayList<>();
    overloads.withStrings().filter(this::isNew).ifPresent(defaults::add);
    List<Form> others = new ArrayList<>(overloads.others());
    others.addAll(
        Stream.concat(defaults.stream(), others.stream())
            .flatMap(form -> Shorthands.withCharacters(form).stream())
            .toList());
    for (Form form : others) {
      if (!isNew(form)) {
        continue;
      }
      // Javac compares each default method with every member of the class that inherits it, which
      // for the extensions of desktop GL takes as long as all its other work.
      if (dialect.vast() && !isVersion) {
        extras.add(new GlPlan.Extra(form, owner));
      } else {
        defaults.add(form);
      }
    }
    return defaults;
  }

  private boolean isNew(Form form) {
    return taken.add(form.head().erasure());
  }

  private GlPlan.Implementation implementation(
      String name, String debugName, Stream<GlPlan.Interface> interfaces) {
    Set<String> seen = new HashSet<>();
    List<ConstantPlan> pointers =
        interfaces
            .flatMap(one -> one.constants().stream())
            .filter(
                constant ->
                    constant.type() == JavaType.Scalar.LONG
                        && api.types().resolve(constant.value().type()) instanceof CType.Pointer)
            .filter(constant -> seen.add(constant.name()))
            .toList();
    Optional<GlPlan.Handles> handles =
        pointers.isEmpty()
            ? Optional.empty()
            : Optional.of(
                new GlPlan.Handles(claim.apply(dialect.kind().title() + "Handles"), pointers));
    List<DirectCall> calls = new ArrayList<>();
    for (GlFunction function : functions.values()) {
      calls.add(
          function.directCall(calls.size(), api.sourcesOf(function.command().name()), dialect));
    }
    List<GlPlan.Part> parts = new ArrayList<>();
    Optional<String> previous = Optional.empty();
    for (int from = 0; from == 0 || from < calls.size() + extras.size(); from += PER_CLASS) {
      String part = claim.apply("Functions" + (parts.size() + 1));
      parts.add(
          new GlPlan.Part(
              part, previous, window(calls, from), window(extras, from - calls.size())));
      previous = Optional.of(part);
    }
    return new GlPlan.Implementation(
        name,
        debugName,
        calls.size(),
        parts,
        Shape.distinct(calls.stream().map(DirectCall::shape)),
        handles);
  }

  /** Returns the items of one class, whose place may lie partly or wholly outside the list. */
  private static <T> List<T> window(List<T> items, int from) {
    return items.subList(
        Math.min(items.size(), Math.max(0, from)),
        Math.min(items.size(), Math.max(0, from + PER_CLASS)));
  }
}
