package dev.khrogen.model.texture;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A formula rewritten for integer arithmetic: its only divisions are of the form floor(a / n).
 *
 * @param maxSide up to this width and height, no part of it overflows 64 bits
 */
public record WholeFormula(Formula formula, int maxSide) {
  /** No texture limit is below this. */
  private static final int LEAST_MAX_SIDE = 1 << 16;

  private record Scaled(Formula numerator, long denominator) {}

  /** The least and the greatest value of a formula. */
  private record Range(BigInteger low, BigInteger high) {}

  /** Returns the rewritten formula, or nothing if it overflows for ordinary sizes. */
  public static Optional<WholeFormula> of(Formula formula) {
    Formula whole;
    try {
      whole = round(scale(formula), true);
    } catch (ArithmeticException e) {
      return Optional.empty();
    }
    return IntStream.iterate(Integer.MAX_VALUE, side -> side >= LEAST_MAX_SIDE, side -> side / 2)
        .filter(side -> range(whole, side).isPresent())
        .mapToObj(side -> new WholeFormula(whole, side))
        .findFirst();
  }

  /**
   * Returns whether a part of the formula is never negative, so that truncating division floors it.
   */
  public boolean isNonNegative(Formula part) {
    return range(part, maxSide).orElseThrow().low.signum() >= 0;
  }

  private static Scaled scale(Formula formula) {
    if (formula instanceof Formula.Rounded rounded) {
      return new Scaled(round(scale(rounded.value()), rounded.up()), 1);
    }
    if (!(formula instanceof Formula.Binary binary)) {
      return new Scaled(formula, 1);
    }
    Scaled a = scale(binary.left());
    Scaled b = scale(binary.right());
    long common = Math.multiplyExact(a.denominator, b.denominator);
    return switch (binary.operator()) {
      case TIMES ->
          new Scaled(new Formula.Binary(Formula.Operator.TIMES, a.numerator, b.numerator), common);
      case DIVIDED ->
          new Scaled(
              a.numerator,
              Math.multiplyExact(a.denominator, ((Formula.Literal) binary.right()).value()));
      default ->
          new Scaled(
              new Formula.Binary(
                  binary.operator(),
                  times(a.numerator, b.denominator),
                  times(b.numerator, a.denominator)),
              common);
    };
  }

  private static Formula times(Formula value, long factor) {
    return factor == 1
        ? value
        : new Formula.Binary(Formula.Operator.TIMES, value, new Formula.Literal(factor));
  }

  private static Formula round(Scaled value, boolean up) {
    if (value.denominator == 1) {
      return value.numerator;
    }
    Formula dividend =
        up
            ? new Formula.Binary(
                Formula.Operator.PLUS, value.numerator, new Formula.Literal(value.denominator - 1))
            : value.numerator;
    return new Formula.Rounded(
        false,
        new Formula.Binary(
            Formula.Operator.DIVIDED, dividend, new Formula.Literal(value.denominator)));
  }

  /** Each operator is monotone in each operand, so the extremes are at the corners. */
  private static Optional<Range> range(Formula formula, int maxSide) {
    if (formula instanceof Formula.Rounded rounded) {
      return range(rounded.value(), maxSide);
    }
    if (!(formula instanceof Formula.Binary binary)) {
      return Optional.of(new Range(formula.bytes(0, 0), formula.bytes(maxSide, maxSide)));
    }
    Formula corner =
        new Formula.Rounded(
            false, new Formula.Binary(binary.operator(), Formula.Side.WIDTH, Formula.Side.HEIGHT));
    return range(binary.left(), maxSide)
        .flatMap(
            a ->
                range(binary.right(), maxSide)
                    .map(
                        b -> {
                          List<BigInteger> values =
                              Stream.of(a.low, a.high)
                                  .flatMap(
                                      x ->
                                          Stream.of(b.low, b.high)
                                              .map(y -> corner.bytes(x.longValue(), y.longValue())))
                                  .toList();
                          return new Range(Collections.min(values), Collections.max(values));
                        }))
        .filter(range -> range.low.bitLength() < Long.SIZE && range.high.bitLength() < Long.SIZE);
  }
}
