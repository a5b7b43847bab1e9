package dev.khrogen.catalog;

import dev.khrogen.diagnostic.InputException;
import dev.khrogen.model.texture.FormatFact;
import dev.khrogen.read.xml.Located;
import jakarta.xml.bind.annotation.XmlAttribute;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A fact about uncompressed formats, in the errata. */
abstract class FormatFactXml extends Located {
  @XmlAttribute String calls = "";
  @XmlAttribute String uses = "";
  @XmlAttribute String formats = "";

  static final class Allows extends FormatFactXml {
    @XmlAttribute String with = "";
    @XmlAttribute @Nullable Boolean promised;

    @Override
    FormatFact fact() throws InputException {
      FormatFact.Subject subject = subject();
      if (subject.calls().equals(List.of(FormatFact.Call.TEXTURE))
          && subject.uses().contains(FormatFact.Use.UPLOAD)
          && subject.formats().stream().anyMatch(format -> format.names().size() == 1)) {
        throw new InputException(
            location(),
            "an upload by texImage2D needs its format and its type too, as in"
                + " RGBA8/RGBA/UNSIGNED_BYTE");
      }
      return new FormatFact.Allows(subject, Attributes.split(with), Attributes.isSet(promised));
    }
  }

  static final class Denies extends FormatFactXml {
    @Override
    FormatFact fact() {
      return new FormatFact.Denies(subject());
    }
  }

  static final class Enables extends FormatFactXml {
    @XmlAttribute String by = "";
    @XmlAttribute String extension = "";

    @Override
    FormatFact fact() {
      return new FormatFact.Enables(by, extension);
    }
  }

  abstract FormatFact fact() throws InputException;

  final FormatFact.Subject subject() {
    return new FormatFact.Subject(
        Attributes.split(calls).stream()
            .map(call -> FormatFact.Call.of(call).orElseThrow())
            .toList(),
        Attributes.split(uses).stream()
            .map(use -> Attributes.constant(FormatFact.Use.class, use))
            .toList(),
        Attributes.split(formats).stream().flatMap(FormatFactXml::named).toList(),
        location());
  }

  private static Stream<FormatFact.Named> named(String format) {
    List<String> parts = List.of(format.split("/", -1));
    return parts.size() == 1
        ? Stream.of(new FormatFact.Named(parts))
        : Stream.of(parts.get(2).split(","))
            .map(type -> new FormatFact.Named(List.of(parts.get(0), parts.get(1), type)));
  }
}
