package dev.khrogen.command;

import dev.khrogen.diagnostic.Diagnostic;
import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.family.Model;
import dev.khrogen.model.FormatTable;
import dev.khrogen.model.RuleTable;
import dev.khrogen.model.Version;
import dev.khrogen.model.asset.Finding;
import dev.khrogen.model.asset.TextureFile;
import dev.khrogen.model.texture.Engine;
import dev.khrogen.read.texture.FileWalk;
import dev.khrogen.read.texture.GltfReader;
import dev.khrogen.read.texture.StoredFormats;
import dev.khrogen.read.texture.TextureReader;
import dev.khrogen.report.texture.TextReport;
import dev.khrogen.report.texture.TextureJudge;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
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
    Model model = new Stages(scope, diagnostics).load();
    Version version = new Version(webgl, 0);
    RuleTable rules = model.textureRules(version);
    Diagnostics problems = new Diagnostics();
    FormatTable formats = model.formatTable(version);
    TextureReader reader = new TextureReader(new StoredFormats(rules.known(), formats));
    TextureJudge judge = new TextureJudge(rules, formats, browsers, maxSize);
    Set<Path> unread = new LinkedHashSet<>();
    Map<Path, List<TextureFile>> files = new LinkedHashMap<>();
    long due = System.nanoTime() + PROGRESS_NANOS;
    Set<Path> requiredPaths = Set.copyOf(paths);
    for (Path path : Stream.concat(paths.stream(), candidates.stream()).toList()) {
      boolean required = requiredPaths.contains(path);
      Location where = Location.of(TextReport.printable(path.toString()));
      try {
        boolean found = false;
        for (Path file : FileWalk.of(path)) {
          boolean isModel = GltfReader.isNamedLikeOne(file);
          List<TextureFile> read =
              isModel
                  ? GltfReader.read(file, reader)
                  : reader
                      .read(
                          file,
                          (required && file.equals(path)) || TextureReader.isNamedLikeOne(file))
                      .stream()
                      .toList();
          if (isModel || !read.isEmpty()) {
            files.putIfAbsent(
                file.toAbsolutePath().normalize(), read.stream().map(judge::judge).toList());
          } else if (TextureReader.isOfAnotherKind(file)) {
            unread.add(file);
          }
          found |=
              isModel
                  || read.stream()
                      .anyMatch(texture -> texture.header().isPresent() || texture.hasErrors());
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
    if (!unread.isEmpty()) {
      problems.warning(
          Location.NONE,
          "these are not checked; convert them to KTX 2: "
              + unread.stream()
                  .map(file -> TextReport.printable(file.toString()))
                  .collect(Collectors.joining(", ")));
    }
    List<TextureFile> textures = files.values().stream().flatMap(List::stream).toList();
    textures.forEach(checked);
    diagnostics.addAll(problems);
    return outcome(textures, problems, diagnostics);
  }

  private Outcome outcome(List<TextureFile> files, Diagnostics problems, Diagnostics diagnostics) {
    List<Finding> findings = files.stream().flatMap(file -> file.findings().stream()).toList();
    long inFiles = findings.stream().filter(Finding::isError).count();
    long errors = inFiles + problems.toList().stream().filter(Diagnostic::isError).count();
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
            + Outcome.count(findings.size() + problems.toList().size() - errors, "warning"),
        false);
  }

  @Override
  public List<Path> inputs() {
    return scope.registries();
  }
}
