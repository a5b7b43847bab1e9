package dev.khrogen.catalog;

import dev.khrogen.diagnostic.InputException;
import dev.khrogen.model.behavior.ErrorCondition;
import dev.khrogen.model.behavior.TokenUse;
import dev.khrogen.model.type.Token;
import dev.khrogen.model.type.TypeRef;
import dev.khrogen.read.xml.Located;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A token that a parameter accepts, or an error code with the functions that generate it. */
final class TokenXml extends Located {
  @XmlAttribute String name = "";
  @XmlAttribute String value = "";
  @XmlAttribute @Nullable String functions;
  @XmlAttribute @Nullable String returns;

  /** The tokens of one parameter. */
  static final class AcceptsXml extends Located {
    @XmlAttribute String function = "";
    @XmlAttribute String parameter = "";
    @XmlAttribute @Nullable String unvalued;
    @XmlElement List<TokenXml> token = new ArrayList<>();

    static AcceptsXml of(TokenUse use) {
      AcceptsXml xml = new AcceptsXml();
      xml.function = use.function();
      xml.parameter = use.parameter();
      xml.unvalued = Attributes.join(use.unvalued());
      xml.token = use.tokens().stream().map(TokenXml::of).toList();
      xml.token.forEach(
          token -> token.returns = Attributes.text(use.result(token.name).map(TypeRef::spelling)));
      return xml;
    }

    TokenUse use() throws InputException {
      Map<String, TypeRef> results = new HashMap<>();
      for (TokenXml xml : token) {
        Attributes.type(xml.returns, xml.location()).ifPresent(type -> results.put(xml.name, type));
      }
      return new TokenUse(
          function,
          parameter,
          token.stream().map(TokenXml::token).toList(),
          Attributes.split(unvalued),
          results,
          location());
    }
  }

  static TokenXml of(Token token) {
    TokenXml xml = new TokenXml();
    xml.name = token.name();
    xml.value = token.hex();
    return xml;
  }

  static TokenXml of(ErrorCondition error) {
    TokenXml xml = of(error.code());
    xml.functions = Attributes.join(error.functions());
    return xml;
  }

  Token token() {
    return new Token(name, new BigInteger(value.replace("0x", ""), 16).longValue());
  }

  ErrorCondition error() {
    return new ErrorCondition(token(), Attributes.split(functions), location());
  }
}
