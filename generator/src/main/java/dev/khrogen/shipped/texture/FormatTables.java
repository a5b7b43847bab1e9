package dev.khrogen.shipped.texture;

import dev.khrogen.model.FormatTable;
import dev.khrogen.model.texture.Engine;
import dev.khrogen.model.texture.FormatFact;
import dev.khrogen.model.texture.PixelFormat;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Takes the place of the generated tables inside the generator, and builds them from a model. It
 * also gives reports what generated code has no public member for.
 */
public final class FormatTables {
  private FormatTables() {}

  /** A format of one call, by its name. */
  public record Entry(FormatFact.Call call, PixelFormat format, String label) {}

  /** Returns what the code generated from a table would answer. */
  public static FormatSupport support(FormatTable table) {
    FormatFacts facts = new FormatFacts(table.version().major());
    table.names().forEach(facts::name);
    table
        .implied()
        .forEach(pair -> facts.imply(browsers(pair.browsers()), pair.by(), pair.extension()));
    for (FormatTable.Rule rule : table.rules()) {
      FormatTable.Grant grant = rule.grant();
      facts.allow(
          code(grant.call()),
          new FormatFacts.Grant(
              FormatUse.valueOf(grant.use().name()),
              browsers(grant.browsers()),
              grant.promised(),
              grant.needs().toArray(String[]::new)),
          rule.format().internal(),
          rule.format().format(),
          rule.format().type());
    }
    return new FormatSupport(facts);
  }

  /** Returns a format with the name that explanations give it. */
  public static Entry entry(FormatSupport support, FormatFact.Call call, PixelFormat format) {
    FormatFacts.Row row =
        new FormatFacts.Row(code(call), format.internal(), format.format(), format.type());
    return new Entry(
        call, format, new FormatExplanation(support, FormatUse.UPLOAD).label(row, false));
  }

  /** Returns the smallest sets of further extensions for a use; none if it never works. */
  public static List<List<String>> missing(
      FormatSupport support, FormatUse use, FormatFact.Call call, PixelFormat format) {
    FormatFacts.Row row =
        support.facts.find(code(call), format.internal(), format.format(), format.type());
    return row == null
        ? List.of()
        : new FormatExplanation(support, use).missing(row, support.browsers);
  }

  /** Returns the browsers as generated code has them. */
  public static Set<WebGLBrowser> browsers(Set<Engine> engines) {
    return engines.stream()
        .map(engine -> WebGLBrowser.valueOf(engine.name()))
        .collect(Collectors.toCollection(() -> EnumSet.noneOf(WebGLBrowser.class)));
  }

  /** Only generated code has tables of its own. */
  static FormatFacts webgl1() {
    return new FormatFacts(1);
  }

  static FormatFacts webgl2() {
    return new FormatFacts(2);
  }

  private static int code(FormatFact.Call call) {
    return switch (call) {
      case TEXTURE -> FormatFacts.TEXTURE;
      case STORAGE -> FormatFacts.STORAGE;
      case RENDERBUFFER -> FormatFacts.RENDERBUFFER;
    };
  }
}
