package dev.khrogen.read.c;

import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.model.c.Primitive;
import dev.khrogen.model.type.Literal;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Works out constant expressions, by C's rules for the widths and signs of integers.
 *
 * @param names the other constants
 */
public record Evaluator(Names names) {
  /** Knows no constants. */
  public static final Evaluator NO_NAMES = new Evaluator(name -> Optional.empty());

  private static final Pattern INTEGER =
      Pattern.compile("(0[xX]\\p{XDigit}++|\\d++)(?i:(u?)(l{0,2}+)(u?))");
  private static final Pattern FLOAT_SUFFIX = Pattern.compile("[fF]$");

  /** Gives the value of a name, if it has one. */
  public interface Names {
    /** Looks a constant up. */
    Optional<Evaluated> value(String name) throws InputException;
  }

  /** Returns the value that a registry gives a constant. */
  public Evaluated evaluate(String text, String constant, Location location) throws InputException {
    // Nearly all are plain numbers.
    Optional<Literal> plain =
        Literal.parse(text).filter(value -> !(value instanceof Literal.Keyword));
    if (plain.isPresent()) {
      return Evaluated.of(plain.get());
    }
    CTokens.InputFailure failure =
        () -> new InputException(location, "cannot read the value '" + text + "' of " + constant);
    return evaluate(ExpressionParser.parse(text, this::isValue, failure), failure);
  }

  /** Returns the value of a text, if that is an int above 0. */
  public OptionalInt positive(String text) {
    try {
      return evaluate(text, "", Location.NONE).value() instanceof Literal.Integral number
              && number.value().signum() > 0
              && number.value().bitLength() < Integer.SIZE
          ? OptionalInt.of(number.value().intValue())
          : OptionalInt.empty();
    } catch (InputException e) {
      return OptionalInt.empty();
    }
  }

  private boolean isValue(String name) {
    try {
      return names.value(name).isPresent();
    } catch (InputException e) {
      // It is a constant, whose own fault shows once its value is needed.
      return true;
    }
  }

  Evaluated evaluate(Expression expression, CTokens.InputFailure failure) throws InputException {
    Optional<Evaluated> result = Optional.empty();
    if (expression instanceof Expression.Constant constant) {
      result = literal(constant.text());
    } else if (expression instanceof Expression.Name name) {
      result = names.value(name.name());
    } else if (expression instanceof Expression.Cast cast) {
      result = Arithmetic.cast(evaluate(cast.operand(), failure), cast.type());
    } else if (expression instanceof Expression.Unary unary) {
      result = Arithmetic.unary(unary.operator(), evaluate(unary.operand(), failure));
    } else if (expression instanceof Expression.Binary binary) {
      result =
          Arithmetic.binary(
              binary.operator(),
              evaluate(binary.left(), failure),
              evaluate(binary.right(), failure));
    }
    return result.orElseThrow(failure::get);
  }

  private static Optional<Evaluated> literal(String text) {
    Matcher integer = INTEGER.matcher(text);
    if (!integer.matches()) {
      String digits = FLOAT_SUFFIX.matcher(text).replaceFirst("");
      return Literal.parse(digits)
          .filter(value -> value instanceof Literal.Decimal || value instanceof Literal.Text)
          .map(
              value ->
                  digits.equals(text)
                      ? Evaluated.of(value)
                      : new Evaluated(value, Primitive.FLOAT, Optional.empty()));
    }
    if (!(Literal.parse(integer.group(1)).orElse(null) instanceof Literal.Integral number)) {
      return Optional.empty();
    }
    // It has the first type that holds it, but a decimal number is unsigned only by its suffix.
    boolean unsigned = !(integer.group(2) + integer.group(4)).isEmpty();
    int bits = number.value().bitLength();
    boolean wide =
        !integer.group(3).isEmpty()
            || bits > Integer.SIZE
            || (bits == Integer.SIZE && !unsigned && !number.hex());
    Primitive type =
        Arithmetic.integer(wide, unsigned || bits >= (wide ? Long.SIZE : Integer.SIZE));
    return Optional.of(new Evaluated(number, type, Optional.empty()));
  }
}
