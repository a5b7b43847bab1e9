package dev.khrogen.report;

import static java.util.stream.Collectors.joining;

import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.diagnostic.Suggestions;
import dev.khrogen.model.type.Literal;
import dev.khrogen.model.type.Token;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Answers what a value or a name means. */
public final class Lookup {
  private static final int MAX_ANSWERS = 40;

  private final List<Answer> answers;

  /** Takes all that a model can say. */
  public Lookup(List<Answer> answers) {
    this.answers = answers;
  }

  /** Returns all that has a value or a name; failing that, all that has the query in its name. */
  public String find(String query) throws InputException {
    String wanted = query.strip().toLowerCase(Locale.ROOT);
    Optional<Long> value =
        Literal.parse(wanted)
            .map(
                literal ->
                    literal instanceof Literal.Integral number ? number.value().longValue() : null);
    List<Answer> found =
        answers.stream()
            .filter(
                a ->
                    value.isPresent()
                        ? a.token().map(Token::value).equals(value)
                        : a.name().equalsIgnoreCase(wanted)
                            || ("gl_" + a.name()).equalsIgnoreCase(wanted))
            .toList();
    if (found.isEmpty() && value.isEmpty()) {
      found =
          answers.stream().filter(a -> a.name().toLowerCase(Locale.ROOT).contains(wanted)).toList();
    }
    if (found.isEmpty()) {
      throw new InputException(
          Location.NONE,
          "nothing in the selection is "
              + query
              + (value.isPresent()
                  ? ""
                  : Suggestions.didYouMean(query, answers.stream().map(Answer::name).toList())));
    }
    return found.stream()
            .limit(MAX_ANSWERS)
            .map(answer -> answer.text().get())
            .distinct()
            .collect(joining("\n\n"))
        + (found.size() > MAX_ANSWERS ? "\n\nand " + (found.size() - MAX_ANSWERS) + " more" : "");
  }
}
