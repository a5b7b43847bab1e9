package dev.khrogen.report;

import static java.util.stream.Collectors.joining;

import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.diagnostic.Suggestions;
import dev.khrogen.model.BrowserDifference;
import dev.khrogen.model.Extension;
import dev.khrogen.model.Registry;
import dev.khrogen.model.RuleTable;
import dev.khrogen.model.Version;
import dev.khrogen.model.behavior.Behavior;
import dev.khrogen.model.behavior.TokenUse;
import dev.khrogen.model.type.Constant;
import dev.khrogen.model.type.Function;
import dev.khrogen.model.type.Literal;
import dev.khrogen.model.type.Token;
import dev.khrogen.model.type.TypeDefinition;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Answers what a value or a name means. */
public final class Lookup {
  private static final int MAX_ANSWERS = 40;

  private record Answer(String name, Optional<Token> token, Supplier<String> text) {}

  private final List<Answer> answers = new ArrayList<>();
  private final List<Extension> extensions;
  private final Registry registry;

  /** Indexes the constants, functions and extensions of a registry. */
  public Lookup(Registry registry) {
    this.registry = registry;
    extensions = registry.versionsAndExtensions();
    registry
        .cores()
        .forEach(
            core ->
                core.constants()
                    .forEach(
                        c ->
                            answers.add(
                                new Answer(
                                    c.name(),
                                    c.token(),
                                    () -> constant(c, "WebGL " + core.version())))));
    for (Extension e : extensions) {
      String origin =
          e.name()
              + (registry.nativeApi().isPresent() ? "" : " (" + e.listing().status().id() + ")")
              + e.listing().link().map(link -> ", " + link).orElse("");
      e.members()
          .constants()
          .forEach(
              c ->
                  answers.add(
                      new Answer(c.name(), c.token(), () -> constant(c, origin) + format(e, c))));
      e.types().stream()
          .filter(type -> registry.nativeApi().isPresent())
          .forEach(
              type ->
                  answers.add(
                      new Answer(
                          type.name(), Optional.empty(), () -> type(type) + line("from", origin))));
      e.members()
          .functions()
          .forEach(
              f ->
                  answers.add(
                      new Answer(
                          f.name(),
                          Optional.empty(),
                          () -> registry.declaration(f) + line("from", origin))));
      Stream.concat(Stream.of(e.name()), e.listing().aliases().stream())
          .forEach(
              name ->
                  answers.add(
                      new Answer(
                          name,
                          Optional.empty(),
                          () ->
                              origin
                                  + line(
                                      "constants",
                                      e.members().constants().stream()
                                          .map(Constant::name)
                                          .collect(joining(", ")))
                                  + line(
                                      "functions",
                                      e.members().functions().stream()
                                          .map(Function::name)
                                          .collect(joining(", "))))));
    }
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
                        ? a.token.map(Token::value).equals(value)
                        : a.name.equalsIgnoreCase(wanted)
                            || ("gl_" + a.name).equalsIgnoreCase(wanted))
            .toList();
    if (found.isEmpty() && value.isEmpty()) {
      found =
          answers.stream().filter(a -> a.name.toLowerCase(Locale.ROOT).contains(wanted)).toList();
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
            .map(answer -> answer.text.get())
            .distinct()
            .collect(joining("\n\n"))
        + (found.size() > MAX_ANSWERS ? "\n\nand " + (found.size() - MAX_ANSWERS) + " more" : "");
  }

  private String constant(Constant constant, String origin) {
    List<Behavior> behaviors = registry.behaviors();
    List<TokenUse> uses =
        behaviors.stream()
            .flatMap(behavior -> behavior.tokenUses().stream())
            .filter(use -> use.accepts(constant.name()))
            .toList();
    Stream<String> stated = uses.stream().map(TokenUse::slot);
    Stream<String> results =
        uses.stream()
            .flatMap(
                use ->
                    use
                        .result(constant.name())
                        .map(type -> type.spelling() + " from " + use.function())
                        .stream());
    Stream<String> unused =
        behaviors.stream()
            .map(behavior -> behavior.unused().get(constant.name()))
            .filter(Objects::nonNull);
    Stream<String> grouped =
        registry.nativeApi().stream()
            .flatMap(
                api ->
                    api.groupedParameters().stream()
                        .filter(
                            p ->
                                api.groups()
                                    .getOrDefault(p.group(), List.of())
                                    .contains(constant.name())))
            .map(p -> p.function() + "(" + p.parameter() + ")");
    return constant.name()
        + " = "
        + constant
            .token()
            .map(token -> token.hex() + " (" + token.value() + ")")
            .orElse(constant.value().spelling())
        + line("from", origin)
        + line("accepted by", Stream.concat(stated, grouped).distinct().collect(joining(", ")))
        + line("returns", results.distinct().collect(joining(", ")))
        + line("not taken", unused.distinct().collect(joining(" ")));
  }

  private String format(Extension extension, Constant constant) {
    return extension.behavior().formats().stream()
        .filter(format -> format.token().name().equals(constant.name()))
        .map(
            format ->
                line("bytes", format.size().spelling())
                    + line("block", format.footprint().toString())
                    + rules(new RuleTable.Entry(extension.name(), format)))
        .collect(joining());
  }

  private String rules(RuleTable.Entry entry) {
    StringBuilder text = new StringBuilder();
    RuleTable.of(registry, new Version(2, 0))
        .shared(entry)
        .forEach(rule -> text.append(line("in WebGL 2", rule.toString())));
    for (BrowserDifference difference : BrowserDifference.of(registry, entry)) {
      text.append(line("differs in", difference.toString()))
          .append(line("because", difference.reason()));
    }
    return text.toString();
  }

  private static String line(String label, String text) {
    return text.isEmpty() ? "" : "\n  " + label + ":" + " ".repeat(12 - label.length()) + text;
  }

  private static String type(TypeDefinition type) {
    return type instanceof TypeDefinition.Dictionary struct
        ? struct.fields().stream()
            .map(field -> "\n  " + field.type().spelling() + " " + field.name() + ";")
            .collect(joining("", type.name() + " {", "\n}"))
        : type.name();
  }
}
