package dev.khrogen.read.c;

import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.model.c.Length;
import dev.khrogen.model.type.Literal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads the attributes len and altlen. */
public final class Lengths {
  /** Keeps every product with the size of an element within an int. */
  private static final int MAX_NUMBER = 1_000_000;

  private static final CTokens.InputFailure UNREADABLE =
      () -> new InputException(Location.NONE, "no length");

  private Lengths() {}

  /** Returns a length, which is unknown if it has none of the model's forms. */
  public static Length parse(String text, Evaluator constants) {
    try {
      return of(ExpressionParser.parse(text, name -> true, UNREADABLE), constants)
          .orElseGet(() -> new Length.Unknown(text));
    } catch (InputException e) {
      return new Length.Unknown(text);
    }
  }

  /** Returns a length of gl.xml, if it is of a form that such an API can use. */
  public static Optional<Length> ofOpenGl(String text) {
    Length length = parse(text, Evaluator.NO_NAMES);
    return length instanceof Length.Fixed
            || length instanceof Length.Computed
            || (length instanceof Length.Counted counted && counted.addend() == 0)
        ? Optional.of(length)
        : Optional.empty();
  }

  private static Optional<Length> of(Expression expression, Evaluator constants) {
    if (expression instanceof Expression.Arrow arrow) {
      return Optional.of(new Length.InStruct(arrow.pointer(), arrow.member()));
    }
    if (expression instanceof Expression.Macro macro) {
      return computed(macro);
    }
    return number(expression, constants)
        .<Length>map(Length.Fixed::new)
        .or(() -> counted(expression, constants));
  }

  private static Optional<Length> computed(Expression.Macro macro) {
    List<String> names = new ArrayList<>();
    for (Expression argument : macro.arguments()) {
      if (!(argument instanceof Expression.Name name)) {
        return Optional.empty();
      }
      names.add(name.name());
    }
    return macro.name().equals("COMPSIZE")
        ? Optional.of(new Length.Computed(names))
        : Optional.empty();
  }

  /** A name may have a number added, then be multiplied, then be divided. */
  private static Optional<Length.Counted> counted(Expression expression, Evaluator constants) {
    if (expression instanceof Expression.Name name) {
      return Optional.of(new Length.Counted(name.name(), 0, 1, 1));
    }
    if (!(expression instanceof Expression.Binary binary)) {
      return Optional.empty();
    }
    Length.Counted inner = counted(binary.left(), constants).orElse(null);
    int number = number(binary.right(), constants).orElse(0);
    if (inner == null || number == 0 || inner.divisor() != 1) {
      return Optional.empty();
    }
    return switch (binary.operator()) {
      case "+" ->
          Optional.of(new Length.Counted(inner.counter(), number, 1, 1))
              .filter(sum -> inner.isPlain());
      case "*" ->
          Optional.of(new Length.Counted(inner.counter(), inner.addend(), number, 1))
              .filter(product -> inner.factor() == 1);
      case "/" ->
          Optional.of(new Length.Counted(inner.counter(), inner.addend(), inner.factor(), number));
      default -> Optional.empty();
    };
  }

  private static Optional<Integer> number(Expression expression, Evaluator constants) {
    try {
      return constants.evaluate(expression, UNREADABLE).value() instanceof Literal.Integral number
              && number.value().signum() >= 0
              && number.value().compareTo(BigInteger.valueOf(MAX_NUMBER)) < 0
          ? Optional.of(number.value().intValue())
          : Optional.empty();
    } catch (InputException e) {
      return Optional.empty();
    }
  }
}
