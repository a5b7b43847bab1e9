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
import dev.khrogen.emit.plan.Variable;
import dev.khrogen.model.c.Command;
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

  /** Whether its result is a code, of which the negative ones are errors. */
  private final boolean checked;

  /** What it returns: nothing, one parameter, or two lists with one count. */
  private final List<Variable> outputs;

  CommandForm(StructCommand function, Context context, Reach reach) {
    this.function = function;
    this.context = context;
    command = function.command();
    checked = !command.successCodes().isEmpty() && function.result().java() == Scalar.INT;
    outputs = findOutputs(reach);
    effects = new Effects(function, context);
    inputs = new Inputs(function, context, reach, outputs);
  }

  /** Plans a command as C has it. */
  static Form direct(StructCommand function, Context context) {
    Effects effects = new Effects(function, context);
    List<Binding> bindings = function.parameters().stream().map(function::asGiven).toList();
    JavaType type = function.result().java();
    return Form.of(
            function.command(),
            function.method(),
            type,
            bindings,
            ending(function, type, effects.call(bindings)))
        .guarded(effects.before(), effects.lastingScratch());
  }

  /** Returns whether it returns a list of structs that can have chains. */
  boolean canPrepare() {
    return isList()
        && outputs.size() == 1
        && outputs.get(0).element() instanceof ValueType.Struct struct
        && struct.chainable();
  }

  /**
   * @param prepared whether the caller sees each element of the list before the driver does
   */
  Form plan(String name, boolean prepared) {
    List<Binding> bindings = function.parameters().stream().map(this::bind).toList();
    boolean withCode =
        checked
            && command.successCodes().stream()
                    .filter(code -> !isList() || !code.equals(context.names().incomplete()))
                    .count()
                > 1;
    JavaType type = type(withCode);
    Form.Ending ending;
    if (outputs.isEmpty()) {
      ending = ending(function, type, check(effects.call(bindings)));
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
            Stream.concat(inputs.checks().stream(), effects.before().stream()).toList(),
            effects.lastingScratch());
  }

  private static Form.Ending ending(StructCommand function, JavaType type, Expression call) {
    return type == Scalar.VOID
        ? new Form.Runs(call)
        : new Form.Returns(new Expression.FromWord(function.result(), call));
  }

  private JavaType type(boolean withCode) {
    if (outputs.isEmpty()) {
      return checked && !withCode ? Scalar.VOID : function.result().java();
    }
    List<JavaType> types =
        outputs.stream()
            .map(
                one ->
                    one.extent() instanceof Extent.Unstated
                        ? one.element().java()
                        : Inputs.collection(one.element()))
            .toList();
    JavaType type =
        types.size() == 1
            ? types.get(0)
            : new JavaType.Generic(
                "Columns", outputs.stream().map(one -> one.element().java()).toList());
    return withCode ? new JavaType.Generic("Outcome", type) : type;
  }

  private boolean isList() {
    return !outputs.isEmpty() && outputs.get(0).extent() instanceof Extent.Pointed;
  }

  /** Returns the last parameter that it writes, if that can be a result. */
  private List<Variable> findOutputs(Reach reach) {
    List<Variable> written =
        function.parameters().stream()
            .filter(one -> one.access().writes() && !(one.role() instanceof Role.FixedArray))
            .toList();
    if (written.isEmpty() || !(function.result() instanceof ValueType.Untyped || checked)) {
      return List.of();
    }
    boolean all = reach == Reach.ALL;
    Variable last = written.get(written.size() - 1);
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
            : element instanceof ValueType.Handle && function.elements(last).isPresent();
    boolean isCount = written.stream().anyMatch(one -> one.extent() instanceof Extent.Pointed);
    return fits && (written.size() == 1 || (all && !isCount)) ? List.of(last) : List.of();
  }

  private Binding bind(Variable parameter) {
    if (outputs.contains(parameter)) {
      return result(parameter).asResult();
    }
    return isList()
            && outputs.get(0).extent().equals(new Extent.Pointed(parameter.declared().name()))
        ? room(parameter, new Whole(Long.BYTES))
        : inputs.bind(parameter);
  }

  /** A struct that can have a chain is passed in. */
  private Binding result(Variable written) {
    if (written.role() instanceof Role.OneStruct struct) {
      Binding given = function.asGiven(written);
      JavaType type = struct.type().java();
      Optional<JavaType> larger =
          CommandForms.realTypes(written, context).stream().map(ValueType::java).findFirst();
      return struct.type().chainable()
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
    return written.extent() instanceof Extent.Unstated
        ? effects.returning(new Expression.ValueAt(written.element(), written.name()), written)
        : new Expression.HandlesAt(
            written.element().java(), written.name(), function.elements(written).orElseThrow());
  }

  private Form.Lists lists(List<Binding> bindings, boolean withCode, boolean prepared) {
    String incomplete = context.names().incomplete();
    return new Form.Lists(
        check(effects.call(bindings)),
        check(
            effects.call(
                bindings.stream()
                    .map(one -> one.isResult() ? one.passing(filled(one.variable())) : one)
                    .toList())),
        function.elements(outputs.get(0)).orElseThrow(),
        outputs,
        context
            .code(incomplete)
            .filter(code -> checked && command.successCodes().contains(incomplete)),
        withCode,
        prepared);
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
    return checked ? Routine.CHECK.of(call).naming(command.name()) : call;
  }
}
