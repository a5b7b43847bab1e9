package dev.khrogen.link.texture;

import static java.util.stream.Collectors.joining;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.Suggestions;
import dev.khrogen.model.Extension;
import dev.khrogen.model.behavior.TokenUse;
import dev.khrogen.model.prose.Markup;
import dev.khrogen.model.prose.Sentence;
import dev.khrogen.model.prose.SpecText;
import dev.khrogen.model.texture.TextureFormat;
import dev.khrogen.model.texture.TextureRule;
import dev.khrogen.model.type.Constant;
import dev.khrogen.model.type.Token;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds an extension's compressed formats, and ties each passage of its text to those it is about.
 */
public final class FormatFinder {
  private final Map<String, FormatDraft> drafts = new LinkedHashMap<>();
  private final Diagnostics diagnostics;

  private FormatFinder(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  /** Returns the formats that have a size formula, in the order of their constants. */
  public static List<TextureFormat> find(
      Extension extension, List<TokenUse> uses, Diagnostics diagnostics) {
    SpecText text = extension.text();
    List<TokenUse> uploads =
        uses.stream()
            .filter(
                use ->
                    Statement.CALL.matcher(use.function()).matches()
                        && use.parameter().toLowerCase(Locale.ROOT).endsWith("format"))
            .toList();
    List<Markup.Element> passages =
        Stream.of(text.features(), text.addenda(), text.overview()).flatMap(List::stream).toList();
    Set<String> names =
        formatNames(
            extension,
            uploads,
            Stream.concat(passages.stream(), text.errors().stream().map(SpecText.Note::body))
                .toList());
    FormatFinder finder = new FormatFinder(diagnostics);
    for (Constant constant : extension.members().constants()) {
      constant
          .token()
          .filter(token -> names.contains(token.name()))
          .ifPresent(
              token ->
                  finder.drafts.put(
                      token.name(), new FormatDraft(token, constant.location(), diagnostics)));
    }
    if (finder.drafts.isEmpty()) {
      return List.of();
    }
    for (TokenUse use : uploads.stream().filter(u -> u.function().contains("2D")).toList()) {
      finder
          .named(use.tokens().stream().map(Token::name).toList())
          .forEach(
              format ->
                  format.allow(
                      use.function().contains("Sub")
                          ? Set.of(TextureRule.Kind.NO_SUB_IMAGE)
                          : Set.of()));
    }
    List<FormatDraft> all = List.copyOf(finder.drafts.values());
    passages.forEach(passage -> finder.read(passage, all, Optional.empty()));
    for (SpecText.Note error : text.errors()) {
      finder.read(
          error.body(),
          all,
          Stream.of(TextureRule.Code.values())
              .filter(code -> code.name().equals(error.subject()))
              .findFirst());
    }
    return all.stream().flatMap(draft -> draft.finish().stream()).toList();
  }

  /** A format is accepted by an upload call, or is named in a passage that gives a size. */
  private static Set<String> formatNames(
      Extension extension, List<TokenUse> uploads, List<Markup.Element> passages) {
    Set<String> names =
        uploads.stream()
            .flatMap(use -> use.tokens().stream())
            .map(Token::name)
            .collect(Collectors.toCollection(HashSet::new));
    List<String> sized =
        passages.stream()
            .map(passage -> Sentence.in(passage).stream().map(Sentence::text).collect(joining(" ")))
            .filter(
                words ->
                    words.matches("(?s).*(byteLength|validatedSize).*") && words.contains("width"))
            .toList();
    sized.forEach(words -> names.addAll(Sentence.words(words)));
    if (!sized.isEmpty()
        && extension.members().constants().stream()
            .noneMatch(constant -> names.contains(constant.name()))) {
      extension.members().constants().forEach(constant -> names.add(constant.name()));
    }
    return names;
  }

  private List<FormatDraft> named(List<String> names) {
    return names.stream().filter(drafts::containsKey).map(drafts::get).toList();
  }

  private void read(
      Markup.Element passage, List<FormatDraft> scope, Optional<TextureRule.Code> error) {
    new PassageReader(drafts, scope, error, diagnostics)
        .read(Sentence.in(withoutNotes(passage.without("dl"))));
    for (Markup.Element list : passage.find("dl")) {
      List<String> terms = new ArrayList<>();
      boolean described = false;
      for (Markup.Element item : list.elements("dt", "dd")) {
        if (item.name().equals("dt")) {
          if (described) {
            terms.clear();
          }
          terms.addAll(terms(item));
        } else {
          read(item, terms.isEmpty() ? scope : named(terms), error);
        }
        described = item.name().equals("dd");
      }
    }
  }

  private List<String> terms(Markup.Element term) {
    List<String> names =
        Sentence.words(term.plainText()).stream().filter(word -> word.contains("_")).toList();
    names.stream()
        .filter(name -> !drafts.containsKey(name))
        .forEach(
            name ->
                diagnostics.warning(
                    term.location(),
                    name
                        + " is no format of this extension"
                        + Suggestions.didYouMean(name, drafts.keySet())));
    return names;
  }

  /** Notes are not normative. */
  private static Markup withoutNotes(Markup markup) {
    if (!(markup instanceof Markup.Element element)) {
      return markup;
    }
    boolean note = element.attribute("class").matches(".*(note|nonnormative).*");
    return new Markup.Element(
        element.name(),
        element.attributes(),
        note ? List.of() : element.children().stream().map(FormatFinder::withoutNotes).toList(),
        element.location());
  }
}
