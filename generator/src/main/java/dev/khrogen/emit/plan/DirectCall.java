package dev.khrogen.emit.plan;

import dev.khrogen.model.c.Command;
import dev.khrogen.model.c.Primitive;
import dev.khrogen.model.c.Source;
import dev.khrogen.shipped.signature.Signature;
import java.util.List;
import java.util.Optional;

/**
 * A function as C has it, which calls the driver.
 *
 * @param index its place in the table of its class
 * @param result what it returns
 * @param mapping gives the result its size, if it is a mapped buffer
 */
public record DirectCall(
    Command command,
    Head head,
    int index,
    Signature signature,
    Shape shape,
    ValueType result,
    List<Expression> arguments,
    List<Expression> checks,
    Optional<Expression.Invoke> mapping) {

  /** Returns the signature as generated code passes it. */
  public String description() {
    return signature.toString();
  }

  /** Returns where a function may be found. */
  public static List<Signature.Source> sources(List<Source> sources) {
    return sources.stream()
        .map(
            source ->
                new Signature.Source(
                    source.function(),
                    source.providers().stream().map(Source.Provider::needs).toList()))
        .toList();
  }

  /** Returns whether a parameter is an unsigned integer that some compilers expect as an int. */
  public static boolean needsWidening(Variable parameter) {
    return parameter.role() instanceof Role.Value value
        && value.type() instanceof ValueType.Numeric number
        && number.primitive().isUnsigned()
        && number.bytes() < Integer.BYTES;
  }

  /** Returns the value of a parameter that counts, without a sign unless it has one in C. */
  public static Expression count(Variable counter) {
    return counter.element() instanceof ValueType.Numeric number
            && number.primitive() == Primitive.UINT32
        ? new Expression.Unsigned(counter.name(), JavaType.Scalar.INT)
        : new Expression.Given(counter.name());
  }
}
