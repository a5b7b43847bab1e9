package dev.khrogen.link;

import dev.khrogen.diagnostic.Location;
import dev.khrogen.model.Extension;
import dev.khrogen.model.behavior.TokenUse;
import dev.khrogen.model.prose.Markup;
import dev.khrogen.model.prose.Sentence;
import dev.khrogen.model.prose.SpecText;
import dev.khrogen.model.type.Constant;
import dev.khrogen.model.type.Token;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds which parameter accepts which tokens, from newtok, newfun and the list of features. */
final class TokenUseFinder {
  private static final Pattern ACCEPTS =
      Pattern.compile(
          "(?i)\\b(accept|must be|(?<!is )set to|allowed|(may|can) (also )?be (passed|used))");
  private static final Pattern DENIES =
      Pattern.compile("(?i)\\b(error|not|never|no longer|cannot)\\b");

  /** "X is accepted as param when pname is Y" says nothing new of Y. */
  private static final Pattern CONDITION =
      Pattern.compile("(?i)^(when|if)\\b[^,]*,|\\b(when|if)\\b[^;]*");

  private static final Pattern CLAUSE_END = Pattern.compile(";");
  private static final Pattern FORMATS = Pattern.compile("(?i)\\bformats?\\b|compressedTex");

  private record Slot(String function, String parameter) {}

  private final Vocabulary vocabulary;
  private final Map<Slot, TokenUse> uses = new LinkedHashMap<>();

  private TokenUseFinder(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
  }

  static List<TokenUse> find(Extension extension, Vocabulary vocabulary) {
    TokenUseFinder finder = new TokenUseFinder(vocabulary);
    extension.text().tokens().forEach(note -> finder.note(note, true));
    extension.text().functions().forEach(note -> finder.note(note, false));
    Set<String> own =
        extension.members().constants().stream().map(Constant::name).collect(Collectors.toSet());
    extension
        .text()
        .features()
        .forEach(
            feature -> Sentence.in(feature).forEach(sentence -> finder.feature(sentence, own)));
    return List.copyOf(finder.uses.values());
  }

  private void note(SpecText.Note note, boolean newtok) {
    List<String> functions =
        note.subject().contains("*")
            ? vocabulary.functions(note.subject())
            : List.of(note.subject());
    List<String> declared =
        note.parameters().isEmpty() ? vocabulary.parameters(note.subject()) : note.parameters();
    for (Sentence sentence : Sentence.in(note.body().without("table"))) {
      for (Sentence clause : clauses(sentence)) {
        List<String> named = mentioned(declared, clause);
        boolean accepts = clause.has(ACCEPTS);
        // A newtok entry may be no more than a list of tokens.
        boolean bareList =
            clause.words().stream()
                .allMatch(
                    word ->
                        word.equals("and")
                            || word.equals("or")
                            || vocabulary.token(word).isPresent());
        List<String> parameters =
            named.isEmpty() && declared.size() == 1 && newtok && (accepts || bareList)
                ? declared
                : accepts ? named : List.of();
        add(functions, parameters, vocabulary.tokens(clause.text()), clause.location());
      }
    }
    note.body().find("table").forEach(table -> table(table, functions, declared));
  }

  /** A column lists accepted tokens if a parameter's name heads it. */
  private void table(Markup.Element table, List<String> functions, List<String> declared) {
    List<Markup.Element> rows = table.find("tr");
    List<String> heads =
        rows.stream()
            .limit(1)
            .flatMap(row -> row.elements("th", "td").stream())
            .map(Markup::plainText)
            .toList();
    for (Markup.Element row : rows) {
      List<Markup.Element> cells = row.elements("th", "td");
      for (int i = 0; i < Math.min(cells.size(), heads.size()); i++) {
        if (declared.contains(heads.get(i))) {
          add(
              functions,
              List.of(heads.get(i)),
              vocabulary.tokens(cells.get(i).plainText()),
              row.location());
        }
      }
    }
  }

  /** Features are free prose, so only the extension's own constants are looked for. */
  private void feature(Sentence sentence, Set<String> own) {
    for (Sentence clause : clauses(sentence)) {
      List<Token> tokens =
          vocabulary.tokens(clause.text()).stream()
              .filter(token -> own.contains(token.name()))
              .toList();
      for (String function :
          clause.has(ACCEPTS) ? vocabulary.functions(clause) : List.<String>of()) {
        List<Token> fresh = tokens.stream().filter(token -> !isKnown(function, token)).toList();
        add(
            List.of(function),
            parameterIn(clause, function).stream().toList(),
            fresh,
            clause.location());
      }
    }
  }

  private Optional<String> parameterIn(Sentence clause, String function) {
    List<String> parameters = vocabulary.parameters(function);
    // "These formats may be passed to f" means f's format, by whatever name f has for it.
    return mentioned(parameters, clause).stream()
        .findFirst()
        .or(
            () ->
                parameters.stream()
                    .filter(name -> name.endsWith("format") && clause.has(FORMATS))
                    .findFirst());
  }

  /** Where some parameters are marked as code, the same words in plain text are just English. */
  private static List<String> mentioned(List<String> parameters, Sentence clause) {
    List<String> named = clause.words().stream().filter(parameters::contains).distinct().toList();
    return named.stream().anyMatch(clause.code()::contains)
        ? named.stream().filter(clause.code()::contains).toList()
        : named;
  }

  private boolean isKnown(String function, Token token) {
    return uses.values().stream()
        .anyMatch(use -> use.function().equals(function) && use.tokens().contains(token));
  }

  private static List<Sentence> clauses(Sentence sentence) {
    return CLAUSE_END
        .splitAsStream(CONDITION.matcher(sentence.text()).replaceAll(""))
        .map(sentence::part)
        .filter(clause -> !clause.has(DENIES))
        .toList();
  }

  private void add(
      List<String> functions, List<String> parameters, List<Token> tokens, Location location) {
    for (String function : tokens.isEmpty() ? List.<String>of() : functions) {
      for (String parameter : parameters) {
        uses.merge(
            new Slot(function, parameter),
            new TokenUse(function, parameter, tokens, location),
            (a, b) ->
                new TokenUse(
                    function,
                    parameter,
                    Stream.concat(a.tokens().stream(), tokens.stream()).distinct().toList(),
                    a.location()));
      }
    }
  }
}
