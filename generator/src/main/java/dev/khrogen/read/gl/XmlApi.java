package dev.khrogen.read.gl;

import static java.util.stream.Collectors.joining;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.input.Limits;
import dev.khrogen.model.Api;
import dev.khrogen.model.Dependencies;
import dev.khrogen.model.Listing;
import dev.khrogen.model.Status;
import dev.khrogen.model.Version;
import dev.khrogen.model.c.CApi;
import dev.khrogen.model.c.Command;
import dev.khrogen.model.c.Dialects;
import dev.khrogen.model.c.Feature;
import dev.khrogen.model.c.Source;
import dev.khrogen.model.c.Types;
import dev.khrogen.model.c.Value;
import dev.khrogen.model.prose.WebLinks;
import dev.khrogen.read.Candidate;
import dev.khrogen.read.c.CNames;
import java.net.URI;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Applies the require and remove blocks of the XML files, in order, for one API and profile. */
final class XmlApi {
  private final Api api;
  private final Set<String> named = new HashSet<>();
  private final XmlDefinitions definitions;
  private final Diagnostics diagnostics;
  private final List<RegistryXml.Feature> allVersions;
  private final List<RegistryXml.Feature> allExtensions;
  private final List<RegistryXml.Feature> otherVersions;

  /** The names of enums and commands, each with the place that requires it. */
  private record Symbols(Map<String, Location> enums, Map<String, Location> commands) {
    Symbols() {
      this(new LinkedHashMap<>(), new LinkedHashMap<>());
    }
  }

  XmlApi(List<RegistryXml> registries, Api wanted, List<String> names, Diagnostics diagnostics)
      throws InputException {
    names.forEach(name -> named.add(name.toLowerCase(Locale.ROOT)));
    this.diagnostics = diagnostics;
    definitions = new XmlDefinitions(registries, wanted, diagnostics);
    allExtensions =
        registries.stream()
            .flatMap(xml -> xml.extensions.stream())
            .flatMap(section -> section.extension.stream())
            .toList();
    if (allExtensions.size() > Limits.EXTENSIONS) {
      throw new InputException(
          allExtensions.get(Limits.EXTENSIONS).location(),
          "more extensions than the limit of " + Limits.EXTENSIONS);
    }
    allVersions =
        registries.stream()
            .flatMap(xml -> xml.feature.stream())
            .filter(feature -> feature.api.equals(wanted.kind().id()))
            .sorted(Comparator.comparing(XmlApi::number))
            .toList();
    otherVersions =
        registries.stream()
            .flatMap(xml -> xml.feature.stream())
            .filter(feature -> !feature.api.equals(wanted.kind().id()))
            .toList();
    List<Version> numbers = allVersions.stream().map(XmlApi::number).distinct().toList();
    Map<Version, Version> renumbered = Dialects.openGl(wanted.kind()).renumbered();
    Optional<Version> version =
        wanted
            .version()
            .map(
                number ->
                    numbers.contains(number) ? number : renumbered.getOrDefault(number, number));
    if (!numbers.isEmpty() && version.isPresent() && !numbers.contains(version.get())) {
      throw new InputException(
          Location.of(allVersions.get(0).location().file()),
          wanted.kind().id()
              + " has no version "
              + version.get()
              + "; choose from "
              + numbers.stream().map(Version::toString).collect(joining(", ")));
    }
    api =
        new Api(
            wanted.kind(),
            wanted.profile(),
            version.or(() -> numbers.stream().max(Comparator.naturalOrder())));
  }

  private static Version number(RegistryXml.Feature feature) {
    return Version.parse(feature.number).orElse(new Version(0, 0));
  }

  Api api() {
    return api;
  }

  XmlDefinitions definitions() {
    return definitions;
  }

  Stream<String> mentioned() {
    return allExtensions.stream().map(known -> known.name);
  }

  /**
   * Returns the extensions that the API supports, and those that were asked for outright. Two files
   * may each add to one.
   */
  Map<String, Candidate<Feature>> extensions() {

    Map<String, List<RegistryXml.Feature>> byName =
        allExtensions.stream()
            .filter(e -> isSupported(e))
            .collect(Collectors.groupingBy(e -> e.name, TreeMap::new, Collectors.toList()));
    Map<String, Candidate<Feature>> extensions = new TreeMap<>();
    byName.forEach(
        (name, parts) -> {
          Symbols symbols = new Symbols();
          parts.forEach(part -> apply(part, symbols));
          Diagnostics problems = new Diagnostics();
          if (parts.stream().noneMatch(this::isListed)) {
            problems.warning(
                Location.of(parts.get(0).location().file()),
                name
                    + " is not listed for "
                    + new Api(api.kind(), api.profile(), Optional.empty())
                    + ", but is taken because it is named");
          }
          build(parts.get(0), symbols, problems)
              .ifPresent(
                  extension ->
                      extensions.put(
                          name, Candidate.of(extension, Candidate.Inclusion.ALWAYS, problems)));
        });
    return extensions;
  }

  private boolean isSupported(RegistryXml.Feature extension) {
    String name = extension.name.toLowerCase(Locale.ROOT);
    String prefix = api.kind().prefix().toLowerCase(Locale.ROOT) + "_";
    return isListed(extension)
        || (name.startsWith(prefix)
            && (named.contains(name) || named.contains(name.substring(prefix.length()))));
  }

  private boolean isListed(RegistryXml.Feature extension) {
    return extension
        .supportedApis()
        .contains(api.profile().equals(Optional.of("core")) ? "glcore" : api.kind().id());
  }

  /** Returns the whole API, given its extensions. */
  CApi withVersions(List<Feature> extensions) {
    Symbols kept = new Symbols();
    Map<String, List<RegistryXml.Feature>> chosen = new LinkedHashMap<>();
    for (RegistryXml.Feature version : allVersions) {
      boolean wanted = number(version).compareTo(api.version().orElseThrow()) <= 0;
      apply(version, wanted ? kept : new Symbols());
      if (wanted) {
        chosen.computeIfAbsent(version.name, name -> new ArrayList<>()).add(version);
      }
    }
    // What survives belongs to the first version that had it, even if it was removed in between.
    List<Feature> versions = new ArrayList<>();
    for (List<RegistryXml.Feature> parts : chosen.values()) {
      Symbols own = new Symbols();
      parts.stream()
          .flatMap(part -> part.blocks.stream())
          .filter(block -> block instanceof RegistryXml.Require && applies(block))
          .forEach(
              block -> {
                move(block.enums, kept.enums, own.enums);
                move(block.command, kept.commands, own.commands);
              });
      build(parts.get(0), own, diagnostics).ifPresent(versions::add);
    }
    List<String> functions =
        Stream.concat(versions.stream(), extensions.stream())
            .flatMap(e -> e.commands().stream())
            .map(Command::name)
            .distinct()
            .toList();
    Map<String, List<String>> groups = new HashMap<>();
    definitions.groups.forEach((name, members) -> groups.put(name, List.copyOf(members)));
    return new CApi(
        api,
        versions,
        extensions,
        new Types(definitions.types),
        groups,
        sources(functions, providers(extensions)));
  }

  private static void move(
      List<RegistryXml.Item> items, Map<String, Location> from, Map<String, Location> to) {
    items.stream()
        .filter(item -> from.remove(item.name) != null)
        .forEach(item -> to.put(item.name, item.location()));
  }

  private boolean applies(RegistryXml.Block block) {
    return (block.api.isEmpty() || block.api.equals(api.kind().id()))
        && (block.profile.isEmpty() || api.profile().equals(Optional.of(block.profile)));
  }

  private void apply(RegistryXml.Feature feature, Symbols symbols) {
    for (RegistryXml.Block block : feature.blocks.stream().filter(this::applies).toList()) {
      if (block instanceof RegistryXml.Remove) {
        block.enums.forEach(item -> symbols.enums.remove(item.name));
        block.command.forEach(item -> symbols.commands.remove(item.name));
      } else {
        block.enums.forEach(item -> symbols.enums.putIfAbsent(item.name, item.location()));
        block.command.forEach(item -> symbols.commands.putIfAbsent(item.name, item.location()));
      }
    }
  }

  private Optional<Feature> build(
      RegistryXml.Feature feature, Symbols symbols, Diagnostics problems) {
    List<Value> constants = new ArrayList<>();
    List<Command> functions = new ArrayList<>();
    symbols.enums.forEach(
        (name, use) -> {
          try {
            constants.add(definitions.value(name, use));
          } catch (InputException e) {
            problems.error(e);
          }
        });
    symbols.commands.forEach(
        (name, use) -> {
          try {
            functions.add(definitions.command(name, use));
          } catch (InputException e) {
            problems.error(e);
          }
        });
    try {
      Listing listing = new Listing(Status.COMMUNITY, OptionalInt.empty(), link(feature));
      return Optional.of(
          Feature.of(
                  CNames.checked(feature.name, feature.location()),
                  listing,
                  Dependencies.NONE,
                  feature.location())
              .with(new Feature.Declared(constants, functions, List.of())));
    } catch (InputException e) {
      diagnostics.error(e);
      return Optional.empty();
    }
  }

  /** Khronos publishes the extensions of the files that define versions, each under its vendor. */
  private Optional<URI> link(RegistryXml.Feature feature) {
    Api.Kind kind = api.kind();
    URI site = Dialects.openGl(kind).site();
    String[] words = feature.name.split("_", 3);
    if (allVersions.contains(feature)) {
      return Optional.of(site);
    }
    if (words.length < 3
        || allVersions.stream()
            .noneMatch(version -> version.location().file().equals(feature.location().file()))) {
      return Optional.empty();
    }
    String file = kind.prefix().equals("GL") ? words[1] + "_" + words[2] : feature.name;
    return WebLinks.resolve(
        Optional.empty(), site + "extensions/" + words[1] + "/" + file + ".txt");
  }

  private Providers providers(List<Feature> extensions) {
    Providers providers = new Providers();
    Stream.concat(allVersions.stream(), allExtensions.stream().filter(this::isSupported))
        .filter(feature -> CNames.isName(feature.name))
        .forEach(feature -> providers.add(feature, api.kind().id()));
    extensions.forEach(
        e -> e.commands().forEach(function -> providers.addIfMissing(function.name(), e.name())));
    otherVersions.stream()
        .filter(feature -> CNames.isName(feature.name))
        .collect(Collectors.groupingBy(feature -> feature.api, TreeMap::new, Collectors.toList()))
        .forEach(
            (other, features) -> {
              Providers theirs = new Providers();
              features.forEach(feature -> theirs.add(feature, other));
              providers.addToKnown(theirs);
            });
    return providers;
  }

  /** Commands that name the same alias, and that alias itself, may stand in for each other. */
  private Map<String, List<Source>> sources(List<String> functions, Providers providers) {
    Map<String, List<String>> families =
        definitions.commands.keySet().stream()
            .filter(providers::has)
            .collect(Collectors.groupingBy(definitions::aliasRoot));
    Map<String, List<Source>> sources = new HashMap<>();
    for (String function : functions) {
      sources.put(
          function,
          Stream.concat(
                  Stream.of(function),
                  families.getOrDefault(definitions.aliasRoot(function), List.of()).stream())
              .distinct()
              .map(name -> new Source(name, providers.of(name)))
              .toList());
    }
    return sources;
  }
}
