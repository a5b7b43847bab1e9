package dev.khrogen.shipped.texture;

import dev.khrogen.model.Extension;
import dev.khrogen.model.Registry;
import dev.khrogen.model.Version;
import dev.khrogen.model.texture.TextureFormat;
import dev.khrogen.model.texture.TextureRule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Takes the place of the generated tables inside the generator, and builds them from a model. */
@SuppressWarnings("DoNotCallSuggester")
public final class TextureTables {
  private TextureTables() {}

  /**
   * Returns the validator that the code generated for a registry would have.
   *
   * @param context the WebGL version; empty for the rules as specified
   */
  public static TextureValidator validator(Registry registry, Optional<Version> context) {
    List<TextureRules> table = new ArrayList<>();
    Map<Integer, CompressedFormat> formats = new HashMap<>();
    for (Extension extension : registry.extensions()) {
      for (TextureFormat specified : extension.behavior().formats()) {
        CompressedFormat format = new CompressedFormat(extension.name(), specified);
        formats.putIfAbsent(format.value(), format);
        registry
            .rulesOf(extension, specified, context)
            .ifPresent(rules -> row(extension.name(), rules).addTo(table, format));
      }
    }
    return new TextureValidator(
        TextureChecker.of(
            table,
            value -> Optional.ofNullable(formats.get(value)),
            context.map(version -> version.major() > 1).orElse(true)));
  }

  private static TextureRules.Builder row(String extension, List<TextureRule> rules) {
    TextureRules.Builder row = new TextureRules.Builder(extension);
    for (TextureRule rule : rules) {
      int error =
          switch (rule.error()) {
            case INVALID_ENUM -> TextureRules.INVALID_ENUM;
            case INVALID_VALUE -> TextureRules.INVALID_VALUE;
            case INVALID_OPERATION -> TextureRules.INVALID_OPERATION;
          };
      row.rule(TextureCheck.valueOf(rule.kind().name()), error, rule.x(), rule.y());
      rule.except().forEach(row::except);
      rule.unlessProfile().ifPresent(row::unlessProfile);
    }
    return row;
  }

  static List<TextureRules> webgl1() {
    throw onlyWhenGenerated("WebGL 1");
  }

  static List<TextureRules> webgl2() {
    throw onlyWhenGenerated("WebGL 2");
  }

  static List<TextureRules> asSpecified() {
    throw onlyWhenGenerated("the specified rules");
  }

  static RuntimeException onlyWhenGenerated(String subject) {
    return new IllegalStateException(
        "the generator has no fixed table for " + subject + "; use TextureTables.validator");
  }
}
