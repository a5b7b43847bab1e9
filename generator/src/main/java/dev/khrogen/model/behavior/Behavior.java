package dev.khrogen.model.behavior;

import dev.khrogen.model.texture.TextureFormat;
import java.util.List;
import java.util.Map;

/**
 * What an extension or a core version changes about functions.
 *
 * @param unused why no parameter takes a constant, by its name
 */
public record Behavior(
    List<TokenUse> tokenUses,
    List<ErrorCondition> errors,
    List<TextureFormat> formats,
    Map<String, String> unused) {
  /** No change. */
  public static final Behavior NONE = new Behavior(List.of(), List.of(), List.of());

  /** Creates the facts that a specification states. */
  public Behavior(
      List<TokenUse> tokenUses, List<ErrorCondition> errors, List<TextureFormat> formats) {
    this(tokenUses, errors, formats, Map.of());
  }

  /** Copies the collections. */
  public Behavior {
    tokenUses = List.copyOf(tokenUses);
    errors = List.copyOf(errors);
    formats = List.copyOf(formats);
    unused = Map.copyOf(unused);
  }
}
