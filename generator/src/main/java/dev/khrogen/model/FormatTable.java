package dev.khrogen.model;

import dev.khrogen.model.texture.Engine;
import dev.khrogen.model.texture.FormatFact.Call;
import dev.khrogen.model.texture.FormatFact.Use;
import dev.khrogen.model.texture.PixelFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What each browser can do with uncompressed formats in one WebGL version. A use works if one of
 * its rules holds.
 *
 * @param names of the formats and the types, by their values
 */
public record FormatTable(
    Version version, List<Rule> rules, List<Implied> implied, Map<Integer, String> names) {
  /** Who can do something, and with which extensions. */
  public record Grant(
      Call call, Use use, Set<Engine> browsers, List<String> needs, boolean promised) {}

  /** A grant for one format. */
  public record Rule(Grant grant, PixelFormat format) {}

  /** In some browsers, one extension enables another. */
  public record Implied(Set<Engine> browsers, String by, String extension) {}

  /** Returns the value of a format or a type that some rule has. */
  public Optional<Integer> value(String name) {
    return names.entrySet().stream()
        .filter(one -> one.getValue().equals(name))
        .map(Map.Entry::getKey)
        .findFirst();
  }
}
