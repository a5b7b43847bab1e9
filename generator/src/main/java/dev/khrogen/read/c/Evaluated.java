package dev.khrogen.read.c;

import dev.khrogen.model.c.Primitive;
import dev.khrogen.model.type.Literal;
import java.math.BigInteger;
import java.util.Optional;

/**
 * The value of a constant expression.
 *
 * @param value an integer that is written plainly stays as it is written. One that is worked out
 *     has the sign that a Java number of its width would have, so that (~0U) is -1
 * @param primitive its type in C; CHAR for a string
 * @param cast the type that the whole expression is cast to
 */
public record Evaluated(Literal value, Primitive primitive, Optional<String> cast) {
  /** Returns a value with the type that it has to C when nothing says more. */
  public static Evaluated of(Literal value) {
    if (value instanceof Literal.Integral number) {
      int bits = number.value().bitLength();
      boolean wide = !Primitive.INT32.holds(value);
      return new Evaluated(
          value,
          Arithmetic.integer(wide, bits >= (wide ? Long.SIZE : Integer.SIZE)),
          Optional.empty());
    }
    return new Evaluated(
        value, value instanceof Literal.Text ? Primitive.CHAR : Primitive.DOUBLE, Optional.empty());
  }

  /** Returns the value as C stores it in 64 bits, where an unsigned one gets no sign. */
  public Literal widened() {
    return primitive == Primitive.UINT32 && value instanceof Literal.Integral number
        ? new Literal.Integral(
            BigInteger.valueOf(number.value().longValue() & 0xFFFFFFFFL), number.hex())
        : value;
  }
}
