package dev.khrogen.read.c;

import dev.khrogen.model.c.CType;
import dev.khrogen.model.c.Primitive;
import dev.khrogen.model.type.Literal;
import java.math.BigInteger;
import java.util.Optional;

/** The operators of C. Each gives nothing where C has no result, as for a division by zero. */
final class Arithmetic {
  private Arithmetic() {}

  static Primitive integer(boolean wide, boolean unsigned) {
    if (wide) {
      return unsigned ? Primitive.UINT64 : Primitive.INT64;
    }
    return unsigned ? Primitive.UINT32 : Primitive.INT32;
  }

  /** A type that the platform does not know, such as a handle, leaves the value as it is. */
  static Optional<Evaluated> cast(Evaluated operand, String type) {
    Primitive target = PlatformTypes.ALL.primitive(CType.named(type)).orElse(operand.primitive());
    if (operand.value() instanceof Literal.Text) {
      return Optional.empty();
    }
    if (target.isFloatingPoint()) {
      return Optional.of(
          new Evaluated(
              new Literal.Decimal(
                  target == Primitive.FLOAT ? (float) real(operand) : real(operand)),
              target,
              Optional.of(type)));
    }
    if (!(operand.value() instanceof Literal.Integral number) || !target.isInteger()) {
      return Optional.empty();
    }
    BigInteger value = as(target, exact(operand));
    Literal kept =
        value.equals(number.value()) ? number : result(target, value, number.hex()).value();
    return Optional.of(new Evaluated(kept, promoted(target), Optional.of(type)));
  }

  static Optional<Evaluated> unary(String operator, Evaluated operand) {
    if (operand.value() instanceof Literal.Integral number) {
      BigInteger value =
          switch (operator) {
            case "-" -> exact(operand).negate();
            case "~" -> exact(operand).not();
            default -> exact(operand);
          };
      return Optional.of(result(operand.primitive(), value, number.hex() && value.signum() >= 0));
    }
    if (!(operand.value() instanceof Literal.Decimal number) || operator.equals("~")) {
      return Optional.empty();
    }
    double value = operator.equals("-") ? -number.value() : number.value();
    return Optional.of(
        new Evaluated(new Literal.Decimal(value), operand.primitive(), Optional.empty()));
  }

  static Optional<Evaluated> binary(String operator, Evaluated left, Evaluated right) {
    if (left.value() instanceof Literal.Text || right.value() instanceof Literal.Text) {
      return Optional.empty();
    }
    if (left.value() instanceof Literal.Decimal || right.value() instanceof Literal.Decimal) {
      return ofReals(operator, left, right);
    }
    if (operator.equals("<<") || operator.equals(">>")) {
      return shift(operator.equals("<<"), left, exact(right));
    }
    Primitive type = common(left.primitive(), right.primitive());
    BigInteger a = as(type, exact(left));
    BigInteger b = as(type, exact(right));
    if (b.signum() == 0 && (operator.equals("/") || operator.equals("%"))) {
      return Optional.empty();
    }
    BigInteger value =
        switch (operator) {
          case "+" -> a.add(b);
          case "-" -> a.subtract(b);
          case "*" -> a.multiply(b);
          case "/" -> a.divide(b);
          case "%" -> a.remainder(b);
          case "&" -> a.and(b);
          case "^" -> a.xor(b);
          default -> a.or(b);
        };
    return Optional.of(result(type, value, "&^|".contains(operator)));
  }

  private static Optional<Evaluated> shift(boolean leftward, Evaluated operand, BigInteger by) {
    if (by.signum() < 0 || by.compareTo(BigInteger.valueOf(bits(operand.primitive()))) >= 0) {
      return Optional.empty();
    }
    BigInteger value = exact(operand).shiftLeft(leftward ? by.intValue() : -by.intValue());
    return Optional.of(result(operand.primitive(), value, true));
  }

  private static Optional<Evaluated> ofReals(String operator, Evaluated left, Evaluated right) {
    double a = real(left);
    double b = real(right);
    Primitive type =
        left.primitive() == Primitive.DOUBLE || right.primitive() == Primitive.DOUBLE
            ? Primitive.DOUBLE
            : Primitive.FLOAT;
    Optional<Double> value =
        switch (operator) {
          case "+" -> Optional.of(a + b);
          case "-" -> Optional.of(a - b);
          case "*" -> Optional.of(a * b);
          case "/" -> Optional.of(a / b);
          default -> Optional.empty();
        };
    return value.map(number -> new Evaluated(new Literal.Decimal(number), type, Optional.empty()));
  }

  /** The wider type wins, and of two that are as wide the unsigned one. */
  private static Primitive common(Primitive a, Primitive b) {
    if (a.bytes() != b.bytes()) {
      return a.bytes() > b.bytes() ? a : b;
    }
    return a.isUnsigned() ? a : b;
  }

  private static Primitive promoted(Primitive type) {
    return type.bytes() < Integer.BYTES ? Primitive.INT32 : type;
  }

  /** Bits are shown as they are, and other numbers with the sign that Java would give them. */
  private static Evaluated result(Primitive type, BigInteger value, boolean hex) {
    Primitive shown = integer(type.bytes() == Long.BYTES, hex);
    return new Evaluated(
        new Literal.Integral(as(shown, as(type, value)), hex), promoted(type), Optional.empty());
  }

  /** Returns the number that an integer is to C. */
  private static BigInteger exact(Evaluated integer) {
    return as(integer.primitive(), ((Literal.Integral) integer.value()).value());
  }

  private static double real(Evaluated number) {
    return number.value() instanceof Literal.Decimal decimal
        ? decimal.value()
        : exact(number).doubleValue();
  }

  /** Wraps a number into the range of a type. */
  private static BigInteger as(Primitive type, BigInteger value) {
    BigInteger range = BigInteger.ONE.shiftLeft(bits(type));
    BigInteger low = value.mod(range);
    return !type.isUnsigned() && low.testBit(bits(type) - 1) ? low.subtract(range) : low;
  }

  private static int bits(Primitive type) {
    return type.bytes() * Byte.SIZE;
  }
}
