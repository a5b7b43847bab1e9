package dev.khrogen.read.gl;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Topic;
import dev.khrogen.model.Listing;
import dev.khrogen.model.behavior.Behavior;
import dev.khrogen.model.behavior.TokenUse;
import dev.khrogen.model.c.CType;
import dev.khrogen.model.c.Command;
import dev.khrogen.model.c.Feature;
import dev.khrogen.model.c.Value;
import dev.khrogen.model.type.Token;
import dev.khrogen.read.Candidate;
import dev.khrogen.read.spec.TextSpec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Joins a text specification with what the XML files say. Where they differ, the XML wins. */
final class TextLinker {
  private final XmlDefinitions xml;

  TextLinker(XmlDefinitions xml) {
    this.xml = xml;
  }

  Candidate<Feature> link(TextSpec spec, Optional<Candidate<Feature>> fromXml) {
    Feature text = spec.extension();
    Diagnostics problems = new Diagnostics();
    // With the XML's declarations, nothing that the text fails to declare is left out.
    problems.addAll(
        fromXml.isPresent()
            ? spec.problems()
                .without(
                    problem -> !problem.isError() && problem.message().endsWith("it is left out"))
            : spec.problems());
    fromXml.ifPresent(known -> problems.addAll(known.problems()));
    List<Value> values = text.values().stream().map(value -> confirmed(value, problems)).toList();
    Optional<Feature> defined = fromXml.flatMap(Candidate::extension);
    Feature.Declared declared =
        defined
            .map(Feature::declared)
            .orElseGet(
                () -> new Feature.Declared(values, usable(text.commands(), problems), List.of()));
    Map<String, Token> own = new HashMap<>();
    values.forEach(value -> value.token().ifPresent(token -> own.put(token.name(), token)));
    List<TokenUse> uses =
        text.behavior().tokenUses().stream().map(use -> withValues(use, own)).toList();
    Feature linked =
        new Feature(
            text.name(),
            new Listing(
                text.listing().status(),
                text.listing().number(),
                defined.flatMap(known -> known.listing().link())),
            text.dependencies(),
            declared,
            new Behavior(uses, text.behavior().errors(), List.of()),
            text.revisions(),
            text.text(),
            text.location());
    return Candidate.of(linked, Candidate.Inclusion.ALWAYS, problems);
  }

  private Value confirmed(Value stated, Diagnostics problems) {
    Value defined = xml.find(stated.name()).orElse(stated);
    if (!defined.token().equals(stated.token())) {
      problems
          .about(Topic.CONFLICTING_VALUE)
          .warning(stated.location(), stated.describeConflict(defined) + ", which is used");
    }
    return defined;
  }

  private List<Command> usable(List<Command> commands, Diagnostics problems) {
    List<Command> usable = new ArrayList<>();
    for (Command stated : commands) {
      try {
        usable.add(
            xml.commands.containsKey(stated.name())
                ? xml.command(stated.name(), stated.location())
                : known(stated));
      } catch (InputException e) {
        problems.warning(stated.location(), e.diagnostic().message() + "; it is left out");
      }
    }
    return usable;
  }

  private Command known(Command stated) throws InputException {
    for (CType type : stated.types().toList()) {
      if (type instanceof CType.Named named && !xml.types.containsKey(named.name())) {
        throw new InputException(
            stated.location(), stated.name() + " has the unknown type " + named.name());
      }
    }
    return stated;
  }

  private TokenUse withValues(TokenUse use, Map<String, Token> own) {
    List<Token> tokens = new ArrayList<>();
    List<String> unvalued = new ArrayList<>();
    Stream.concat(use.tokens().stream().map(Token::name), use.unvalued().stream())
        .forEach(
            name ->
                Optional.ofNullable(own.get(name))
                    .or(() -> xml.find(name).flatMap(Value::token))
                    .ifPresentOrElse(tokens::add, () -> unvalued.add(name)));
    return new TokenUse(
        use.function(), use.parameter(), tokens, unvalued, Map.of(), use.location());
  }
}
