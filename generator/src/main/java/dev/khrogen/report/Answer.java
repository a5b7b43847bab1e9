package dev.khrogen.report;

import static java.util.stream.Collectors.joining;

import dev.khrogen.model.Listed;
import dev.khrogen.model.Status;
import dev.khrogen.model.type.NamedValue;
import dev.khrogen.model.type.Token;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * What {@code show} can say of one name.
 *
 * @param token of a constant, by whose value it is found too
 */
public record Answer(String name, Optional<Token> token, Supplier<String> text) {
  static Answer of(String name, Supplier<String> text) {
    return new Answer(name, Optional.empty(), text);
  }

  /** Returns a version or an extension with its status, if it has one, and its address. */
  static String origin(Listed extension, Optional<Status> status) {
    return extension.name()
        + status.map(known -> " (" + known.id() + ")").orElse("")
        + extension.listing().link().map(link -> ", " + link).orElse("");
  }

  /** Returns the first line about a constant. */
  static String head(NamedValue constant) {
    return constant.name()
        + " = "
        + constant
            .token()
            .map(token -> token.hex() + " (" + token.value() + ")")
            .orElse(constant.value().spelling());
  }

  /** Returns a further line, unless there is nothing to say. */
  static String line(String label, String text) {
    return text.isEmpty() ? "" : "\n  " + label + ":" + " ".repeat(12 - label.length()) + text;
  }

  static String line(String label, Stream<String> items) {
    return line(label, items.distinct().collect(joining(", ")));
  }
}
