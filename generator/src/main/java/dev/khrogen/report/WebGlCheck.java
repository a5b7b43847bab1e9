package dev.khrogen.report;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.diagnostic.Suggestions;
import dev.khrogen.diagnostic.Topic;
import dev.khrogen.model.Core;
import dev.khrogen.model.Erratum;
import dev.khrogen.model.Extension;
import dev.khrogen.model.Registry;
import dev.khrogen.model.RuleTable;
import dev.khrogen.model.c.Value;
import dev.khrogen.model.texture.Engine;
import dev.khrogen.model.type.Constant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks the rules that hold between WebGL's extensions, their texts and the errata. */
public final class WebGlCheck {
  private final Registry registry;
  private final Map<String, Extension> known = new TreeMap<>();
  private final RegistryCheck shared;
  private final Diagnostics diagnostics;

  /**
   * Creates a check of the selected extensions.
   *
   * @param all every extension that was read, selected or not
   */
  public WebGlCheck(Registry registry, List<Extension> all, Diagnostics diagnostics) {
    this.registry = registry;
    this.diagnostics = diagnostics;
    shared = new RegistryCheck(all, diagnostics);
    all.forEach(extension -> known.putIfAbsent(extension.name(), extension));
  }

  /** Reports the findings; {@code nativeConstants} finds a constant of gl.xml by its full name. */
  public void run(Function<String, Optional<Value>> nativeConstants) {
    List<Constant> ofCores =
        registry.cores().stream().flatMap(core -> core.constants().stream()).toList();
    Set<String> constantNames =
        Stream.concat(
                ofCores.stream(),
                known.values().stream().flatMap(e -> e.members().constants().stream()))
            .map(Constant::name)
            .collect(Collectors.toSet());
    Set<String> extensionNames =
        known.values().stream()
            .flatMap(e -> Stream.concat(Stream.of(e.name()), e.listing().aliases().stream()))
            .collect(Collectors.toSet());
    values(ofCores, nativeConstants);
    for (Extension extension : registry.extensions()) {
      values(extension.members().constants(), nativeConstants);
      shared.cycle(extension);
      number(extension);
      dependencies(extension, extensionNames);
      new SpecCheck(extension, diagnostics).run(constantNames);
    }
    errata();
  }

  private void values(List<Constant> constants, Function<String, Optional<Value>> nativeConstants) {
    shared.values(constants);
    for (Constant constant : constants) {
      nativeConstants
          .apply("GL_" + constant.name())
          .ifPresent(other -> shared.compare(constant, other, Topic.NATIVE_VALUE));
    }
  }

  private void number(Extension extension) {
    OptionalInt number = extension.listing().number();
    known.values().stream()
        .filter(
            other ->
                number.isPresent()
                    && other.listing().number().equals(number)
                    && !other.name().equals(extension.name()))
        .findFirst()
        .ifPresent(
            other ->
                diagnostics
                    .about(Topic.DUPLICATE_NUMBER)
                    .error(
                        extension.location(),
                        extension.name()
                            + " has the number "
                            + number.getAsInt()
                            + ", as does "
                            + other.name()
                            + " at "
                            + other.location()));
  }

  /** The selection has already reported those that are required. */
  private void dependencies(Extension extension, Set<String> names) {
    BiConsumer<String, Location> check =
        (name, location) -> {
          if (!names.contains(name)) {
            diagnostics
                .about(Topic.UNKNOWN_DEPENDENCY)
                .warning(
                    location,
                    extension.name()
                        + " refers to "
                        + name
                        + ", which is in no registry"
                        + Suggestions.didYouMean(name, names));
          }
        };
    extension.dependencies().extensions().stream()
        .filter(other -> !other.required())
        .forEach(other -> check.accept(other.name(), other.location()));
    extension
        .dependencies()
        .versions()
        .forEach(
            version ->
                version.successor().ifPresent(name -> check.accept(name, extension.location())));
  }

  private void errata() {
    Set<String> selected =
        registry.extensions().stream().map(Extension::name).collect(Collectors.toSet());
    for (Erratum erratum : registry.errata()) {
      // A partial registry says nothing about the bundled errata for the extensions that it lacks.
      boolean judged =
          erratum.bundled()
              ? !erratum.extensions().isEmpty() && selected.containsAll(erratum.extensions())
              : erratum.extensions().stream()
                  .allMatch(name -> selected.contains(name) || !known.containsKey(name));
      if (judged
          && erratum.tokenFacts().isEmpty()
          && erratum.formatFacts().isEmpty()
          && !changesAnything(erratum)) {
        diagnostics
            .about(Topic.STALE_ERRATUM)
            .warning(
                erratum.location(), "the erratum " + erratum.id() + " no longer changes any rule");
      }
    }
  }

  private boolean changesAnything(Erratum erratum) {
    for (Core core : registry.cores()) {
      for (Engine browser : Engine.values()) {
        List<Erratum> errata = Erratum.in(registry.errata(), core.version(), Optional.of(browser));
        int index = errata.indexOf(erratum);
        if (index >= 0
            && (!erratum.orders().isEmpty()
                || changesRules(errata.subList(0, index), errata.subList(0, index + 1)))) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean changesRules(List<Erratum> before, List<Erratum> after) {
    return RuleTable.asSpecified(registry).known().stream()
        .anyMatch(
            e ->
                !Erratum.applyAll(before, e.extension(), e.format())
                    .equals(Erratum.applyAll(after, e.extension(), e.format())));
  }
}
