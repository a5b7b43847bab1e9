package dev.khrogen;

import static java.util.Objects.requireNonNull;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.input.RegistryFiles;
import dev.khrogen.input.Source;
import dev.khrogen.link.Linked;
import dev.khrogen.link.Linker;
import dev.khrogen.model.Extension;
import dev.khrogen.model.Registry;
import dev.khrogen.read.Contents;
import dev.khrogen.read.RegistryReader;
import dev.khrogen.select.Selector;
import dev.khrogen.write.Fingerprint;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The stages that every command shares, for one run: find, read, select and link. */
final class Pipeline {
  /** The rest of a command. */
  interface Job {
    Result run(Pipeline pipeline) throws InputException, Stopped;
  }

  /** Ends a run whose errors are already among its diagnostics. */
  static final class Stopped extends Exception {
    private static final long serialVersionUID = 1L;
  }

  final Diagnostics diagnostics;
  private final Selection selection;
  private final List<RegistryFiles> files = new ArrayList<>();
  private @Nullable Contents contents;

  private Pipeline(Selection selection, Diagnostics diagnostics) throws Stopped {
    this.selection = selection;
    this.diagnostics = diagnostics;
    for (Path path : selection.registries) {
      try {
        files.add(RegistryFiles.at(path));
      } catch (InputException e) {
        diagnostics.error(e);
      }
    }
    if (diagnostics.hasErrors()) {
      throw new Stopped();
    }
  }

  static Result run(Selection selection, Job job) {
    Diagnostics diagnostics = new Diagnostics();
    try {
      return job.run(new Pipeline(selection, diagnostics));
    } catch (InputException e) {
      diagnostics.error(e);
      return Result.failure(diagnostics);
    } catch (Stopped e) {
      return Result.failure(diagnostics);
    } catch (OutOfMemoryError e) {
      // Input within every limit can still outgrow a small heap. What filled it is garbage by now.
      return outOfMemory(selection);
    }
  }

  private static Result outOfMemory(Selection selection) {
    Diagnostics diagnostics = new Diagnostics();
    diagnostics.error(
        selection.registries.size() == 1
            ? Location.of(selection.registries.get(0).toString())
            : Location.NONE,
        "the input needs more than Java's "
            + (Runtime.getRuntime().maxMemory() >> 20)
            + " MiB of memory; allow more with -Xmx in JDK_JAVA_OPTIONS");
    return Result.failure(diagnostics);
  }

  /** Returns a checksum of all that the output depends on, without parsing anything. */
  String fingerprint(String options) {
    Fingerprint sum = new Fingerprint().add(Release.identity()).add(options);
    List<RegistryFiles> all =
        new ArrayList<>(List.of(RegistryFiles.bundled(), RegistryFiles.bundledErrata()));
    all.addAll(files);
    for (RegistryFiles registry : all) {
      sum.add("registry");
      for (Source source : registry.sources()) {
        sum.add(source.role().name()).add(source.relativePath()).add(source.bytes());
      }
    }
    return sum.hex();
  }

  /** Returns the linked selection, unless errors forbid going on. */
  Linked link() throws InputException, Stopped {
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
    if (mistakes.hasErrors() || (diagnostics.hasErrors() && !selection.keepGoing)) {
      throw new Stopped();
    }
    return linked;
  }

  /** Returns what {@link #link} has read. */
  Contents contents() {
    return requireNonNull(contents);
  }

  /** Returns the result of a job that is done. */
  Result done(String summary, boolean changedFiles) {
    return Result.success(summary, changedFiles, diagnostics);
  }
}
