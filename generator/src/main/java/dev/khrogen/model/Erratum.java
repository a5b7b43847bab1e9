package dev.khrogen.model;

import dev.khrogen.diagnostic.Location;
import dev.khrogen.model.texture.TextureFormat;
import dev.khrogen.model.texture.TextureRule;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A way in which browsers differ from the registry's text.
 *
 * @param extensions whose formats it concerns; empty for all
 * @param formats the names of the formats that it concerns; empty for all
 * @param tiledOnly whether it concerns only formats made of blocks
 * @param version the one WebGL version that it concerns, if not all
 * @param rules each replaces the rule of its kind; multiples of 0 and 0 stand for the block size
 * @param bundled whether it ships with khrogen, and so is applied to registries that it was not
 *     written for
 */
public record Erratum(
    String id,
    String reason,
    List<String> extensions,
    List<String> formats,
    boolean tiledOnly,
    Optional<Version> version,
    List<TextureRule.Kind> drops,
    List<TextureRule> rules,
    boolean bundled,
    Location location) {
  /** Copies the lists. */
  public Erratum {
    extensions = List.copyOf(extensions);
    formats = List.copyOf(formats);
    drops = List.copyOf(drops);
    rules = List.copyOf(rules);
  }

  /** Returns a format as browsers treat it in a WebGL version, by applying errata in order. */
  public static TextureFormat applyAll(
      List<Erratum> errata, String extension, TextureFormat format, Version context) {
    TextureFormat corrected = format;
    for (Erratum erratum : errata) {
      corrected = erratum.applyTo(extension, corrected, context);
    }
    return corrected;
  }

  /** Returns the corrected format, or the same if this erratum does not concern it. */
  public TextureFormat applyTo(String extension, TextureFormat format, Version context) {
    if (!includes(extensions, extension)
        || !includes(formats, format.token().name())
        || (tiledOnly && !format.footprint().tiled())
        || !version.orElse(context).equals(context)) {
      return format;
    }
    Map<TextureRule.Kind, TextureRule> byKind = new EnumMap<>(TextureRule.Kind.class);
    format.rules().stream()
        .filter(rule -> !drops.contains(rule.kind()))
        .forEach(rule -> byKind.put(rule.kind(), rule));
    for (TextureRule rule : rules) {
      byKind.put(
          rule.kind(),
          rule.x() == 0 && rule.y() == 0
              ? rule.withMultiples(format.footprint().width(), format.footprint().height())
              : rule);
    }
    return format.withRules(byKind.values());
  }

  private static boolean includes(List<String> names, String name) {
    return names.isEmpty() || names.contains(name);
  }
}
