package dev.khrogen.link;

import static java.util.stream.Collectors.joining;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.model.Extension;
import dev.khrogen.model.behavior.TokenFact;
import dev.khrogen.model.behavior.TokenUse;
import dev.khrogen.model.prose.Markup;
import dev.khrogen.model.prose.Sentence;
import dev.khrogen.model.prose.SpecText;
import dev.khrogen.model.type.Token;
import dev.khrogen.model.type.TypeRef;
import dev.khrogen.read.idl.IdlParser;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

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

  private static final Pattern RENDERABLE =
      Pattern.compile("(?i)\\bbecomes?\\b.*\\bcolou?r.renderable");
  private static final Pattern OWN_ENUMS =
      Pattern.compile("(?i)\\b(enums|constants|tokens) (in the IDL|below)");
  private static final Pattern RESULT_HEAD = Pattern.compile("(?i)return(ed)? type");

  /** Where a format that becomes color-renderable is newly accepted. */
  private static final TokenFact.Slot RENDERBUFFER =
      new TokenFact.Slot("renderbufferStorage", "internalformat");

  private final Vocabulary vocabulary;
  private final Map<TokenFact.Slot, TokenUse> uses = new LinkedHashMap<>();

  private TokenUseFinder(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
  }

  static List<TokenUse> find(Extension extension, Vocabulary vocabulary) {
    TokenUseFinder finder = new TokenUseFinder(vocabulary);
    extension.text().tokens().forEach(note -> finder.note(note, true));
    extension.text().functions().forEach(note -> finder.note(note, false));
    List<Token> own =
        extension.members().constants().stream()
            .flatMap(constant -> constant.token().stream())
            .toList();
    for (Markup.Element feature : extension.text().features()) {
      List<Sentence> sentences = Sentence.in(feature);
      sentences.forEach(sentence -> finder.feature(sentence, own));
      finder.renderable(sentences, feature);
    }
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
        List<String> parameters;
        if (named.isEmpty() && declared.size() == 1 && newtok && (accepts || bareList)) {
          parameters = declared;
        } else {
          parameters = accepts ? named : List.of();
        }
        for (String function : functions) {
          parameters.forEach(
              parameter ->
                  add(
                      function,
                      inIdl(function, parameter, declared),
                      vocabulary.tokens(clause.text()),
                      Optional.empty(),
                      clause.location()));
        }
      }
    }
    note.body().find("table").forEach(table -> table(table, functions, declared));
  }

  /** The text may have its own name for a parameter, which then counts by its place or its end. */
  private String inIdl(String function, String parameter, List<String> declared) {
    List<String> idl = vocabulary.parameters(function);
    if (idl.isEmpty() || idl.contains(parameter)) {
      return parameter;
    }
    int place = declared.indexOf(parameter);
    return idl.stream()
        .filter(parameter.toLowerCase(Locale.ROOT)::endsWith)
        .findFirst()
        .orElse(declared.size() == idl.size() ? idl.get(place) : parameter);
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
      int columns = Math.min(cells.size(), heads.size());
      // Of several parameters in a row, the one just before the type decides it.
      for (int i = 0; i < columns; i++) {
        Optional<TypeRef> result =
            i + 1 < columns && RESULT_HEAD.matcher(heads.get(i + 1)).matches()
                ? type(cells.get(i + 1))
                : Optional.empty();
        for (String function : declared.contains(heads.get(i)) ? functions : List.<String>of()) {
          add(
              function,
              inIdl(function, heads.get(i), declared),
              vocabulary.tokens(cells.get(i).plainText()),
              result,
              row.location());
        }
      }
    }
  }

  /** A cell may go on after the type, as in "(with 4 values)". */
  private static Optional<TypeRef> type(Markup.Element cell) {
    String idl = cell.plainText().replaceFirst(" (\\(with .*|or null)", "");
    try {
      return Optional.of(
          IdlParser.parseType(new Markup.Text(idl, cell.location()), new Diagnostics()));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /** The formats stand in the sentence, or in the list that it leads into. */
  private void renderable(List<Sentence> sentences, Markup.Element feature) {
    for (Sentence sentence : sentences) {
      for (Sentence clause : clauses(sentence)) {
        if (clause.has(RENDERABLE)) {
          String list =
              clause.text().endsWith(":")
                  ? feature.find("li").stream().map(Markup::plainText).collect(joining(" "))
                  : "";
          add(
              RENDERBUFFER.function(),
              RENDERBUFFER.parameter(),
              unknownTo(RENDERBUFFER.function(), vocabulary.tokens(clause.text() + " " + list)),
              Optional.empty(),
              clause.location());
        }
      }
    }
  }

  /** Features are free prose, so the tokens of others count only for a parameter that is marked. */
  private void feature(Sentence sentence, List<Token> own) {
    for (Sentence clause : clauses(sentence)) {
      List<Token> named = clause.has(OWN_ENUMS) ? own : vocabulary.tokens(clause.text());
      for (String function :
          clause.has(ACCEPTS) ? vocabulary.functions(clause) : List.<String>of()) {
        List<String> parameters = parametersIn(clause, function);
        boolean marked =
            parameters.stream()
                .anyMatch(name -> clause.code().stream().anyMatch(name::equalsIgnoreCase));
        for (String parameter : parameters) {
          List<Token> tokens =
              named.stream().filter(token -> marked || own.contains(token)).toList();
          add(
              function,
              parameter,
              marked || parameters.size() > 1 ? tokens : unknownTo(function, tokens),
              Optional.empty(),
              clause.location());
        }
      }
    }
  }

  private List<String> parametersIn(Sentence clause, String function) {
    List<String> parameters = vocabulary.parameters(function);
    List<String> named = mentioned(parameters, clause);
    if (!named.isEmpty()) {
      return named.subList(0, 1);
    }
    // "These formats may be passed to f" means f's format, by whatever name f has for it.
    List<String> formats =
        parameters.stream()
            .filter(name -> name.endsWith("format") && clause.has(FORMATS))
            .limit(1)
            .toList();
    // Parameters such as modeRGB and modeAlpha leave no doubt either.
    boolean alike =
        parameters.stream().map(name -> name.replaceFirst("[A-Z].*", "")).distinct().count() == 1;
    return formats.isEmpty() && alike ? parameters : formats;
  }

  /** Where some parameters are marked as code, the same words in plain text are just English. */
  private static List<String> mentioned(List<String> parameters, Sentence clause) {
    List<String> words =
        clause.words().stream()
            .filter(word -> parameters.stream().anyMatch(name -> isNamed(name, word)))
            .toList();
    boolean anyCode = words.stream().anyMatch(clause.code()::contains);
    return words.stream()
        .filter(word -> !anyCode || clause.code().contains(word))
        .flatMap(word -> parameters.stream().filter(name -> isNamed(name, word)))
        .distinct()
        .toList();
  }

  /** Prose has internalFormat for internalformat, but a word in capitals is a token. */
  private static boolean isNamed(String parameter, String word) {
    return parameter.equalsIgnoreCase(word) && parameter.charAt(0) == word.charAt(0);
  }

  private List<Token> unknownTo(String function, List<Token> tokens) {
    Set<Long> known =
        uses.values().stream()
            .filter(use -> use.function().equals(function))
            .flatMap(use -> use.tokens().stream())
            .map(Token::value)
            .collect(Collectors.toSet());
    return tokens.stream().filter(token -> !known.contains(token.value())).toList();
  }

  private static List<Sentence> clauses(Sentence sentence) {
    return CLAUSE_END
        .splitAsStream(CONDITION.matcher(sentence.text()).replaceAll(""))
        .map(sentence::part)
        .filter(clause -> !clause.has(DENIES))
        .toList();
  }

  private void add(
      String function,
      String parameter,
      List<Token> tokens,
      Optional<TypeRef> result,
      Location location) {
    if (!tokens.isEmpty()) {
      Map<String, TypeRef> results = new HashMap<>();
      result.ifPresent(type -> tokens.forEach(token -> results.put(token.name(), type)));
      uses.merge(
          new TokenFact.Slot(function, parameter),
          new TokenUse(function, parameter, tokens, List.of(), results, location),
          TokenUse::or);
    }
  }
}
