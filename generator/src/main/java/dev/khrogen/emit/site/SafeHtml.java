package dev.khrogen.emit.site;

import dev.khrogen.model.prose.Markup;
import dev.khrogen.model.prose.WebLinks;
import freemarker.core.HTMLOutputFormat;
import freemarker.core.TemplateHTMLOutputModel;
import freemarker.template.TemplateModelException;
import java.net.URI;
import java.util.Optional;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.safety.Cleaner;
import org.jsoup.safety.Safelist;

/** The one way by which a registry's markup reaches a page unescaped: through an allow-list. */
final class SafeHtml {
  private static final Safelist ALLOWED =
      Safelist.basic()
          .addTags("div", "h3", "h4", "table", "thead", "tbody", "tr", "th", "td", "tt", "var");

  private SafeHtml() {}

  static TemplateHTMLOutputModel of(Markup markup, Optional<URI> page) {
    Document dirty = Document.createShell("");
    append(dirty.body(), markup, page);
    Document clean = new Cleaner(ALLOWED).clean(dirty);
    clean.outputSettings().prettyPrint(false);
    try {
      return HTMLOutputFormat.INSTANCE.fromMarkup(clean.body().html());
    } catch (TemplateModelException e) {
      throw new IllegalStateException(e);
    }
  }

  private static void append(Element parent, Markup markup, Optional<URI> page) {
    if (markup instanceof Markup.Element source) {
      Element element = parent.appendElement(source.name());
      if (source.attributes().containsKey("href")) {
        WebLinks.resolve(page, source.attribute("href"))
            .ifPresent(link -> element.attr("href", link.toASCIIString()));
      }
      source.children().forEach(child -> append(element, child, page));
    } else {
      parent.appendText(markup.rawText());
    }
  }
}
