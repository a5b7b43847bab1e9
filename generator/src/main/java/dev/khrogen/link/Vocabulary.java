package dev.khrogen.link;

import dev.khrogen.model.Core;
import dev.khrogen.model.Extension;
import dev.khrogen.model.prose.Sentence;
import dev.khrogen.model.type.Constant;
import dev.khrogen.model.type.Token;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The constants and functions that prose may mention. The first definition of a name counts. */
final class Vocabulary {
  /** The IDL does not mark error codes, so they are known by the words around them. */
  private static final Pattern ERROR_CODE =
      Pattern.compile(
          "(?<=error |generate |generates |generate an |generates an )\\w++|\\b\\w++(?= error| is"
              + " generated| will be generated)");

  private final @Nullable Vocabulary outer;
  private final Map<String, Token> tokens = new HashMap<>();
  private final NavigableMap<String, Set<String>> parameters = new TreeMap<>();

  private Vocabulary(@Nullable Vocabulary outer) {
    this.outer = outer;
  }

  static Vocabulary of(List<Core> cores, List<Extension> extensions) {
    Vocabulary vocabulary = new Vocabulary(null);
    cores.forEach(core -> vocabulary.add(core.constants(), core.entryPoints()));
    extensions.forEach(vocabulary::add);
    return vocabulary;
  }

  /** Returns this vocabulary with one extension's own names first. */
  Vocabulary seenFrom(Extension extension) {
    Vocabulary own = new Vocabulary(this);
    own.add(extension);
    return own;
  }

  private void add(Extension extension) {
    add(extension.members().constants(), Core.EntryPoint.of(extension.members().functions()));
  }

  private void add(List<Constant> constants, List<Core.EntryPoint> functions) {
    constants.forEach(
        constant -> constant.token().ifPresent(token -> tokens.putIfAbsent(token.name(), token)));
    functions.forEach(
        f ->
            parameters
                .computeIfAbsent(f.name(), name -> new LinkedHashSet<>())
                .addAll(f.parameters()));
  }

  /** Prose often keeps the GL_ prefix that WebGL drops. */
  Optional<Token> token(String word) {
    Token token = tokens.get(word.startsWith("GL_") ? word.substring(3) : word);
    return token == null && outer != null ? outer.token(word) : Optional.ofNullable(token);
  }

  List<Token> tokens(String text) {
    return Sentence.words(text).stream().flatMap(word -> token(word).stream()).distinct().toList();
  }

  /** Returns the tokens of a name in which a star stands for any number, by value. */
  List<Token> matching(String name) {
    int star = name.indexOf('*');
    if (star < 0) {
      return token(name).stream().toList();
    }
    Pattern pattern =
        Pattern.compile(
            Pattern.quote(name.substring(0, star))
                + "\\d+"
                + Pattern.quote(name.substring(star + 1)));
    return Stream.concat(
            tokens.values().stream().filter(token -> pattern.matcher(token.name()).matches()),
            outer == null ? Stream.empty() : outer.matching(name).stream())
        .distinct()
        .sorted(Comparator.comparingLong(Token::value).thenComparing(Token::name))
        .toList();
  }

  List<Token> errorCodes(Sentence sentence) {
    return ERROR_CODE
        .matcher(sentence.text())
        .results()
        .flatMap(word -> token(word.group()).stream())
        .distinct()
        .toList();
  }

  List<String> parameters(String function) {
    Set<String> names = parameters.get(function);
    if (names != null) {
      return List.copyOf(names);
    }
    return outer == null ? List.of() : outer.parameters(function);
  }

  /** An extension may declare a function of the core again, with other names. */
  boolean hasParameter(String function, String parameter) {
    return parameters(function).contains(parameter)
        || (outer != null && outer.hasParameter(function, parameter));
  }

  /** Returns the functions that a sentence names. Words such as "clear" count only as code. */
  List<String> functions(Sentence sentence) {
    return sentence.words().stream()
        .filter(word -> sentence.code().contains(word) || hasInnerCapital(word))
        .flatMap(word -> functions(word).stream())
        .distinct()
        .toList();
  }

  /** Returns the functions that a word such as ReadPixels or compressedTexImage*D stands for. */
  List<String> functions(String word) {
    if (word.isEmpty()) {
      return List.of();
    }
    String name = Character.toLowerCase(word.charAt(0)) + word.substring(1);
    int star = name.indexOf('*');
    Stream<String> own =
        star < 0
            ? Stream.of(word, name).filter(parameters::containsKey)
            : parameters.keySet().stream()
                .filter(
                    f ->
                        star > 0
                            && f.startsWith(name.substring(0, star))
                            && f.endsWith(name.substring(star + 1)));
    return Stream.concat(own, outer == null ? Stream.empty() : outer.functions(word).stream())
        .distinct()
        .toList();
  }

  private static boolean hasInnerCapital(String word) {
    String rest = word.substring(1);
    return !rest.equals(rest.toLowerCase(Locale.ROOT));
  }
}
