package dev.khrogen.report;

import static dev.khrogen.report.Answer.line;
import static java.util.stream.Collectors.joining;

import dev.khrogen.model.BrowserDifference;
import dev.khrogen.model.Core;
import dev.khrogen.model.Extension;
import dev.khrogen.model.Registry;
import dev.khrogen.model.RuleTable;
import dev.khrogen.model.Version;
import dev.khrogen.model.behavior.Behavior;
import dev.khrogen.model.behavior.TokenUse;
import dev.khrogen.model.type.Constant;
import dev.khrogen.model.type.Function;
import dev.khrogen.model.type.Members;
import dev.khrogen.registry.BrowserSupport;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Explains the constants, functions and extensions of WebGL. */
public final class WebGlAnswers {
  private final Registry registry;
  private final List<Answer> answers = new ArrayList<>();

  private WebGlAnswers(Registry registry) {
    this.registry = registry;
  }

  /** Returns an answer for each name. */
  public static List<Answer> of(Registry registry) {
    WebGlAnswers all = new WebGlAnswers(registry);
    registry.cores().forEach(all::add);
    registry.extensions().forEach(all::add);
    return all.answers;
  }

  private void add(Core core) {
    for (Constant c : core.constants()) {
      answers.add(new Answer(c.name(), c.token(), () -> constant(c, "WebGL " + core.version())));
    }
  }

  private void add(Extension extension) {
    String origin = Answer.origin(extension, Optional.of(extension.listing().status()));
    Members members = extension.members();
    for (Constant c : members.constants()) {
      answers.add(
          new Answer(c.name(), c.token(), () -> constant(c, origin) + format(extension, c)));
    }
    for (Function function : members.functions()) {
      answers.add(Answer.of(function.name(), () -> function.declaration() + line("from", origin)));
    }
    Supplier<String> summary =
        () ->
            origin
                + line(
                    "browsers",
                    BrowserSupport.of(extension.name()).map(BrowserSupport::describe).orElse(""))
                + line("constants", members.constants().stream().map(Constant::name))
                + line("functions", members.functions().stream().map(Function::name));
    answers.add(Answer.of(extension.name(), summary));
    extension.listing().aliases().forEach(alias -> answers.add(Answer.of(alias, summary)));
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
    return Answer.head(constant)
        + line("from", origin)
        + line("accepted by", stated)
        + line("returns", results)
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
}
