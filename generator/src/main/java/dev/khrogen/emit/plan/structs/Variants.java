package dev.khrogen.emit.plan.structs;

import dev.khrogen.emit.java.JavaNames;
import dev.khrogen.emit.plan.Extent;
import dev.khrogen.emit.plan.Role;
import dev.khrogen.emit.plan.ValueType;
import dev.khrogen.emit.plan.Variable;
import dev.khrogen.model.c.CType;
import dev.khrogen.model.c.Definition;
import dev.khrogen.model.c.Dialect;
import dev.khrogen.model.c.Hints;
import dev.khrogen.model.c.Types;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the shapes of a command that each get a Java form, with what they add to its name. */
record Variants(Context context) {
  /** A command with other roles or fewer parameters. */
  record Variant(StructCommand function, String suffix) {}

  List<Variant> of(StructCommand command) {
    StructCommand function =
        listing(real(command.omitting(context.with(Hints.Kind.OMITTED, command))));
    return onRequest(function)
        .flatMap(this::shortened)
        .flatMap(this::bySubtype)
        .flatMap(this::withOwnOutput)
        .toList();
  }

  private StructCommand real(StructCommand function) {
    StructCommand changed = function;
    for (Variable parameter : context.with(Hints.Kind.REAL, function)) {
      if (context.name(Hints.Kind.REAL, function, parameter).flatMap(context::type).orElse(null)
              instanceof ValueType.Struct struct
          && parameter.isMemory()) {
        changed = changed.with(parameter, new Role.OneStruct(struct, parameter.access().writes()));
      }
    }
    return changed;
  }

  /** An array with a capacity is a list if another parameter gets its length. */
  private StructCommand listing(StructCommand function) {
    List<Variable> written =
        function
            .present()
            .filter(one -> one.role() instanceof Role.Array && one.access().writes())
            .toList();
    List<Variable> arrays =
        written.stream().filter(one -> !(one.extent() instanceof Extent.Unstated)).toList();
    Optional<Variable> filled =
        written.stream()
            .filter(
                one ->
                    !arrays.contains(one)
                        && one.element() instanceof ValueType.Numeric number
                        && number.primitive().isInteger()
                        && number.bytes() >= Integer.BYTES)
            .filter(
                one ->
                    context
                        .dialect()
                        .names()
                        .filled()
                        .filter(name -> name.matcher(one.declared().name()).matches())
                        .isPresent())
            .findFirst();
    if (arrays.size() != 1
        || filled.isEmpty()
        || function.command().successCodes().isEmpty()
        || !(arrays.get(0).extent() instanceof Extent.Counted capacity && capacity.isPlain())
        || !Inputs.fitsCollection(arrays.get(0).element())
        || !List.of(arrays.get(0), filled.get()).contains(written.get(written.size() - 1))) {
      return function;
    }
    Variable array = arrays.get(0);
    return function
        .with(
            array,
            new Role.Array(
                array.element(),
                new Extent.Pointed(filled.get().declared().name()),
                array.access()))
        .omitting(function.find(capacity.counter()).stream().toList());
  }

  /** A command that returns something else has no form for what is made on request. */
  private Stream<Variant> onRequest(StructCommand function) {
    List<Variable> asked =
        context.with(Hints.Kind.ON_REQUEST, function).stream()
            .filter(one -> one.declared().usage().optional())
            .toList();
    Variant plain = new Variant(function.omitting(asked), "");
    return asked.isEmpty() || function.command().successCodes().isEmpty()
        ? Stream.of(plain)
        : Stream.of(plain, new Variant(function, suffix(Hints.Kind.ON_REQUEST, function, asked)));
  }

  private Stream<Variant> shortened(Variant whole) {
    StructCommand function = whole.function;
    List<Variable> spare = context.with(Hints.Kind.WITHOUT, function);
    boolean needed =
        function
            .present()
            .filter(one -> !spare.contains(one))
            .anyMatch(
                one ->
                    one.extent() instanceof Extent.Counted counted
                        && spare.stream().anyMatch(count -> count.isNamed(counted.counter())));
    return spare.isEmpty() || needed
        ? Stream.of(whole)
        : Stream.of(
            whole,
            new Variant(
                function.omitting(spare),
                suffix(Hints.Kind.WITHOUT, function, spare) + whole.suffix));
  }

  private String suffix(Hints.Kind kind, StructCommand function, List<Variable> parameters) {
    return context.name(kind, function, parameters.get(0)).orElseThrow().name().replace("-", "");
  }

  /** An array of headers is really one of some subtype, whose own words go into the name. */
  private Stream<Variant> bySubtype(Variant whole) {
    for (Variable parameter : whole.function.parameters()) {
      String header = parameter.declared().type().baseName();
      if (parameter.role() instanceof Role.Array array
          && array.element() instanceof ValueType.Struct
          && context.subtypes().isHeader(header)) {
        return context.subtypes().children(header).stream()
            .map(
                child ->
                    new Variant(
                        whole.function.with(
                            parameter,
                            new Role.Array(
                                context.roles().values().of(child),
                                array.extent(),
                                array.access())),
                        whole.suffix
                            + JavaNames.capitalize(
                                child
                                    .name()
                                    .replace(header.replaceFirst("BaseHeader.*", ""), ""))));
      }
    }
    return Stream.of(whole);
  }

  private boolean hasArrays(Definition.Struct struct) {
    Types types = context.roles().values().types();
    return struct.members().stream()
        .map(Definition.Member::declared)
        .anyMatch(
            member ->
                member.usage().length().isPresent()
                    || (types.meaning(member.type()).orElse(null) instanceof Definition.Struct held
                        && held.members().stream()
                            .anyMatch(inner -> inner.declared().usage().length().isPresent())));
  }

  /** A last output that needs nothing from the caller but a chain can also be made for them. */
  private Stream<Variant> withOwnOutput(Variant whole) {
    List<Variable> all = whole.function.parameters();
    if (!context.dialect().has(Dialect.Trait.RARE_CHAINS) || all.isEmpty()) {
      return Stream.of(whole);
    }
    Variable last = all.get(all.size() - 1);
    if (!(last.role() instanceof Role.OneStruct one && one.writes() && one.type().chainable())
        || !(context
                .roles()
                .values()
                .types()
                .meaning(CType.named(last.declared().type().baseName()))
                .orElse(null)
            instanceof Definition.Struct struct)
        || context.subtypes().isHeader(struct.name())
        || hasArrays(struct)) {
      return Stream.of(whole);
    }
    ValueType.Struct bare = new ValueType.Struct(one.type().java(), one.type().bytes(), false);
    Variant made =
        new Variant(whole.function.with(last, new Role.OneStruct(bare, true)), whole.suffix);
    return context.has(Hints.Kind.POLLS, whole.function, last)
        ? Stream.of(made)
        : Stream.of(whole, made);
  }
}
