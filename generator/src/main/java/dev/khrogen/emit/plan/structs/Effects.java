package dev.khrogen.emit.plan.structs;

import dev.khrogen.emit.java.JavaNames;
import dev.khrogen.emit.plan.Binding;
import dev.khrogen.emit.plan.Expression;
import dev.khrogen.emit.plan.Expression.Given;
import dev.khrogen.emit.plan.Extent;
import dev.khrogen.emit.plan.JavaType.Scalar;
import dev.khrogen.emit.plan.Role;
import dev.khrogen.emit.plan.ValueType;
import dev.khrogen.emit.plan.Variable;
import dev.khrogen.model.c.Command;
import dev.khrogen.model.c.Hints;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Adds what the hints say that a command does beyond its call: to operations, and to memory. */
record Effects(StructCommand function, Context context) {
  /** Returns the scratch memory of a command that can be deferred, which must outlast the call. */
  Optional<Expression> lastingScratch() {
    return handles()
        .filter(
            operation ->
                hasCode() && context.code(Hints.Kind.DEFERS, function, operation).isPresent())
        .<Expression>map(operation -> Routine.OPEN.of(new Given(operation.name())))
        .findFirst();
  }

  /**
   * Returns what is done first: checks, and ends, as the driver may reuse a freed handle at once.
   */
  List<Expression> before() {
    List<Expression> steps = new ArrayList<>();
    for (Variable results : function.present().toList()) {
      needed(results)
          .ifPresent(
              bytes ->
                  steps.add(
                      Routine.NEED
                          .of(Routine.VIEW.of(new Given(results.name())), bytes)
                          .naming(function.name(), results.name())));
      context
          .arguments(Hints.Kind.SPAN, function, results, Scalar.INT, Scalar.LONG, Scalar.INT)
          .filter(
              span ->
                  results.role() instanceof Role.Array array
                      && array.element() instanceof ValueType.Untyped
                      && array.extent() instanceof Extent.Counted)
          .map(
              span ->
                  Routine.SPAN
                      .of(
                          span.get(0),
                          span.get(1),
                          span.size() > 2
                              ? Routine.QUERY_BYTES.of(span.get(2))
                              : new Expression.Whole(Integer.BYTES))
                      .naming(results.name()))
          .ifPresent(
              bytes ->
                  steps.add(
                      Routine.HOLDS
                          .of(new Given(results.name()), bytes)
                          .naming(function.name(), results.name())));
      range(results)
          .ifPresent(
              range ->
                  steps.add(
                      Routine.MAPPABLE
                          .of(Routine.KEY.of(range.get(0)), range.get(1), range.get(2))
                          .naming(function.name())));
    }
    for (Variable handle : handles().toList()) {
      context
          .hint(Hints.Kind.ENDS, function, handle)
          .ifPresent(hint -> steps.add(Routine.END.of(key(handle))));
      context
          .hint(Hints.Kind.FREES, function, handle)
          .ifPresent(hint -> steps.add(Routine.FREED.of(key(handle))));
    }
    return steps;
  }

  /** Returns the bytes that some memory without a type needs, if a routine works them out. */
  Optional<Expression> needed(Variable memory) {
    List<Hints.Name> names =
        context.hint(Hints.Kind.NEEDS, function, memory).map(Hints.Hint::names).orElse(List.of());
    List<Variable> given =
        names.stream().skip(1).flatMap(name -> function.find(name.name()).stream()).toList();
    if (given.size() != names.size() - 1 || !memory.declared().type().baseName().equals("void")) {
      return Optional.empty();
    }
    List<Expression> arguments = new ArrayList<>(List.of(Routine.TABLE));
    for (Variable one : given) {
      arguments.add(
          one.isMemory() ? Routine.VIEW.of(new Given(one.name())) : new Given(one.name()));
    }
    return Optional.of(
        new Expression.Invoke("Regions." + names.get(0).name(), false, arguments, List.of()));
  }

  /** Returns the checks that lists of pairs, which come as segments, have an end. */
  Stream<Expression> terminators() {
    return function.parameters().stream()
        .filter(this::isPairs)
        .map(
            pairs ->
                Routine.TERMINATED
                    .of(new Given(pairs.name()))
                    .naming(function.name(), pairs.name()));
  }

  boolean isPairs(Variable parameter) {
    return parameter.role() instanceof Role.Array array
        && array.element().java() == Scalar.LONG
        && context.has(Hints.Kind.PAIRS, function, parameter);
  }

  /** Returns a result that is an address, with its size if a parameter gives that. */
  Expression measured(Expression result) {
    return context.with(Hints.Kind.MEASURES, function).stream()
        .filter(
            size -> size.direct() == Scalar.LONG && function.result() instanceof ValueType.Pointer)
        .findFirst()
        .<Expression>map(size -> Routine.SIZED.of(result, new Given(size.name())))
        .orElse(result);
  }

  /** Returns the call of the driver, whose code may start or end a deferred operation. */
  Expression call(List<Binding> bindings) {
    Expression call =
        new Expression.Downcall(
            function.shape(), function.index(), bindings.stream().map(Binding::argument).toList());
    for (Variable operation : hasCode() ? handles().toList() : List.<Variable>of()) {
      Optional<Expression> defers = context.code(Hints.Kind.DEFERS, function, operation);
      Optional<Expression> ends = context.code(Hints.Kind.ENDS_IF, function, operation);
      Optional<Expression> code =
          ends.or(() -> context.code(Hints.Kind.ENDS_UNLESS, function, operation));
      if (defers.isPresent()) {
        call = Routine.DEFER.of(key(operation), new Given("scratch"), defers.get(), call);
      } else if (code.isPresent()) {
        call =
            Routine.END_IF.of(
                key(operation), new Expression.Truth(ends.isPresent()), code.get(), call);
      }
    }
    return new Loans(function, context).around(call, bindings);
  }

  /** Returns a call that destroys what it has made if it fails, as nobody else gets the handles. */
  Expression undoing(Expression call, Variable output) {
    Variable owner = function.parameters().get(0);
    return context
        .name(Hints.Kind.UNDONE, function, output)
        .map(name -> context.commands().get(name.name()))
        .filter(
            destroy ->
                hasCode()
                    && output.element() instanceof ValueType.Handle
                    && takes(destroy, owner, output))
        .flatMap(
            destroy ->
                function
                    .elements(output)
                    .<Expression>map(
                        count ->
                            new Expression.Undoing(
                                call,
                                output.name(),
                                count,
                                output.element().java(),
                                JavaNames.method(destroy.name()),
                                owner.name())))
        .orElse(call);
  }

  /**
   * Returns a value that was written. The size of new memory is noted, and a mapping gets its own.
   */
  Expression returning(Expression value, Variable output) {
    if (output.element() instanceof ValueType.Handle) {
      return context
          .arguments(Hints.Kind.ALLOCATES, function, output, Scalar.LONG)
          .<Expression>map(size -> Routine.ALLOCATED.of(value, size.get(0)))
          .orElse(value);
    }
    return range(output)
        .<Expression>map(
            range ->
                Routine.MAPPED.of(value, Routine.KEY.of(range.get(0)), range.get(1), range.get(2)))
        .orElse(value);
  }

  private Optional<List<Expression>> range(Variable output) {
    return context
        .arguments(Hints.Kind.MAPS, function, output, Scalar.VOID, Scalar.LONG, Scalar.LONG)
        .filter(range -> output.element() instanceof ValueType.Pointer);
  }

  private boolean takes(Command destroy, Variable owner, Variable output) {
    List<Variable> taken = context.roles().parameters(destroy, JavaNames.forVariables());
    return taken.size() == 3
        && taken.get(0).role().equals(owner.role())
        && taken.get(1).role().equals(new Role.Value(output.element()))
        && taken.get(2).role() instanceof Role.OneStruct;
  }

  private boolean hasCode() {
    return function.result().java() == Scalar.INT;
  }

  private Stream<Variable> handles() {
    return function.parameters().stream()
        .filter(
            one -> one.role() instanceof Role.Value && one.element() instanceof ValueType.Handle);
  }

  private static Expression key(Variable handle) {
    return Routine.KEY.of(new Given(handle.name()));
  }
}
