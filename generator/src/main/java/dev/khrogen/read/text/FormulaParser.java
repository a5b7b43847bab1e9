package dev.khrogen.read.text;

import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.input.Limits;
import dev.khrogen.model.texture.Footprint;
import dev.khrogen.model.texture.Formula;
import dev.khrogen.model.texture.WholeFormula;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Parses size formulas: + - * /, floor, ceil, max and min, over width, height and numbers. */
public final class FormulaParser {
  private static final Pattern TOKEN = Pattern.compile("\\d++(?:\\.\\d++)?|[A-Za-z_]\\w*+|\\S");

  /** Bounds the depth of a chain such as a + b + c too. Real formulas have about 25 tokens. */
  private static final int MAX_TOKENS = 400;

  private final String text;
  private final Location location;
  private final Deque<String> tokens;
  private int depth;

  private FormulaParser(String text, Location location) {
    this.text = text;
    this.location = location;
    tokens =
        TOKEN
            .matcher(text.replace('\u00D7', '*').replace('\u2212', '-'))
            .results()
            .limit(MAX_TOKENS + 1)
            .map(MatchResult::group)
            .collect(Collectors.toCollection(ArrayDeque::new));
  }

  /** Parses a whole text. */
  public static Formula parse(String text, Location location) throws InputException {
    FormulaParser parser = new FormulaParser(text, location);
    if (parser.tokens.size() > MAX_TOKENS) {
      throw parser.problem("it has more tokens than the limit of " + MAX_TOKENS);
    }
    Formula formula = parser.sum();
    if (!parser.tokens.isEmpty()) {
      throw parser.problem("'" + parser.tokens.peek() + "' is unexpected");
    }
    return formula;
  }

  /** Returns the unit of a formula, or fails if it cannot be the size of an image. */
  public static Footprint footprint(Formula size, Location location) throws InputException {
    return Footprint.of(size)
        .filter(unit -> WholeFormula.of(size).isPresent())
        .orElseThrow(
            () ->
                new InputException(
                    location,
                    "'"
                        + size.spelling()
                        + "' is no image size: it must be positive, grow with width and height, and"
                        + " fit 64 bits"));
  }

  private Formula sum() throws InputException {
    if (++depth > Limits.DEPTH) {
      throw problem("it is nested deeper than the limit of " + Limits.DEPTH);
    }
    Formula result = product();
    for (String sign = tokens.peek(); "+".equals(sign) || "-".equals(sign); sign = tokens.peek()) {
      result =
          new Formula.Binary(
              tokens.pop().equals("+") ? Formula.Operator.PLUS : Formula.Operator.MINUS,
              result,
              product());
    }
    depth--;
    return result;
  }

  private Formula product() throws InputException {
    Formula result = operand();
    for (String sign = tokens.peek(); "*".equals(sign) || "/".equals(sign); sign = tokens.peek()) {
      boolean times = tokens.pop().equals("*");
      Formula right = operand();
      if (!times && !(right instanceof Formula.Literal divisor && divisor.value() > 0)) {
        throw problem("a divisor must be a positive whole number");
      }
      result =
          new Formula.Binary(
              times ? Formula.Operator.TIMES : Formula.Operator.DIVIDED, result, right);
    }
    return result;
  }

  private Formula operand() throws InputException {
    if (tokens.isEmpty()) {
      throw problem("it ends too early");
    }
    String token = tokens.pop();
    if (token.matches("\\d{1,9}(\\.\\d{1,6})?")) {
      BigDecimal number = new BigDecimal(token);
      BigInteger scale = BigInteger.TEN.pow(number.scale());
      BigInteger common = scale.gcd(number.unscaledValue());
      Formula numerator = new Formula.Literal(number.unscaledValue().divide(common).longValue());
      return common.equals(scale)
          ? numerator
          : new Formula.Binary(
              Formula.Operator.DIVIDED,
              numerator,
              new Formula.Literal(scale.divide(common).longValue()));
    }
    String word = token.toLowerCase(Locale.ROOT);
    return switch (word) {
      case "width" -> Formula.Side.WIDTH;
      case "height" -> Formula.Side.HEIGHT;
      case "(" -> sumUntil(")");
      case "floor", "ceil", "ceiling" -> {
        expect("(");
        yield new Formula.Rounded(!word.equals("floor"), sumUntil(")"));
      }
      case "max", "min" -> {
        expect("(");
        yield new Formula.Binary(
            word.equals("max") ? Formula.Operator.MAX : Formula.Operator.MIN,
            sumUntil(","),
            sumUntil(")"));
      }
      default -> throw problem("'" + token + "' is unknown");
    };
  }

  private Formula sumUntil(String end) throws InputException {
    Formula value = sum();
    expect(end);
    return value;
  }

  private void expect(String token) throws InputException {
    if (!token.equals(tokens.poll())) {
      throw problem("'" + token + "' is missing");
    }
  }

  private InputException problem(String reason) {
    return new InputException(
        location,
        "cannot read the formula '"
            + (text.length() > 100 ? text.substring(0, 100) + "..." : text)
            + "': "
            + reason);
  }
}
