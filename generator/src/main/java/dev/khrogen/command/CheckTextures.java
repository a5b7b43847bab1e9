package dev.khrogen.command;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.model.RuleTable;
import dev.khrogen.model.Version;
import dev.khrogen.model.asset.Finding;
import dev.khrogen.model.asset.TextureFile;
import dev.khrogen.model.texture.Engine;
import dev.khrogen.read.texture.FileWalk;
import dev.khrogen.read.texture.StoredFormats;
import dev.khrogen.read.texture.TextureReader;
import dev.khrogen.report.texture.TextReport;
import dev.khrogen.report.texture.TextureJudge;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Checks texture files.
 *
 * @param paths each of which must be or hold a texture
 * @param candidates files and folders, of which one texture among all is enough
 * @param checked gets each file
 */
public record CheckTextures(
    Scope scope,
    List<Path> paths,
    List<Path> candidates,
    int webgl,
    Set<Engine> browsers,
    int maxSize,
    Consumer<String> progress,
    Consumer<TextureFile> checked)
    implements Command {
  private static final long PROGRESS_NANOS = 1_000_000_000;

  @Override
  public Outcome run(Diagnostics diagnostics) throws InputException, Stopped {
    RuleTable rules = new Stages(scope, diagnostics).load().textureRules(new Version(webgl, 0));
    TextureReader reader = new TextureReader(new StoredFormats(rules.known()));
    TextureJudge judge = new TextureJudge(rules, browsers, maxSize);
    Diagnostics problems = new Diagnostics();
    Map<Path, TextureFile> files = new LinkedHashMap<>();
    long due = System.nanoTime() + PROGRESS_NANOS;
    Set<Path> requiredPaths = Set.copyOf(paths);
    for (Path path : Stream.concat(paths.stream(), candidates.stream()).toList()) {
      boolean required = requiredPaths.contains(path);
      Location where = Location.of(TextReport.printable(path.toString()));
      try {
        boolean found = false;
        for (Path file : FileWalk.of(path)) {
          Optional<TextureFile> read =
              reader.read(
                  file, (required && file.equals(path)) || TextureReader.isNamedLikeOne(file));
          read.ifPresent(
              texture ->
                  files.putIfAbsent(file.toAbsolutePath().normalize(), judge.judge(texture)));
          found |=
              read.filter(texture -> texture.header().isPresent() || texture.hasErrors())
                  .isPresent();
          if (System.nanoTime() - due > 0) {
            progress.accept("Checked " + Outcome.count(files.size(), "texture") + " so far");
            due = System.nanoTime() + PROGRESS_NANOS;
          }
        }
        if (required && !found) {
          problems.error(where, "no KTX, KTX 2 or DDS file is here");
        }
      } catch (IOException e) {
        problems.error(new InputException(where.file(), "read", e));
      }
    }
    if (files.isEmpty() && !problems.hasErrors()) {
      problems.error(
          Location.NONE, "found no KTX, KTX 2 or DDS file; name the paths that hold the textures");
    }
    files.values().forEach(checked);
    diagnostics.addAll(problems);
    return outcome(List.copyOf(files.values()), problems, diagnostics);
  }

  private Outcome outcome(List<TextureFile> files, Diagnostics problems, Diagnostics diagnostics) {
    List<Finding> findings = files.stream().flatMap(file -> file.findings().stream()).toList();
    long inFiles = findings.stream().filter(Finding::isError).count();
    long errors = inFiles + problems.toList().size();
    return new Outcome(
        errors == 0,
        diagnostics.toList(),
        "Checked "
            + Outcome.count(files.size(), "texture")
            + " for WebGL "
            + webgl
            + ": "
            + Outcome.count(errors, "error")
            + ", "
            + Outcome.count(findings.size() - inFiles, "warning"),
        false);
  }

  @Override
  public List<Path> inputs() {
    return scope.registries();
  }
}
