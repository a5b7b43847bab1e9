package dev.khrogen.read.xml;

import dev.khrogen.model.prose.Markup;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.util.StreamReaderDelegate;

/** Takes the spaces off the ends of every attribute but one named {@value #VERBATIM}. */
class TrimmingReader extends StreamReaderDelegate {
  /** The catalog keeps the strings of an IDL enum under this name. */
  private static final String VERBATIM = "text";

  TrimmingReader(XMLStreamReader parent) {
    super(parent);
  }

  @Override
  public String getAttributeValue(int index) {
    String value = super.getAttributeValue(index);
    return getAttributeLocalName(index).equals(VERBATIM) ? value : Markup.trim(value);
  }
}
