package dev.khrogen.model.behavior;

import dev.khrogen.diagnostic.Location;
import dev.khrogen.model.type.Token;
import java.util.List;

/**
 * The tokens that a parameter of a function accepts because of an extension.
 *
 * @param unvalued the names of further tokens, whose values no input file gives
 */
public record TokenUse(
    String function,
    String parameter,
    List<Token> tokens,
    List<String> unvalued,
    Location location) {
  /** Creates a use whose tokens all have values. */
  public TokenUse(String function, String parameter, List<Token> tokens, Location location) {
    this(function, parameter, tokens, List.of(), location);
  }

  /** Copies the list. */
  public TokenUse {
    tokens = List.copyOf(tokens);
    unvalued = List.copyOf(unvalued);
  }
}
