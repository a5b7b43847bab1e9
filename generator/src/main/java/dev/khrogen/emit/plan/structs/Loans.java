package dev.khrogen.emit.plan.structs;

import dev.khrogen.emit.plan.Binding;
import dev.khrogen.emit.plan.Expression;
import dev.khrogen.emit.plan.Expression.Given;
import dev.khrogen.emit.plan.JavaType;
import dev.khrogen.emit.plan.JavaType.Scalar;
import dev.khrogen.emit.plan.Role;
import dev.khrogen.emit.plan.ValueType;
import dev.khrogen.emit.plan.Variable;
import dev.khrogen.model.c.CType;
import dev.khrogen.model.c.Declaration;
import dev.khrogen.model.c.Definition;
import dev.khrogen.model.c.Hints;
import dev.khrogen.model.c.Types;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Binds the memory and the callbacks that the driver goes on using after a call, as hints say. */
record Loans(StructCommand function, Context context) {
  private static final JavaType LOAN = new JavaType.Named("Loan");
  private static final JavaType RELAY = new JavaType.Named("Relay");

  /**
   * What decides whether the driver keeps some memory.
   *
   * @param event tells when it is done; without one, the new object has the memory
   */
  private record Terms(Variable gate, Expression start, Optional<Variable> event) {}

  /** Returns a binding with what a loan adds to it. */
  Binding lend(Binding binding) {
    Variable parameter = binding.variable();
    Terms terms = terms().orElse(null);
    if (terms == null) {
      return binding;
    }
    if (parameter.equals(terms.gate)) {
      return binding.passing(terms.start).inLocal(LOAN, "loan$").passing(binding.argument());
    }
    if (terms.event.equals(Optional.of(parameter))) {
      return binding.passing(Routine.LOAN_EVENT.of(new Given("scratch"), binding.argument()));
    }
    return binding
        .local()
        .filter(local -> lent().contains(parameter))
        .map(
            local ->
                binding
                    .passing(
                        (parameter.access().writes() ? Routine.LENT_TO_WRITE : Routine.LENT_TO_READ)
                            .of(local.value())
                            .naming(function.name(), parameter.name()))
                    .inLocal()
                    .passing(binding.argument()))
        .orElse(binding);
  }

  /** Returns what keeps the segments that are passed as they are. */
  Stream<Expression> keep(List<Binding> bindings) {
    return bindings.stream()
        .filter(
            one -> terms().isPresent() && one.local().isEmpty() && lent().contains(one.variable()))
        .map(one -> Routine.LENT_AS_IT_IS.of(new Given(one.variable().name())));
  }

  /** Returns the binding of a callback or of its data, for a form that takes Java's own. */
  Optional<Binding> relay(Variable parameter) {
    for (Variable callback : context.with(Hints.Kind.CALLS_BACK, function)) {
      List<Hints.Name> names =
          context.hint(Hints.Kind.CALLS_BACK, function, callback).orElseThrow().names();
      List<Declaration> received = received(callback);
      if (received.isEmpty() || function.find(names.get(0).name()).isEmpty()) {
        continue;
      }
      if (parameter.isNamed(names.get(0).name())) {
        return Optional.of(Binding.supplying(parameter, Routine.RELAY_ID.of()));
      }
      if (parameter.equals(callback) && callback.element() instanceof ValueType.Callback type) {
        Expression once = new Expression.Truth(names.get(1).name().equals("once"));
        return Optional.of(
            Binding.taking(
                    callback,
                    type.type().orNull(),
                    Routine.RELAY.of(new Given(callback.name()), once))
                .inLocal(RELAY, "relay$")
                .passing(
                    new Expression.Relayed(
                        type.type(),
                        IntStream.range(1, received.size())
                            .mapToObj(i -> "a" + i + "$")
                            .toList())));
      }
    }
    return Optional.empty();
  }

  /** Returns a call whose result starts the loan, or tells that no callback will come. */
  Expression around(Expression call, List<Binding> bindings) {
    Expression lending =
        terms()
            .<Expression>map(
                terms -> (terms.event.isPresent() ? Routine.ENQUEUED : Routine.ADOPTED).of(call))
            .orElse(call);
    return bindings.stream()
            .flatMap(one -> one.local().stream())
            .anyMatch(local -> local.type().equals(RELAY))
        ? Routine.RELAYING.of(lending)
        : lending;
  }

  /** Returns the parameters of a callback, if it has no result and ends in the user's data. */
  private List<Declaration> received(Variable callback) {
    Types types = context.roles().values().types();
    if (!(types.meaning(callback.declared().type()).orElse(null)
            instanceof Definition.Callback known)
        || function.result() instanceof ValueType.Untyped) {
      return List.of();
    }
    List<Declaration> all = known.signature().parameters();
    return types.isVoid(known.signature().result())
            && !all.isEmpty()
            && all.get(all.size() - 1).type().equals(CType.Pointer.ANY)
        ? all
        : List.of();
  }

  private List<Variable> lent() {
    return Stream.of(Hints.Kind.LENDS, Hints.Kind.ADOPTS)
        .flatMap(kind -> context.with(kind, function).stream())
        .filter(
            one -> one.role() instanceof Role.Array && one.element() instanceof ValueType.Untyped)
        .toList();
  }

  private Optional<Terms> terms() {
    return lent().stream()
        .findFirst()
        .flatMap(memory -> untilComplete(memory).or(() -> forLife(memory)));
  }

  private Optional<Terms> untilComplete(Variable memory) {
    return context
        .hint(Hints.Kind.LENDS, function, memory)
        .filter(hint -> function.result().java() == Scalar.INT)
        .flatMap(
            hint -> {
              Optional<Variable> event =
                  function.find(hint.names().get(1).name()).filter(one -> one.access().writes());
              return gate(hint, Scalar.BOOLEAN, memory)
                  .filter(blocking -> event.isPresent())
                  .map(
                      blocking ->
                          new Terms(
                              blocking,
                              Routine.LEND.of(Routine.TABLE, new Given(blocking.name())),
                              event));
            });
  }

  private Optional<Terms> forLife(Variable memory) {
    return context
        .hint(Hints.Kind.ADOPTS, function, memory)
        .filter(hint -> function.result() instanceof ValueType.Handle)
        .filter(hint -> context.constants().containsKey(hint.names().get(1).name()))
        .flatMap(
            hint -> {
              Expression bit =
                  new Expression.Constant(context.constantsClass(), hint.names().get(1).name());
              return gate(hint, Scalar.LONG, memory)
                  .map(
                      flags ->
                          new Terms(
                              flags,
                              Routine.ADOPT.of(Routine.TABLE, new Given(flags.name()), bit),
                              Optional.empty()));
            });
  }

  /** The loan starts at this parameter, which must therefore come before the memory. */
  private Optional<Variable> gate(Hints.Hint hint, Scalar type, Variable memory) {
    return function
        .find(hint.names().get(0).name())
        .filter(one -> one.direct() == type)
        .filter(one -> function.parameters().indexOf(one) < function.parameters().indexOf(memory));
  }
}
