package dev.khrogen.catalog;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.model.Registry;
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

/** Reads and writes catalogs: the facts of a registry, without its words. */
public final class Catalog {
  /** The name of the root element. */
  public static final String ROOT = "catalog";

  private static final JAXBContext CONTEXT = XmlDocument.context(CatalogXml.class);

  @XmlRootElement(name = ROOT)
  static final class CatalogXml extends Located {
    @XmlAttribute String version = "";
    @XmlElement List<NativeApiXml> api = new ArrayList<>();
    @XmlElement List<CoreXml> core = new ArrayList<>();
    @XmlElement List<ExtensionEntryXml> extension = new ArrayList<>();
  }

  private Catalog() {}

  /**
   * Reads a catalog.
   *
   * @param trusted true for the bundled catalog, whose validity a test shows once and for all
   */
  public static Registry read(XmlDocument document, boolean trusted, Diagnostics diagnostics)
      throws InputException {
    Bound<CatalogXml> bound = document.bind(CONTEXT, CatalogXml.class, diagnostics);
    CatalogXml xml = bound.root();
    if (!trusted) {
      StoredFormat.validate(bound, xml.version);
    }
    return new Registry(
        Attributes.convert(xml.core, CoreXml::core),
        Attributes.convert(xml.extension, ExtensionEntryXml::extension),
        List.of(),
        Attributes.convert(xml.api, NativeApiXml::api).stream().findFirst());
  }

  /** Returns the catalog of a registry. */
  public static String write(Registry registry) {
    CatalogXml xml = new CatalogXml();
    xml.version = StoredFormat.VERSION;
    xml.api = registry.nativeApi().stream().map(NativeApiXml::of).toList();
    xml.core = registry.cores().stream().map(CoreXml::of).toList();
    xml.extension = registry.extensions().stream().map(ExtensionEntryXml::of).toList();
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
