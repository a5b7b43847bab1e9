package dev.khrogen.model;

import dev.khrogen.diagnostic.Location;
import java.util.List;

/** The tokens that a parameter of a function accepts because of an extension. */
public record TokenUse(String function, String parameter, List<Token> tokens, Location location) {
  /** Copies the list. */
  public TokenUse {
    tokens = List.copyOf(tokens);
  }
}
