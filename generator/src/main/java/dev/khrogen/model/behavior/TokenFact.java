package dev.khrogen.model.behavior;

import dev.khrogen.diagnostic.Location;
import dev.khrogen.model.type.TypeRef;
import java.util.List;
import java.util.Optional;

/** What an erratum says about tokens. In a token's name, a star stands for any number. */
public sealed interface TokenFact {
  /** Returns where it is stated. */
  Location location();

  /** A parameter of a function. */
  record Slot(String function, String parameter) {}

  /** Some parameters take some tokens, for which a query then returns a type. */
  record Accepts(List<Slot> slots, List<String> tokens, Optional<TypeRef> result, Location location)
      implements TokenFact {}

  /** They do not, whatever was said before. */
  record Refuses(List<Slot> slots, List<String> tokens, Location location) implements TokenFact {}

  /** What an extension adds to some parameters, it adds to others too. */
  record Alike(List<Slot> slots, List<Slot> others, Location location) implements TokenFact {}

  /** No parameter takes some tokens, for the erratum's reason. */
  record Unused(List<String> tokens, Location location) implements TokenFact {}
}
