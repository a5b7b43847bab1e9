package dev.khrogen.model;

import static java.util.stream.Collectors.joining;

import dev.khrogen.model.texture.Engine;
import dev.khrogen.model.texture.Footprint;
import dev.khrogen.model.texture.TextureRule;
import java.util.List;
import java.util.stream.Stream;

/**
 * What an erratum that names browsers changes about a format.
 *
 * @param change the rules that it adds or drops, in words
 */
public record BrowserDifference(Erratum erratum, String change) {
  /** Returns the differences of one format. */
  public static List<BrowserDifference> of(Registry registry, RuleTable.Entry entry) {
    Footprint block = entry.format().footprint();
    return registry.errata().stream()
        .filter(
            erratum ->
                !erratum.browsers().isEmpty()
                    && erratum.concerns(entry.extension(), entry.format()))
        .map(
            erratum ->
                new BrowserDifference(
                    erratum,
                    Stream.concat(
                            erratum.applyTo(List.of(), block.width(), block.height()).stream()
                                .map(TextureRule::toString),
                            erratum.drops().stream().map(kind -> "without the rule " + kind.id()))
                        .collect(joining("; "))))
        .toList();
  }

  /** Returns the erratum's reason, which says what was measured. */
  public String reason() {
    return erratum.reason();
  }

  /** Returns a text such as "Firefox, WebGL 2: no TEXTURE_2D_ARRAY (INVALID_OPERATION)". */
  @Override
  public String toString() {
    return erratum.browsers().stream().map(Engine::title).collect(joining(" and "))
        + erratum.version().map(version -> ", WebGL " + version.major()).orElse("")
        + ": "
        + change;
  }
}
