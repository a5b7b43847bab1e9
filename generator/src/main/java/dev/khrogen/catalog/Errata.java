package dev.khrogen.catalog;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.model.Erratum;
import dev.khrogen.model.Version;
import dev.khrogen.model.behavior.TokenFact;
import dev.khrogen.model.texture.Engine;
import dev.khrogen.read.xml.Bound;
import dev.khrogen.read.xml.Located;
import dev.khrogen.read.xml.Mixed;
import dev.khrogen.read.xml.XmlDocument;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlElements;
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
    @XmlAttribute @Nullable String browsers;
    @XmlAttribute @Nullable String core;
    @XmlElement Mixed reason = new Mixed();
    @XmlElement List<RuleXml> drop = new ArrayList<>();
    @XmlElement List<RuleXml> rule = new ArrayList<>();
    @XmlElement List<OrderXml> order = new ArrayList<>();

    @XmlElements({
      @XmlElement(name = "accepts", type = TokenFactXml.Accepts.class),
      @XmlElement(name = "refuses", type = TokenFactXml.Refuses.class),
      @XmlElement(name = "alike", type = TokenFactXml.Alike.class),
      @XmlElement(name = "unused", type = TokenFactXml.Unused.class)
    })
    List<TokenFactXml> facts = new ArrayList<>();

    @XmlElements({
      @XmlElement(name = "allows", type = FormatFactXml.Allows.class),
      @XmlElement(name = "denies", type = FormatFactXml.Denies.class),
      @XmlElement(name = "enables", type = FormatFactXml.Enables.class)
    })
    List<FormatFactXml> formatFacts = new ArrayList<>();

    Erratum erratum(boolean bundled) throws InputException {
      Erratum erratum =
          new Erratum(
              id,
              reason.text(),
              Attributes.split(extensions),
              Attributes.split(formats),
              Attributes.isSet(blockFormatsOnly),
              Optional.ofNullable(webgl).flatMap(Version::parse),
              Attributes.split(browsers).stream()
                  .map(name -> Attributes.constant(Engine.class, name))
                  .toList(),
              drop.stream().map(RuleXml::kind).toList(),
              rule.stream().map(RuleXml::rule).toList(),
              order.stream().flatMap(OrderXml::orders).toList(),
              Optional.ofNullable(core).flatMap(Version::parse),
              Attributes.convert(facts, TokenFactXml::fact),
              Attributes.convert(formatFacts, FormatFactXml::fact),
              bundled,
              location());
      if (!order.isEmpty() && !erratum.concernsAnyFormat()) {
        throw new InputException(
            order.get(0).location(),
            "an order holds for all formats; move it to an erratum without extensions, formats and"
                + " blockFormatsOnly");
      }
      if (!formatFacts.isEmpty() && (formats != null || core != null)) {
        throw new InputException(
            formatFacts.get(0).location(),
            "this names its formats itself; move it to an erratum without formats and core");
      }
      for (TokenFact fact : erratum.tokenFacts()) {
        if (browsers != null || webgl != null || formats != null) {
          throw new InputException(
              fact.location(),
              "facts about tokens hold in every browser and version; move this to an erratum"
                  + " without browsers, webgl and formats");
        }
        if (extensions == null && core == null && !(fact instanceof TokenFact.Alike)) {
          throw new InputException(
              fact.location(), "say what adds these tokens: give the erratum extensions, or core");
        }
      }
      return erratum;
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
      StoredFormat.validate(bound, bound.root().version, StoredFormat.ERRATA_VERSION);
    }
    return Attributes.convert(bound.root().erratum, xml -> xml.erratum(bundled));
  }
}
