package dev.khrogen.link;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.Suggestions;
import dev.khrogen.diagnostic.Topic;
import dev.khrogen.model.Core;
import dev.khrogen.model.Erratum;
import dev.khrogen.model.Extension;
import dev.khrogen.model.Registry;
import dev.khrogen.model.behavior.Behavior;
import dev.khrogen.model.behavior.TokenFact;
import dev.khrogen.model.behavior.TokenUse;
import dev.khrogen.model.type.Token;
import dev.khrogen.model.type.TypeRef;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Adds to a linked registry what the errata say about tokens. A catalog is written without them.
 */
public final class TokenErrata {
  private final Map<TokenFact.Slot, TokenUse> uses = new LinkedHashMap<>();
  private final Map<String, String> unused = new HashMap<>();
  private final Behavior stated;
  private final Vocabulary vocabulary;
  private final Diagnostics diagnostics;

  private TokenErrata(Behavior stated, Vocabulary vocabulary, Diagnostics diagnostics) {
    this.stated = stated;
    this.vocabulary = vocabulary;
    this.diagnostics = diagnostics;
    stated.tokenUses().forEach(this::add);
  }

  /**
   * Returns the corrected registry.
   *
   * @param known every extension that was read, as an erratum may name the tokens of any
   */
  public static Registry apply(Registry registry, List<Extension> known, Diagnostics diagnostics) {
    List<Erratum> errata =
        registry.errata().stream().filter(erratum -> !erratum.tokenFacts().isEmpty()).toList();
    if (errata.isEmpty()) {
      return registry;
    }
    List<Core> cores = new ArrayList<>();
    for (Core core : registry.cores()) {
      TokenErrata facts =
          new TokenErrata(
              core.behavior(),
              Vocabulary.of(registry.cores().subList(0, cores.size() + 1), List.of()),
              diagnostics);
      errata.stream()
          .filter(erratum -> erratum.core().equals(Optional.of(core.version())))
          .forEach(erratum -> facts.apply(erratum, function -> true));
      cores.add(core.withBehavior(facts.behavior()));
    }
    Vocabulary all = Vocabulary.of(registry.cores(), known);
    List<Extension> extensions = new ArrayList<>();
    for (Extension extension : registry.extensions()) {
      TokenErrata facts =
          new TokenErrata(extension.behavior(), all.seenFrom(extension), diagnostics);
      for (Erratum erratum : errata) {
        if (erratum.extensions().isEmpty()
            ? erratum.core().isEmpty()
            : erratum.extensions().contains(extension.name())) {
          facts.apply(erratum, function -> meets(extension, function, registry.cores()));
        }
      }
      extensions.add(extension.withBehavior(facts.behavior()));
    }
    return new Registry(cores, extensions, registry.errata());
  }

  /** Returns whether some context has both an extension and a function. */
  private static boolean meets(Extension extension, String function, List<Core> cores) {
    return cores.stream()
        .dropWhile(
            core -> core.entryPoints().stream().noneMatch(entry -> entry.name().equals(function)))
        .anyMatch(core -> extension.dependencies().availableIn(core.version()));
  }

  private void apply(Erratum erratum, Predicate<String> offered) {
    for (TokenFact fact : erratum.tokenFacts()) {
      if (fact instanceof TokenFact.Accepts accepts) {
        List<Token> tokens = tokens(erratum, fact, accepts.tokens());
        Map<String, TypeRef> results = new HashMap<>();
        accepts
            .result()
            .ifPresent(type -> tokens.forEach(token -> results.put(token.name(), type)));
        slots(erratum, fact, accepts.slots())
            .forEach(
                slot ->
                    add(
                        new TokenUse(
                            slot.function(),
                            slot.parameter(),
                            tokens,
                            List.of(),
                            results,
                            fact.location())));
      } else if (fact instanceof TokenFact.Refuses refuses) {
        List<Token> tokens = tokens(erratum, fact, refuses.tokens());
        slots(erratum, fact, refuses.slots()).forEach(slot -> remove(slot, tokens));
      } else if (fact instanceof TokenFact.Alike alike) {
        List<Token> tokens =
            slots(erratum, fact, alike.slots())
                .map(uses::get)
                .filter(Objects::nonNull)
                .flatMap(use -> use.tokens().stream())
                .filter(token -> !erratum.tiledOnly() || isTiled(token))
                .distinct()
                .toList();
        slots(erratum, fact, alike.others())
            .filter(slot -> !tokens.isEmpty() && offered.test(slot.function()))
            .forEach(
                slot ->
                    add(new TokenUse(slot.function(), slot.parameter(), tokens, fact.location())));
      } else {
        tokens(erratum, fact, ((TokenFact.Unused) fact).tokens())
            .forEach(token -> unused.put(token.name(), erratum.reason()));
      }
    }
  }

  private boolean isTiled(Token token) {
    return stated.formats().stream()
        .anyMatch(format -> format.token().equals(token) && format.footprint().tiled());
  }

  /** An older registry may lack what a bundled erratum names, so only a user's are reported. */
  private List<Token> tokens(Erratum erratum, TokenFact fact, List<String> names) {
    List<Token> tokens = new ArrayList<>();
    for (String name : names) {
      if (!tokens.addAll(vocabulary.matching(name)) && !erratum.bundled()) {
        diagnostics
            .about(Topic.UNKNOWN_CONSTANT)
            .warning(
                fact.location(), name + " is no constant of WebGL or an extension; it is left out");
      }
    }
    return tokens;
  }

  private Stream<TokenFact.Slot> slots(
      Erratum erratum, TokenFact fact, List<TokenFact.Slot> slots) {
    List<TokenFact.Slot> found = new ArrayList<>();
    for (TokenFact.Slot slot : slots) {
      List<String> parameters = vocabulary.parameters(slot.function());
      if (vocabulary.hasParameter(slot.function(), slot.parameter())) {
        found.add(slot);
      } else if (!erratum.bundled()) {
        diagnostics.warning(
            fact.location(),
            "no function "
                + slot.function()
                + " has a parameter "
                + slot.parameter()
                + Suggestions.didYouMean(slot.parameter(), parameters));
      }
    }
    return found.stream();
  }

  private void add(TokenUse use) {
    uses.merge(new TokenFact.Slot(use.function(), use.parameter()), use, TokenUse::plus);
  }

  private void remove(TokenFact.Slot slot, List<Token> tokens) {
    uses.computeIfPresent(
        slot,
        (key, use) ->
            new TokenUse(
                use.function(),
                use.parameter(),
                use.tokens().stream().filter(token -> !tokens.contains(token)).toList(),
                use.unvalued(),
                use.results(),
                use.location()));
  }

  private Behavior behavior() {
    return new Behavior(
        uses.values().stream()
            .filter(use -> !use.tokens().isEmpty() || !use.unvalued().isEmpty())
            .toList(),
        stated.errors(),
        stated.formats(),
        unused);
  }
}
