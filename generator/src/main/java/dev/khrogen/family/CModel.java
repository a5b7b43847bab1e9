package dev.khrogen.family;

import com.palantir.javapoet.ClassName;
import dev.khrogen.catalog.Catalog;
import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.emit.GeneratedFile;
import dev.khrogen.emit.java.JavaPackage;
import dev.khrogen.emit.site.SiteEmitter;
import dev.khrogen.emit.site.Subject;
import dev.khrogen.model.FormatTable;
import dev.khrogen.model.RuleTable;
import dev.khrogen.model.Version;
import dev.khrogen.model.c.CApi;
import dev.khrogen.model.c.Feature;
import dev.khrogen.report.Answer;
import dev.khrogen.report.CAnswers;
import dev.khrogen.report.CFacts;
import dev.khrogen.report.Facts;
import dev.khrogen.report.RegistryCheck;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * A selection of an API in C.
 *
 * @param known every extension that was read
 */
record CModel(
    CApi api, List<Feature> known, List<Backend> targets, BiConsumer<Backend, JavaPackage> emitter)
    implements Model {
  @Override
  public Size size() {
    List<Feature> extensions = api.extensions();
    return new Size(
        Optional.of(api.api()),
        extensions.size(),
        extensions.stream().mapToInt(e -> e.values().size()).sum(),
        extensions.stream().mapToInt(e -> e.commands().size()).sum());
  }

  /** Errata are about WebGL. */
  @Override
  public Model corrected(Diagnostics diagnostics) {
    return this;
  }

  @Override
  public List<Facts> facts() {
    return CFacts.of(api);
  }

  @Override
  public List<Answer> answers() {
    return CAnswers.of(api);
  }

  /** Native specifications are numbered per API, and refer freely to what is not at hand. */
  @Override
  public void check(Diagnostics diagnostics) {
    RegistryCheck check = new RegistryCheck(known, diagnostics);
    for (Feature extension : api.extensions()) {
      check.values(extension.values());
      check.cycle(extension);
    }
  }

  @Override
  public List<GeneratedFile> pages(Map<String, String> java) {
    return SiteEmitter.emit(
        api.extensions().stream().map(extension -> Subject.of(extension, api.types())).toList(),
        java,
        List.of(),
        List.of());
  }

  @Override
  public String catalog() throws InputException {
    return Catalog.write(api);
  }

  @Override
  public RuleTable textureRules(Version version) throws InputException {
    throw noTextures();
  }

  @Override
  public FormatTable formatTable(Version version) throws InputException {
    throw noTextures();
  }

  private static InputException noTextures() {
    return new InputException(
        Location.NONE, "textures are checked against WebGL; pass a WebGL registry, or none");
  }

  @Override
  public Set<String> mappableTypes() {
    return Set.of();
  }

  @Override
  public void emit(Backend target, JavaPackage out, Map<String, ClassName> mappings) {
    emitter.accept(target, out);
  }
}
