package dev.khrogen.read.gl;

import dev.khrogen.model.prose.Markup;
import dev.khrogen.read.Contents;
import dev.khrogen.read.xml.Flat;
import dev.khrogen.read.xml.Located;
import dev.khrogen.read.xml.Mixed;
import jakarta.xml.bind.annotation.XmlAccessType;
import jakarta.xml.bind.annotation.XmlAccessorType;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlElements;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The JAXB form of gl.xml and its kin. */
@XmlAccessorType(XmlAccessType.NONE)
final class RegistryXml extends Located implements Contents.Part {
  @XmlElement List<Mixed> comment = new ArrayList<>();
  @XmlElement List<Mixed> kinds = new ArrayList<>();
  @XmlElement List<Section> types = new ArrayList<>();
  @XmlElement List<Section> groups = new ArrayList<>();
  @XmlElement List<Block> enums = new ArrayList<>();
  @XmlElement List<Section> commands = new ArrayList<>();
  @XmlElement List<Feature> feature = new ArrayList<>();
  @XmlElement List<Section> extensions = new ArrayList<>();

  static final class Section extends Located {
    @XmlElement List<Mixed> type = new ArrayList<>();
    @XmlElement List<Block> group = new ArrayList<>();
    @XmlElement List<Command> command = new ArrayList<>();
    @XmlElement List<Feature> extension = new ArrayList<>();
  }

  /** A definition of an enum, or a reference to an enum, a command or a type. */
  static final class Item extends Located {
    @XmlAttribute String name = "";
    @XmlAttribute String value = "";
    @XmlAttribute String api = "";
    @XmlAttribute String type = "";
    @XmlAttribute String group = "";
  }

  /** An enums, group, require or remove element. */
  static class Block extends Located {
    @XmlAttribute String name = "";
    @XmlAttribute String api = "";
    @XmlAttribute String profile = "";
    @XmlAttribute String comment = "";
    @XmlAttribute String group = "";

    @XmlElement(name = "enum")
    List<Item> enums = new ArrayList<>();

    @XmlElement List<Item> command = new ArrayList<>();
    @XmlElement List<Item> type = new ArrayList<>();
    @XmlElement List<Item> unused = new ArrayList<>();
  }

  static final class Require extends Block {}

  static final class Remove extends Block {}

  /** A proto or a param element. */
  static final class Declarator extends Flat {
    @XmlAttribute String len = "";
    @XmlAttribute String group = "";
    @XmlElement private String name = "";

    String name() {
      return Markup.trim(name);
    }
  }

  static final class Command extends Located {
    @XmlElement List<Declarator> proto = new ArrayList<>();
    @XmlElement List<Declarator> param = new ArrayList<>();
    @XmlElement List<Item> alias = new ArrayList<>();
    @XmlElement List<Item> vecequiv = new ArrayList<>();
    @XmlElement List<Item> glx = new ArrayList<>();
  }

  /** A version or an extension. */
  static final class Feature extends Located {
    @XmlAttribute String name = "";
    @XmlAttribute String api = "";
    @XmlAttribute String number = "";
    @XmlAttribute String supported = "";

    @XmlElements({
      @XmlElement(name = "require", type = Require.class),
      @XmlElement(name = "remove", type = Remove.class)
    })
    List<Block> blocks = new ArrayList<>();

    List<String> supportedApis() {
      return Stream.of(supported.split("\\|")).map(Markup::trim).toList();
    }
  }
}
