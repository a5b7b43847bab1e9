package dev.khrogen.catalog;

import dev.khrogen.model.Dependencies;
import dev.khrogen.model.Version;
import dev.khrogen.read.xml.Located;
import jakarta.xml.bind.annotation.XmlAttribute;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The JAXB forms of {@link Dependencies}. */
final class DependencyXml {
  private DependencyXml() {}

  static final class OnVersion extends Located {
    @XmlAttribute String relation = "";
    @XmlAttribute String version = "";
    @XmlAttribute @Nullable String by;
    @XmlAttribute @Nullable String glsl;

    static OnVersion of(Dependencies.OnVersion dependency) {
      OnVersion xml = new OnVersion();
      xml.relation = Attributes.id(dependency.relation());
      xml.version = dependency.version().toString();
      xml.by = Attributes.text(dependency.successor());
      xml.glsl = Attributes.text(dependency.glslVersion());
      return xml;
    }

    Dependencies.OnVersion dependency() {
      return new Dependencies.OnVersion(
          Attributes.constant(Dependencies.Relation.class, relation),
          Version.parse(version).orElseThrow(),
          Optional.ofNullable(by),
          Optional.ofNullable(glsl));
    }
  }

  static final class OnExtension extends Located {
    @XmlAttribute String name = "";
    @XmlAttribute @Nullable Boolean required;
    @XmlAttribute @Nullable String onlyIn;

    static OnExtension of(Dependencies.OnExtension dependency) {
      OnExtension xml = new OnExtension();
      xml.name = dependency.name();
      xml.required = Attributes.flag(dependency.required());
      xml.onlyIn = Attributes.text(dependency.onlyIn());
      return xml;
    }

    Dependencies.OnExtension dependency() {
      return new Dependencies.OnExtension(
          name,
          Attributes.isSet(required),
          Optional.ofNullable(onlyIn).flatMap(Version::parse),
          location());
    }
  }
}
