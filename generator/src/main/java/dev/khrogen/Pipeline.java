package dev.khrogen;

import static java.util.Objects.requireNonNull;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.input.RegistryFiles;
import dev.khrogen.link.Linked;
import dev.khrogen.link.Linker;
import dev.khrogen.model.Extension;
import dev.khrogen.model.Registry;
import dev.khrogen.read.Contents;
import dev.khrogen.read.RegistryReader;
import dev.khrogen.select.Selector;
import dev.khrogen.write.Sha256;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The stages that every command shares, for one run: find, read, select and link. */
final class Pipeline {
  /** The rest of a command. It returns nothing after it has reported why it failed. */
  interface Job {
    Optional<Done> run(Pipeline pipeline) throws InputException;
  }

  record Done(String summary, boolean changedFiles) {}

  final Diagnostics diagnostics = new Diagnostics();
  private final Selection selection;
  private final List<RegistryFiles> files = new ArrayList<>();

  private @Nullable Contents contents;

  private Pipeline(Selection selection) {
    this.selection = selection;
  }

  static Result run(Selection selection, Job job) {
    Pipeline pipeline = new Pipeline(selection);
    Diagnostics diagnostics = pipeline.diagnostics;
    try {
      Optional<Done> outcome = pipeline.find() ? job.run(pipeline) : Optional.empty();
      return outcome
          .map(done -> Result.success(done.summary, done.changedFiles, diagnostics))
          .orElseGet(() -> Result.failure(diagnostics));
    } catch (InputException e) {
      diagnostics.error(e);
      return Result.failure(diagnostics);
    }
  }

  private boolean find() {
    for (Path path : selection.registries) {
      try {
        files.add(RegistryFiles.at(path));
      } catch (InputException e) {
        diagnostics.error(e);
      }
    }
    return !diagnostics.hasErrors();
  }

  /** Returns a hash of all that the output depends on, without parsing anything. */
  String fingerprint(String options) {
    Sha256 hash = new Sha256().add(Release.identity()).add(options);
    for (RegistryFiles registry :
        Stream.concat(
                Stream.of(RegistryFiles.bundled(), RegistryFiles.bundledErrata()), files.stream())
            .toList()) {
      hash.add("registry");
      registry
          .sources()
          .forEach(
              source ->
                  hash.add(source.role().name()).add(source.relativePath()).add(source.bytes()));
    }
    return hash.hex();
  }

  /** Returns the linked selection, or nothing if errors forbid going on. */
  Optional<Linked> link() throws InputException {
    contents = RegistryReader.read(files, selection.api, selection.mayMix, diagnostics);
    Diagnostics mistakes = new Diagnostics();
    List<Extension> selected =
        new Selector(contents.candidates(), selection.statuses, diagnostics, mistakes)
            .select(selection.extensions, selection.excludes);
    diagnostics.addAll(mistakes);
    Linked linked =
        Linker.link(
            new Registry(contents.cores(), selected, contents.errata(), contents.nativeApi()),
            contents.extensions(),
            diagnostics);
    return mistakes.hasErrors() || (diagnostics.hasErrors() && !selection.keepGoing)
        ? Optional.empty()
        : Optional.of(linked);
  }

  /** Returns what {@link #link} has read. */
  Contents contents() {
    return requireNonNull(contents);
  }
}
