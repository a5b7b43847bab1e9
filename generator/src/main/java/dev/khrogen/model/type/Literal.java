package dev.khrogen.model.type;

import java.math.BigInteger;
import java.util.Locale;
import java.util.Optional;

/** The value of a constant, or a default. */
public sealed interface Literal {
  /** Returns the text that {@link #parse} reads back. */
  String spelling();

  /** A whole number, which remembers whether it was written in hexadecimal. */
  record Integral(BigInteger value, boolean hex) implements Literal {
    @Override
    public String spelling() {
      if (!hex) {
        return value.toString();
      }
      String digits = value.abs().toString(16).toUpperCase(Locale.ROOT);
      return (value.signum() < 0 ? "-0x" : "0x")
          + "0".repeat(Math.max(0, 4 - digits.length()))
          + digits;
    }
  }

  /** A floating-point number. */
  record Decimal(double value) implements Literal {
    @Override
    public String spelling() {
      return Double.toString(value);
    }
  }

  /** A string, which cannot hold a double quote. */
  record Text(String value) implements Literal {
    @Override
    public String spelling() {
      return '"' + value + '"';
    }
  }

  /** A value with a fixed spelling. */
  enum Keyword implements Literal {
    TRUE("true"),
    FALSE("false"),
    NULL("null"),
    UNDEFINED("undefined"),
    EMPTY_SEQUENCE("[]"),
    EMPTY_DICTIONARY("{}");

    private final String spelling;

    Keyword(String spelling) {
      this.spelling = spelling;
    }

    @Override
    public String spelling() {
      return spelling;
    }
  }

  /** Reads a literal in the syntax that Web IDL and C share. */
  static Optional<Literal> parse(String text) {
    return LiteralSyntax.parse(text);
  }
}
