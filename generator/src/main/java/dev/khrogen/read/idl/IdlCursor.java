package dev.khrogen.read.idl;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.input.Limits;
import java.util.List;

/** A position in a list of tokens, with the steps that every rule of the grammar takes. */
final class IdlCursor {
  private final List<IdlToken> tokens;
  private final Diagnostics diagnostics;
  private int position;

  IdlCursor(List<IdlToken> tokens, Diagnostics diagnostics) {
    this.tokens = tokens;
    this.diagnostics = diagnostics;
  }

  IdlToken peek() {
    return peek(0);
  }

  IdlToken peek(int ahead) {
    return tokens.get(Math.min(position + ahead, tokens.size() - 1));
  }

  IdlToken previous() {
    return tokens.get(Math.max(position - 1, 0));
  }

  boolean atEnd() {
    return peek().kind() == IdlToken.Kind.END;
  }

  IdlToken next() {
    IdlToken token = peek();
    position += atEnd() ? 0 : 1;
    return token;
  }

  boolean accept(String text) {
    boolean found = peek().is(text);
    position += found ? 1 : 0;
    return found;
  }

  void expect(String text) throws InputException {
    if (accept(text)) {
      return;
    }
    // What is missing at the end of a line belongs to that line, not to the next token's.
    if (previous().location().line() < peek().location().line() && text.equals(";")) {
      throw new InputException(
          previous().location().after(previous().text()),
          "expected ';' after " + previous().describe());
    }
    throw unexpected("'" + text + "'");
  }

  /** Takes an identifier, and drops the underscore with which IDL escapes a keyword. */
  String name(String what) throws InputException {
    if (peek().kind() != IdlToken.Kind.WORD || peek().text().startsWith("-")) {
      throw unexpected(what);
    }
    String text = next().text();
    if (text.length() > Limits.NAME_LENGTH) {
      throw new InputException(
          previous().location(),
          "the name is longer than the limit of " + Limits.NAME_LENGTH + " characters");
    }
    return text.startsWith("_") ? text.substring(1) : text;
  }

  InputException unexpected(String expected) {
    return new InputException(
        peek().location(), "expected " + expected + ", found " + peek().describe());
  }

  /** Reports a slip that has only one possible meaning, and is read that way. */
  void slip(IdlToken token, String message) {
    diagnostics.warning(token.location(), message);
  }

  /** Skips {@code [Exposed=(Window,Worker)]} and the like, which change no Java type. */
  void skipExtendedAttributes() throws InputException {
    while (accept("[")) {
      for (int depth = 1; depth > 0; ) {
        if (atEnd() || peek().is(";")) {
          throw unexpected("']'");
        }
        depth += nesting(next(), "[", "]");
      }
    }
  }

  /** One rule of the grammar. */
  interface Rule {
    void parse() throws InputException;
  }

  /** Parses a definition or a member. If that fails, reports why and moves on to the next one. */
  void recovering(Rule rule) {
    int start = position;
    try {
      rule.parse();
    } catch (InputException e) {
      diagnostics.error(e);
      int failure = position;
      position = start;
      skipStatement(failure, e.diagnostic().location().line());
    }
  }

  private void skipStatement(int failure, int errorLine) {
    int start = position;
    int depth = 0;
    while (!atEnd()) {
      boolean moved = position > start;
      // After a missing semicolon the next member starts a line, and is not lost with this one.
      boolean nextLine = position == failure && peek().location().line() > errorLine;
      if (depth == 0 && moved && (nextLine || peek().is("}"))) {
        return;
      }
      IdlToken token = next();
      depth = Math.max(0, depth + nesting(token, "{", "}"));
      if (depth == 0 && position > failure && token.is(";")) {
        return;
      }
    }
  }

  /** Returns by how much a token changes the depth within a pair of brackets. */
  private static int nesting(IdlToken token, String open, String close) {
    if (token.is(open)) {
      return 1;
    }
    return token.is(close) ? -1 : 0;
  }
}
