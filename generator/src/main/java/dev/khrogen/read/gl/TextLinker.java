package dev.khrogen.read.gl;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Topic;
import dev.khrogen.model.Extension;
import dev.khrogen.model.behavior.Behavior;
import dev.khrogen.model.behavior.TokenUse;
import dev.khrogen.model.type.Constant;
import dev.khrogen.model.type.Function;
import dev.khrogen.model.type.Members;
import dev.khrogen.model.type.Token;
import dev.khrogen.model.type.TypeRef;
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

  Offered link(TextSpec offered, Optional<Offered> fromXml) {
    Extension text = offered.extension();
    Diagnostics problems = new Diagnostics();
    // With the XML's declarations, nothing that the text fails to declare is left out.
    problems.addAll(
        fromXml.isPresent()
            ? offered
                .problems()
                .without(
                    problem -> !problem.isError() && problem.message().endsWith("it is left out"))
            : offered.problems());
    List<Constant> constants =
        text.members().constants().stream().map(constant -> confirmed(constant, problems)).toList();
    Members members;
    if (fromXml.isPresent()) {
      members = fromXml.get().extension().members();
      problems.addAll(fromXml.get().problems());
    } else {
      members =
          new Members(
              List.of(),
              constants,
              text.members().functions().stream()
                  .flatMap(function -> usable(function, problems).stream())
                  .toList(),
              List.of());
    }
    Map<String, Token> own = new HashMap<>();
    constants.forEach(
        constant -> constant.token().ifPresent(token -> own.put(token.name(), token)));
    List<TokenUse> uses =
        text.behavior().tokenUses().stream().map(use -> withValues(use, own)).toList();
    return new Offered(
        fromXml
            .map(known -> text.withLink(known.extension().listing().link()))
            .orElse(text)
            .withDeclarations(members, List.of())
            .withBehavior(new Behavior(uses, text.behavior().errors(), List.of())),
        problems);
  }

  private Constant confirmed(Constant stated, Diagnostics problems) {
    Constant defined = xml.find(stated.name()).orElse(stated);
    if (!defined.token().equals(stated.token())) {
      problems
          .about(Topic.CONFLICTING_VALUE)
          .warning(stated.location(), stated.describeConflict(defined) + ", which is used");
    }
    return defined;
  }

  private Optional<Function> usable(Function stated, Diagnostics problems) {
    try {
      if (xml.commands.containsKey(stated.name())) {
        return Optional.of(xml.function(stated.name(), stated.location()));
      }
      Optional<TypeRef> unknown =
          stated
              .typeRefs()
              .filter(
                  type ->
                      type instanceof TypeRef.Named named && !xml.types.containsKey(named.name()))
              .findFirst();
      if (unknown.isPresent()) {
        throw new InputException(
            stated.location(), stated.name() + " has the unknown type " + unknown.get().spelling());
      }
      return Optional.of(stated);
    } catch (InputException e) {
      problems.warning(stated.location(), e.diagnostic().message() + "; it is left out");
      return Optional.empty();
    }
  }

  private TokenUse withValues(TokenUse use, Map<String, Token> own) {
    List<Token> tokens = new ArrayList<>();
    List<String> unvalued = new ArrayList<>();
    Stream.concat(use.tokens().stream().map(Token::name), use.unvalued().stream())
        .forEach(
            name ->
                Optional.ofNullable(own.get(name))
                    .or(() -> xml.find(name).flatMap(Constant::token))
                    .ifPresentOrElse(tokens::add, () -> unvalued.add(name)));
    return new TokenUse(
        use.function(), use.parameter(), tokens, unvalued, Map.of(), use.location());
  }
}
