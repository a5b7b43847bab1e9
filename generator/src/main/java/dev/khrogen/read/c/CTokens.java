package dev.khrogen.read.c;

import dev.khrogen.diagnostic.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A text of C, word by word, without its comments. */
final class CTokens {
  /** Bounds the depth of every parser's recursion too. */
  private static final int MAX_TOKENS = 400;

  private static final Pattern COMMENT = Pattern.compile("/\\*.*?\\*/|//[^\\n]*+", Pattern.DOTALL);
  private static final Pattern TOKEN =
      Pattern.compile(
          "[A-Za-z_]\\w*+|0[xX]\\w++|\\.?\\d(?:[eE][+-]|[\\w.])*+|\"[^\"]*+\"|<<|>>|->|::|[^\\s\\h]");

  private final List<String> tokens = new ArrayList<>();
  private final InputFailure failure;
  private int next;

  /** Makes the error for a text that cannot be read. */
  interface InputFailure {
    InputException get();
  }

  CTokens(String text, InputFailure failure) throws InputException {
    this.failure = failure;
    for (Matcher m = TOKEN.matcher(text.startsWith("\"") ? text : withoutComments(text));
        m.find(); ) {
      tokens.add(m.group());
      if (tokens.size() > MAX_TOKENS) {
        throw failure.get();
      }
    }
  }

  static String withoutComments(String text) {
    return text.indexOf('/') < 0 ? text : COMMENT.matcher(text).replaceAll(" ");
  }

  /** Returns a token that is yet to come, or "" behind the end. */
  String peek(int ahead) {
    return next + ahead < tokens.size() ? tokens.get(next + ahead) : "";
  }

  String take() throws InputException {
    if (atEnd()) {
      throw failure.get();
    }
    return tokens.get(next++);
  }

  /** Takes the next token if it is this one. */
  boolean accept(String token) {
    boolean found = peek(0).equals(token);
    next += found ? 1 : 0;
    return found;
  }

  void expect(String token) throws InputException {
    require(accept(token));
  }

  void require(boolean condition) throws InputException {
    if (!condition) {
      throw failure.get();
    }
  }

  boolean atEnd() {
    return next == tokens.size();
  }
}
