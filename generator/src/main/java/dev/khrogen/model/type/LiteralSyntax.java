package dev.khrogen.model.type;

import java.math.BigInteger;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The spellings of literals. */
final class LiteralSyntax {
  private static final Pattern INTEGER =
      Pattern.compile("(-?)(?:0[xX](\\p{XDigit}{1,40})|(0[0-7]{0,40})|([1-9]\\d{0,40}))");
  private static final Pattern DECIMAL =
      Pattern.compile(
          "-?(?:(?:\\d++\\.\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?|\\d++[eE][+-]?\\d++|Infinity)|NaN");

  private LiteralSyntax() {}

  static Optional<Literal> parse(String text) {
    Matcher m = INTEGER.matcher(text);
    if (m.matches()) {
      boolean hex = m.group(2) != null;
      String digits = m.group(3) != null ? m.group(3) : m.group(4);
      int radix = m.group(3) != null ? 8 : 10;
      BigInteger value = hex ? new BigInteger(m.group(2), 16) : new BigInteger(digits, radix);
      return Optional.of(new Literal.Integral(m.group(1).isEmpty() ? value : value.negate(), hex));
    }
    if (DECIMAL.matcher(text).matches()) {
      return Optional.of(new Literal.Decimal(Double.parseDouble(text)));
    }
    if (text.length() > 1 && text.startsWith("\"") && text.endsWith("\"")) {
      return Optional.of(new Literal.Text(text.substring(1, text.length() - 1)));
    }
    return Stream.<Literal>of(Literal.Keyword.values())
        .filter(k -> k.spelling().equals(text))
        .findFirst();
  }
}
