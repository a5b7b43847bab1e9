package dev.khrogen.model.texture;

import java.math.BigInteger;
import java.util.Locale;

/** The size of an image in bytes, as arithmetic on its width and height. Division is exact. */
public sealed interface Formula {
  /** Returns the text that the formula parser reads back. */
  String spelling();

  /** Returns the exact value. */
  Fraction at(long width, long height);

  /** Returns the value in whole bytes; a part of a byte takes a whole one. */
  default BigInteger bytes(long width, long height) {
    return at(width, height).ceil();
  }

  /** A whole number. */
  record Literal(long value) implements Formula {
    @Override
    public String spelling() {
      return Long.toString(value);
    }

    @Override
    public Fraction at(long width, long height) {
      return Fraction.of(BigInteger.valueOf(value));
    }
  }

  /** A side of the image. */
  enum Side implements Formula {
    WIDTH,
    HEIGHT;

    @Override
    public String spelling() {
      return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public Fraction at(long width, long height) {
      return Fraction.of(BigInteger.valueOf(this == WIDTH ? width : height));
    }
  }

  /** An operator or a function of two values. */
  enum Operator {
    PLUS("+", 1),
    MINUS("-", 1),
    TIMES("*", 2),
    DIVIDED("/", 2),
    MAX("max", 3),
    MIN("min", 3);

    private final String symbol;
    private final int precedence;

    Operator(String symbol, int precedence) {
      this.symbol = symbol;
      this.precedence = precedence;
    }

    /** Returns the sign, or the function's name. */
    public String symbol() {
      return symbol;
    }

    /** Returns whether it is written as a call. */
    public boolean isFunction() {
      return this == MAX || this == MIN;
    }
  }

  /** Two values combined. A divisor is always a positive {@link Literal}. */
  record Binary(Operator operator, Formula left, Formula right) implements Formula {
    @Override
    public String spelling() {
      return operator.isFunction()
          ? operator.symbol + "(" + left.spelling() + ", " + right.spelling() + ")"
          : operand(left, operator.precedence)
              + " "
              + operator.symbol
              + " "
              + operand(right, operator.precedence + 1);
    }

    private static String operand(Formula operand, int least) {
      return operand instanceof Binary binary && binary.operator.precedence < least
          ? "(" + operand.spelling() + ")"
          : operand.spelling();
    }

    @Override
    public Fraction at(long width, long height) {
      Fraction a = left.at(width, height);
      Fraction b = right.at(width, height);
      BigInteger x = a.numerator().multiply(b.denominator());
      BigInteger y = b.numerator().multiply(a.denominator());
      BigInteger common = a.denominator().multiply(b.denominator());
      return switch (operator) {
        case PLUS -> new Fraction(x.add(y), common);
        case MINUS -> new Fraction(x.subtract(y), common);
        case TIMES -> new Fraction(a.numerator().multiply(b.numerator()), common);
        case DIVIDED -> new Fraction(x, y);
        case MAX -> x.compareTo(y) >= 0 ? a : b;
        case MIN -> x.compareTo(y) <= 0 ? a : b;
      };
    }
  }

  /** A value rounded down by floor, or up by ceil. */
  record Rounded(boolean up, Formula value) implements Formula {
    @Override
    public String spelling() {
      return (up ? "ceil(" : "floor(") + value.spelling() + ")";
    }

    @Override
    public Fraction at(long width, long height) {
      Fraction exact = value.at(width, height);
      return Fraction.of(up ? exact.ceil() : exact.floor());
    }
  }

  /** An exact value, whose denominator is positive. */
  record Fraction(BigInteger numerator, BigInteger denominator) {
    static Fraction of(BigInteger whole) {
      return new Fraction(whole, BigInteger.ONE);
    }

    BigInteger floor() {
      return numerator.subtract(numerator.mod(denominator)).divide(denominator);
    }

    BigInteger ceil() {
      return new Fraction(numerator.negate(), denominator).floor().negate();
    }
  }
}
