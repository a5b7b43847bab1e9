package dev.khrogen;

import dev.khrogen.command.Check;
import dev.khrogen.command.Command;
import dev.khrogen.command.Diff;
import dev.khrogen.command.Fetch;
import dev.khrogen.command.Release;
import dev.khrogen.command.Show;
import dev.khrogen.command.Site;
import dev.khrogen.command.WriteCatalog;
import dev.khrogen.diagnostic.Topic;
import dev.khrogen.fetch.Origin;
import dev.khrogen.model.asset.TextureFile;
import dev.khrogen.registry.UpstreamFile;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The facade that the command line and the Maven plugin call. Its methods are thread-safe, and
 * report bad input in their result instead of throwing.
 */
public final class Khrogen {
  /** The server that {@link #fetch} is meant for. */
  public static final URI GITHUB = Origin.GITHUB;

  private Khrogen() {}

  /** Returns the version of this release. */
  public static String version() {
    return Release.VERSION;
  }

  /** Writes Java sources. */
  public static Result generate(GenerateRequest request) {
    return run(request.command);
  }

  /** Writes a catalog. The file is replaced only if it is empty or a catalog itself. */
  public static Result catalog(Selection selection, Path output) {
    return run(new WriteCatalog(selection.scope, output));
  }

  /** Writes a static reference. */
  public static Result site(Selection selection, Path output) {
    return run(new Site(selection.scope, output, Optional.empty()));
  }

  /** Writes a static reference that shows the Java of a target. */
  public static Result site(Selection selection, Path output, Target target) {
    return run(new Site(selection.scope, output, Optional.of(target.backend)));
  }

  /** Reports the faults of a registry, except those of some topics. It fails if any is an error. */
  public static Result check(Selection selection, Set<Topic> silenced) {
    return run(new Check(selection.scope, silenced));
  }

  /** Checks KTX, KTX 2 and DDS files against what browsers take. */
  public static TextureResult textures(TextureRequest request) {
    List<TextureFile> files = new ArrayList<>();
    return new TextureResult(request.command(files::add).execute(), files);
  }

  /** Explains a value, a name or a part of a name. The answer is the result's summary. */
  public static Result show(Selection selection, String query) {
    return run(new Show(selection.scope, query));
  }

  /** Compares two selections. The report is the result's summary. */
  public static Result diff(
      Selection before, Selection after, DiffFormat format, boolean failOnBreaking) {
    return run(new Diff(before.scope, after.scope, format == DiffFormat.MARKDOWN, failOnBreaking));
  }

  /**
   * Downloads the upstream files in the lock, from {@link #GITHUB} or a mirror of its layout.
   *
   * @throws IllegalArgumentException if the address is not one of http or https
   */
  public static Result fetch(URI base, Path output, Consumer<String> progress) {
    return run(
        new Fetch(
            new Origin(
                Optional.of(Origin.address(base.toString())),
                Optional.empty(),
                false,
                address -> Optional.empty(),
                progress,
                System.getenv()),
            output,
            UpstreamFile.all()));
  }

  private static Result run(Command command) {
    return new Result(command.execute());
  }
}
