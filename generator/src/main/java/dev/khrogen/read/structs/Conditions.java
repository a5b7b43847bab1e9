package dev.khrogen.read.structs;

import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.model.c.Condition;
import dev.khrogen.read.c.CNames;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** Parses depends expressions, in which + and the comma bind alike, from the left. */
final class Conditions {
  private static final Pattern TOKEN = Pattern.compile("[\\w:]+|\\S");
  private static final int MAX_TOKENS = 400;

  private final Deque<String> tokens = new ArrayDeque<>();
  private final String text;
  private final Location location;

  private Conditions(String text, Location location) {
    this.text = text;
    this.location = location;
    TOKEN.matcher(text).results().forEach(token -> tokens.add(token.group()));
  }

  static Condition parse(String text, Location location) throws InputException {
    if (text.isBlank()) {
      return Condition.ALWAYS;
    }
    Conditions parser = new Conditions(text, location);
    if (parser.tokens.size() > MAX_TOKENS) {
      throw new InputException(
          location, "the condition has more tokens than the limit of " + MAX_TOKENS);
    }
    Condition condition = parser.expression();
    if (!parser.tokens.isEmpty()) {
      throw parser.unreadable();
    }
    return condition;
  }

  private Condition expression() throws InputException {
    Condition left = term();
    while ("+".equals(tokens.peek()) || ",".equals(tokens.peek())) {
      left =
          tokens.pop().equals("+")
              ? new Condition.All(List.of(left, term()))
              : new Condition.Any(List.of(left, term()));
    }
    return left;
  }

  private Condition term() throws InputException {
    String token = Objects.requireNonNullElse(tokens.poll(), "");
    if (token.equals("(")) {
      Condition inner = expression();
      if (!")".equals(tokens.poll())) {
        throw unreadable();
      }
      return inner;
    }
    // A feature of a device, as in Struct::member, is known only at run time.
    if (token.contains("::")) {
      return Condition.ALWAYS;
    }
    if (!CNames.isName(token)) {
      throw unreadable();
    }
    return new Condition.Name(token);
  }

  private InputException unreadable() {
    return new InputException(location, "cannot read the condition '" + text + "'");
  }
}
