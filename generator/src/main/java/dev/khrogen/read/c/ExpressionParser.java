package dev.khrogen.read.c;

import dev.khrogen.diagnostic.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Parses the arithmetic of C. */
final class ExpressionParser {
  /** The operators between two values, from the one that binds least. */
  private static final List<Set<String>> LEVELS =
      List.of(
          Set.of("|"),
          Set.of("^"),
          Set.of("&"),
          Set.of("<<", ">>"),
          Set.of("+", "-"),
          Set.of("*", "/", "%"));

  private static final Set<String> UNARY = Set.of("-", "+", "~");

  private final CTokens tokens;
  private final Predicate<String> isValue;

  private ExpressionParser(CTokens tokens, Predicate<String> isValue) {
    this.tokens = tokens;
    this.isValue = isValue;
  }

  /**
   * Parses a whole text.
   *
   * @param isValue tells names of values from those of types, which alone decides what (A)-1 means
   */
  static Expression parse(String text, Predicate<String> isValue, CTokens.InputFailure failure)
      throws InputException {
    CTokens tokens = new CTokens(text, failure);
    Expression expression = new ExpressionParser(tokens, isValue).binary(0);
    tokens.require(tokens.atEnd());
    return expression;
  }

  private Expression binary(int level) throws InputException {
    if (level == LEVELS.size()) {
      return unary();
    }
    Expression left = binary(level + 1);
    while (LEVELS.get(level).contains(tokens.peek(0))) {
      left = new Expression.Binary(tokens.take(), left, binary(level + 1));
    }
    return left;
  }

  private Expression unary() throws InputException {
    if (UNARY.contains(tokens.peek(0))) {
      return new Expression.Unary(tokens.take(), unary());
    }
    if (!tokens.accept("(")) {
      return primary();
    }
    if (CNames.isName(tokens.peek(0))
        && tokens.peek(1).equals(")")
        && !isValue.test(tokens.peek(0))) {
      String type = tokens.take();
      tokens.expect(")");
      return new Expression.Cast(type, unary());
    }
    Expression inner = binary(0);
    tokens.expect(")");
    return inner;
  }

  private Expression primary() throws InputException {
    String token = tokens.take();
    if (!CNames.isName(token)) {
      return new Expression.Constant(token);
    }
    // Early editions of vk.xml have two colons for the arrow.
    if (tokens.accept("->") || tokens.accept("::")) {
      return new Expression.Arrow(token, tokens.take());
    }
    if (!tokens.accept("(")) {
      return new Expression.Name(token);
    }
    List<Expression> arguments = new ArrayList<>();
    while (!tokens.accept(")")) {
      if (!tokens.accept(",")) {
        arguments.add(binary(0));
      }
    }
    // EGL_CAST(EGLint,-1) is a cast that suits C++ too.
    return token.endsWith("_CAST")
            && arguments.size() == 2
            && arguments.get(0) instanceof Expression.Name type
        ? new Expression.Cast(type.name(), arguments.get(1))
        : new Expression.Macro(token, arguments);
  }
}
