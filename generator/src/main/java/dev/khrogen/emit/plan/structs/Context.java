package dev.khrogen.emit.plan.structs;

import dev.khrogen.emit.plan.DirectCall;
import dev.khrogen.emit.plan.Expression;
import dev.khrogen.emit.plan.JavaType;
import dev.khrogen.emit.plan.JavaType.Scalar;
import dev.khrogen.emit.plan.Role;
import dev.khrogen.emit.plan.Roles;
import dev.khrogen.emit.plan.ValueType;
import dev.khrogen.emit.plan.Variable;
import dev.khrogen.model.c.CType;
import dev.khrogen.model.c.Command;
import dev.khrogen.model.c.Definition;
import dev.khrogen.model.c.Dialect;
import dev.khrogen.model.c.Hints;
import dev.khrogen.model.c.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What the plans of all commands of a package draw on.
 *
 * @param constantsClass has the constants
 * @param commands those that are selected, by their names
 */
record Context(
    Roles roles,
    Dialect.Structs dialect,
    Subtypes subtypes,
    EnumPlanner enums,
    String constantsClass,
    Map<String, Value> constants,
    Map<String, Command> commands) {
  /** Returns the first name in a hint on a parameter. */
  Optional<Hints.Name> name(Hints.Kind kind, StructCommand function, Variable parameter) {
    return hint(kind, function, parameter).map(hint -> hint.names().get(0));
  }

  Optional<Hints.Hint> hint(Hints.Kind kind, StructCommand function, Variable parameter) {
    return roles.hints().find(kind, function.name(), parameter.declared().name());
  }

  boolean has(Hints.Kind kind, StructCommand function, Variable parameter) {
    return hint(kind, function, parameter).isPresent();
  }

  /** Returns the parameters with a kind of hint, but for those that are omitted. */
  List<Variable> with(Hints.Kind kind, StructCommand function) {
    return function.present().filter(parameter -> has(kind, function, parameter)).toList();
  }

  /** Returns a type that a hint names, if it is selected. */
  Optional<ValueType> type(Hints.Name name) {
    return Optional.of(roles.values().of(CType.named(name.name())))
        .filter(type -> type instanceof ValueType.Struct || type instanceof ValueType.Handle);
  }

  /** Returns the code that a hint names, if it is selected. */
  Optional<Expression> code(Hints.Kind kind, StructCommand function, Variable parameter) {
    return name(kind, function, parameter).flatMap(code -> code(code.name()));
  }

  Optional<Expression> code(String name) {
    return Optional.ofNullable(constants.get(name))
        .filter(value -> roles.values().of(value.type()).java() == Scalar.INT)
        .map(value -> new Expression.Constant(constantsClass, name));
  }

  /**
   * Returns the values that a hint names, if they are there and have some types. Void stands for
   * any handle, and an int serves as a long.
   */
  Optional<List<Expression>> arguments(
      Hints.Kind kind, StructCommand function, Variable parameter, Scalar... types) {
    List<Expression> values = new ArrayList<>();
    for (Hints.Name path :
        hint(kind, function, parameter).map(Hints.Hint::names).orElse(List.of())) {
      Scalar wanted = types[values.size()];
      Optional<Variable> named = function.find(path.name());
      Optional<ValueType> type =
          named.flatMap(
              one ->
                  path.member().isPresent()
                      ? member(one, path.member().get())
                          .filter(member -> one.role() instanceof Role.OneStruct)
                      : Optional.of(one.element())
                          .filter(element -> one.role() instanceof Role.Value));
      if (type.filter(
              one ->
                  wanted == Scalar.VOID
                      ? one instanceof ValueType.Handle
                      : one.java() == wanted || one.java() == Scalar.INT)
          .isEmpty()) {
        return Optional.empty();
      }
      Variable found = named.orElseThrow();
      values.add(
          path.member()
              .map(member -> function.member(found, member))
              .orElseGet(() -> DirectCall.count(found)));
    }
    return values.isEmpty() ? Optional.empty() : Optional.of(values);
  }

  /** Returns the Java type of a member of the structs that a parameter points to. */
  Optional<JavaType> typeOf(Variable structs, String member) {
    return member(structs, member).map(ValueType::java);
  }

  private Optional<ValueType> member(Variable structs, String member) {
    return structs.element() instanceof ValueType.Struct
            && roles.values().types().definition(structs.declared().type().baseName())
                instanceof Definition.Struct struct
        ? struct.members().stream()
            .map(Definition.Member::declared)
            .filter(one -> one.name().equals(member))
            .map(one -> roles.values().of(one.type()))
            .findFirst()
        : Optional.empty();
  }
}
