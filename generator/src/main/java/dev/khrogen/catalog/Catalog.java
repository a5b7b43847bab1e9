package dev.khrogen.catalog;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.model.Api;
import dev.khrogen.model.Registry;
import dev.khrogen.model.c.CApi;
import dev.khrogen.model.c.Dialect;
import dev.khrogen.read.Candidate;
import dev.khrogen.read.Contents;
import dev.khrogen.read.xml.Bound;
import dev.khrogen.read.xml.Located;
import dev.khrogen.read.xml.XmlDocument;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.Marshaller;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads and writes catalogs: the facts of a registry, without its words. */
public final class Catalog {
  /** The name of the root element. */
  public static final String ROOT = "catalog";

  private static final JAXBContext CONTEXT = XmlDocument.context(CatalogXml.class);

  @XmlRootElement(name = ROOT)
  static final class CatalogXml extends Located {
    @XmlAttribute String version = "";
    @XmlElement List<CApiXml> api = new ArrayList<>();
    @XmlElement List<CoreXml> core = new ArrayList<>();
    @XmlElement List<ExtensionEntryXml> extension = new ArrayList<>();
  }

  private Catalog() {}

  /**
   * Reads a catalog.
   *
   * @param trusted true for the bundled catalog, whose validity a test shows once and for all
   */
  public static Contents read(XmlDocument document, boolean trusted, Diagnostics diagnostics)
      throws InputException {
    Bound<CatalogXml> bound = document.bind(CONTEXT, CatalogXml.class, diagnostics);
    CatalogXml xml = bound.root();
    if (!trusted) {
      StoredFormat.validate(bound, xml.version, StoredFormat.VERSION);
    }
    if (!xml.api.isEmpty()) {
      return Contents.ofCatalog(xml.api.get(0).api(xml.extension));
    }
    return Contents.ofWebGl(
        Attributes.convert(xml.core, CoreXml::core),
        Attributes.convert(
            xml.extension,
            entry ->
                Candidate.of(entry.extension(), Candidate.Inclusion.BY_STATUS, new Diagnostics())));
  }

  /** Returns the catalog of WebGL. */
  public static String write(Registry registry) {
    CatalogXml xml = new CatalogXml();
    xml.core = registry.cores().stream().map(CoreXml::of).toList();
    xml.extension = registry.extensions().stream().map(ExtensionEntryXml::of).toList();
    return write(xml);
  }

  /** Returns the catalog of an API in C, or fails if the format cannot hold it. */
  public static String write(CApi api) throws InputException {
    Api.Kind kind = api.api().kind();
    if (!canHold(api.dialect())) {
      throw new InputException(
          Location.NONE,
          "a catalog cannot hold "
              + kind.title()
              + "; keep "
              + kind.prefix().toLowerCase(Locale.ROOT)
              + ".xml itself");
    }
    CatalogXml xml = new CatalogXml();
    xml.api = List.of(CApiXml.of(api));
    xml.extension = api.extensions().stream().map(ExtensionEntryXml::of).toList();
    return write(xml);
  }

  /** The format has no structs and no conditions. */
  static boolean canHold(Dialect dialect) {
    return dialect instanceof Dialect.OpenGl;
  }

  private static String write(CatalogXml xml) {
    xml.version = StoredFormat.VERSION;
    StringWriter out = new StringWriter();
    out.write(
"""
<?xml version="1.0" encoding="UTF-8"?>
<!-- Written by khrogen catalog. Do not edit. -->
""");
    try {
      Marshaller marshaller = CONTEXT.createMarshaller();
      marshaller.setProperty(Marshaller.JAXB_FORMATTED_OUTPUT, true);
      marshaller.setProperty(Marshaller.JAXB_FRAGMENT, true);
      marshaller.marshal(xml, out);
    } catch (JAXBException e) {
      throw new IllegalStateException(e);
    }
    return out.toString().stripTrailing() + "\n";
  }
}
