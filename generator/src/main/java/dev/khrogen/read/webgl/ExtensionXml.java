package dev.khrogen.read.webgl;

import dev.khrogen.read.xml.Located;
import dev.khrogen.read.xml.Mixed;
import jakarta.xml.bind.annotation.XmlAccessType;
import jakarta.xml.bind.annotation.XmlAccessorType;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The JAXB form of an extension.xml, whichever of the five root elements it has. */
@XmlAccessorType(XmlAccessType.NONE)
final class ExtensionXml extends Located {
  @XmlAttribute String href = "";
  @XmlElement List<Mixed> name = new ArrayList<>();
  @XmlElement List<Aliases> aliases = new ArrayList<>();
  @XmlElement List<Mixed> contact = new ArrayList<>();
  @XmlElement List<Contributors> contributors = new ArrayList<>();
  @XmlElement List<Mixed> number = new ArrayList<>();
  @XmlElement List<Depends> depends = new ArrayList<>();
  @XmlElement List<Overview> overview = new ArrayList<>();
  @XmlElement List<Mixed> idl = new ArrayList<>();
  @XmlElement List<Functions> newfun = new ArrayList<>();
  @XmlElement List<Types> newtypes = new ArrayList<>();
  @XmlElement List<Functions> newtok = new ArrayList<>();
  @XmlElement List<Errors> errors = new ArrayList<>();
  @XmlElement List<History> history = new ArrayList<>();

  // Sections of free text that the model has no use for, bound so that they are not unknown.
  @XmlElement List<Mixed> security = new ArrayList<>();
  @XmlElement List<Mixed> ipstatus = new ArrayList<>();
  @XmlElement List<Mixed> additions = new ArrayList<>();
  @XmlElement List<Mixed> newstate = new ArrayList<>();
  @XmlElement List<Mixed> newimplstate = new ArrayList<>();
  @XmlElement List<Mixed> samplecode = new ArrayList<>();
  @XmlElement List<Mixed> tests = new ArrayList<>();
  @XmlElement List<Mixed> issues = new ArrayList<>();

  static final class Aliases extends Located {
    @XmlElement List<Mixed> alias = new ArrayList<>();
  }

  static final class Contributors extends Located {
    @XmlElement List<Mixed> contributor = new ArrayList<>();
  }

  static final class Depends extends Located {
    @XmlElement List<OnVersion> api = new ArrayList<>();
    @XmlElement List<OnVersion> core = new ArrayList<>();
    @XmlElement List<OnVersion> removed = new ArrayList<>();
    @XmlElement List<OnVersion> subsumed = new ArrayList<>();
    @XmlElement List<OnExtension> ext = new ArrayList<>();
  }

  static final class OnVersion extends Mixed {
    @XmlAttribute String version = "";
    @XmlAttribute String by = "";
    @XmlElement List<OnVersion> glsl = new ArrayList<>();
  }

  static final class OnExtension extends Mixed {
    @XmlAttribute String name = "";
    @XmlAttribute String require = "false";
  }

  static final class Overview extends Mixed {
    @XmlElement List<Mirrors> mirrors = new ArrayList<>();
    @XmlElement List<Features> features = new ArrayList<>();
  }

  static final class Mirrors extends Mixed {
    @XmlAttribute String name = "";
    @XmlAttribute String href = "";
  }

  static final class Features extends Mixed {
    @XmlElement List<Glsl> glsl = new ArrayList<>();
  }

  static final class Glsl extends Mixed {
    @XmlAttribute String extname = "";
    @XmlElement List<Glsl> alias = new ArrayList<>();
    @XmlElement List<Declared> stage = new ArrayList<>();
    @XmlElement List<Declared> function = new ArrayList<>();
    @XmlElement List<Declared> input = new ArrayList<>();
    @XmlElement List<Declared> output = new ArrayList<>();
    @XmlElement List<Declared> uniform = new ArrayList<>();
    @XmlElement List<Declared> constant = new ArrayList<>();
    @XmlElement List<Declared> type = new ArrayList<>();
  }

  /** A function, parameter, type or variable, with the text about it. */
  static final class Declared extends Mixed {
    @XmlAttribute String name = "";
    @XmlAttribute String type = "";
    @XmlAttribute String suffix = "";
    @XmlElement List<Declared> param = new ArrayList<>();
  }

  static final class Functions extends Mixed {
    @XmlElement List<Declared> function = new ArrayList<>();
  }

  static final class Types extends Mixed {
    @XmlElement List<Declared> typedef = new ArrayList<>();

    @XmlElement(name = "interface")
    List<Declared> interfaces = new ArrayList<>();
  }

  static final class Errors extends Mixed {
    @XmlElement List<Condition> error = new ArrayList<>();
  }

  static final class Condition extends Mixed {
    @XmlAttribute(name = "enum")
    String code = "";
  }

  static final class History extends Located {
    @XmlElement List<Entry> revision = new ArrayList<>();
  }

  static final class Entry extends Located {
    @XmlAttribute String date = "";
    @XmlElement List<Mixed> change = new ArrayList<>();
  }

  /** Returns the items of all the sections of one kind, since a file may repeat a section. */
  static <S, T> List<T> all(List<S> sections, Function<S, List<T>> items) {
    return sections.stream().flatMap(section -> items.apply(section).stream()).toList();
  }
}
