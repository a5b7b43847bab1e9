package dev.khrogen.model;

import dev.khrogen.diagnostic.Location;
import dev.khrogen.model.behavior.TokenFact;
import dev.khrogen.model.texture.CallOrder;
import dev.khrogen.model.texture.Engine;
import dev.khrogen.model.texture.FormatFact;
import dev.khrogen.model.texture.TextureFormat;
import dev.khrogen.model.texture.TextureRule;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A way in which browsers differ from the registry's text, or from each other.
 *
 * @param extensions whose formats it concerns; empty for all
 * @param formats the names of the formats that it concerns; empty for all
 * @param tiledOnly whether it concerns only formats made of blocks
 * @param version the one WebGL version that it concerns, if not all
 * @param browsers those that it concerns; empty for all
 * @param rules each replaces the rule of its kind; multiples of 0 and 0 stand for the block size
 * @param orders each replaces the order of its call
 * @param core the version to which its token facts add, in place of extensions
 * @param bundled whether it ships with khrogen, and so meets registries that it was not written for
 */
public record Erratum(
    String id,
    String reason,
    List<String> extensions,
    List<String> formats,
    boolean tiledOnly,
    Optional<Version> version,
    List<Engine> browsers,
    List<TextureRule.Kind> drops,
    List<TextureRule> rules,
    List<CallOrder> orders,
    Optional<Version> core,
    List<TokenFact> tokenFacts,
    List<FormatFact> formatFacts,
    boolean bundled,
    Location location) {
  /** Copies the lists. */
  public Erratum {
    extensions = List.copyOf(extensions);
    formats = List.copyOf(formats);
    browsers = List.copyOf(browsers);
    drops = List.copyOf(drops);
    rules = List.copyOf(rules);
    orders = List.copyOf(orders);
    tokenFacts = List.copyOf(tokenFacts);
    formatFacts = List.copyOf(formatFacts);
  }

  /**
   * Returns the errata that hold in a context, in order. Those that name the browser come last.
   *
   * @param browser empty for what all browsers share
   */
  public static List<Erratum> in(List<Erratum> errata, Version context, Optional<Engine> browser) {
    return Stream.concat(
            errata.stream().filter(e -> e.browsers.isEmpty()),
            errata.stream().filter(e -> browser.filter(e.browsers::contains).isPresent()))
        .filter(e -> e.version.orElse(context).equals(context))
        .toList();
  }

  /** Returns the rules of a format after some errata. */
  public static List<TextureRule> applyAll(
      List<Erratum> errata, String extension, TextureFormat format) {
    List<TextureRule> rules = format.rules();
    for (Erratum erratum : errata) {
      if (erratum.concerns(extension, format)) {
        rules = erratum.applyTo(rules, format.footprint().width(), format.footprint().height());
      }
    }
    return rules;
  }

  /** Returns whether it is about a format's rules. */
  public boolean concerns(String extension, TextureFormat format) {
    return includes(extensions, extension)
        && includes(formats, format.token().name())
        && (!tiledOnly || format.footprint().tiled())
        && !(drops.isEmpty() && rules.isEmpty());
  }

  /** Returns whether it holds whatever the format is. */
  public boolean concernsAnyFormat() {
    return extensions.isEmpty() && formats.isEmpty() && !tiledOnly;
  }

  List<TextureRule> applyTo(List<TextureRule> before, int blockWidth, int blockHeight) {
    Map<TextureRule.Kind, TextureRule> byKind = new EnumMap<>(TextureRule.Kind.class);
    before.stream()
        .filter(rule -> !drops.contains(rule.kind()))
        .forEach(rule -> byKind.put(rule.kind(), rule));
    for (TextureRule rule : rules) {
      byKind.put(
          rule.kind(),
          rule.x() == 0 && rule.y() == 0 ? rule.withMultiples(blockWidth, blockHeight) : rule);
    }
    return List.copyOf(byKind.values());
  }

  private static boolean includes(List<String> names, String name) {
    return names.isEmpty() || names.contains(name);
  }
}
