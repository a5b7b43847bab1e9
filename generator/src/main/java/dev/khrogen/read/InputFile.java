package dev.khrogen.read;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.input.Limits;
import dev.khrogen.input.Source;
import dev.khrogen.read.xml.XmlDocument;
import java.util.Optional;

/**
 * A decoded file on its way to a reader.
 *
 * @param xml empty if the text has no tag
 * @param problems of this file alone
 */
public record InputFile(
    Source source, String text, Optional<XmlDocument> xml, Diagnostics problems) {
  static InputFile decode(Source source, Diagnostics problems) throws InputException {
    String text = source.text(problems);
    return new InputFile(source, text, XmlDocument.of(text, source.start()), problems);
  }

  /** Returns the name of the root element, or "" if there is none. */
  public String root() {
    return xml.map(XmlDocument::rootName).orElse("");
  }

  /** Returns the text, or fails if it is too long for a specification. */
  public String specification() throws InputException {
    if (text.length() > Limits.SPEC_CHARACTERS) {
      throw new InputException(
          source.start(),
          "the specification is larger than the limit of "
              + (Limits.SPEC_CHARACTERS >> 20)
              + " MiB");
    }
    return text;
  }
}
