package dev.khrogen.read.spec;

import dev.khrogen.diagnostic.Location;
import dev.khrogen.model.Api;
import dev.khrogen.model.behavior.Behavior;
import dev.khrogen.model.behavior.ErrorCondition;
import dev.khrogen.model.behavior.TokenUse;
import dev.khrogen.model.c.Command;
import dev.khrogen.model.prose.Sentence;
import dev.khrogen.model.type.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds accepted tokens and error conditions in a text specification. */
final class TextBehavior {
  /** The core's error codes, which a specification uses without stating their values. */
  private static final List<String> ERRORS =
      List.of(
          "INVALID_ENUM",
          "INVALID_VALUE",
          "INVALID_OPERATION",
          "STACK_OVERFLOW",
          "STACK_UNDERFLOW",
          "OUT_OF_MEMORY",
          "INVALID_FRAMEBUFFER_OPERATION");

  private static final int FIRST_ERROR = 0x0500;
  private static final Pattern ERROR =
      Pattern.compile("\\b(?:GL_)?(" + String.join("|", ERRORS) + ")(?:_[A-Z]{2,3})?\\b");
  private static final Pattern SENTENCE =
      Pattern.compile("\\S.*?(?:\\.(?=\\s|$)|\\n[ \\t]*\\n|\\z)", Pattern.DOTALL);
  private static final Pattern LEAD =
      Pattern.compile(
          "(?m)^[ \\t]*+[A-Z][a-z]++ [^:]{0,800}?(?::|\\n[ \\t]*\\n)|Accepted [^:]{0,800}+:");
  private static final Pattern CLAUSE =
      Pattern.compile(
          "((?:<\\w+>[\\s,]*+(?:and|or)?\\s*+){1,8})(?:parameters?|arguments?)\\s+(?:of|to|in)\\b([^<]*+)");
  private static final Pattern FUNCTION =
      Pattern.compile("\\b(?:glX|gl|egl|wgl)?[A-Z][a-z]\\w{0,100}+\\b");
  private static final Pattern LIST =
      Pattern.compile(
          "([^.:]{0,200}must\\s+be\\s+one\\s+of[^.:]{0,80}):((?:\\s*+(?:or\\s|and\\s)?\\s*+[A-Z][A-Z0-9x]*+_\\w{1,100}+,?){1,200})");

  private final TextDeclarations declared;
  private final NavigableMap<Location, Command> byPlace = new TreeMap<>();
  private final List<TokenUse> uses = new ArrayList<>();
  private final List<ErrorCondition> errors = new ArrayList<>();

  private TextBehavior(TextDeclarations declared) {
    this.declared = declared;
    declared.functions().forEach(function -> byPlace.put(function.location(), function));
  }

  static Behavior read(SpecSections sections, TextDeclarations declared, Api.Kind main) {
    TextBehavior reader = new TextBehavior(declared);
    Map<String, Token> own = new HashMap<>();
    declared
        .of(main)
        .values()
        .forEach(constant -> constant.token().ifPresent(token -> own.put(token.name(), token)));
    sections
        .named(TextDeclarations.TOKEN_SECTIONS)
        .forEach(section -> reader.accepted(section, own));
    for (SpecSections.Section section : sections.named(TextDeclarations.FUNCTION_SECTIONS)) {
      reader.lists(section);
      reader.errors(section, true);
    }
    sections.named("errors").forEach(section -> reader.errors(section, false));
    return new Behavior(reader.uses, reader.errors, List.of());
  }

  /**
   * "Accepted by the pname parameter of F and G:" holds for the tokens up to the next such lead.
   */
  private void accepted(SpecSections.Section section, Map<String, Token> own) {
    List<MatchResult> leads = LEAD.matcher(section.text()).results().toList();
    for (int i = 0; i < leads.size(); i++) {
      MatchResult lead = leads.get(i);
      String body =
          section
              .text()
              .substring(
                  lead.end(),
                  i + 1 < leads.size() ? leads.get(i + 1).start() : section.text().length());
      List<Token> tokens =
          TextDeclarations.TOKEN
              .matcher(body)
              .results()
              .map(token -> own.get(declared.constantName(token.group(1))))
              .filter(Objects::nonNull)
              .distinct()
              .toList();
      for (Matcher clause = CLAUSE.matcher(lead.group().replaceFirst("(?s)\\bwhen\\b.*", ""));
          lead.group().contains("ccepted") && !tokens.isEmpty() && clause.find(); ) {
        for (String function : functions(clause.group(2))) {
          Sentence.words(clause.group(1)).stream()
              .filter(word -> !word.equals("and") && !word.equals("or"))
              .forEach(
                  parameter ->
                      uses.add(
                          new TokenUse(function, parameter, tokens, section.at(lead.start()))));
        }
      }
    }
  }

  /**
   * "The source's format must be one of: A, B" under a prototype is about the parameter that it
   * names.
   */
  private void lists(SpecSections.Section section) {
    for (Matcher m = LIST.matcher(section.text()); section.text().contains("one") && m.find(); ) {
      Location location = section.at(m.start(2));
      List<String> words = Sentence.words(m.group(1));
      List<String> names =
          Sentence.words(m.group(2)).stream()
              .filter(word -> word.contains("_"))
              .map(declared::constantName)
              .toList();
      functionAbove(location)
          .ifPresent(
              function ->
                  function.parameters().stream()
                      .filter(
                          p ->
                              words.contains(p.name())
                                  || words.contains(p.name().replaceFirst("_.*", "")))
                      .findFirst()
                      .ifPresent(
                          parameter ->
                              uses.add(
                                  new TokenUse(
                                      function.name(),
                                      parameter.name(),
                                      List.of(),
                                      names,
                                      Map.of(),
                                      location))));
    }
  }

  private void errors(SpecSections.Section section, boolean underPrototypes) {
    for (Matcher sentence = SENTENCE.matcher(section.text()); sentence.find(); ) {
      Matcher code = ERROR.matcher(sentence.group());
      if (code.find() && sentence.group().matches("(?s).*(generat|error|result).*")) {
        Location location = section.at(sentence.start() + code.start());
        List<String> functions =
            underPrototypes
                ? functionAbove(location).map(Command::name).stream().toList()
                : functions(sentence.group().substring(code.end())).stream()
                    .filter(
                        name -> !name.matches("\\w+?(If|When|The|This|An|In)") || name.length() > 7)
                    .toList();
        errors.add(
            new ErrorCondition(
                new Token(
                    "GL_" + code.group(1), FIRST_ERROR + (long) ERRORS.indexOf(code.group(1))),
                functions,
                location));
      }
    }
  }

  private Optional<Command> functionAbove(Location location) {
    return Optional.ofNullable(byPlace.lowerEntry(location)).map(Map.Entry::getValue);
  }

  private List<String> functions(String text) {
    return FUNCTION
        .matcher(text)
        .results()
        .map(MatchResult::group)
        .filter(word -> !word.startsWith("OpenGL") && !word.contains("_"))
        .map(declared::functionName)
        .distinct()
        .toList();
  }
}
