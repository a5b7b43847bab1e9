package dev.khrogen.emit.plan;

import static dev.khrogen.emit.plan.JavaType.Named.SEGMENT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What a form does about one parameter of the C function.
 *
 * @param taken the type of the form's own parameter, if it has one for this
 * @param argument what it passes
 * @param isResult whether the form returns what the driver writes there
 */
public record Binding(
    Variable variable,
    Optional<JavaType> taken,
    Optional<Form.Local> local,
    Expression argument,
    boolean isResult) {
  /** Takes a parameter, and passes what is made of it. */
  public static Binding taking(Variable variable, JavaType type, Expression argument) {
    return new Binding(variable, Optional.of(type), Optional.empty(), argument, false);
  }

  /** Takes a parameter, and passes it on. */
  public static Binding asGiven(Variable variable, JavaType type) {
    return taking(variable, type, new Expression.Given(variable.name()));
  }

  /** Passes a value that the caller need not give. */
  public static Binding supplying(Variable variable, Expression argument) {
    return new Binding(variable, Optional.empty(), Optional.empty(), argument, false);
  }

  /** Returns this with its memory in a local variable, where others can see it. */
  public Binding inLocal() {
    return inLocal(SEGMENT, variable.local());
  }

  /** Returns this with its argument in a local variable. */
  public Binding inLocal(JavaType type, String name) {
    return new Binding(
        variable,
        taken,
        Optional.of(new Form.Local(type, name, argument)),
        new Expression.Given(name),
        isResult);
  }

  /** Returns this with another argument. */
  public Binding passing(Expression other) {
    return new Binding(variable, taken, local, other, isResult);
  }

  /** Returns this as the form's result. */
  public Binding asResult() {
    return new Binding(variable, taken, local, argument, true);
  }

  /** Returns the call that passes the arguments of some bindings. */
  public static Expression.Call call(String method, List<Binding> bindings) {
    List<Expression> arguments = new ArrayList<>(bindings.size());
    bindings.forEach(binding -> arguments.add(binding.argument));
    return new Expression.Call(method, arguments);
  }
}
