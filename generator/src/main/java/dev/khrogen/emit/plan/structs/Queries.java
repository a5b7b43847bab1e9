package dev.khrogen.emit.plan.structs;

import dev.khrogen.emit.plan.Binding;
import dev.khrogen.emit.plan.Expression;
import dev.khrogen.emit.plan.Expression.Given;
import dev.khrogen.emit.plan.Form;
import dev.khrogen.emit.plan.JavaType;
import dev.khrogen.emit.plan.JavaType.Scalar;
import dev.khrogen.emit.plan.ValueType;
import dev.khrogen.emit.plan.Variable;
import dev.khrogen.model.c.Hints;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Plans the typed forms of a query, from the one that returns its bytes. The hints say which
 * constants give a string, a signed int, handles or structs.
 *
 * @param selector the parameter that says what is asked for
 * @param kinds for each hint, the constants that this query takes
 */
record Queries(
    Context context, Form bytes, Variable selector, Map<Hints.Hint, List<Expression>> kinds) {
  private static final String STRING = "String";
  private static final String BINARIES = "Binaries";

  /** A form that fits any constant which gives no other kind. */
  private record Plain(String suffix, JavaType type, Routine routine) {}

  private static final List<Plain> PLAIN =
      List.of(
          new Plain(STRING, JavaType.Named.STRING, Routine.AS_STRING),
          new Plain("Boolean", Scalar.BOOLEAN, Routine.AS_BOOLEAN),
          new Plain("Int", Scalar.INT, Routine.AS_INT),
          new Plain("Long", Scalar.LONG, Routine.AS_LONG_ANSWER),
          new Plain("Ints", new JavaType.ArrayOf(Scalar.INT), Routine.AS_INTS),
          new Plain("Longs", new JavaType.ArrayOf(Scalar.LONG), Routine.AS_LONGS));

  /** Returns the planner for a form, if that is a query. */
  static Optional<Queries> of(Form form, StructCommand function, Context context) {
    Hints hints = context.roles().hints();
    String answer = form.written().map(one -> one.declared().name()).orElse("");
    Optional<Variable> selector =
        function.find(answer.replace("value", "name")).filter(one -> one.direct() == Scalar.INT);
    if (hints.all(Hints.Kind.GIVES, answer).isEmpty()
        || selector.isEmpty()
        || !form.head().result().equals(new JavaType.ArrayOf(Scalar.BYTE))) {
      return Optional.empty();
    }
    Optional<String> enumeration = Optional.of(selector.get().declared().type().baseName());
    Map<Hints.Hint, List<Expression>> kinds = new LinkedHashMap<>();
    context.constants().values().stream()
        .filter(value -> value.enumeration().equals(enumeration))
        .forEach(
            value ->
                hints
                    .find(Hints.Kind.GIVES, value.name(), answer)
                    .ifPresent(
                        hint ->
                            context
                                .code(value.name())
                                .ifPresent(
                                    kinds.computeIfAbsent(hint, key -> new ArrayList<>())::add)));
    return Optional.of(new Queries(context, form, selector.get(), kinds));
  }

  /**
   * Returns the form for bytes, which refuses what the driver writes through pointers, and the
   * typed ones.
   */
  List<Form> plan(UnaryOperator<String> claim) {
    List<Form> forms = new ArrayList<>();
    String name = bytes.head().name();
    forms.add(
        bytes.guarded(
            Stream.concat(refusals(name, BINARIES::equals), bytes.checks().stream()).toList(),
            bytes.scratch()));
    List<Binding> bindings =
        bytes.head().parameters().stream()
            .map(one -> Binding.asGiven(one.variable(), one.type()))
            .toList();
    Expression call = Binding.call(name, bindings);
    for (Plain plain : PLAIN) {
      String own = claim.apply(name + plain.suffix);
      forms.add(
          form(
              own,
              plain.type,
              bindings,
              plain.routine.of(call).naming(own),
              refusals(own, kind -> !kind.equals(plain.suffix)).toList()));
    }
    kinds.forEach(
        (hint, constants) -> {
          String own = claim.apply(name + suffix(hint));
          if (suffix(hint).equals(BINARIES)
              && bindings.get(0).variable().element() instanceof ValueType.Handle) {
            Expression program = Routine.HANDLE.of(bindings.get(0).argument());
            forms.add(
                form(
                    own,
                    JavaType.listOf(bytes.head().result()),
                    bindings.subList(0, 1),
                    Routine.BINARIES.of(
                        Routine.TABLE, program, new Expression.Checker(bytes.command().name())),
                    List.of()));
          }
          hint.names().stream()
              .skip(1)
              .flatMap(type -> context.type(type).stream())
              .forEach(type -> forms.add(typed(own, type, bindings, constants)));
        });
    return forms;
  }

  /** Returns the form for a handle or a struct, or for a list of them. */
  private Form typed(
      String name, ValueType type, List<Binding> bindings, List<Expression> constants) {
    Expression call = Binding.call(bytes.head().name(), bindings);
    boolean many = name.endsWith("s");
    Expression value;
    if (type instanceof ValueType.Struct) {
      value =
          (many ? Routine.AS_STRUCTS : Routine.AS_STRUCT)
              .of(call, new Expression.StructType(type.java()))
              .naming(name);
    } else if (many) {
      value = Routine.AS_HANDLES.of(call, new Expression.Maker(type.java())).naming(name);
    } else {
      value = new Expression.FromWord(type, Routine.AS_LONG_ANSWER.of(call).naming(name));
    }
    return form(
        name,
        many ? JavaType.listOf(type.java()) : type.java(),
        bindings,
        value,
        List.of(
            Routine.ACCEPT
                .of(new Given(selector.name()), new Expression.Ints(constants))
                .naming(name)));
  }

  private Form form(
      String name,
      JavaType type,
      List<Binding> bindings,
      Expression value,
      List<Expression> checks) {
    return Form.of(bytes.command(), name, type, bindings, new Form.Returns(value))
        .guarded(checks, Optional.empty())
        .with(Form.Remark.ANSWERS);
  }

  /** Returns the checks that send a caller to the form for another kind. */
  private Stream<Expression> refusals(String method, Predicate<String> refused) {
    return kinds.entrySet().stream()
        .filter(kind -> refused.test(suffix(kind.getKey())))
        .map(
            kind ->
                Routine.REFUSE
                    .of(new Given(selector.name()), new Expression.Ints(kind.getValue()))
                    .naming(method, bytes.head().name() + suffix(kind.getKey())));
  }

  private static String suffix(Hints.Hint hint) {
    return hint.names().get(0).name();
  }
}
