package dev.khrogen.read.xml;

import dev.khrogen.diagnostic.Location;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLStreamReader2;

/**
 * A document that is bound to a class.
 *
 * @param unknown where the elements start that the class does not know
 */
public record Bound<T extends Located>(XmlDocument document, T root, Set<Location> unknown) {
  /** Copies the set. */
  public Bound {
    unknown = Set.copyOf(unknown);
  }

  /** Opens a reader of the document without the unknown elements. */
  public XMLStreamReader knownElements() throws XMLStreamException {
    return new TrimmingReader(document.parser()) {
      @Override
      public int next() throws XMLStreamException {
        super.next();
        while (isStartElement()
            && unknown.contains(
                document.at(getLocation().getLineNumber(), getLocation().getColumnNumber()))) {
          ((XMLStreamReader2) getParent()).skipElement();
          super.next();
        }
        return getEventType();
      }
    };
  }
}
