package dev.khrogen.emit.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.khrogen.model.type.Literal;
import dev.khrogen.model.type.Token;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** Writes the model's values as Java expressions. */
public final class JavaLiterals {
  private JavaLiterals() {}

  /** Returns a value as an expression of a primitive type or String, if it is one of that type. */
  public static Optional<CodeBlock> of(Literal literal, TypeName type) {
    if (literal == Literal.Keyword.NULL) {
      return type.isPrimitive() ? Optional.empty() : Optional.of(CodeBlock.of("($T) null", type));
    }
    if (literal instanceof Literal.Text text) {
      return type.equals(ClassName.get(String.class))
          ? Optional.of(CodeBlock.of("$S", text.value()))
          : Optional.empty();
    }
    if (literal instanceof Literal.Integral integral) {
      return integral(integral, type);
    }
    if (literal instanceof Literal.Decimal decimal) {
      return decimal(decimal.value(), type);
    }
    boolean truth = literal == Literal.Keyword.TRUE || literal == Literal.Keyword.FALSE;
    return truth && type.equals(TypeName.BOOLEAN)
        ? Optional.of(CodeBlock.of("$L", literal.spelling()))
        : Optional.empty();
  }

  /** Returns a token's low 32 bits as an int literal. */
  public static CodeBlock intOf(Token token) {
    return CodeBlock.of("$L", new Token(token.name(), token.value() & 0xFFFFFFFFL).hex());
  }

  /** Returns strings as a list of arguments. */
  public static CodeBlock strings(List<String> values) {
    return values.stream()
        .map(value -> CodeBlock.of("$S", value))
        .collect(CodeBlock.joining(",$W"));
  }

  private static Optional<CodeBlock> integral(Literal.Integral literal, TypeName type) {
    BigInteger value = literal.value();
    boolean wide = type.equals(TypeName.LONG);
    if (!wide
        && !type.equals(TypeName.INT)
        && !type.equals(TypeName.SHORT)
        && !type.equals(TypeName.BYTE)) {
      return decimal(value.doubleValue(), type);
    }
    int bits = wide ? Long.SIZE : Integer.SIZE;
    if (value.bitLength() > bits) {
      return Optional.empty();
    }
    // Above the signed range, only hexadecimal is a legal literal.
    String text =
        new Literal.Integral(value, literal.hex() || value.bitLength() == bits).spelling();
    if (wide) {
      return Optional.of(CodeBlock.of("$LL", text));
    }
    return Optional.of(
        type.equals(TypeName.INT) ? CodeBlock.of("$L", text) : CodeBlock.of("($T) $L", type, text));
  }

  private static Optional<CodeBlock> decimal(double value, TypeName type) {
    boolean single = type.equals(TypeName.FLOAT);
    if (!single && !type.equals(TypeName.DOUBLE)) {
      return Optional.empty();
    }
    double rounded = single ? (float) value : value;
    if (Double.isNaN(rounded)) {
      return Optional.of(CodeBlock.of("$T.NaN", type.box()));
    }
    if (Double.isInfinite(rounded)) {
      return Optional.of(
          CodeBlock.of(
              "$T.$L", type.box(), rounded > 0 ? "POSITIVE_INFINITY" : "NEGATIVE_INFINITY"));
    }
    return Optional.of(CodeBlock.of("$L", single ? (float) value + "f" : Double.toString(value)));
  }
}
