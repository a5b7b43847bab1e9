package dev.khrogen.catalog;

import dev.khrogen.diagnostic.InputException;
import dev.khrogen.model.Dependencies;
import dev.khrogen.model.Extension;
import dev.khrogen.model.Listed;
import dev.khrogen.model.Listing;
import dev.khrogen.model.Status;
import dev.khrogen.model.behavior.Behavior;
import dev.khrogen.model.c.Declaration;
import dev.khrogen.model.c.Feature;
import dev.khrogen.model.prose.Revision;
import dev.khrogen.model.prose.SpecText;
import dev.khrogen.model.type.Constant;
import dev.khrogen.model.type.Members;
import dev.khrogen.read.xml.Located;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlType;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** An extension in a catalog. */
@XmlType(
    propOrder = {
      "name",
      "number",
      "status",
      "aliases",
      "parents",
      "link",
      "mirrors",
      "onVersion",
      "onExtension",
      "glsl",
      "constant",
      "function",
      "attribute",
      "typedef",
      "callback",
      "interfaces",
      "dictionary",
      "enums",
      "opaque",
      "accepts",
      "error",
      "format",
      "revision"
    })
final class ExtensionEntryXml extends DefinitionsXml {
  @XmlAttribute @Nullable Integer number;
  @XmlAttribute String status = "";
  @XmlAttribute @Nullable String aliases;
  @XmlAttribute @Nullable String link;
  @XmlElement List<MirrorXml> mirrors = new ArrayList<>();
  @XmlElement List<DependencyXml.OnVersion> onVersion = new ArrayList<>();
  @XmlElement List<DependencyXml.OnExtension> onExtension = new ArrayList<>();
  @XmlElement List<GlslXml> glsl = new ArrayList<>();
  @XmlElement List<TokenXml.AcceptsXml> accepts = new ArrayList<>();
  @XmlElement List<TokenXml> error = new ArrayList<>();
  @XmlElement List<RuleXml.FormatXml> format = new ArrayList<>();
  @XmlElement List<RevisionXml> revision = new ArrayList<>();

  static final class MirrorXml extends Located {
    @XmlAttribute String name = "";
    @XmlAttribute @Nullable String link;
  }

  static final class RevisionXml extends Located {
    @XmlAttribute @Nullable String date;
  }

  static ExtensionEntryXml of(Extension extension) {
    ExtensionEntryXml xml = listed(extension);
    xml.glsl = extension.glsl().stream().map(GlslXml::of).toList();
    xml.put(extension.members());
    extension.types().forEach(xml::put);
    return xml;
  }

  static ExtensionEntryXml of(Feature feature) {
    ExtensionEntryXml xml = listed(feature);
    xml.constant = feature.values().stream().map(CDeclarationsXml::of).toList();
    xml.function = feature.commands().stream().map(CDeclarationsXml::of).toList();
    return xml;
  }

  private static ExtensionEntryXml listed(Listed extension) {
    ExtensionEntryXml xml = new ExtensionEntryXml();
    Listing listing = extension.listing();
    xml.name = extension.name();
    listing.number().ifPresent(number -> xml.number = number);
    xml.status = listing.status().id();
    xml.aliases = Attributes.join(listing.aliases());
    xml.link = Attributes.text(listing.link());
    for (Listing.Mirror mirror : listing.mirrors()) {
      MirrorXml element = new MirrorXml();
      element.name = mirror.name();
      element.link = Attributes.text(mirror.link());
      xml.mirrors.add(element);
    }
    xml.onVersion =
        extension.dependencies().versions().stream().map(DependencyXml.OnVersion::of).toList();
    xml.onExtension =
        extension.dependencies().extensions().stream().map(DependencyXml.OnExtension::of).toList();
    xml.accepts = extension.behavior().tokenUses().stream().map(TokenXml.AcceptsXml::of).toList();
    xml.error = extension.behavior().errors().stream().map(TokenXml::of).toList();
    xml.format = extension.behavior().formats().stream().map(RuleXml.FormatXml::of).toList();
    for (Revision revision : extension.revisions()) {
      RevisionXml element = new RevisionXml();
      element.date = Attributes.text(revision.date());
      xml.revision.add(element);
    }
    return xml;
  }

  Extension extension() throws InputException {
    Members members = members();
    return new Extension(
        name(),
        listing(),
        dependencies(),
        glsl.stream().map(GlslXml::glsl).toList(),
        members,
        types(),
        behavior(members.constants()),
        revisions(),
        SpecText.NONE,
        location());
  }

  /** Takes what the catalog's tables say, by function and then by parameter. */
  Feature feature(Map<String, Map<String, Declaration.Usage>> usages) throws InputException {
    Feature.Declared declared =
        new Feature.Declared(
            Attributes.convert(constant, CDeclarationsXml::value),
            Attributes.convert(
                function,
                xml -> CDeclarationsXml.command(xml, usages.getOrDefault(xml.name, Map.of()))),
            List.of());
    return new Feature(
        name(),
        listing(),
        dependencies(),
        declared,
        behavior(List.of()),
        revisions(),
        SpecText.NONE,
        location());
  }

  private Listing listing() {
    return new Listing(
        Attributes.constant(Status.class, status),
        number == null ? OptionalInt.empty() : OptionalInt.of(number),
        Attributes.split(aliases),
        Attributes.link(link),
        mirrors.stream().map(m -> new Listing.Mirror(m.name, Attributes.link(m.link))).toList());
  }

  private Dependencies dependencies() {
    return new Dependencies(
        onVersion.stream().map(DependencyXml.OnVersion::dependency).toList(),
        onExtension.stream().map(DependencyXml.OnExtension::dependency).toList());
  }

  private Behavior behavior(List<Constant> constants) throws InputException {
    return new Behavior(
        Attributes.convert(accepts, TokenXml.AcceptsXml::use),
        error.stream().map(TokenXml::error).toList(),
        Attributes.convert(format, xml -> xml.format(constants)));
  }

  private List<Revision> revisions() {
    return revision.stream()
        .map(
            r ->
                new Revision(
                    Optional.ofNullable(r.date).map(String::strip).map(LocalDate::parse),
                    List.of()))
        .toList();
  }
}
