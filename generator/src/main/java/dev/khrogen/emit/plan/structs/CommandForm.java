package dev.khrogen.emit.plan.structs;

import static dev.khrogen.emit.plan.JavaType.Named.SEGMENT;
import static dev.khrogen.emit.plan.JavaType.Named.STRING;

import dev.khrogen.emit.plan.Binding;
import dev.khrogen.emit.plan.Expression;
import dev.khrogen.emit.plan.Extent;
import dev.khrogen.emit.plan.Form;
import dev.khrogen.emit.plan.JavaType;
import dev.khrogen.emit.plan.JavaType.Scalar;
import dev.khrogen.emit.plan.Role;
import dev.khrogen.emit.plan.ValueType;
import dev.khrogen.emit.plan.Variable;
import dev.khrogen.model.c.Command;
import dev.khrogen.model.c.Dialect;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Plans a command as Java would have it: arrays bring their counts, what it writes is its result,
 * an error throws, and the allocator is the default one.
 */
final class CommandForm {
  private final StructCommand function;
  private final Command command;
  private final Dialect.Names names;
  private final Set<String> constants;

  /** Whether its result is a code, of which the negative ones are errors. */
  private final boolean checked;

  private final Optional<Variable> output;

  CommandForm(StructCommand function, Dialect.Names names, Set<String> constants) {
    this.function = function;
    this.names = names;
    this.constants = constants;
    command = function.command();
    checked = !command.successCodes().isEmpty() && function.result().java() == Scalar.INT;
    output = findOutput();
  }

  Form plan(String name) {
    List<Binding> bindings = function.parameters().stream().map(this::bind).toList();
    Expression.Call call = call(bindings);
    boolean isList =
        output.filter(written -> written.extent() instanceof Extent.Pointed).isPresent();
    boolean withCode =
        checked
            && command.successCodes().stream()
                    .filter(code -> !isList || !code.equals(names.incomplete()))
                    .count()
                > 1;
    if (output.isEmpty()) {
      JavaType type = checked && !withCode ? Scalar.VOID : function.result().java();
      return Form.of(
          command,
          name,
          type,
          bindings,
          type == Scalar.VOID ? new Form.Runs(call) : new Form.Returns(call));
    }
    Variable written = output.get();
    JavaType type =
        written.extent() instanceof Extent.Unstated
            ? written.element().java()
            : collection(written.element());
    return Form.of(
        command,
        name,
        withCode ? new JavaType.Generic("Outcome", type) : type,
        bindings,
        isList
            ? lists(written, bindings, withCode)
            : new Form.Reads(call, read(written), withCode));
  }

  /** Returns the last parameter that it writes, if that is all there is to return. */
  private Optional<Variable> findOutput() {
    List<Variable> written =
        function.parameters().stream()
            .filter(one -> one.access().writes() && !(one.role() instanceof Role.FixedArray))
            .toList();
    if (written.isEmpty()
        || !(function.result() instanceof ValueType.Untyped || !command.successCodes().isEmpty())) {
      return Optional.empty();
    }
    Variable last = written.get(written.size() - 1);
    ValueType element = last.element();
    boolean fits;
    if (last.extent() instanceof Extent.Pointed pointed) {
      fits =
          written.size() == 2
              && written.get(0).isNamed(pointed.counter())
              && fitsCollection(element);
    } else if (last.extent() instanceof Extent.Unstated) {
      fits = written.size() == 1 && (element.isElement() || element instanceof ValueType.Pointer);
    } else {
      fits =
          written.size() == 1
              && element instanceof ValueType.Handle
              && function.elements(last).isPresent();
    }
    return fits ? Optional.of(last) : Optional.empty();
  }

  private Binding bind(Variable parameter) {
    if (output.equals(Optional.of(parameter))) {
      return result(parameter).asResult();
    }
    if (output.isPresent()
        && output.get().extent() instanceof Extent.Pointed pointed
        && parameter.isNamed(pointed.counter())) {
      return Binding.supplying(parameter, new Expression.RoomForOne(Long.BYTES))
          .inLocal(SEGMENT, parameter.name());
    }
    Optional<Expression> count = count(parameter);
    if (count.isPresent()) {
      return Binding.supplying(parameter, count.get()).inLocal(Scalar.INT, parameter.name());
    }
    if (parameter.isNamed(names.allocator()) && parameter.role() instanceof Role.OneStruct) {
      return Binding.supplying(parameter, new Expression.NoStruct());
    }
    if (parameter.role() instanceof Role.Text) {
      JavaType type = parameter.declared().usage().optional() ? STRING.orNull() : STRING;
      return Binding.taking(parameter, type, new Expression.Copy(parameter.name(), false));
    }
    Optional<Variable> counter = counter(parameter);
    if (counter.isPresent()) {
      Expression bytes =
          Expression.bytesOf(new Expression.Given(counter.get().name()), parameter.element());
      return copied(parameter)
          .inLocal()
          .passing(
              new Expression.AsCounted(parameter.local(), bytes, command.name(), parameter.name()));
    }
    return parameter.role() instanceof Role.FixedArray array
            && !array.access().writes()
            && array.element().isNumber()
        ? copied(parameter)
        : Binding.asGiven(parameter, StructCommand.type(parameter));
  }

  /** A struct that can have a chain is passed in. */
  private Binding result(Variable written) {
    if (written.role() instanceof Role.OneStruct struct) {
      JavaType type = struct.type().java();
      return struct.type().chainable()
          ? Binding.asGiven(written, StructCommand.type(written))
          : Binding.supplying(written, new Expression.NewStruct(type))
              .inLocal(type, written.name());
    }
    if (written.extent() instanceof Extent.Pointed) {
      return Binding.supplying(written, new Expression.NoMemory());
    }
    Expression room =
        function
            .elements(written)
            .<Expression>map(
                count -> new Expression.Room(Expression.bytesOf(count, written.element())))
            .orElse(new Expression.RoomForOne(Long.BYTES));
    return Binding.supplying(written, room).inLocal(SEGMENT, written.name());
  }

  private static Expression read(Variable written) {
    if (written.role() instanceof Role.OneStruct) {
      return new Expression.Given(written.name());
    }
    return written.extent() instanceof Extent.Unstated
        ? new Expression.WrittenValue(written.element(), written.name())
        : new Expression.WrittenElements(written.element(), written.name());
  }

  private Form.Lists lists(Variable written, List<Binding> bindings, boolean withCode) {
    Expression list =
        written.element() instanceof ValueType.Struct
            ? new Expression.MemberOf(written.name(), "segment")
            : new Expression.Given(written.name());
    return new Form.Lists(
        call(bindings),
        call(
            bindings.stream()
                .map(binding -> binding.isResult() ? binding.passing(list) : binding)
                .toList()),
        function.elements(written).orElseThrow(),
        written.name(),
        written.element(),
        Optional.of(names.incomplete())
            .filter(
                code ->
                    checked && command.successCodes().contains(code) && constants.contains(code)),
        withCode);
  }

  /** Returns the parameter that counts an array which the form takes whole. */
  private Optional<Variable> counter(Variable parameter) {
    return parameter.role() instanceof Role.Array array
            && !array.access().writes()
            && fitsCollection(array.element())
            && array.extent() instanceof Extent.Counted counted
            && counted.isPlain()
        ? Optional.of(Variable.named(counted.counter(), function.parameters()))
        : Optional.empty();
  }

  /** A count comes from the longest of its arrays; each of the others must be as long, or empty. */
  private Optional<Expression> count(Variable count) {
    return function.parameters().stream()
        .filter(array -> counter(array).equals(Optional.of(count)))
        .<Expression>map(
            array ->
                new Expression.Count(
                    array.local(), array.element().bytes(), false, command.name(), array.name()))
        .reduce(Expression.Greater::new);
  }

  private static Binding copied(Variable array) {
    ValueType element = array.element();
    if (element instanceof ValueType.Untyped) {
      return Binding.taking(array, SEGMENT, new Expression.NativeBytes(array.name()));
    }
    Expression copy = new Expression.Copy(array.name(), false);
    if (element instanceof ValueType.Struct) {
      copy = new Expression.CopyOfStructs(element.java(), array.name());
    } else if (element instanceof ValueType.Handle) {
      copy = new Expression.CopyOfHandles(array.name());
    }
    return Binding.taking(array, collection(element), copy);
  }

  private static boolean fitsCollection(ValueType element) {
    return element.isElement() || element instanceof ValueType.Untyped;
  }

  private static JavaType collection(ValueType element) {
    return element instanceof ValueType.Struct || element instanceof ValueType.Handle
        ? JavaType.listOf(element.java())
        : new JavaType.ArrayOf(element.word().inArray());
  }

  private Expression.Call call(List<Binding> bindings) {
    return Binding.call(command, function.method(), bindings, checked);
  }
}
