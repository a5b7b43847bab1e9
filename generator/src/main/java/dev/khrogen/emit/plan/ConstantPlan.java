package dev.khrogen.emit.plan;

import static dev.khrogen.emit.plan.JavaType.Named.STRING;

import dev.khrogen.emit.java.JavaNames;
import dev.khrogen.emit.plan.JavaType.Scalar;
import dev.khrogen.model.c.Types;
import dev.khrogen.model.c.Value;
import dev.khrogen.model.type.Literal;
import java.util.Collection;
import java.util.List;

/**
 * A constant as a field.
 *
 * @param name the Java name, which is the registry's unless that is a keyword
 */
public record ConstantPlan(Value value, String name, JavaType type) {
  /**
   * Returns the fields of one class. Integers are ints, or longs where 64 bits wide or a pointer.
   */
  public static List<ConstantPlan> of(Collection<Value> values, Types types, JavaNames scope) {
    return values.stream()
        .map(value -> new ConstantPlan(value, scope.claim(value.name()), typeOf(value, types)))
        .toList();
  }

  private static JavaType typeOf(Value value, Types types) {
    if (value.value() instanceof Literal.Text) {
      return STRING;
    }
    Scalar scalar = types.primitive(value.type()).map(ValueTypes::scalar).orElse(Scalar.LONG);
    return scalar.bytes() < Integer.BYTES ? Scalar.INT : scalar;
  }
}
