package dev.khrogen.family;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ClassName;
import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.emit.GeneratedFile;
import dev.khrogen.emit.java.JavaPackage;
import dev.khrogen.model.Api;
import dev.khrogen.model.FormatTable;
import dev.khrogen.model.RuleTable;
import dev.khrogen.model.Version;
import dev.khrogen.report.Answer;
import dev.khrogen.report.Facts;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A linked selection of either kind of API, with all that commands ask of it. */
public interface Model {
  /**
   * How much is selected. The numbers are those of the extensions.
   *
   * @param api empty for WebGL
   */
  record Size(Optional<Api> api, int extensions, int constants, int functions) {}

  /** Returns how much is selected. */
  Size size();

  /** Returns this with what the errata say about tokens. A catalog and a diff go without. */
  Model corrected(Diagnostics diagnostics);

  /** Returns what {@code diff} compares. */
  List<Facts> facts();

  /** Returns what {@code show} finds. */
  List<Answer> answers();

  /** Reports what is wrong between its extensions. */
  void check(Diagnostics diagnostics);

  /** Returns the pages of its site, given the Java of each extension by its name. */
  List<GeneratedFile> pages(Map<String, String> java);

  /** Returns its catalog, or fails if the format cannot hold it. */
  String catalog() throws InputException;

  /** Returns the rules for compressed textures in a version, or fails if it has none. */
  RuleTable textureRules(Version version) throws InputException;

  /** Returns what a version can do with uncompressed formats, or fails if it is not WebGL. */
  FormatTable formatTable(Version version) throws InputException;

  /** Returns the names of the types that a user may replace; empty if it takes no mappings. */
  Set<String> mappableTypes();

  /** Returns its targets. The first is the default. */
  List<Backend> targets();

  /** Returns the target that the user wants, or fails if there is no such. */
  default Backend target(Optional<Backend> wanted) throws InputException {
    Backend target = wanted.orElse(targets().get(0));
    if (!targets().contains(target)) {
      throw new InputException(
          Location.NONE,
          size().api().map(api -> api.kind().id()).orElse("WebGL")
              + " has no target "
              + target.id()
              + "; choose from "
              + targets().stream().map(Backend::id).collect(joining(", ")));
    }
    return target;
  }

  /**
   * Fills a package, for one of its targets.
   *
   * @param mappings the user's own classes by type name
   */
  void emit(Backend target, JavaPackage out, Map<String, ClassName> mappings);
}
