package dev.khrogen.family;

import com.palantir.javapoet.ClassName;
import dev.khrogen.catalog.Catalog;
import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.emit.GeneratedFile;
import dev.khrogen.emit.java.JavaPackage;
import dev.khrogen.emit.site.SiteEmitter;
import dev.khrogen.emit.site.Subject;
import dev.khrogen.emit.webgl.WebGlEmitter;
import dev.khrogen.emit.webgl.jsinterop.JsInteropPlatform;
import dev.khrogen.emit.webgl.platform.PlainPlatform;
import dev.khrogen.emit.webgl.platform.Platform;
import dev.khrogen.emit.webgl.teavm.TeaVmPlatform;
import dev.khrogen.link.Linked;
import dev.khrogen.link.TokenErrata;
import dev.khrogen.link.texture.FormatTableBuilder;
import dev.khrogen.model.Extension;
import dev.khrogen.model.FormatTable;
import dev.khrogen.model.Registry;
import dev.khrogen.model.RuleTable;
import dev.khrogen.model.Version;
import dev.khrogen.model.type.Members;
import dev.khrogen.model.type.TypeDefinition;
import dev.khrogen.model.type.TypeRef;
import dev.khrogen.read.Contents;
import dev.khrogen.read.gl.GlAssembler;
import dev.khrogen.report.Answer;
import dev.khrogen.report.Facts;
import dev.khrogen.report.WebGlAnswers;
import dev.khrogen.report.WebGlCheck;
import dev.khrogen.report.WebGlFacts;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A selection of WebGL.
 *
 * @param known every extension that was read
 * @param files all that was read, for the values of a gl.xml beside WebGL's files
 */
public record WebGlModel(Linked linked, List<Extension> known, Contents files) implements Model {
  private static final List<Version> VERSIONS = List.of(new Version(1, 0), new Version(2, 0));

  @Override
  public Size size() {
    List<Members> members =
        linked.registry().extensions().stream().map(Extension::members).toList();
    return new Size(
        Optional.empty(),
        members.size(),
        members.stream().mapToInt(m -> m.constants().size()).sum(),
        members.stream().mapToInt(m -> m.functions().size()).sum());
  }

  @Override
  public WebGlModel corrected(Diagnostics diagnostics) {

    return new WebGlModel(
        new Linked(TokenErrata.apply(linked.registry(), known, diagnostics), linked.types()),
        known,
        files);
  }

  @Override
  public List<Facts> facts() {
    return WebGlFacts.of(linked.registry(), linked.types());
  }

  @Override
  public List<Answer> answers() {
    return WebGlAnswers.of(linked.registry());
  }

  @Override
  public void check(Diagnostics diagnostics) {

    new WebGlCheck(linked.registry(), known, diagnostics).run(GlAssembler.constantsBeside(files));
  }

  @Override
  public List<GeneratedFile> pages(Map<String, String> java) {
    Registry registry = linked.registry();
    return SiteEmitter.emit(
        Stream.concat(
                registry.cores().stream().map(Subject::of),
                registry.extensions().stream().map(extension -> Subject.of(extension, registry)))
            .toList(),
        java,
        registry.errata(),
        formatTables());
  }

  @Override
  public String catalog() {
    return Catalog.write(linked.registry());
  }

  @Override
  public RuleTable textureRules(Version version) {
    return RuleTable.of(linked.registry(), version);
  }

  @Override
  public Set<String> mappableTypes() {
    Set<String> mappable = new HashSet<>(Set.of("Promise"));
    linked.types().definitions().values().stream()
        .filter(type -> !(type instanceof TypeDefinition.Typedef))
        .forEach(type -> mappable.add(type.name()));
    Stream.of(TypeRef.Builtin.values())
        .map(TypeRef::spelling)
        .filter(name -> name.matches(".*(Array|Buffer).*|DataView|object"))
        .forEach(mappable::add);
    return mappable;
  }

  @Override
  public List<Backend> targets() {
    return List.of(Backend.PLAIN, Backend.TEAVM, Backend.JSINTEROP);
  }

  @Override
  public void emit(Backend target, JavaPackage out, Map<String, ClassName> mappings) {
    Platform platform =
        switch (target) {
          case TEAVM -> new TeaVmPlatform();
          case JSINTEROP -> new JsInteropPlatform();
          default -> new PlainPlatform();
        };
    WebGlEmitter.emit(linked.registry(), linked.types(), formatTables(), out, platform, mappings);
  }

  @Override
  public FormatTable formatTable(Version version) {
    return FormatTableBuilder.build(linked.registry(), known, version, new Diagnostics());
  }

  private List<FormatTable> formatTables() {
    return VERSIONS.stream().map(this::formatTable).toList();
  }

  /** Returns this, after reporting the names in a user's errata that no registry has. */
  WebGlModel withFormatErrataChecked(Diagnostics diagnostics) {
    if (linked.registry().errata().stream()
        .anyMatch(one -> !one.bundled() && !one.formatFacts().isEmpty())) {
      Diagnostics all = new Diagnostics();
      VERSIONS.forEach(version -> FormatTableBuilder.build(linked.registry(), known, version, all));
      all.toList().stream()
          .distinct()
          .forEach(problem -> diagnostics.error(problem.location(), problem.message()));
    }
    return this;
  }
}
