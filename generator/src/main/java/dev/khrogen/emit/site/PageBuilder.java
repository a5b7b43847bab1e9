package dev.khrogen.emit.site;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.khrogen.model.Dependencies;
import dev.khrogen.model.Listed;
import dev.khrogen.model.Listing;
import dev.khrogen.model.Status;
import dev.khrogen.model.behavior.Behavior;
import dev.khrogen.model.behavior.ErrorCondition;
import dev.khrogen.model.behavior.TokenUse;
import dev.khrogen.model.prose.Markup;
import dev.khrogen.model.prose.Revision;
import dev.khrogen.model.prose.SpecText;
import dev.khrogen.model.texture.TextureRule;
import dev.khrogen.model.type.Token;
import dev.khrogen.registry.BrowserSupport;
import java.net.URI;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds the view of one extension. */
final class PageBuilder {
  private final Subject subject;
  private final Listed extension;
  private final Map<String, String> files;

  PageBuilder(Subject subject, Map<String, String> files) {
    this.subject = subject;
    extension = subject.extension();
    this.files = files;
  }

  static Views.Value value(Token token) {
    return new Views.Value(token.name(), token.hex(), Long.toString(token.value()));
  }

  Views.Page build(String java) {

    Listing listing = extension.listing();
    return new Views.Page(
        extension.name(),
        extension instanceof CoreContext ? "core" : "extensions",
        requireNonNull(files.get(extension.name())),
        listing.number().stream().mapToObj(Integer::toString).collect(joining()),
        subject.status().map(Status::id).orElse(""),
        listing.link().map(URI::toASCIIString).orElse(""),
        subject.constants().stream().map(PageBuilder::value).toList(),
        before(),
        subject.language(),
        subject.declarations(),
        java,
        after());
  }

  private List<Views.Section> before() {
    SpecText text = extension.text();
    Stream<String> version =
        extension.revisions().isEmpty()
            ? Stream.empty()
            : Stream.concat(
                extension.revisions().stream()
                    .flatMap(r -> r.date().stream())
                    .max(Comparator.naturalOrder())
                    .map(date -> "Last modified " + date)
                    .stream(),
                Stream.of("Revision " + extension.revisions().size()));
    Stream<Views.Link> dependencies =
        Stream.concat(
            plain(
                extension.dependencies().versions().stream().map(Dependencies.OnVersion::describe)),
            extension.dependencies().extensions().stream()
                .map(
                    other ->
                        new Views.Link(other.describe(), files.getOrDefault(other.name(), ""))));
    return sections(
        section("Also known as", plain(extension.listing().aliases().stream()), Stream.empty()),
        section("Contact", plain(text.contacts().stream()), Stream.empty()),
        section("Contributors", plain(text.contributors().stream()), Stream.empty()),
        section("Version", plain(version), Stream.empty()),
        section(
            "Browsers, by MDN",
            plain(BrowserSupport.of(extension.name()).stream().map(BrowserSupport::describe)),
            Stream.empty()),
        section("Dependencies", dependencies, Stream.empty()),
        section(
            "Overview",
            extension.listing().mirrors().stream()
                .map(
                    m ->
                        new Views.Link(
                            "Exposes " + m.name(), m.link().map(URI::toASCIIString).orElse(""))),
            Stream.concat(text.overview().stream(), text.addenda().stream())
                .map(m -> passage("", m))),
        section(
            "Features",
            plain(subject.shaders().stream()),
            text.features().stream().map(m -> passage("", m))));
  }

  private List<Views.Section> after() {
    SpecText text = extension.text();
    Behavior behavior = extension.behavior();
    List<Revision> revisions = extension.revisions();
    return sections(
        section(
            "New functions",
            extension instanceof CoreContext context ? context.functions() : Stream.empty(),
            notes(text.functions())),
        section("New types", Stream.empty(), notes(text.types())),
        section(
            "New tokens",
            plain(behavior.tokenUses().stream().map(PageBuilder::accepted)),
            notes(text.tokens())),
        section(
            "Errors",
            plain(
                ErrorCondition.byCode(behavior.errors()).stream()
                    .map(
                        e ->
                            e.code().name()
                                + (e.functions().isEmpty()
                                    ? ""
                                    : ": " + String.join(", ", e.functions())))),
            text.errors().stream().map(note -> passage("", note.body()))),
        section(
            "Texture rules",
            plain(
                behavior.formats().stream()
                    .flatMap(format -> format.rules().stream())
                    .map(TextureRule::toString)
                    .distinct()),
            Stream.empty()),
        section(
            "Differences between browsers", plain(subject.differences().stream()), Stream.empty()),
        section(
            "Revision history",
            plain(
                IntStream.range(0, revisions.size())
                    .mapToObj(
                        i ->
                            "Revision "
                                + (i + 1)
                                + revisions.get(i).date().map(date -> ", " + date).orElse("")
                                + revisions.get(i).changes().stream()
                                    .map(change -> " \u2013 " + change.plainText())
                                    .collect(joining()))),
            Stream.empty()));
  }

  private static String accepted(TokenUse use) {
    Stream<String> valued =
        use.tokens().stream()
            .map(Token::name)
            .map(
                name ->
                    name + use.result(name).map(type -> " (" + type.spelling() + ")").orElse(""));
    return use.slot()
        + ": "
        + Stream.concat(valued, use.unvalued().stream()).collect(joining(", "));
  }

  private Stream<Views.Passage> notes(List<SpecText.Note> notes) {
    return notes.stream()
        .filter(note -> !note.body().plainText().isEmpty())
        .map(note -> passage(note.subject(), note.body()));
  }

  private Views.Passage passage(String title, Markup markup) {
    return new Views.Passage(title, SafeHtml.of(markup, extension.listing().link()));
  }

  private static Stream<Views.Link> plain(Stream<String> texts) {
    return texts.map(text -> new Views.Link(text, ""));
  }

  private static Views.Section section(
      String title, Stream<Views.Link> facts, Stream<Views.Passage> passages) {
    return new Views.Section(title, facts.toList(), passages.toList());
  }

  private static List<Views.Section> sections(Views.Section... all) {
    return Stream.of(all)
        .filter(section -> !section.facts().isEmpty() || !section.passages().isEmpty())
        .toList();
  }
}
