package dev.khrogen.model.behavior;

import dev.khrogen.diagnostic.Location;
import dev.khrogen.model.type.Token;
import dev.khrogen.model.type.TypeRef;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The tokens that a parameter of a function accepts because of an extension or a core version.
 *
 * @param unvalued the names of further tokens, whose values no input file gives
 * @param results for a query, the type that it returns by the name of the token, where that is
 *     known
 */
public record TokenUse(
    String function,
    String parameter,
    List<Token> tokens,
    List<String> unvalued,
    Map<String, TypeRef> results,
    Location location) {
  private static final TypeRef NULL = TypeRef.of("null");

  /** Creates a use whose tokens all have values, and of whose results nothing is known. */
  public TokenUse(String function, String parameter, List<Token> tokens, Location location) {
    this(function, parameter, tokens, List.of(), Map.of(), location);
  }

  /** Copies the collections. */
  public TokenUse {
    tokens = List.copyOf(tokens);
    unvalued = List.copyOf(unvalued);
    results = Map.copyOf(results);
  }

  /** Returns the function with the parameter, as in getParameter(pname). */
  public String slot() {
    return function + "(" + parameter + ")";
  }

  /** Returns whether a token of this name is accepted. */
  public boolean accepts(String name) {
    return tokens.stream().anyMatch(token -> token.name().equals(name));
  }

  /** Returns what the function returns for a token. */
  public Optional<TypeRef> result(String token) {
    return Optional.ofNullable(results.get(token));
  }

  /**
   * Returns this with another row of its table. A token that has several results keeps them all.
   */
  public TokenUse or(TokenUse other) {
    Map<String, TypeRef> types = new HashMap<>(results);
    other.results.forEach((token, type) -> types.merge(token, type, TokenUse::either));
    return plus(new TokenUse(function, parameter, other.tokens, unvalued, types, location));
  }

  private static TypeRef either(TypeRef first, TypeRef second) {
    List<TypeRef> all = Stream.of(first, second).flatMap(TokenUse::members).distinct().toList();
    List<TypeRef> values = all.stream().filter(type -> !type.equals(NULL)).toList();
    if (values.isEmpty()) {
      return first;
    }
    TypeRef value = values.size() == 1 ? values.get(0) : new TypeRef.Union(values);
    return all.contains(NULL) ? new TypeRef.OrNull(value) : value;
  }

  private static Stream<TypeRef> members(TypeRef type) {
    if (type instanceof TypeRef.OrNull nullable) {
      return Stream.concat(members(nullable.type()), Stream.of(NULL));
    }
    return type instanceof TypeRef.Union union ? union.parts().stream() : Stream.of(type);
  }

  /** Returns this with what a later statement about the same parameter adds, or says otherwise. */
  public TokenUse plus(TokenUse later) {
    Map<String, TypeRef> types = new HashMap<>(results);
    types.putAll(later.results);
    return new TokenUse(
        function,
        parameter,
        Stream.concat(tokens.stream(), later.tokens.stream()).distinct().toList(),
        unvalued,
        types,
        location);
  }
}
