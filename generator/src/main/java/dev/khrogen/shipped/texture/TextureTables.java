package dev.khrogen.shipped.texture;

import static java.util.Objects.requireNonNull;

import dev.khrogen.model.RuleTable;
import dev.khrogen.model.texture.CallOrder;
import dev.khrogen.model.texture.Engine;
import dev.khrogen.model.texture.TextureRule;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Takes the place of the generated tables inside the generator, and builds them from a model. */
public final class TextureTables {
  private TextureTables() {}

  /** Returns the validator that the code generated from these rules would have. */
  public static TextureValidator validator(RuleTable model) {
    Map<RuleTable.Entry, CompressedFormat> formats = new LinkedHashMap<>();
    model
        .known()
        .forEach(
            entry -> formats.put(entry, new CompressedFormat(entry.extension(), entry.format())));
    TextureTable table =
        new TextureTable(model.isWebGl2(), formats.values().toArray(CompressedFormat[]::new));
    for (RuleTable.Row row : model.rows()) {
      table.add(
          browser(row.browser()),
          row.entry().extension(),
          rules(row.rules()),
          requireNonNull(formats.get(row.entry())));
    }
    model
        .anyFormat()
        .forEach(
            (browser, rules) ->
                table.anyFormat.put(WebGLBrowser.valueOf(browser.name()), rules(rules)));
    for (RuleTable.Order row : model.orders()) {
      TextureOrder order =
          new TextureOrder(
              browser(row.browser()),
              TextureCall.valueOf(row.order().call().name()),
              row.order().first().stream().map(TextureTables::check).toArray(TextureCheck[]::new));
      row.order().codes().forEach(code -> order.code(check(code.check()), error(code.error())));
      table.orders.add(order);
    }
    return new TextureValidator(table, new TextureSettings());
  }

  // The generator has no fixed registry, so these three are as for one without formats.

  static TextureTable webgl1() {
    return new TextureTable(false);
  }

  static TextureTable webgl2() {
    return new TextureTable(true);
  }

  static TextureTable asSpecified() {
    return new TextureTable(true);
  }

  private static TextureRules rules(List<TextureRule> model) {
    TextureRules rules = new TextureRules();
    for (TextureRule rule : model) {
      rules.rule(check(rule.kind()), error(rule.error()), rule.x(), rule.y());
      rule.except().forEach(rules::except);
      rule.unlessProfile().ifPresent(rules::unlessProfile);
    }
    return rules;
  }

  private static @Nullable WebGLBrowser browser(Optional<Engine> browser) {
    return browser.map(known -> WebGLBrowser.valueOf(known.name())).orElse(null);
  }

  private static TextureCheck check(CallOrder.Check check) {
    return TextureCheck.valueOf(check.name());
  }

  private static int error(TextureRule.Code code) {
    return switch (code) {
      case INVALID_ENUM -> TextureRules.INVALID_ENUM;
      case INVALID_VALUE -> TextureRules.INVALID_VALUE;
      case INVALID_OPERATION -> TextureRules.INVALID_OPERATION;
    };
  }
}
