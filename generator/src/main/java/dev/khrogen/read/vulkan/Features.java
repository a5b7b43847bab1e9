package dev.khrogen.read.vulkan;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.input.Limits;
import dev.khrogen.model.Api;
import dev.khrogen.model.Dependencies;
import dev.khrogen.model.Extension;
import dev.khrogen.model.Listing;
import dev.khrogen.model.NativeApi;
import dev.khrogen.model.Status;
import dev.khrogen.model.Version;
import dev.khrogen.model.behavior.Behavior;
import dev.khrogen.model.prose.SpecText;
import dev.khrogen.model.type.Members;
import dev.khrogen.model.vulkan.Condition;
import dev.khrogen.model.vulkan.VulkanApi;
import dev.khrogen.read.Candidate;
import dev.khrogen.read.Contents;
import dev.khrogen.read.c.CDeclarations;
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
  private final List<VulkanXml.Feature> versions;
  private final List<VulkanXml.Feature> extensions;
  private final Values values;
  private final Types types;
  private final Commands commands;
  private final Diagnostics diagnostics;
  private final Map<String, List<VulkanApi.Requirement>> requirements = new LinkedHashMap<>();

  Features(List<VulkanXml> files, Diagnostics diagnostics) throws InputException {
    this.diagnostics = diagnostics;
    versions =
        files.stream()
            .flatMap(file -> file.feature.stream())
            .filter(feature -> VulkanXml.applies(feature.api))
            .sorted(Comparator.comparing(Features::number))
            .toList();
    // What video.xml calls extensions are headers of C.
    extensions =
        files.stream()
            .flatMap(file -> file.extensions.stream())
            .flatMap(section -> section.extension.stream())
            .filter(
                extension ->
                    VulkanXml.applies(extension.supported)
                        && Api.Kind.byPrefixOf(extension.name).isPresent())
            .toList();
    if (versions.isEmpty()) {
      throw new InputException(
          files.get(0).location(), "this has no version of Vulkan; pass vk.xml, or its folder");
    }
    if (extensions.size() > Limits.EXTENSIONS) {
      throw new InputException(
          extensions.get(Limits.EXTENSIONS).location(),
          "more extensions than the limit of " + Limits.EXTENSIONS);
    }
    values = new Values(files, diagnostics);
    types = new Types(files, values, diagnostics);
    commands = new Commands(files);
  }

  /** Returns every extension for one version. They get their members when they are linked. */
  Contents read(Optional<Version> wanted, List<String> names) throws InputException {
    List<Version> numbers = versions.stream().map(Features::number).distinct().toList();
    Version chosen = wanted.orElse(numbers.get(numbers.size() - 1));
    if (!numbers.contains(chosen)) {
      throw new InputException(
          Location.of(versions.get(0).location().file()),
          "vulkan has no version "
              + chosen
              + "; choose from "
              + numbers.stream().map(Version::toString).collect(Collectors.joining(", ")));
    }
    List<Extension> included = new ArrayList<>();
    Set<String> present = new HashSet<>();
    for (Version number : numbers) {
      // A version may come in internal parts.
      List<VulkanXml.Feature> parts =
          versions.stream().filter(part -> number(part).equals(number)).toList();
      VulkanXml.Feature main =
          parts.stream().filter(part -> part.apitype.isEmpty()).findFirst().orElse(parts.get(0));
      for (VulkanXml.Feature part : parts) {
        require(main.name, part);
      }
      if (number.compareTo(chosen) <= 0) {
        parts.forEach(part -> present.add(part.name));
        included.add(extension(main, List.of()));
      }
    }
    Contents contents = new Contents();
    Set<String> known =
        extensions.stream().map(extension -> extension.name).collect(Collectors.toSet());
    for (VulkanXml.Feature extension : extensions) {
      try {
        require(extension.name, extension);
        contents.add(candidate(extension, present, known, names));
      } catch (InputException e) {
        diagnostics.error(e);
      }
    }
    Map<String, List<String>> providers = new HashMap<>();
    requirements.forEach(
        (name, all) ->
            all.stream()
                .flatMap(one -> one.commands().stream())
                .distinct()
                .forEach(
                    command ->
                        providers.computeIfAbsent(command, key -> new ArrayList<>()).add(name)));
    contents.add(
        new NativeApi(
            new Api(Api.Kind.VULKAN, Optional.empty(), Optional.of(chosen)),
            included,
            new VulkanApi(
                types.types,
                types.aliases,
                values.values,
                commands.read(types, providers, diagnostics),
                requirements,
                present)));
    return contents;
  }

  private Candidate candidate(
      VulkanXml.Feature extension, Set<String> present, Set<String> known, List<String> names)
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
        extension.provisional.equals("true") ? Candidate.Offer.BY_STATUS : Candidate.Offer.ALWAYS,
        problems);
  }

  private static Extension extension(VulkanXml.Feature feature, List<String> required)
      throws InputException {
    String name = CDeclarations.checkedName(feature.name, feature.location());
    Listing listing =
        new Listing(
            feature.provisional.equals("true") ? Status.DRAFT : Status.COMMUNITY,
            feature.number.matches("\\d{1,9}")
                ? OptionalInt.of(Integer.parseInt(feature.number))
                : OptionalInt.empty(),
            List.of(),
            Optional.of(VulkanApi.page(name)),
            List.of());
    return new Extension(
        name,
        listing,
        new Dependencies(
            List.of(),
            required.stream()
                .map(
                    other ->
                        new Dependencies.OnExtension(
                            other, true, Optional.empty(), feature.location()))
                .toList()),
        List.of(),
        Members.NONE,
        List.of(),
        Behavior.NONE,
        List.of(),
        SpecText.NONE,
        feature.location());
  }

  private void require(String owner, VulkanXml.Feature feature) throws InputException {
    List<VulkanApi.Requirement> all = requirements.computeIfAbsent(owner, key -> new ArrayList<>());
    for (VulkanXml.Block block :
        feature.require.stream().filter(block -> VulkanXml.applies(block.api)).toList()) {
      List<Condition> conditions = new ArrayList<>();
      for (String text : List.of(block.depends, block.onVersion, block.onExtension)) {
        conditions.add(Conditions.parse(text, block.location()));
      }
      all.add(
          new VulkanApi.Requirement(
              new Condition.All(conditions),
              defined(block.type, "type", types::isDefined),
              defined(block.enums, "enum", values::isDefined),
              defined(block.command, "command", commands::isDefined)));
    }
  }

  private List<String> defined(List<VulkanXml.Item> items, String kind, Predicate<String> exists) {
    List<String> names = new ArrayList<>();
    for (VulkanXml.Item item :
        items.stream().filter(item -> VulkanXml.applies(item.api)).toList()) {
      if (exists.test(item.name)) {
        names.add(item.name);
      } else {
        diagnostics.error(
            item.location(), "the " + kind + " " + item.name + " is defined in none of the files");
      }
    }
    return names;
  }

  private static Version number(VulkanXml.Feature feature) {
    return Version.parse(feature.number).orElse(new Version(0, 0));
  }
}
