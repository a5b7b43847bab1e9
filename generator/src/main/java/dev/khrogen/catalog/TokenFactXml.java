package dev.khrogen.catalog;

import dev.khrogen.diagnostic.InputException;
import dev.khrogen.model.behavior.TokenFact;
import dev.khrogen.read.xml.Located;
import jakarta.xml.bind.annotation.XmlAttribute;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A fact about tokens, in the errata. */
abstract class TokenFactXml extends Located {
  @XmlAttribute String parameters = "";
  @XmlAttribute String tokens = "";

  static final class Accepts extends TokenFactXml {
    @XmlAttribute @Nullable String returns;

    @Override
    TokenFact fact() throws InputException {
      return new TokenFact.Accepts(
          slots(parameters),
          Attributes.split(tokens),
          Attributes.type(returns, location()),
          location());
    }
  }

  static final class Refuses extends TokenFactXml {
    @Override
    TokenFact fact() {
      return new TokenFact.Refuses(slots(parameters), Attributes.split(tokens), location());
    }
  }

  static final class Alike extends TokenFactXml {
    @XmlAttribute String to = "";

    @Override
    TokenFact fact() {
      return new TokenFact.Alike(slots(parameters), slots(to), location());
    }
  }

  static final class Unused extends TokenFactXml {
    @Override
    TokenFact fact() {
      return new TokenFact.Unused(Attributes.split(tokens), location());
    }
  }

  abstract TokenFact fact() throws InputException;

  static List<TokenFact.Slot> slots(String list) {
    return Attributes.split(list).stream()
        .map(slot -> slot.split("\\.", 2))
        .map(parts -> new TokenFact.Slot(parts[0], parts[1]))
        .toList();
  }
}
