package dev.khrogen.read.gl;

import dev.khrogen.model.c.Source;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Which versions and extensions have each command, and under which conditions. */
final class Providers {
  /** The registry states the condition of a require block only in its comment. */
  private static final Pattern CONDITION =
      Pattern.compile("Supported only if (.*) (?:is|are) supported");

  private static final Pattern ALTERNATIVE =
      Pattern.compile("(?:Open)?GL (\\d)\\.(\\d)|(?:GL_)?([A-Z0-9]{2,20}_\\w{1,100})");
  private static final Optional<String> COMPATIBILITY = Optional.of(Source.Provider.COMPATIBILITY);

  private final Map<String, Set<Source.Provider>> byCommand = new HashMap<>();

  /** Takes the features of an API in order. What a profile lacks gets a condition. */
  void add(RegistryXml.Feature feature, String api) {
    for (RegistryXml.Block block : feature.blocks) {
      if (!block.api.isEmpty() && !block.api.equals(api)) {
        continue;
      }
      List<Optional<String>> conditions = conditions(block);
      for (RegistryXml.Item command : block.command) {
        Set<Source.Provider> providers =
            byCommand.computeIfAbsent(command.name, name -> new LinkedHashSet<>());
        if (block instanceof RegistryXml.Require) {
          conditions.forEach(
              condition -> providers.add(new Source.Provider(feature.name, condition)));
        } else if (block.profile.equals("core")) {
          List<Source.Provider> earlier = List.copyOf(providers);
          providers.clear();
          earlier.forEach(
              provider -> providers.add(new Source.Provider(provider.name(), COMPATIBILITY)));
        }
      }
    }
  }

  /**
   * Adds those of another API's versions, for a context of that API, to the commands that are here.
   */
  void addToKnown(Providers other) {
    byCommand.forEach((command, providers) -> providers.addAll(other.of(command)));
  }

  /** Adds an extension whose text alone says that it has a command. */
  void addIfMissing(String command, String extension) {
    if (of(command).stream().noneMatch(provider -> provider.name().equals(extension))) {
      byCommand
          .computeIfAbsent(command, name -> new LinkedHashSet<>())
          .add(new Source.Provider(extension, Optional.empty()));
    }
  }

  List<Source.Provider> of(String command) {
    return List.copyOf(byCommand.getOrDefault(command, Set.of()));
  }

  boolean has(String command) {
    return byCommand.containsKey(command);
  }

  private static Optional<String> feature(MatchResult alternative) {
    return Optional.of(
        alternative.group(3) != null
            ? "GL_" + alternative.group(3)
            : "GL_VERSION_" + alternative.group(1) + "_" + alternative.group(2));
  }

  private static List<Optional<String>> conditions(RegistryXml.Block block) {
    Matcher stated = CONDITION.matcher(block.comment);
    List<Optional<String>> alternatives =
        stated.matches()
            ? ALTERNATIVE.matcher(stated.group(1)).results().map(Providers::feature).toList()
            : List.of();
    if (!alternatives.isEmpty()) {
      return alternatives;
    }
    return List.of(COMPATIBILITY.filter(block.profile::equals));
  }
}
