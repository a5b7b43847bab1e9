package dev.khrogen.catalog;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.model.Erratum;
import dev.khrogen.model.Version;
import dev.khrogen.read.xml.Bound;
import dev.khrogen.read.xml.Located;
import dev.khrogen.read.xml.Mixed;
import dev.khrogen.read.xml.XmlDocument;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads errata files: the ways in which browsers differ from the registry's text. */
public final class Errata {
  /** The name of the root element. */
  public static final String ROOT = "errata";

  private static final JAXBContext CONTEXT = XmlDocument.context(ErrataXml.class);

  static final class ErrataXml extends Located {
    @XmlAttribute String version = "";
    @XmlElement List<ErratumXml> erratum = new ArrayList<>();
  }

  static final class ErratumXml extends Located {
    @XmlAttribute String id = "";
    @XmlAttribute @Nullable String extensions;
    @XmlAttribute @Nullable String formats;
    @XmlAttribute @Nullable Boolean blockFormatsOnly;
    @XmlAttribute @Nullable String webgl;
    @XmlElement Mixed reason = new Mixed();
    @XmlElement List<RuleXml> drop = new ArrayList<>();
    @XmlElement List<RuleXml> rule = new ArrayList<>();

    Erratum erratum(boolean bundled) {
      return new Erratum(
          id,
          reason.text(),
          Attributes.split(extensions),
          Attributes.split(formats),
          Attributes.isSet(blockFormatsOnly),
          Optional.ofNullable(webgl).flatMap(Version::parse),
          drop.stream().map(RuleXml::kind).toList(),
          rule.stream().map(RuleXml::rule).toList(),
          bundled,
          location());
    }
  }

  private Errata() {}

  /**
   * Reads errata.
   *
   * @param bundled true for the bundled file, whose validity a test shows once and for all
   */
  public static List<Erratum> read(XmlDocument document, boolean bundled, Diagnostics diagnostics)
      throws InputException {
    Bound<ErrataXml> bound = document.bind(CONTEXT, ErrataXml.class, diagnostics);
    if (!bundled) {
      StoredFormat.validate(bound, bound.root().version);
    }
    return bound.root().erratum.stream().map(xml -> xml.erratum(bundled)).toList();
  }
}
