package dev.khrogen.command;

import com.palantir.javapoet.ClassName;
import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.emit.GeneratedFile;
import dev.khrogen.emit.java.JavaPackage;
import dev.khrogen.emit.java.SourceFiles;
import dev.khrogen.family.Backend;
import dev.khrogen.family.Families;
import dev.khrogen.family.Family;
import dev.khrogen.input.RegistryFiles;
import dev.khrogen.input.Source;
import dev.khrogen.link.Linked;
import dev.khrogen.registry.BundledFile;
import dev.khrogen.write.Changes;
import dev.khrogen.write.Fingerprint;
import dev.khrogen.write.OutputFolder;
import dev.khrogen.write.Owner;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * Writes Java sources.
 *
 * @param packageName empty for the family's
 * @param owner empty for one owner per package
 */
public record Generate(
    Scope scope,
    Path output,
    Backend target,
    Optional<String> packageName,
    TypeMappings mappings,
    boolean jspecify,
    Optional<Owner> owner)
    implements Command {
  @Override
  public Outcome run(Diagnostics diagnostics) throws InputException, Stopped {
    Stages stages = new Stages(scope, diagnostics);
    List<RegistryFiles> input = stages.find();
    String fingerprint = fingerprint(input);
    OptionalInt kept = upToDate(fingerprint);
    if (kept.isPresent()) {
      return Outcome.done(
          "Up to date: " + Outcome.count(kept.getAsInt(), "file") + " in " + output,
          false,
          diagnostics);
    }
    Stages.Read read = stages.read(input);
    Linked linked = stages.correct(read, stages.link(stages.select(read)));
    String name = packageName.orElse(read.family().defaultPackage());
    List<GeneratedFile> files = emit(read.family(), linked, name, diagnostics);
    // Errors must be reported every time, so a run that had any is never skipped.
    Changes changes =
        folder(name)
            .write(
                files,
                diagnostics.hasErrors() ? Optional.empty() : Optional.of(fingerprint),
                diagnostics)
            .orElseThrow(Stopped::new);
    return Outcome.wrote(
        "Generated "
            + Outcome.describe(linked.registry())
            + " as "
            + Outcome.count(files.size(), "file"),
        output,
        changes,
        diagnostics);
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
    List<RegistryFiles> all =
        new ArrayList<>(List.of(RegistryFiles.bundled(), RegistryFiles.bundledErrata()));
    all.addAll(input);
    sum.add(BundledFile.NATIVE_HINTS.bytes());
    for (RegistryFiles registry : all) {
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

  private List<GeneratedFile> emit(
      Family family, Linked linked, String name, Diagnostics diagnostics) throws InputException {
    Map<String, ClassName> classes = mappings.resolve(linked, diagnostics);
    SourceFiles sources = new SourceFiles();
    family
        .emitter(target, linked.registry())
        .emit(linked, new JavaPackage(name, jspecify, sources), classes);
    return sources.files();
  }

  private OutputFolder folder(String name) {
    return new OutputFolder(output, owner.orElse(new Owner(name, Set.of())));
  }
}
