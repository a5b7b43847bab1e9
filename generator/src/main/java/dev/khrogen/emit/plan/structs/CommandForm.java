package dev.khrogen.emit.plan.structs;

import dev.khrogen.emit.plan.Binding;
import dev.khrogen.emit.plan.Expression;
import dev.khrogen.emit.plan.Expression.Given;
import dev.khrogen.emit.plan.Expression.Whole;
import dev.khrogen.emit.plan.Extent;
import dev.khrogen.emit.plan.Form;
import dev.khrogen.emit.plan.JavaType;
import dev.khrogen.emit.plan.JavaType.Scalar;
import dev.khrogen.emit.plan.Role;
import dev.khrogen.emit.plan.ValueType;
import dev.khrogen.emit.plan.ValueTypes;
import dev.khrogen.emit.plan.Variable;
import dev.khrogen.model.c.Command;
import dev.khrogen.model.c.Dialect;
import dev.khrogen.model.c.Hints;
import dev.khrogen.model.c.Primitive;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Plans a command as Java would have it: what it writes is its result, and an error throws. */
final class CommandForm {
  private final StructCommand function;
  private final Command command;
  private final Context context;
  private final Effects effects;
  private final Inputs inputs;
  private final Loans loans;

  /** The parameter that gets the code, if the result is something else. */
  private final Optional<Variable> code;

  /** Whether its result is a code, of which the negative ones are errors. */
  private final boolean checked;

  /** What it returns: nothing, one parameter, or two lists with one count. */
  private final List<Variable> outputs;

  CommandForm(StructCommand function, Context context, Reach reach) {
    this.function = function;
    this.context = context;
    command = function.command();
    checked = !command.successCodes().isEmpty() && function.result().java() == Scalar.INT;
    code =
        context
            .dialect()
            .results()
            .parameter()
            .flatMap(function::find)
            .filter(
                one ->
                    one.access().writes()
                        && one.element().java() == Scalar.INT
                        && function.result().word() == Scalar.LONG);
    outputs = findOutputs(reach);
    loans = new Loans(function, context);
    effects = new Effects(function, context);
    inputs = new Inputs(function.omitting(code.stream().toList()), context, reach, outputs);
  }

  /** Plans a command as C has it. */
  static Form direct(StructCommand function, Context context) {
    Effects effects = new Effects(function, context);
    Loans loans = new Loans(function, context);
    List<Binding> bindings =
        function.parameters().stream().map(function::asGiven).map(loans::lend).toList();
    JavaType type = function.result().java();
    return Form.of(
            function.command(),
            function.method(),
            type,
            bindings,
            ending(effects, type, effects.call(bindings)))
        .guarded(
            Stream.of(effects.terminators(), effects.before().stream(), loans.keep(bindings))
                .flatMap(steps -> steps)
                .toList(),
            effects.lastingScratch());
  }

  /** Returns its form, one that prepares a list's elements, and those for single values. */
  Stream<Form> all(String name) {
    List<Form> forms = new ArrayList<>(List.of(plan(name, false)));
    if (canPrepare()) {
      forms.add(plan(name, true));
    }
    for (Variable array : context.with(Hints.Kind.SCALARS, function)) {
      Stream.concat(
              Stream.of(
                      Primitive.INT8,
                      Primitive.INT16,
                      Primitive.INT32,
                      Primitive.INT64,
                      Primitive.FLOAT,
                      Primitive.DOUBLE)
                  .map(number -> new ValueType.Numeric(ValueTypes.scalar(number), number, false)),
              context.hint(Hints.Kind.SCALARS, function, array).orElseThrow().names().stream()
                  .flatMap(type -> context.type(type).stream()))
          .filter(value -> checked && outputs.isEmpty() && array.extent() instanceof Extent.Counted)
          .forEach(value -> forms.add(withOne(array, value, name)));
    }
    return forms.stream();
  }

  private Form withOne(Variable array, ValueType value, String name) {
    List<Binding> bindings = new ArrayList<>();
    for (Variable parameter : function.parameters()) {
      if (parameter.equals(array)) {
        Variable one = new Variable(array.declared(), array.name(), new Role.Value(value));
        bindings.add(
            Binding.taking(
                one,
                value.java(),
                Routine.ONE.of(new Expression.Word(value, command.name(), one.name()))));
      } else if (parameter.isNamed(((Extent.Counted) array.extent()).counter())) {
        bindings.add(Binding.supplying(parameter, new Whole(value.bytes())));
      } else {
        bindings.add(function.asGiven(parameter));
      }
    }
    return Form.of(
        command, name, Scalar.VOID, bindings, new Form.Runs(check(effects.call(bindings))));
  }

  /** Returns whether it returns a list of structs that can have chains. */
  private boolean canPrepare() {
    return isList()
        && outputs.size() == 1
        && outputs.get(0).element() instanceof ValueType.Struct struct
        && struct.chainable();
  }

  /**
   * @param prepared whether the caller sees each element of the list before the driver does
   */
  Form plan(String name, boolean prepared) {
    List<Binding> bindings =
        function.parameters().stream().map(this::bind).map(loans::lend).toList();
    Dialect.Results results = context.dialect().results();
    boolean withCode =
        checked
            && command.successCodes().stream()
                    .map(Optional::of)
                    .filter(
                        one ->
                            !one.equals(results.advisory())
                                && !(isList() && one.equals(results.incomplete())))
                    .count()
                > 1;
    JavaType type = type(withCode);
    Form.Ending ending;
    Optional<Form.Polls> polls = polls(bindings);
    if (polls.isPresent()) {
      ending = polls.get();
      type = new JavaType.Generic("Optional", polls.get().header());
    } else if (outputs.isEmpty()) {
      ending = ending(effects, type, check(effects.call(bindings)));
    } else if (isList()) {
      ending = lists(bindings, withCode, prepared);
    } else {
      Variable output = outputs.get(0);
      ending =
          new Form.Reads(
              check(effects.undoing(effects.call(bindings), output)), read(output), withCode);
    }
    List<Binding> taken = new ArrayList<>(bindings);
    if (prepared) {
      Variable list = outputs.get(0);
      Variable prepare = new Variable(list.declared(), "prepare", new Role.Value(list.element()));
      taken.add(Binding.asGiven(prepare, new JavaType.Generic("Consumer", list.element().java())));
    }
    return Form.of(command, name, type, taken, ending)
        .guarded(
            Stream.of(inputs.checks().stream(), effects.before().stream(), loans.keep(bindings))
                .flatMap(steps -> steps)
                .toList(),
            effects.lastingScratch());
  }

  private Optional<Form.Polls> polls(List<Binding> bindings) {
    return outputs.stream()
        .flatMap(buffer -> context.hint(Hints.Kind.POLLS, function, buffer).stream())
        .map(Hints.Hint::names)
        .filter(
            names ->
                checked
                    && outputs.get(0).role() instanceof Role.OneStruct
                    && context.subtypes().isHeader(names.get(0).name()))
        .findFirst()
        .flatMap(
            names ->
                context
                    .code(names.get(1).name())
                    .map(
                        nothing ->
                            new Form.Polls(
                                check(effects.call(bindings)),
                                nothing,
                                outputs.get(0).name(),
                                context.roles().values().classOf(names.get(0).name()))));
  }

  private static Form.Ending ending(Effects effects, JavaType type, Expression call) {
    return type == Scalar.VOID
        ? new Form.Runs(call)
        : new Form.Returns(
            effects.measured(new Expression.FromWord(effects.function().result(), call)));
  }

  private JavaType type(boolean withCode) {
    if (outputs.isEmpty()) {
      return checked && !withCode ? Scalar.VOID : function.result().java();
    }
    List<JavaType> types = outputs.stream().map(this::typeOf).toList();
    JavaType type =
        types.size() == 1
            ? types.get(0)
            : new JavaType.Generic(
                "Columns", outputs.stream().map(one -> one.element().java()).toList());
    return withCode ? new JavaType.Generic("Outcome", type) : type;
  }

  private JavaType typeOf(Variable output) {
    if (isText(output)) {
      return JavaType.Named.STRING;
    }
    return output.extent() instanceof Extent.Unstated
        ? output.element().java()
        : Inputs.collection(output.element());
  }

  private boolean isText(Variable output) {
    return output.element() instanceof ValueType.Numeric number
        && number.primitive() == Primitive.CHAR
        && !(output.extent() instanceof Extent.Unstated)
        && !context.has(Hints.Kind.BYTES, function, output);
  }

  private boolean isList() {
    return !outputs.isEmpty() && outputs.get(0).extent() instanceof Extent.Pointed;
  }

  /** Returns the last parameter that it writes, if that can be a result. */
  private List<Variable> findOutputs(Reach reach) {
    List<Variable> written =
        function
            .present()
            .filter(
                one ->
                    one.access().writes()
                        && (!(one.role() instanceof Role.FixedArray) || isText(one)))
            .toList();
    if (written.isEmpty() || !(function.result() instanceof ValueType.Untyped || checked)) {
      return List.of();
    }
    boolean all = reach == Reach.ALL;
    // The length of a list may come after it.
    Variable last =
        written.stream()
            .filter(
                one ->
                    one.extent() instanceof Extent.Pointed pointed
                        && written.get(written.size() - 1).isNamed(pointed.counter()))
            .findFirst()
            .orElse(written.get(written.size() - 1));
    ValueType element = last.element();
    if (last.extent() instanceof Extent.Pointed pointed) {
      List<Variable> lists =
          function.parameters().stream().filter(one -> one.extent().equals(pointed)).toList();
      boolean fits =
          lists.size() == 1
              ? Inputs.fitsCollection(element)
              : lists.size() == 2
                  && lists.stream().allMatch(one -> one.element() instanceof ValueType.Struct);
      return fits
              && written.containsAll(lists)
              && written.stream().anyMatch(one -> one.isNamed(pointed.counter()))
              && (all || written.size() == 2)
          ? lists
          : List.of();
    }
    boolean fits =
        last.extent() instanceof Extent.Unstated
            ? element.isElement()
                || element instanceof ValueType.Pointer
                || (all && element instanceof ValueType.Address)
            : (element instanceof ValueType.Handle && function.elements(last).isPresent())
                || last.role() instanceof Role.FixedArray;
    boolean isCount = written.stream().anyMatch(one -> one.extent() instanceof Extent.Pointed);
    return fits && (written.size() == 1 || (all && !isCount)) ? List.of(last) : List.of();
  }

  private Binding bind(Variable parameter) {
    if (outputs.contains(parameter)) {
      return result(parameter).asResult();
    }
    if (function.omits(parameter)) {
      return Binding.supplying(parameter, new Whole(0));
    }
    if (code.equals(Optional.of(parameter))) {
      return room(parameter, new Whole(Integer.BYTES));
    }
    return isList()
            && outputs.get(0).extent().equals(new Extent.Pointed(parameter.declared().name()))
        ? room(parameter, new Whole(Long.BYTES))
        : loans.relay(parameter).orElseGet(() -> inputs.bind(parameter));
  }

  /** A struct that can have a chain or subtypes is passed in. */
  private Binding result(Variable written) {
    if (written.role() instanceof Role.OneStruct struct) {
      Binding given = function.asGiven(written);
      JavaType type = struct.type().java();
      Optional<JavaType> larger =
          CommandForms.realTypes(written, context).stream().map(ValueType::java).findFirst();
      return struct.type().chainable()
              || context.subtypes().isHeader(written.declared().type().baseName())
          ? given
          : Binding.supplying(written, new Expression.NewStruct(type, larger))
              .inLocal(type, written.name())
              .passing(given.argument());
    }
    if (isList()) {
      return Binding.supplying(written, new Whole(0));
    }
    return room(
        written,
        function
            .elements(written)
            .map(count -> Expression.bytesOf(count, written.element()))
            .orElse(new Whole(Long.BYTES)));
  }

  private static Binding room(Variable written, Expression bytes) {
    return Binding.supplying(written, Routine.ROOM.of(bytes)).inLocal(Scalar.LONG, written.name());
  }

  private Expression read(Variable written) {
    if (written.role() instanceof Role.OneStruct) {
      return new Given(written.name());
    }
    if (written.role() instanceof Role.FixedArray text) {
      return Routine.TEXT_AT.of(new Given(written.name()), new Whole(text.count()));
    }
    return written.extent() instanceof Extent.Unstated
        ? effects.returning(new Expression.ValueAt(written.element(), written.name()), written)
        : new Expression.HandlesAt(
            written.element().java(), written.name(), function.elements(written).orElseThrow());
  }

  private Form.Lists lists(List<Binding> bindings, boolean withCode, boolean prepared) {
    Variable list = outputs.get(0);
    Optional<Variable> capacity =
        list.declared()
            .usage()
            .length()
            .flatMap(length -> function.find(length.spelling()))
            .filter(function::omits);
    Optional<String> incomplete = context.dialect().results().incomplete().filter(name -> checked);
    Optional<Expression> asError =
        incomplete.filter(command.errorCodes()::contains).flatMap(context::code);
    List<Binding> filling = new ArrayList<>();
    for (Binding one : bindings) {
      Binding sized =
          capacity.equals(Optional.of(one.variable())) ? one.passing(new Given("count$")) : one;
      filling.add(one.isResult() ? one.passing(filled(one.variable())) : sized);
    }
    Expression call = effects.call(filling);
    return new Form.Lists(
        check(effects.call(bindings)),
        asError
            .<Expression>map(again -> Routine.CHECK_UNLESS.of(call, again).naming(command.name()))
            .orElseGet(() -> check(call)),
        function.elements(list).orElseThrow(),
        outputs,
        asError.or(
            () -> incomplete.filter(command.successCodes()::contains).flatMap(context::code)),
        withCode,
        prepared,
        capacity.isPresent(),
        isText(list));
  }

  private static Expression filled(Variable list) {
    Expression given = new Given(list.name());
    return list.element() instanceof ValueType.Struct struct
        ? Routine.STRUCTS
            .of(given, new Whole(struct.bytes()), new Expression.Truth(true))
            .naming(list.name())
        : given;
  }

  private Expression check(Expression call) {
    List<Variable> logged = context.with(Hints.Kind.LOGS, function);
    if (code.isPresent()) {
      return (logged.isEmpty() ? Routine.CHECK : Routine.CHECK_BUILD)
          .of(call, new Given(code.get().name()))
          .naming(command.name());
    }
    if (checked
        && !logged.isEmpty()
        && logged.get(0).direct().equals(logged.get(0).element().java())
        && logged.get(0).element() instanceof ValueType.Handle) {
      return Routine.CHECK_BUILD.of(call, new Given(logged.get(0).name())).naming(command.name());
    }
    return checked ? Routine.CHECK.of(call).naming(command.name()) : call;
  }
}
