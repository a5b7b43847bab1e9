package dev.khrogen.report;

import static java.util.stream.Collectors.joining;

import dev.khrogen.model.Dependencies;
import dev.khrogen.model.Listed;
import dev.khrogen.model.behavior.Behavior;
import dev.khrogen.model.behavior.ErrorCondition;
import dev.khrogen.model.behavior.TokenUse;
import dev.khrogen.model.type.NamedValue;
import dev.khrogen.model.type.Token;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The facts of one version or extension, by what they are about, in a form to compare. */
public record Facts(String name, Map<String, Fact> bySubject) {
  /**
   * What is said of one subject. A change breaks programs unless the new fact offers all that they
   * relied on in the old.
   *
   * @param global whether it is no change for the subject to move to another version or extension
   */
  public record Fact(String text, Set<String> reliedOn, Set<String> offered, boolean global) {
    /** Returns a fact that offers just what is relied on. */
    static Fact of(String text, String... reliedOn) {
      Set<String> promises = Set.copyOf(List.of(reliedOn));
      return new Fact(text, promises, promises, false);
    }

    boolean isKeptBy(Fact later) {
      return later.offered.containsAll(reliedOn);
    }
  }

  /** Copies the map. */
  public Facts {
    bySubject = Collections.unmodifiableMap(new LinkedHashMap<>(bySubject));
  }

  /** Returns the facts that any kind of API lists an extension with, but for its status. */
  static Map<String, Fact> ofListing(Listed extension) {
    Map<String, Fact> facts = new LinkedHashMap<>();
    extension
        .listing()
        .number()
        .ifPresent(number -> facts.put("number", Fact.of(Integer.toString(number))));
    extension.listing().aliases().forEach(alias -> facts.put("alias " + alias, Fact.of("")));
    for (Dependencies.OnVersion version : extension.dependencies().versions()) {
      facts.put(
          "relation to WebGL " + version.version(),
          Fact.of(version.relation().name().toLowerCase(Locale.ROOT)));
    }
    for (Dependencies.OnExtension other : extension.dependencies().required()) {
      facts.put(
          "requirement " + other.name(),
          Fact.of(other.onlyIn().map(version -> "in WebGL " + version).orElse("always")));
    }
    return facts;
  }

  /** Returns the tokens that functions accept, and the errors that they generate. */
  static Map<String, Fact> ofBehavior(Behavior behavior) {
    Map<String, Fact> facts = new LinkedHashMap<>();
    for (TokenUse use : behavior.tokenUses()) {
      facts.put(
          "tokens of " + use.slot(),
          Fact.of(use.tokens().stream().map(Token::name).sorted().collect(joining(", "))));
    }
    for (ErrorCondition error : ErrorCondition.byCode(behavior.errors())) {
      facts.put(
          "error " + error.code().name(),
          Fact.of(error.functions().stream().sorted().collect(joining(", "))));
    }
    return facts;
  }

  static String text(NamedValue constant) {
    return constant.token().map(Token::hex).orElse(constant.value().spelling());
  }

  Set<String> constantValues() {
    return bySubject.entrySet().stream()
        .filter(e -> e.getKey().startsWith("constant "))
        .map(e -> e.getValue().text)
        .collect(Collectors.toSet());
  }
}
