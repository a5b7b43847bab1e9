package dev.khrogen.command;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.emit.GeneratedFile;
import dev.khrogen.emit.java.JavaPackage;
import dev.khrogen.emit.java.SourceFiles;
import dev.khrogen.family.Backend;
import dev.khrogen.family.Families;
import dev.khrogen.family.Family;
import dev.khrogen.family.Model;
import dev.khrogen.input.RegistryFiles;
import dev.khrogen.input.Source;
import dev.khrogen.registry.BundledFile;
import dev.khrogen.write.Changes;
import dev.khrogen.write.Fingerprint;
import dev.khrogen.write.OutputFolder;
import dev.khrogen.write.Owner;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.stream.Stream;

/**
 * Writes Java sources.
 *
 * @param target empty for the family's first
 * @param packageName empty for the family's
 * @param owner empty for one owner per package
 */
public record Generate(
    Scope scope,
    Path output,
    Optional<Backend> target,
    Optional<String> packageName,
    TypeMappings mappings,
    boolean jspecify,
    Optional<Owner> owner,
    boolean adopt,
    Optional<Path> state)
    implements Command {
  @Override
  public Outcome run(Diagnostics diagnostics) throws InputException, Stopped {
    List<Stages> perApi =
        (scope.apis().size() > 1 ? scope.apis().stream().map(scope::of) : Stream.of(scope))
            .map(one -> new Stages(one, diagnostics))
            .toList();
    List<List<RegistryFiles>> input = new ArrayList<>();
    for (Stages stages : perApi) {
      input.add(stages.find());
    }
    String fingerprint = fingerprint(input.stream().flatMap(List::stream).toList());
    OptionalInt kept = adopt ? OptionalInt.empty() : upToDate(fingerprint);
    if (kept.isPresent()) {
      return Outcome.done(
          "Up to date: " + Outcome.count(kept.getAsInt(), "file") + " in " + output,
          false,
          diagnostics);
    }
    List<ApiParts.Part> parts = ApiParts.read(perApi, input);
    String name = packageName.orElse(parts.get(0).read().family().defaultPackage());
    List<GeneratedFile> files = new ArrayList<>();
    StringJoiner contents = new StringJoiner(", ");
    for (ApiParts.Part part : parts) {
      Stages stages = part.stages();
      Model model = stages.link(part.read().assembly()).corrected(diagnostics);
      String suffix = parts.size() > 1 ? "." + stages.scope().apis().get(0).kind().id() : "";
      files.addAll(emit(model, name + suffix, diagnostics));
      contents.add(Outcome.describe(model));
    }
    // Errors must be reported every time, so a run that had any is never skipped.
    Changes changes =
        folder(name)
            .write(
                files,
                diagnostics.hasErrors() ? Optional.empty() : Optional.of(fingerprint),
                diagnostics)
            .orElseThrow(Stopped::new);
    return Outcome.wrote(
            "Generated " + contents + " as " + Outcome.count(files.size(), "file"),
            output,
            changes,
            diagnostics)
        .withFewWarnings();
  }

  @Override
  public List<Path> inputs() {
    return scope.registries();
  }

  /** Returns a checksum of all that the output depends on, without parsing anything. */
  private String fingerprint(List<RegistryFiles> input) {
    Fingerprint sum =
        new Fingerprint()
            .add(Release.identity())
            .add(
                List.of(scope.options(), packageName, target, mappings.classNames(), jspecify)
                    .toString());

    Stream.of(BundledFile.values()).forEach(file -> sum.add(file.bytes()));
    for (RegistryFiles registry : input) {
      sum.add("registry");
      for (Source source : registry.sources()) {
        sum.add(source.role().name()).add(source.relativePath()).add(source.bytes());
      }
    }
    return sum.hex();
  }

  /** The family shows only after parsing, but the fingerprint matches the right package alone. */
  private OptionalInt upToDate(String fingerprint) throws InputException {
    List<String> names =
        packageName
            .map(List::of)
            .orElseGet(() -> Families.ALL.stream().map(Family::defaultPackage).toList());
    for (String name : names) {
      OptionalInt kept = folder(name).upToDate(fingerprint);
      if (kept.isPresent()) {
        return kept;
      }
    }
    return OptionalInt.empty();
  }

  private List<GeneratedFile> emit(Model model, String name, Diagnostics diagnostics)
      throws InputException {
    SourceFiles sources = new SourceFiles();
    model.emit(
        model.target(target),
        new JavaPackage(name, jspecify, sources),
        mappings.resolve(model, diagnostics));
    return sources.files();
  }

  private OutputFolder folder(String name) {
    // A run for several APIs writes into packages that may have runs of their own.
    Owner named =
        owner.orElse(
            new Owner(
                name,
                other -> other.startsWith(name + ".") || name.startsWith(other + "."),
                false,
                Optional.empty()));
    return new OutputFolder(output, new Owner(named.id(), named.isRival(), adopt, state));
  }
}
