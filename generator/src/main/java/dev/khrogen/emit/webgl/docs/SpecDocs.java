package dev.khrogen.emit.webgl.docs;

import dev.khrogen.emit.java.Html;
import dev.khrogen.emit.java.Javadoc;
import dev.khrogen.emit.java.ValueWords;
import dev.khrogen.model.Core;
import dev.khrogen.model.Extension;
import dev.khrogen.model.behavior.Behavior;
import dev.khrogen.model.prose.Markup;
import dev.khrogen.model.prose.Sentence;
import dev.khrogen.model.prose.SpecText;
import dev.khrogen.model.type.Constant;
import dev.khrogen.model.type.Field;
import dev.khrogen.model.type.TypeDefinition;
import dev.khrogen.model.type.TypeRef;
import dev.khrogen.model.type.TypeTable;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Writes the Javadoc of members from what their specification and the errata say.
 *
 * @param title the name of the extension or core version that declares them
 */
public record SpecDocs(
    String title,
    Optional<Extension> extension,
    Optional<URI> link,
    Behavior behavior,
    SpecText text,
    TokenIndex index) {
  private static final int MAX_QUOTES = 3;
  private static final int MAX_QUOTE_LENGTH = 400;
  private static final int MIN_QUOTE_WORDS = 4;

  /** Returns the documentation of an extension. */
  public static SpecDocs of(Extension extension, TokenIndex index) {
    return new SpecDocs(
        extension.name(),
        Optional.of(extension),
        extension.listing().link(),
        extension.behavior(),
        extension.text(),
        index);
  }

  /** Returns the documentation of a core version. */
  public static SpecDocs of(Core core, TokenIndex index) {
    return new SpecDocs(
        TokenIndex.title(core),
        Optional.empty(),
        Optional.of(core.link()),
        core.behavior(),
        SpecText.NONE,
        index);
  }

  /** Adds the link to the specification. */
  public Javadoc withLink(Javadoc doc) {
    return doc.see(link, title + " specification");
  }

  /** Returns the sentences worth quoting beside a constant, by the words in them. */
  public Map<String, List<String>> quotes() {
    Map<String, List<String>> quotes = new HashMap<>();
    Stream<Markup.Element> notes =
        Stream.of(text.tokens(), text.functions(), text.errors())
            .flatMap(List::stream)
            .map(SpecText.Note::body);
    Stream.concat(Stream.of(text.features(), text.addenda()).flatMap(List::stream), notes)
        .flatMap(passage -> Sentence.in(passage).stream())
        .map(Sentence::text)
        .filter(
            s ->
                s.length() <= MAX_QUOTE_LENGTH
                    && !s.endsWith(":")
                    && Sentence.words(s).size() >= MIN_QUOTE_WORDS)
        .distinct()
        .forEach(
            s ->
                Set.copyOf(Sentence.words(s))
                    .forEach(
                        word -> quotes.computeIfAbsent(word, key -> new ArrayList<>()).add(s)));
    return quotes;
  }

  /** Returns the comment of a constant. */
  public Javadoc constant(Constant constant, List<String> quotes) {
    Html value = Html.code(constant.value().spelling());
    List<Html> uses = index.uses(title, constant.name());
    Javadoc doc =
        uses.size() == 1
            ? Javadoc.of("%s, for %s.", value, uses.get(0))
            : Javadoc.of("%s.", value).list("It is for:", uses);
    doc.paragraph("%s", behavior.unused().getOrDefault(constant.name(), ""));
    return doc.list(
        "The specification says:", quotes.stream().limit(MAX_QUOTES).map(Html::text).toList());
  }

  /** Returns the comment of a getter. */
  public Javadoc getter(Field field) {
    return new Javadoc().declaration(field.declaration()).returns("%s", words(field.type()));
  }

  /** Returns the comment of a setter. */
  public Javadoc setter(Field field) {
    return new Javadoc()
        .declaration(field.declaration())
        .param("value", "%s", argumentWords(field.type()));
  }

  /** Returns the comment of a type. */
  public Javadoc type(TypeDefinition definition) {
    Javadoc doc = new Javadoc();
    if (index.types().isContext(definition.name())) {
      doc.paragraph("A rendering context of %s.", title);
    }
    notes(text.types(), definition.name()).forEach(note -> doc.prose(note, link));
    return withLink(doc.declaration(definition.declaration()));
  }

  static Stream<Markup.Element> notes(List<SpecText.Note> notes, String subject) {
    return notes.stream().filter(note -> note.subject().equals(subject)).map(SpecText.Note::body);
  }

  /** Doclint wants words for every value. Where a type tells nothing, they are its IDL name. */
  Html words(TypeRef type) {
    String name = (type instanceof TypeRef.OrNull orNull ? orNull.type() : type).spelling();
    Html words = ValueWords.ofGlType(name).map(Html::text).orElseGet(() -> Html.code(name));
    return index.types().table().isNullable(type) ? Html.of("%s, or null", words) : words;
  }

  /**
   * Java's signature names an object or a string well enough, but leaves open if it may be null.
   */
  Html argumentWords(TypeRef type) {
    TypeTable table = index.types().table();
    TypeRef resolved = table.resolve(type);
    if (resolved instanceof TypeRef.Named
        || (resolved instanceof TypeRef.Builtin builtin && builtin.isString())) {
      return Html.text(table.isNullable(type) ? "may be null" : "not null");
    }
    return words(type);
  }
}
