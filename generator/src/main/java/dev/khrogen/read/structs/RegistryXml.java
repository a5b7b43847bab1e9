package dev.khrogen.read.structs;

import dev.khrogen.model.c.Dialect;
import dev.khrogen.model.prose.Markup;
import dev.khrogen.read.xml.Flat;
import dev.khrogen.read.xml.Located;
import dev.khrogen.read.xml.Mixed;
import jakarta.xml.bind.annotation.XmlAccessType;
import jakarta.xml.bind.annotation.XmlAccessorType;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The JAXB form of vk.xml, video.xml, xr.xml and cl.xml. */
@XmlAccessorType(XmlAccessType.NONE)
final class RegistryXml extends Located {
  @XmlElement List<Section> types = new ArrayList<>();
  @XmlElement List<Block> enums = new ArrayList<>();
  @XmlElement List<Section> commands = new ArrayList<>();
  @XmlElement List<Feature> feature = new ArrayList<>();
  @XmlElement List<Section> extensions = new ArrayList<>();
  @XmlElement List<Section> formats = new ArrayList<>();

  // These say nothing that a binding needs.
  @XmlElement List<Flat> comment = new ArrayList<>();
  @XmlElement List<Flat> platforms = new ArrayList<>();
  @XmlElement List<Flat> vendorids = new ArrayList<>();
  @XmlElement List<Flat> tags = new ArrayList<>();

  @XmlElement List<Flat> spirvextensions = new ArrayList<>();
  @XmlElement List<Flat> spirvcapabilities = new ArrayList<>();
  @XmlElement List<Flat> sync = new ArrayList<>();
  @XmlElement List<Flat> videocodecs = new ArrayList<>();

  @XmlElement(name = "interaction_profiles")
  List<Flat> profiles = new ArrayList<>();

  /** Returns the elements of the types of an API. */
  static Stream<Markup.Element> types(List<RegistryXml> files, Dialect.Structs dialect) {
    return files.stream()
        .flatMap(file -> file.types.stream())
        .flatMap(section -> section.type.stream())
        .map(Mixed::markup)
        .filter(element -> dialect.isAmong(element.attribute("api")));
  }

  /** Returns the versions, and then the extensions. */
  Stream<Feature> features() {
    return Stream.concat(
        feature.stream(), extensions.stream().flatMap(section -> section.extension.stream()));
  }

  /** Returns the items of an attribute. */
  static List<String> list(String attribute) {
    return Stream.of(attribute.split(","))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  static final class Section extends Located {
    @XmlElement List<Mixed> type = new ArrayList<>();
    @XmlElement List<Mixed> command = new ArrayList<>();
    @XmlElement List<Feature> extension = new ArrayList<>();
    @XmlElement List<Format> format = new ArrayList<>();
    @XmlElement List<Flat> comment = new ArrayList<>();
  }

  /** A definition of an enum, or a reference to an enum, a command or a type. */
  static final class Item extends Located {
    @XmlAttribute String name = "";
    @XmlAttribute String api = "";
    @XmlAttribute String value = "";
    @XmlAttribute String type = "";
    @XmlAttribute String bitpos = "";
    @XmlAttribute String offset = "";
    @XmlAttribute String extnumber = "";
    @XmlAttribute String dir = "";
    @XmlAttribute String alias = "";

    @XmlAttribute(name = "extends")
    String extended = "";

    boolean defines() {
      return !(value + bitpos + offset + alias).isEmpty();
    }
  }

  /** An enums or a require element. */
  static final class Block extends Located {
    @XmlAttribute String name = "";
    @XmlAttribute String api = "";

    @XmlAttribute(name = "type")
    String kind = "";

    @XmlAttribute String bitwidth = "";

    @XmlAttribute(name = "comment")
    String heading = "";

    @XmlAttribute String depends = "";

    @XmlAttribute(name = "feature")
    String onVersion = "";

    @XmlAttribute(name = "extension")
    String onExtension = "";

    @XmlElement(name = "enum")
    List<Item> enums = new ArrayList<>();

    @XmlElement List<Item> command = new ArrayList<>();
    @XmlElement List<Item> type = new ArrayList<>();
    @XmlElement List<Flat> feature = new ArrayList<>();
    @XmlElement List<Flat> usage = new ArrayList<>();
    @XmlElement List<Flat> extend = new ArrayList<>();

    @XmlElement(name = "interaction_profile")
    List<Flat> profiles = new ArrayList<>();

    @XmlElement List<Flat> unused = new ArrayList<>();
    @XmlElement List<Flat> comment = new ArrayList<>();
  }

  static final class Format extends Located {
    @XmlAttribute String name = "";
    @XmlAttribute String blockSize = "";
    @XmlAttribute String blockExtent = "";
    @XmlAttribute String compressed = "";
    @XmlElement List<FormatPart> component = new ArrayList<>();
    @XmlElement List<FormatPart> plane = new ArrayList<>();
    @XmlElement List<Flat> spirvimageformat = new ArrayList<>();
  }

  /** A component or a plane. */
  static final class FormatPart extends Located {
    @XmlAttribute String name = "";
    @XmlAttribute String bits = "";
    @XmlAttribute String numericFormat = "";
    @XmlAttribute String planeIndex = "0";
    @XmlAttribute String widthDivisor = "";
    @XmlAttribute String heightDivisor = "";
    @XmlAttribute String compatible = "";
  }

  /** A version or an extension. */
  static final class Feature extends Located {
    @XmlAttribute String name = "";
    @XmlAttribute String api = "";
    @XmlAttribute String apitype = "";
    @XmlAttribute String number = "";
    @XmlAttribute String supported = "";
    @XmlAttribute String depends = "";
    @XmlAttribute String requires = "";
    @XmlAttribute String ratified = "";
    @XmlAttribute String provisional = "";
    @XmlAttribute String experimental = "";
    @XmlElement List<Block> require = new ArrayList<>();
    @XmlElement List<Flat> remove = new ArrayList<>();
    @XmlElement List<Flat> deprecate = new ArrayList<>();

    boolean isDraft() {
      return provisional.equals("true") || experimental.equals("true");
    }
  }
}
