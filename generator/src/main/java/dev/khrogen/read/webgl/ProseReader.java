package dev.khrogen.read.webgl;

import static dev.khrogen.read.webgl.ExtensionXml.all;

import dev.khrogen.model.GlslExtension;
import dev.khrogen.model.prose.Markup;
import dev.khrogen.model.prose.SpecText;
import dev.khrogen.read.xml.Mixed;
import java.util.List;
import java.util.stream.Stream;

/** Sorts the descriptive parts of an extension.xml into the model. */
final class ProseReader {
  private ProseReader() {}

  static SpecText text(ExtensionXml xml) {
    List<Markup.Element> overview = xml.overview.stream().map(Mixed::markup).toList();
    return new SpecText(
        lines(xml.contact),
        lines(all(xml.contributors, c -> c.contributor)),
        overview.stream().map(o -> o.without("features", "addendum")).toList(),
        all(overview, o -> o.find("addendum")),
        all(overview, o -> o.find("feature")),
        notes(all(xml.newfun, f -> f.function)),
        notes(all(xml.newtok, f -> f.function)),
        notes(
            all(
                xml.newtypes,
                t -> Stream.concat(t.typedef.stream(), t.interfaces.stream()).toList())),
        all(xml.errors, ProseReader::errors));
  }

  private static List<String> lines(List<Mixed> elements) {
    return elements.stream().map(Mixed::text).filter(text -> !text.isEmpty()).toList();
  }

  private static List<SpecText.Note> notes(List<ExtensionXml.Declared> elements) {
    return elements.stream()
        .map(
            e ->
                new SpecText.Note(
                    e.name, e.param.stream().map(p -> p.name).toList(), e.markup().without("type")))
        .toList();
  }

  /** The template allows free text in place of error elements. */
  private static List<SpecText.Note> errors(ExtensionXml.Errors errors) {
    if (errors.error.isEmpty() && !errors.text().isEmpty()) {
      return List.of(new SpecText.Note("", List.of(), errors.markup()));
    }
    return errors.error.stream()
        .map(e -> new SpecText.Note(e.code, List.of(), e.markup()))
        .toList();
  }

  static List<GlslExtension> glsl(ExtensionXml xml) {
    return all(all(xml.overview, o -> o.features), f -> f.glsl).stream()
        .map(ProseReader::glsl)
        .toList();
  }

  private static GlslExtension glsl(ExtensionXml.Glsl glsl) {
    List<GlslExtension.Builtin> builtins =
        Stream.of(
                builtins(GlslExtension.Kind.TYPE, glsl.type),
                builtins(GlslExtension.Kind.CONSTANT, glsl.constant),
                builtins(GlslExtension.Kind.UNIFORM, glsl.uniform),
                builtins(GlslExtension.Kind.INPUT, glsl.input),
                builtins(GlslExtension.Kind.OUTPUT, glsl.output),
                builtins(GlslExtension.Kind.FUNCTION, glsl.function))
            .flatMap(kind -> kind)
            .toList();
    return new GlslExtension(
        glsl.extname,
        glsl.alias.stream().map(a -> a.extname).toList(),
        glsl.stage.stream().map(s -> s.type).distinct().toList(),
        builtins);
  }

  private static Stream<GlslExtension.Builtin> builtins(
      GlslExtension.Kind kind, List<ExtensionXml.Declared> elements) {
    return elements.stream()
        .map(
            e ->
                new GlslExtension.Builtin(
                    kind, e.name + e.suffix, e.type, e.param.stream().map(p -> p.type).toList()));
  }
}
