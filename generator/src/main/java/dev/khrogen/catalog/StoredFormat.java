package dev.khrogen.catalog;

import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.read.xml.Bound;
import dev.khrogen.read.xml.XmlDocument;
import dev.khrogen.registry.BundledFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.transform.stax.StAXSource;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** The checks that every file in one of khrogen's own XML formats passes before it is used. */
final class StoredFormat {
  /** The version of the catalogs that this release writes, and the newest that it reads. */
  static final String VERSION = "2";

  /** The newest version of errata. */
  static final String ERRATA_VERSION = "3";

  private static final Schema SCHEMA = schema();

  private StoredFormat() {}

  /** Fails at the first thing that the schema does not allow. */
  static void validate(Bound<?> bound, String version, String newest) throws InputException {
    XmlDocument document = bound.document();
    Location root = bound.root().location();
    if (!version.isEmpty() && !(version.matches("[1-9]") && version.compareTo(newest) <= 0)) {
      throw new InputException(
          root,
          "<"
              + document.rootName()
              + "> has format version "
              + version
              + ", but this khrogen reads up to version "
              + newest
              + "; use a newer khrogen");
    }
    List<InputException> problems = new ArrayList<>();
    try {
      XMLStreamReader reader = bound.knownElements();
      Validator validator = SCHEMA.newValidator();
      validator.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
      validator.setErrorHandler(
          new DefaultHandler() {
            @Override
            public void error(SAXParseException e) {
              if (problems.isEmpty()) {
                Location where =
                    document.at(
                        reader.getLocation().getLineNumber(),
                        reader.getLocation().getColumnNumber());
                problems.add(
                    new InputException(
                        where,
                        "not valid by khrogen.xsd: "
                            + String.valueOf(e.getMessage()).replaceFirst("^cvc-\\S+ ", "")));
              }
            }
          });
      validator.validate(new StAXSource(reader));
    } catch (XMLStreamException | SAXException | IOException e) {
      problems.add(new InputException(root, "not valid by khrogen.xsd: " + e.getMessage()));
    }
    if (!problems.isEmpty()) {
      throw problems.get(0);
    }
  }

  private static Schema schema() {
    try {
      SchemaFactory factory = SchemaFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      return factory.newSchema(
          new StreamSource(new ByteArrayInputStream(BundledFile.SCHEMA.bytes())));
    } catch (SAXException e) {
      throw new IllegalStateException(e);
    }
  }
}
