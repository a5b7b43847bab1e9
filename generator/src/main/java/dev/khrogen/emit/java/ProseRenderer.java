package dev.khrogen.emit.java;

import static java.util.stream.Collectors.joining;

import dev.khrogen.model.prose.Markup;
import dev.khrogen.model.prose.WebLinks;
import java.net.URI;
import java.util.Optional;

/**
 * Turns a specification's markup into Javadoc. Upstream nests its elements freely, so the text is
 * rebuilt from paragraphs, lists and tables that doclint accepts, and no element is copied.
 */
final class ProseRenderer {
  private final Javadoc out;
  private final Optional<URI> page;
  private final StringBuilder paragraph = new StringBuilder();

  ProseRenderer(Javadoc out, Optional<URI> page) {
    this.out = out;
    this.page = page;
  }

  void render(Markup markup) {
    visit(markup);
    flush();
  }

  private void visit(Markup markup) {
    if (!(markup instanceof Markup.Element element) || element.isInline()) {
      paragraph.append(inline(markup).source());
      return;
    }
    flush();
    switch (element.name()) {
      case "pre" ->
          out.pre(element.rawText().stripTrailing().replaceFirst("^\\s*\n", "").stripIndent());
      case "ul", "ol" ->
          out.items(
              element.children().stream().map(item -> new Javadoc().prose(item, page)).toList());
      case "table" -> table(element);
      default -> element.children().forEach(this::visit);
    }
    flush();
  }

  private void table(Markup.Element table) {
    StringBuilder rows = new StringBuilder();
    for (Markup.Element row : table.find("tr")) {
      String cells =
          row.elements("th", "td").stream()
              .map(
                  cell ->
                      "<"
                          + cell.name()
                          + ">"
                          + Html.text(cell.plainText()).source()
                          + "</"
                          + cell.name()
                          + ">")
              .collect(joining());
      if (!cells.isEmpty()) {
        rows.append(Javadoc.wrap("<tr>" + cells + "</tr>", "    "));
      }
    }
    if (!rows.isEmpty()) {
      out.block("<table>\n<caption>From the specification</caption>\n" + rows + "</table>\n");
    }
  }

  private Html inline(Markup markup) {
    String text = Markup.oneLine(markup.rawText());
    if (!(markup instanceof Markup.Element element) || text.isBlank()) {
      return Html.text(text);
    }
    Html core = Html.text(text.strip());
    Html marked =
        switch (element.name()) {
          case "code", "tt" -> Html.code(text.strip());
          case "b", "strong" -> Html.of("<b>%s</b>", core);
          case "em", "i", "var", "cite" -> Html.of("<i>%s</i>", core);
          case "a" ->
              WebLinks.resolve(page, element.attribute("href"))
                  .map(uri -> Html.link(uri, core))
                  .orElse(core);
          default -> core;
        };
    return Html.of(
        "%s%s%s", text.startsWith(" ") ? " " : "", marked, text.endsWith(" ") ? " " : "");
  }

  private void flush() {
    out.paragraph("%s", new Html(paragraph.toString()));
    paragraph.setLength(0);
  }
}
