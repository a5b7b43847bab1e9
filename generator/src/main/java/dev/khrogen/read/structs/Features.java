package dev.khrogen.read.structs;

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
import dev.khrogen.model.c.Condition;
import dev.khrogen.model.c.Dialect;
import dev.khrogen.model.c.Feature;
import dev.khrogen.model.c.Format;
import dev.khrogen.model.c.Hints;
import dev.khrogen.model.c.Requirements;
import dev.khrogen.model.c.Source;
import dev.khrogen.read.Candidate;
import dev.khrogen.read.Choices;
import dev.khrogen.read.c.CNames;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Reads the versions and the extensions: what they require, and what they depend on. */
final class Features {
  private final Dialect.Structs dialect;
  private final Hints hints;
  private final List<RegistryXml.Feature> versions;
  private final List<RegistryXml.Feature> extensions;
  private final Values values;
  private final TypeReader types;
  private final Commands commands;
  private final Map<String, Format> formats;
  private final Diagnostics diagnostics;
  private final Map<String, List<Requirements.Block>> requirements = new LinkedHashMap<>();

  Features(Dialect.Structs dialect, Hints hints, List<RegistryXml> files, Diagnostics diagnostics)
      throws InputException {
    this.dialect = dialect;
    this.hints = hints;
    this.diagnostics = diagnostics;
    versions =
        files.stream()
            .flatMap(file -> file.feature.stream())
            .filter(feature -> dialect.isAmong(feature.api))
            .sorted(Comparator.comparing(Features::number))
            .toList();
    // What video.xml calls extensions are headers of C.
    extensions =
        files.stream()
            .flatMap(file -> file.extensions.stream())
            .flatMap(section -> section.extension.stream())
            .filter(
                extension ->
                    dialect.isAmong(extension.supported)
                        && dialect.kind().isPrefixOf(extension.name))
            .toList();

    if (extensions.size() > Limits.EXTENSIONS) {
      throw new InputException(
          extensions.get(Limits.EXTENSIONS).location(),
          "more extensions than the limit of " + Limits.EXTENSIONS);
    }
    values = new Values(dialect, files, diagnostics);
    types = new TypeReader(dialect, hints, files, values, diagnostics);
    commands = new Commands(dialect, files);
    formats = Formats.read(files, diagnostics);
  }

  /** Returns every extension for one version. They get their members when they are linked. */
  StructsReader.Assembled read(Optional<Version> wanted, List<String> names) throws InputException {
    List<Version> numbers = versions.stream().map(Features::number).distinct().toList();
    Version chosen = wanted.orElse(numbers.get(numbers.size() - 1));
    if (!numbers.contains(chosen)) {
      throw new InputException(
          Location.of(versions.get(0).location().file()),
          dialect.kind().id()
              + " has no version "
              + chosen
              + "; choose from "
              + numbers.stream().map(Version::toString).collect(Collectors.joining(", ")));
    }
    List<Feature> included = new ArrayList<>();
    Set<String> present = new HashSet<>();
    for (Version number : numbers) {
      // A version may come in internal parts.
      List<RegistryXml.Feature> parts =
          versions.stream().filter(part -> number(part).equals(number)).toList();
      RegistryXml.Feature main =
          parts.stream().filter(part -> part.apitype.isEmpty()).findFirst().orElse(parts.get(0));
      for (RegistryXml.Feature part : parts) {
        require(main.name, part);
      }
      if (number.compareTo(chosen) <= 0) {
        parts.forEach(part -> present.add(part.name));
        included.add(extension(main, List.of()));
      }
    }
    List<Candidate<Feature>> candidates = new ArrayList<>();
    Set<String> known =
        extensions.stream().map(extension -> extension.name).collect(Collectors.toSet());
    for (RegistryXml.Feature extension : extensions) {
      try {
        require(extension.name, extension);
        candidates.add(candidate(extension, present, known, names));
      } catch (InputException e) {
        diagnostics.error(e);
      }
    }
    Map<String, List<Source.Provider>> providers = providers();
    if (providers.isEmpty() && values.all().isEmpty() && !diagnostics.hasErrors()) {
      throw new InputException(
          Location.of(versions.get(0).location().file()),
          "the registry gives no function and no constant, as none of its versions and extensions"
              + " requires one");
    }
    Api api = new Api(dialect.kind(), Optional.empty(), Optional.of(chosen));
    Map<String, Command> callable = commands.read(providers.keySet(), types, diagnostics);
    return new StructsReader.Assembled(
        new CApi(api, included, List.of(), types.all(), Map.of(), commands.sources(providers)),
        new Choices<>(candidates, Set.of()),
        new Requirements(values.all(), callable, requirements, present),
        formats,
        hints);
  }

  /** Returns the features that have each command. */
  private Map<String, List<Source.Provider>> providers() {
    Map<String, List<Source.Provider>> providers = new HashMap<>();
    requirements.forEach(
        (feature, blocks) -> {
          for (String command :
              blocks.stream().flatMap(block -> block.commands().stream()).distinct().toList()) {
            providers
                .computeIfAbsent(command, key -> new ArrayList<>())
                .add(new Source.Provider(feature, Optional.empty()));
          }
        });
    return providers;
  }

  private Candidate<Feature> candidate(
      RegistryXml.Feature extension, Set<String> present, Set<String> known, List<String> names)
      throws InputException {
    // Older files have a list of which all are needed.
    List<String> missing =
        Conditions.parse(
                extension.depends.isEmpty()
                    ? extension.requires.replace(',', '+')
                    : extension.depends,
                extension.location())
            .missing(present::contains, known::contains);
    Map<Boolean, List<String>> byVersion =
        missing.stream()
            .collect(
                Collectors.partitioningBy(
                    name -> versions.stream().anyMatch(version -> version.name.equals(name))));
    Diagnostics problems = new Diagnostics();
    if (names.contains(extension.name) || names.contains(Api.withoutPrefix(extension.name))) {
      byVersion
          .getOrDefault(true, List.of())
          .forEach(
              version ->
                  problems.warning(
                      extension.location(),
                      extension.name + " needs " + version + ", which is not chosen"));
    }
    return Candidate.of(
        extension(extension, byVersion.getOrDefault(false, List.of())),
        extension.isDraft() ? Candidate.Inclusion.BY_STATUS : Candidate.Inclusion.ALWAYS,
        problems);
  }

  private Feature extension(RegistryXml.Feature feature, List<String> required)
      throws InputException {
    String name = CNames.checked(feature.name, feature.location());
    OptionalInt number =
        feature.number.matches("\\d{1,9}")
            ? OptionalInt.of(Integer.parseInt(feature.number))
            : OptionalInt.empty();
    List<Dependencies.OnExtension> others =
        required.stream()
            .map(
                other ->
                    new Dependencies.OnExtension(other, true, Optional.empty(), feature.location()))
            .toList();
    return Feature.of(
        name,
        new Listing(status(feature), number, Optional.of(dialect.page(name))),
        new Dependencies(List.of(), others),
        feature.location());
  }

  private Status status(RegistryXml.Feature feature) {
    if (feature.isDraft()) {
      return Status.DRAFT;
    }
    return !feature.ratified.isEmpty() && dialect.isAmong(feature.ratified)
        ? Status.RATIFIED
        : Status.COMMUNITY;
  }

  private void require(String owner, RegistryXml.Feature feature) throws InputException {
    List<Requirements.Block> all = requirements.computeIfAbsent(owner, key -> new ArrayList<>());
    for (RegistryXml.Block block :
        feature.require.stream().filter(block -> dialect.isAmong(block.api)).toList()) {
      List<Condition> conditions = new ArrayList<>();
      for (String text : List.of(block.depends, block.onVersion, block.onExtension)) {
        conditions.add(Conditions.parse(text, block.location()));
      }
      all.add(
          new Requirements.Block(
              new Condition.All(conditions),
              defined(
                  block.type.stream().filter(type -> !type.name.endsWith(".h")).toList(),
                  "type",
                  types::isDefined),
              defined(block.enums, "enum", values::isDefined),
              defined(block.command, "command", commands::isDefined)));
    }
  }

  private List<String> defined(
      List<RegistryXml.Item> items, String kind, Predicate<String> exists) {
    List<String> names = new ArrayList<>();
    for (RegistryXml.Item item :
        items.stream().filter(item -> dialect.isAmong(item.api)).toList()) {
      if (exists.test(item.name)) {
        names.add(item.name);
      } else {
        diagnostics.error(
            item.location(), "the " + kind + " " + item.name + " is defined in none of the files");
      }
    }
    return names;
  }

  private static Version number(RegistryXml.Feature feature) {
    return Version.parse(feature.number).orElse(new Version(0, 0));
  }
}
