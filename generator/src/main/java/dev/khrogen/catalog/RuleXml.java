package dev.khrogen.catalog;

import static java.util.Objects.requireNonNullElse;

import dev.khrogen.diagnostic.InputException;
import dev.khrogen.model.texture.Formula;
import dev.khrogen.model.texture.TextureFormat;
import dev.khrogen.model.texture.TextureRule;
import dev.khrogen.model.type.Constant;
import dev.khrogen.model.type.Token;
import dev.khrogen.read.text.FormulaParser;
import dev.khrogen.read.xml.Located;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A texture rule, in a catalog or in the errata. */
final class RuleXml extends Located {
  @XmlAttribute String kind = "";
  @XmlAttribute @Nullable Integer x;
  @XmlAttribute @Nullable Integer y;
  @XmlAttribute @Nullable String except;
  @XmlAttribute @Nullable String unlessProfile;
  @XmlAttribute String error = "";

  /** A compressed format in a catalog. */
  static final class FormatXml extends Located {
    @XmlAttribute String name = "";
    @XmlAttribute String size = "";
    @XmlElement List<RuleXml> rule = new ArrayList<>();

    static FormatXml of(TextureFormat format) {
      FormatXml xml = new FormatXml();
      xml.name = format.token().name();
      xml.size = format.size().spelling();
      xml.rule = format.rules().stream().map(RuleXml::of).toList();
      return xml;
    }

    TextureFormat format(List<Constant> constants) throws InputException {
      Token token =
          constants.stream()
              .filter(c -> c.name().equals(name))
              .findFirst()
              .flatMap(Constant::token)
              .orElseThrow(
                  () -> new InputException(location(), name + " is no constant of this extension"));
      Formula formula = FormulaParser.parse(size, location());
      return new TextureFormat(
          token,
          formula,
          FormulaParser.footprint(formula, location()),
          rule.stream().map(RuleXml::rule).toList(),
          location());
    }
  }

  static RuleXml of(TextureRule rule) {
    RuleXml xml = new RuleXml();
    xml.kind = rule.kind().id();
    if (rule.kind().hasMultiples() || rule.x() != rule.y()) {
      xml.x = rule.x();
      xml.y = rule.y();
    }
    xml.except = Attributes.join(rule.except().stream().map(String::valueOf).toList());
    xml.unlessProfile = Attributes.text(rule.unlessProfile());
    xml.error = rule.error().name();
    return xml;
  }

  TextureRule.Kind kind() {
    return Attributes.constant(TextureRule.Kind.class, kind);
  }

  TextureRule rule() {
    int absent = kind().hasMultiples() ? 0 : 1;
    return new TextureRule(
        kind(),
        requireNonNullElse(x, absent),
        requireNonNullElse(y, absent),
        Attributes.split(except).stream().map(Integer::valueOf).toList(),
        Optional.ofNullable(unlessProfile),
        TextureRule.Code.valueOf(error));
  }
}
