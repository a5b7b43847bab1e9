package dev.khrogen.emit.webgl.docs;

import static java.util.stream.Collectors.joining;

import dev.khrogen.emit.java.Html;
import dev.khrogen.emit.java.Javadoc;
import dev.khrogen.emit.webgl.mapping.NamedExtension;
import dev.khrogen.model.Dependencies;
import dev.khrogen.model.Extension;
import dev.khrogen.model.GlslExtension;
import dev.khrogen.model.Listing;
import dev.khrogen.model.behavior.ErrorCondition;
import dev.khrogen.model.prose.Markup;
import dev.khrogen.model.prose.Revision;
import dev.khrogen.model.prose.SpecText;
import dev.khrogen.registry.BrowserSupport;
import java.net.URI;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes the Javadoc of an extension as a whole. */
public final class ExtensionDocs {
  private ExtensionDocs() {}

  /** Returns the first sentence. */
  public static Javadoc summary(Extension extension) {
    Listing listing = extension.listing();
    String number = listing.number().stream().mapToObj(n -> ", number " + n).collect(joining());
    return Javadoc.of(
        "The WebGL extension %s (%s%s).",
        Html.code(extension.name()), listing.status().id(), number);
  }

  /** Returns the comment of the extension's interface. */
  public static Javadoc whole(NamedExtension named) {
    Extension extension = named.extension();
    SpecText text = extension.text();
    Optional<URI> page = extension.listing().link();
    Javadoc doc = summary(extension);
    text.overview().forEach(passage -> doc.prose(passage, page));
    BrowserSupport.of(extension.name())
        .ifPresent(
            support ->
                doc.paragraph("By MDN, browsers have it from: %s.", Html.text(support.describe())));
    for (Listing.Mirror mirror : extension.listing().mirrors()) {
      Html name = Html.text(mirror.name());
      doc.paragraph(
          "It exposes the native extension %s.",
          mirror.link().map(link -> Html.link(link, name)).orElse(name));
    }
    doc.passages("Differences and additions:", text.addenda(), page)
        .passages("When it is enabled:", text.features(), page);
    if (!extension.members().constants().isEmpty()) {
      doc.paragraph("Its constants are in %s.", Html.link(named.constants()));
    }
    if (!extension.listing().aliases().isEmpty()) {
      doc.paragraph(
          "Browsers may also know it as %s.", Html.codeSeries(extension.listing().aliases(), "or"));
    }
    doc.list(
        "Dependencies:",
        Stream.concat(
                extension.dependencies().versions().stream().map(Dependencies.OnVersion::describe),
                extension.dependencies().extensions().stream()
                    .map(Dependencies.OnExtension::describe))
            .map(Html::text)
            .toList());
    extension.glsl().forEach(glsl -> glsl(doc, glsl));
    doc.list(
        "Errors:",
        ErrorCondition.byCode(extension.behavior().errors()).stream()
            .map(
                e ->
                    Html.code(e.code().name())
                        .plus(
                            e.functions().isEmpty()
                                ? Html.EMPTY
                                : Html.of(", from %s", Html.codeSeries(e.functions(), "and"))))
            .toList());
    doc.passages(
        "From the specification's list of errors:",
        text.errors().stream().map(SpecText.Note::body).toList(),
        page);
    if (extension.revisions().stream().anyMatch(revision -> !revision.changes().isEmpty())) {
      doc.list("Revisions:", extension.revisions().stream().map(ExtensionDocs::describe).toList());
    }
    doc.list("Contact:", text.contacts().stream().map(Html::text).toList())
        .list("Contributors:", text.contributors().stream().map(Html::text).toList());
    return doc.see(page, extension.name() + " specification");
  }

  private static void glsl(Javadoc doc, GlslExtension glsl) {
    List<String> names = Stream.concat(Stream.of(glsl.name()), glsl.aliases().stream()).toList();
    doc.paragraph(
            "Shaders%s enable it as %s.",
            glsl.stages().isEmpty() ? "" : " (" + String.join(", ", glsl.stages()) + ")",
            Html.codeSeries(names, "or"))
        .pre(
            glsl.builtins().stream()
                .map(GlslExtension.Builtin::declaration)
                .collect(joining("\n")));
  }

  private static Html describe(Revision revision) {
    String changes = revision.changes().stream().map(Markup::plainText).collect(joining(" "));
    return Html.text(
        revision.date().map(LocalDate::toString).orElse("undated")
            + (changes.isBlank() ? "" : ": " + changes));
  }
}
