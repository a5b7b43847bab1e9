package dev.khrogen.model.texture;

import dev.khrogen.diagnostic.Location;
import dev.khrogen.model.type.Token;
import java.util.Comparator;
import java.util.List;

/** A compressed format with its size and its rules, of which there is at most one of each kind. */
public record TextureFormat(
    Token token, Formula size, Footprint footprint, List<TextureRule> rules, Location location) {
  /** Puts the rules in order. */
  public TextureFormat {
    rules = rules.stream().sorted(Comparator.comparing(TextureRule::kind)).toList();
  }

  /** Returns whether the colors are sRGB, which the registry says through the name alone. */
  public boolean isSrgb() {
    return token.name().contains("SRGB");
  }
}
