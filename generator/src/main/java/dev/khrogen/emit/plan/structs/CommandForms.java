package dev.khrogen.emit.plan.structs;

import static dev.khrogen.emit.plan.JavaType.Named.SEGMENT;

import dev.khrogen.emit.plan.Binding;
import dev.khrogen.emit.plan.Expression;
import dev.khrogen.emit.plan.Extent;
import dev.khrogen.emit.plan.Form;
import dev.khrogen.emit.plan.Head;
import dev.khrogen.emit.plan.JavaType;
import dev.khrogen.emit.plan.JavaType.Scalar;
import dev.khrogen.emit.plan.Role;
import dev.khrogen.emit.plan.ValueType;
import dev.khrogen.emit.plan.ValueTypes;
import dev.khrogen.emit.plan.Variable;
import dev.khrogen.model.c.Definition;
import dev.khrogen.model.c.Dialect;
import dev.khrogen.model.c.Hints;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Plans all Java forms of a command. Some call the driver, and the others one of those. */
record CommandForms(Context context) {
  private static final List<Scalar> NUMBERS =
      List.of(Scalar.BYTE, Scalar.SHORT, Scalar.INT, Scalar.LONG, Scalar.FLOAT, Scalar.DOUBLE);

  /** Returns the structs that may really stand where a parameter has a base type. */
  static List<ValueType.Struct> realTypes(Variable parameter, Context context) {
    ValueTypes values = context.roles().values();
    return parameter.declared().usage().validStructs().stream()
        .map(name -> values.types().unaliased(name))
        .filter(Definition.Struct.class::isInstance)
        .map(Definition.Struct.class::cast)
        .map(values::of)
        .filter(struct -> struct.chainable() && !struct.equals(parameter.element()))
        .toList();
  }

  /**
   * @param claim gives the name of a method that no other command has
   */
  List<Form> plan(StructCommand function, String name, UnaryOperator<String> claim) {
    Map<String, Form> forms = new LinkedHashMap<>();
    Consumer<Form> add = form -> forms.putIfAbsent(form.head().erasure(), form);
    if (context.dialect().has(Dialect.Trait.SIMPLE_FORMS)) {
      CommandForm simple = new CommandForm(function, context, Reach.SIMPLE);
      Form first = simple.plan(name, false);
      add.accept(first);
      List<CommandForm> fuller = fullerThan(first, function);
      (fuller.isEmpty() ? List.of(simple) : fuller)
          .stream().flatMap(planner -> planner.all(name)).flatMap(this::withOverloads).forEach(add);
    } else {
      for (Variants.Variant variant : new Variants(context).of(function)) {
        new CommandForm(variant.function(), context, Reach.ALL)
            .all(variant.suffix().isEmpty() ? name : claim.apply(name + variant.suffix()))
            .flatMap(
                form ->
                    Queries.of(form, variant.function(), context)
                        .map(query -> query.plan(claim))
                        .orElse(List.of(form))
                        .stream())
            .flatMap(this::withOverloads)
            .forEach(add);
      }
    }
    return List.copyOf(forms.values());
  }

  private List<CommandForm> fullerThan(Form first, StructCommand function) {
    Head head = first.head();
    boolean hasSegments = head.parameters().stream().anyMatch(one -> one.type().equals(SEGMENT));
    return Stream.concat(
            withRealTypes(function),
            hasSegments ? Stream.of(withSingleStructs(function)) : Stream.empty())
        .map(variant -> new CommandForm(variant, context, Reach.ALL))
        .filter(form -> !form.plan(head.name(), false).head().erasure().equals(head.erasure()))
        .toList();
  }

  private Stream<Form> withOverloads(Form form) {
    return Stream.concat(Stream.of(form), overloads(form));
  }

  private Stream<StructCommand> withRealTypes(StructCommand function) {
    return function.parameters().stream()
        .filter(parameter -> parameter.role() instanceof Role.OneStruct)
        .flatMap(
            parameter ->
                realTypes(parameter, context).stream()
                    .map(
                        type ->
                            function.with(
                                parameter, new Role.OneStruct(type, parameter.access().writes()))));
  }

  /** An array of one struct is that struct. */
  private static StructCommand withSingleStructs(StructCommand function) {
    StructCommand changed = function;
    for (Variable parameter : function.parameters()) {
      if (parameter.extent().equals(new Extent.Fixed(1))
          && parameter.element() instanceof ValueType.Struct struct) {
        changed = changed.with(parameter, new Role.OneStruct(struct, parameter.access().writes()));
      }
    }
    return changed;
  }

  /** How an overload takes the values of enumerations. */
  private enum Enums {
    AS_NUMBERS,
    TYPED,
    WITH_LAST_BITS_ONE_BY_ONE
  }

  /**
   * Returns a form with enums for numbers, and with each kind of array for bytes. Some come twice.
   */
  private Stream<Form> overloads(Form form) {
    List<Head.Parameter> parameters = form.head().parameters();
    List<Optional<Scalar>> carriers = new ArrayList<>(List.of(Optional.empty()));
    if (parameters.stream().anyMatch(one -> isBytes(one, form))) {
      NUMBERS.forEach(number -> carriers.add(Optional.of(number)));
    }
    boolean hasEnums = parameters.stream().anyMatch(one -> choice(one, form).isPresent());
    return (hasEnums ? Stream.of(Enums.values()) : Stream.of(Enums.AS_NUMBERS))
        .flatMap(enums -> carriers.stream().map(carrier -> overload(form, enums, carrier)));
  }

  private Form overload(Form form, Enums enums, Optional<Scalar> carrier) {
    Head head = form.head();
    List<Binding> bindings = new ArrayList<>();
    for (Head.Parameter parameter : head.parameters()) {
      Variable variable = parameter.variable();
      Optional<Choice> choice = choice(parameter, form).filter(any -> enums != Enums.AS_NUMBERS);
      if (carrier.isPresent() && isBytes(parameter, form)) {
        bindings.add(
            Binding.taking(
                variable,
                new JavaType.ArrayOf(carrier.get()).orNull(),
                Routine.VIEW.of(new Expression.Given(variable.name()))));
      } else if (choice.isPresent()) {
        bindings.add(
            typed(
                variable,
                choice.get(),
                enums == Enums.WITH_LAST_BITS_ONE_BY_ONE
                    && bindings.size() == head.parameters().size() - 1));
      } else {
        bindings.add(Binding.asGiven(variable, parameter.type()));
      }
    }
    Expression call = Binding.call(head.name(), bindings);
    return Form.of(
            form.command(),
            head.name(),
            head.result(),
            bindings,
            head.returns() ? new Form.Returns(call) : new Form.Runs(call))
        .with(Form.Remark.CONVERTS);
  }

  private static Binding typed(Variable variable, Choice choice, boolean oneByOne) {
    String name = variable.name();
    if (variable.isMemory()) {
      return Binding.taking(
          variable,
          choice.list().orNull(),
          new Expression.NumbersOf(name, choice.type(), choice.mask(), choice.isWide()));
    }
    return choice.mask() && oneByOne
        ? Binding.taking(
            variable,
            new JavaType.Varargs(choice.type()),
            new Expression.Joined(name, choice.type()))
        : Binding.taking(
            variable, choice.one(), new Expression.NumberOf(name, choice.mask(), choice.isWide()));
  }

  private Optional<Choice> choice(Head.Parameter parameter, Form form) {
    Variable variable = parameter.variable();
    boolean pairs =
        context
            .roles()
            .hints()
            .find(Hints.Kind.PAIRS, form.command().name(), variable.declared().name())
            .isPresent();
    return context
        .enums()
        .choice(variable.declared().type())
        .filter(
            choice ->
                variable.isMemory()
                    ? parameter.type().erasure().equals(new JavaType.ArrayOf(choice.word()))
                        && !variable.access().writes()
                        && !pairs
                    : parameter.type() == choice.word());
  }

  /**
   * Returns whether a form takes a segment whose size is its count, and which may be on the heap.
   */
  private static boolean isBytes(Head.Parameter parameter, Form form) {
    return parameter.type().equals(SEGMENT)
        && form.locals().stream()
            .anyMatch(local -> local.name().equals(parameter.variable().local()));
  }
}
