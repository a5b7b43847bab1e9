package dev.khrogen.read.xml;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.input.Limits;
import dev.khrogen.model.prose.Markup;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.Unmarshaller;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Stands between the parser and JAXB for one document. JAXB alone would lose positions, and the
 * order of text and elements in prose.
 */
final class Binding extends TrimmingReader {
  /** An element whose end tag has not come yet. */
  private static final class Open {
    final String name;
    final Location location;
    final boolean inMixed;
    Map<String, String> attributes = Map.of();
    final List<Markup> children = new ArrayList<>();
    @Nullable Located bound;

    Open(String name, Location location, boolean inMixed) {
      this.name = name;
      this.location = location;
      this.inMixed = inMixed;
    }

    boolean keepsMarkup() {
      return inMixed || bound instanceof Mixed;
    }
  }

  private final XmlDocument document;
  private final Diagnostics diagnostics;
  private final Deque<Open> open = new ArrayDeque<>();
  private final Set<Location> unknown = new HashSet<>();
  private int nodes;

  /** The text so far of the {@link Flat} element that is open, if one is. */
  private @Nullable StringBuilder flat;

  Binding(XmlDocument document, XMLStreamReader parser, Diagnostics diagnostics) {
    super(parser);
    this.document = document;
    this.diagnostics = diagnostics;
  }

  <T extends Located> Bound<T> run(JAXBContext context, Class<T> type) throws XMLStreamException {
    try {
      Unmarshaller unmarshaller = context.createUnmarshaller();
      unmarshaller.setListener(
          new Unmarshaller.Listener() {
            @Override
            public void beforeUnmarshal(Object target, Object parent) {
              if (target instanceof Located located) {
                bind(located);
              }
            }
          });
      T root = unmarshaller.unmarshal(this, type).getValue();
      while (hasNext()) {
        next();
      }
      return new Bound<>(document, root, unknown);
    } catch (NumberFormatException e) {
      throw new Refusal(
          "an attribute of <" + getLocalName() + "> must be a whole number", getLocation());
    } catch (JAXBException e) {
      throw e.getLinkedException() instanceof XMLStreamException cause
          ? cause
          : new XMLStreamException(String.valueOf(e.getMessage()), getLocation(), e);
    }
  }

  private void bind(Located target) {
    Open element = open.getFirst();
    element.bound = target;
    target.location = element.location;
    if (target instanceof Flat) {
      flat = new StringBuilder();
    }
    if (target instanceof Mixed && !element.inMixed) {
      element.attributes = attributes();
    }
  }

  @Override
  public int next() throws XMLStreamException {
    int event = super.next();
    Open current = open.peek();
    if (event == XMLStreamConstants.START_ELEMENT) {
      start(current);
    } else if (event == XMLStreamConstants.END_ELEMENT) {
      end();
    } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
      if (flat != null) {
        flat.append(getTextCharacters(), getTextStart(), getTextLength());
      } else if (current != null && current.keepsMarkup()) {
        addText(current, event == XMLStreamConstants.CDATA);
      }
    }
    return event;
  }

  // No registry format gives namespaces a meaning, and a default one must not hide every element.
  @Override
  public String getNamespaceURI() {
    return "";
  }

  private void start(@Nullable Open parent) throws XMLStreamException {
    if (open.size() >= Limits.DEPTH) {
      throw new Refusal(
          "elements are nested deeper than the limit of " + Limits.DEPTH, getLocation());
    }
    count();
    if (flat != null) {
      flat.append(' ');
    }
    Open element = new Open(getLocalName(), here(), parent != null && parent.keepsMarkup());
    if (element.inMixed) {
      element.attributes = attributes();
    }
    open.push(element);
  }

  private void count() throws XMLStreamException {
    if (++nodes > Limits.XML_NODES) {
      throw new Refusal(
          "more elements and pieces of text than the limit of " + Limits.XML_NODES, getLocation());
    }
  }

  private void end() {
    Open element = open.pop();
    Open parent = open.peek();
    if (flat != null) {
      if (element.bound instanceof Flat target) {
        target.text = flat.toString();
        flat = null;
      } else {
        flat.append(' ');
      }
    } else if (element.keepsMarkup()) {
      Markup.Element markup =
          new Markup.Element(element.name, element.attributes, element.children, element.location);
      if (element.bound instanceof Mixed mixed) {
        mixed.markup = markup;
      }
      if (parent != null && element.inMixed) {
        parent.children.add(markup);
      }
    } else if (element.bound == null && parent != null && parent.bound != null) {
      unknown.add(element.location);
      diagnostics.warning(
          element.location,
          "unknown element <" + element.name + "> in <" + parent.name + "> is ignored");
    }
  }

  /** Splits the text after each entity reference, so that columns behind it stay right. */
  private void addText(Open element, boolean cdata) throws XMLStreamException {
    count();
    String text = getText();
    Location location = here();
    String source = document.text();
    int raw = getLocation().getCharacterOffset();
    int from = 0;
    if (cdata) {
      location = source.startsWith("<![CDATA[", raw) ? location.after("<![CDATA[") : location;
    } else {
      int rawFrom = raw;
      for (int i = 0; i < text.length() && raw >= 0 && raw < source.length(); i++, raw++) {
        if (source.charAt(raw) == '&') {
          raw = source.indexOf(';', raw);
          if (raw < 0) {
            break;
          }
          count();
          i += Character.isHighSurrogate(text.charAt(i)) && i + 1 < text.length() ? 1 : 0;
          element.children.add(new Markup.Text(text.substring(from, i + 1), location));
          location = location.after(source.substring(rawFrom, raw + 1));
          from = i + 1;
          rawFrom = raw + 1;
        }
      }
    }
    if (from < text.length()) {
      element.children.add(new Markup.Text(text.substring(from), location));
    }
  }

  private Map<String, String> attributes() {
    if (getAttributeCount() == 0) {
      return Map.of();
    }
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; i < getAttributeCount(); i++) {
      attributes.put(getAttributeLocalName(i), getAttributeValue(i));
    }
    return attributes;
  }

  private Location here() {
    javax.xml.stream.Location where = getLocation();
    return document.at(where.getLineNumber(), where.getColumnNumber());
  }

  /** A document that is well-formed, but cannot be used. */
  static final class Refusal extends XMLStreamException {
    private static final long serialVersionUID = 1L;

    Refusal(String message, javax.xml.stream.Location where) {
      super(message);
      location = where;
    }
  }
}
