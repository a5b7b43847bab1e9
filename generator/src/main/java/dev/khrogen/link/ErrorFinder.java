package dev.khrogen.link;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.Topic;
import dev.khrogen.model.behavior.ErrorCondition;
import dev.khrogen.model.prose.Markup;
import dev.khrogen.model.prose.Sentence;
import dev.khrogen.model.prose.SpecText;
import dev.khrogen.model.type.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds which error codes an extension adds to which functions. */
final class ErrorFinder {
  private static final Pattern GENERATES = Pattern.compile("(?i)\\b(generat|error)");
  private static final Pattern DENIES =
      Pattern.compile("(?i)\\b(no longer|not (be )?(generat|produc)|never)");
  private static final Pattern EXCEPTION = Pattern.compile("\\bunless\\b.*");

  private final Vocabulary vocabulary;
  private final List<ErrorCondition> conditions = new ArrayList<>();

  private ErrorFinder(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
  }

  static List<ErrorCondition> find(SpecText text, Vocabulary vocabulary, Diagnostics diagnostics) {
    ErrorFinder finder = new ErrorFinder(vocabulary);
    text.errors().forEach(note -> finder.stated(note, diagnostics));
    // Many specifications state their errors only in passing.
    Stream.concat(text.functions().stream(), text.tokens().stream())
        .forEach(note -> finder.inPassing(note.body(), vocabulary.functions(note.subject())));
    Stream.concat(text.features().stream(), text.addenda().stream())
        .forEach(prose -> finder.inPassing(prose, List.of()));
    return finder.conditions;
  }

  private void stated(SpecText.Note note, Diagnostics diagnostics) {
    List<Sentence> sentences = Sentence.in(note.body());
    List<Token> codes =
        note.subject().isEmpty()
            ? sentences.stream().flatMap(s -> vocabulary.errorCodes(s).stream()).distinct().toList()
            : vocabulary.token(note.subject()).stream().toList();
    if (codes.isEmpty() && !note.subject().isEmpty()) {
      diagnostics
          .about(Topic.UNKNOWN_CONSTANT)
          .warning(note.body().location(), "unknown error code " + note.subject());
    }
    if (codes.size() == 1) {
      List<String> functions =
          sentences.stream().flatMap(s -> vocabulary.functions(s).stream()).distinct().toList();
      conditions.add(new ErrorCondition(codes.get(0), functions, note.body().location()));
    } else {
      inPassing(note.body(), List.of());
    }
  }

  /** "If it is not, X is generated" speaks of the functions that were named last. */
  private void inPassing(Markup prose, List<String> subject) {
    List<String> functions = subject;
    for (Sentence sentence : Sentence.in(prose)) {
      List<String> named =
          vocabulary.functions(sentence.part(EXCEPTION.matcher(sentence.text()).replaceFirst("")));
      functions = subject.isEmpty() && !named.isEmpty() ? named : functions;
      if (sentence.has(GENERATES) && !sentence.has(DENIES)) {
        for (Token code : vocabulary.errorCodes(sentence)) {
          addIfNew(new ErrorCondition(code, functions, sentence.location()));
        }
      }
    }
  }

  private void addIfNew(ErrorCondition condition) {
    if (ErrorCondition.byCode(conditions).stream()
        .noneMatch(
            known ->
                known.code().equals(condition.code())
                    && known.functions().containsAll(condition.functions()))) {
      conditions.add(condition);
    }
  }
}
