package dev.khrogen.catalog;

import dev.khrogen.model.texture.CallOrder;
import dev.khrogen.model.texture.TextureRule;
import dev.khrogen.read.xml.Located;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The order of the checks of some calls, in the errata. */
final class OrderXml extends Located {
  @XmlAttribute String calls = "";
  @XmlAttribute @Nullable String first;
  @XmlElement List<CodeXml> code = new ArrayList<>();

  static final class CodeXml extends Located {
    @XmlAttribute String check = "";
    @XmlAttribute String error = "";
  }

  Stream<CallOrder> orders() {
    return Attributes.split(calls).stream()
        .map(
            call ->
                new CallOrder(
                    Attributes.constant(CallOrder.Call.class, call),
                    Attributes.split(first).stream().map(OrderXml::check).toList(),
                    code.stream()
                        .map(
                            xml ->
                                new CallOrder.Recoded(
                                    check(xml.check), TextureRule.Code.valueOf(xml.error)))
                        .toList()));
  }

  private static CallOrder.Check check(String id) {
    return Stream.of(TextureRule.Kind.values()).anyMatch(kind -> kind.id().equals(id))
        ? Attributes.constant(TextureRule.Kind.class, id)
        : Attributes.constant(CallOrder.CoreCheck.class, id);
  }
}
