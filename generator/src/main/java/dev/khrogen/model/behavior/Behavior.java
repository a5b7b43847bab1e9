package dev.khrogen.model.behavior;

import dev.khrogen.model.texture.TextureFormat;
import java.util.List;

/** What an extension changes about functions: the facts that its prose states. */
public record Behavior(
    List<TokenUse> tokenUses, List<ErrorCondition> errors, List<TextureFormat> formats) {
  /** No change. */
  public static final Behavior NONE = new Behavior(List.of(), List.of(), List.of());

  /** Copies the lists. */
  public Behavior {
    tokenUses = List.copyOf(tokenUses);
    errors = List.copyOf(errors);
    formats = List.copyOf(formats);
  }
}
