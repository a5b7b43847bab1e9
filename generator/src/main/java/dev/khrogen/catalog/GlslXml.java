package dev.khrogen.catalog;

import dev.khrogen.model.GlslExtension;
import dev.khrogen.read.xml.Located;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An extension's additions to the shading language, in a catalog. */
final class GlslXml extends Located {
  @XmlAttribute String name = "";
  @XmlAttribute @Nullable String aliases;
  @XmlAttribute @Nullable String stages;
  @XmlElement List<BuiltinXml> builtin = new ArrayList<>();

  static final class BuiltinXml extends Located {
    @XmlAttribute String kind = "";
    @XmlAttribute String name = "";
    @XmlAttribute String type = "";
    @XmlElement List<TakesXml> takes = new ArrayList<>();
  }

  static final class TakesXml extends Located {
    @XmlAttribute String type = "";
  }

  static GlslXml of(GlslExtension glsl) {
    GlslXml xml = new GlslXml();
    xml.name = glsl.name();
    xml.aliases = Attributes.join(glsl.aliases());
    xml.stages = Attributes.join(glsl.stages());
    for (GlslExtension.Builtin builtin : glsl.builtins()) {
      BuiltinXml element = new BuiltinXml();
      element.kind = Attributes.id(builtin.kind());
      element.name = builtin.name();
      element.type = builtin.type();
      for (String type : builtin.parameterTypes()) {
        TakesXml takes = new TakesXml();
        takes.type = type;
        element.takes.add(takes);
      }
      xml.builtin.add(element);
    }
    return xml;
  }

  GlslExtension glsl() {
    return new GlslExtension(
        name,
        Attributes.split(aliases),
        Attributes.split(stages),
        builtin.stream()
            .map(
                b ->
                    new GlslExtension.Builtin(
                        Attributes.constant(GlslExtension.Kind.class, b.kind),
                        b.name,
                        b.type,
                        b.takes.stream().map(t -> t.type).toList()))
            .toList());
  }
}
