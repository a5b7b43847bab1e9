package dev.khrogen.read.xml;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.exc.WstxEOFException;
import com.ctc.wstx.stax.WstxInputFactory;
import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import java.io.StringReader;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLResolver;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.text.StringEscapeUtils;
import org.codehaus.stax2.XMLInputFactory2;
import org.glassfish.jaxb.runtime.v2.JAXBContextFactory;

/** The text of an XML file, with its root element found but nothing parsed yet. */
public final class XmlDocument {
  private static final Pattern TAG = Pattern.compile("<(?:[\\w.-]+:)?([A-Za-z_][\\w.-]*+)[\\s/>]");
  private static final Pattern DECLARATION = Pattern.compile("<\\?xml\\s");

  /** A few words above a declaration, which may hold what looks like a tag. */
  private static final Pattern TITLE =
      Pattern.compile("(?s)\\s*+[^<].{0,1000}?\\n\\h*+(?=<\\?xml\\s)");

  private static final XMLInputFactory FACTORY = factory();

  private final String text;
  private final Location start;
  private final String rootName;
  private final Optional<Location> skipped;

  private XmlDocument(String text, Location start, String rootName, Optional<Location> skipped) {
    this.text = text;
    this.start = start;
    this.rootName = rootName;
    this.skipped = skipped;
  }

  /** Returns the document in a file's text, or nothing if the text has no tag. */
  public static Optional<XmlDocument> of(String text, Location fileStart) {
    int first = -1;
    Matcher tag = TAG.matcher(text);
    Matcher title = TITLE.matcher(text);
    for (int at = text.indexOf('<', title.lookingAt() ? title.end() : 0);
        at >= 0;
        at = text.indexOf('<', at + 1)) {
      boolean root = tag.region(at, text.length()).lookingAt();
      boolean declaration = DECLARATION.matcher(text).region(at, text.length()).lookingAt();
      if (declaration || (first < 0 && (root || text.startsWith("<!", at)))) {
        first = at;
      }
      if (root) {
        String before = text.substring(0, first);
        return Optional.of(
            new XmlDocument(
                text.substring(first),
                fileStart.after(before),
                tag.group(1),
                before.isBlank() ? Optional.empty() : Optional.of(fileStart)));
      }
      at = endOfSection(text, at);
      if (at < 0) {
        break;
      }
    }
    return Optional.empty();
  }

  /** Comments and declarations may hold what looks like a tag. */
  private static int endOfSection(String text, int at) {
    if (text.startsWith("<!--", at)) {
      return text.indexOf("-->", at);
    }
    if (text.startsWith("<!DOCTYPE", at)) {
      int close = text.indexOf('>', at);
      int subset = close < 0 ? -1 : text.substring(at, close).indexOf('[');
      return subset >= 0 ? text.indexOf(']', at + subset) : close;
    }
    return at;
  }

  /** Returns the local name of the root element. */
  public String rootName() {
    return rootName;
  }

  /** Returns the text, from the XML declaration on. */
  public String text() {
    return text;
  }

  /** Returns the place in the file of a line and a column of {@link #text}. */
  public Location at(int line, int column) {
    return line <= 1
        ? new Location(start.file(), start.line(), start.column() + Math.max(column, 1) - 1)
        : new Location(start.file(), start.line() + line - 1, Math.max(column, 1));
  }

  /** Binds the document to a class, and warns of elements that the class does not know. */
  public <T extends Located> Bound<T> bind(
      JAXBContext context, Class<T> type, Diagnostics diagnostics) throws InputException {
    skipped.ifPresent(
        where -> diagnostics.warning(where, "text before the start of the XML is ignored"));
    try {
      return new Binding(this, parser(), diagnostics).run(context, type);
    } catch (XMLStreamException e) {
      throw malformed(e);
    }
  }

  /** Returns a JAXB context for some root classes. */
  public static JAXBContext context(Class<?>... roots) {
    try {
      // Naming the provider keeps a host such as Maven from offering another, or none.
      return new JAXBContextFactory().createContext(roots, Map.of());
    } catch (JAXBException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The parser loads no DTD, and expands only the entities of XML and HTML. */
  XMLStreamReader parser() throws XMLStreamException {
    return FACTORY.createXMLStreamReader(new StringReader(text));
  }

  private InputException malformed(XMLStreamException e) {
    String reason = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
    javax.xml.stream.Location where = e.getLocation();
    Location location = where == null ? start : at(where.getLineNumber(), where.getColumnNumber());
    if (e instanceof Binding.Refusal) {
      return new InputException(location, reason);
    }
    if (e instanceof WstxEOFException) {
      return new InputException(location, "the file is cut off: " + reason);
    }
    String hint =
        reason.contains("ndeclared") && reason.contains("entity")
            ? " (entities that a DTD declares are never expanded)"
            : "";
    return new InputException(location, "not well-formed XML: " + reason + hint);
  }

  private static XMLInputFactory factory() {
    XMLInputFactory factory = new WstxInputFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
    factory.setProperty(
        WstxInputProperties.P_UNDECLARED_ENTITY_RESOLVER,
        (XMLResolver)
            (publicId, systemId, base, name) -> {
              String reference = "&" + name + ";";
              String character = StringEscapeUtils.unescapeHtml4(reference);
              return character.equals(reference) ? null : character;
            });
    return factory;
  }
}
