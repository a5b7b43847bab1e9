package dev.khrogen.model;

import dev.khrogen.model.texture.CallOrder;
import dev.khrogen.model.texture.Engine;
import dev.khrogen.model.texture.TextureFormat;
import dev.khrogen.model.texture.TextureRule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The texture rules of one WebGL version with the errata applied, or as they are specified.
 *
 * @param known every format, whether or not the version has it
 * @param rows those for all browsers, and then those of each browser that differs
 * @param anyFormat the rules that a browser applies even to a format that it does not know
 */
public record RuleTable(
    boolean isWebGl2,
    List<Entry> known,
    List<Row> rows,
    Map<Engine, List<TextureRule>> anyFormat,
    List<Order> orders) {
  /** A format of one extension. Extensions may share a format. */
  public record Entry(String extension, TextureFormat format) {}

  /** The rules of a format in one browser, or in all. */
  public record Row(Optional<Engine> browser, Entry entry, List<TextureRule> rules) {}

  /** The order of a call's checks in one browser, or in all. A later one replaces an earlier. */
  public record Order(Optional<Engine> browser, CallOrder order) {}

  /** Returns the rules to the letter. */
  public static RuleTable asSpecified(Registry registry) {
    List<Entry> known = entries(registry.extensions().stream());
    return new RuleTable(
        true,
        known,
        known.stream()
            .map(entry -> new Row(Optional.empty(), entry, entry.format.rules()))
            .toList(),
        Map.of(),
        List.of());
  }

  /** Returns the rules that browsers apply in a version. */
  public static RuleTable of(Registry registry, Version version) {
    List<Entry> offered =
        entries(registry.extensions().stream().filter(e -> e.dependencies().availableIn(version)));
    List<Erratum> shared = Erratum.in(registry.errata(), version, Optional.empty());
    List<Row> common =
        offered.stream()
            .map(
                entry ->
                    new Row(
                        Optional.empty(),
                        entry,
                        Erratum.applyAll(shared, entry.extension, entry.format)))
            .toList();
    List<Row> rows = new ArrayList<>(common);
    List<Order> orders = new ArrayList<>();
    shared.forEach(
        erratum ->
            erratum.orders().forEach(order -> orders.add(new Order(Optional.empty(), order))));
    Map<Engine, List<TextureRule>> anyFormat = new EnumMap<>(Engine.class);
    for (Engine engine : Engine.values()) {
      Optional<Engine> browser = Optional.of(engine);
      List<Erratum> errata = Erratum.in(registry.errata(), version, browser);
      for (Row row : common) {
        List<TextureRule> rules = Erratum.applyAll(errata, row.entry.extension, row.entry.format);
        if (!rules.equals(row.rules)) {
          rows.add(new Row(browser, row.entry, rules));
        }
      }
      for (Erratum erratum : errata) {
        if (erratum.concernsAnyFormat()) {
          anyFormat.put(engine, erratum.applyTo(anyFormat.getOrDefault(engine, List.of()), 1, 1));
        }
        if (!erratum.browsers().isEmpty()) {
          erratum.orders().forEach(order -> orders.add(new Order(browser, order)));
        }
      }
    }
    anyFormat.values().removeIf(List::isEmpty);
    return new RuleTable(
        version.major() > 1,
        entries(registry.extensions().stream()),
        List.copyOf(rows),
        Collections.unmodifiableMap(anyFormat),
        List.copyOf(orders));
  }

  /** Returns the rules that all browsers share for a format; none if the version lacks it. */
  public List<TextureRule> shared(Entry entry) {
    return rows.stream()
        .filter(row -> row.browser.isEmpty() && row.entry.equals(entry))
        .flatMap(row -> row.rules.stream())
        .toList();
  }

  private static List<Entry> entries(Stream<Extension> extensions) {
    return extensions
        .flatMap(e -> e.behavior().formats().stream().map(format -> new Entry(e.name(), format)))
        .toList();
  }
}
