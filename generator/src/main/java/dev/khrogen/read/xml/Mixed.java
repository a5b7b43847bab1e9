package dev.khrogen.read.xml;

import static java.util.Objects.requireNonNull;

import dev.khrogen.model.prose.Markup;
import jakarta.xml.bind.annotation.XmlAccessType;
import jakarta.xml.bind.annotation.XmlAccessorType;
import org.jspecify.annotations.Nullable;

/** A JAXB class whose objects also keep their element as markup: text and unbound children. */
@XmlAccessorType(XmlAccessType.NONE)
public class Mixed extends Located {
  Markup.@Nullable Element markup;

  /** Returns the whole element. */
  public final Markup.Element markup() {
    return requireNonNull(markup);
  }

  /** Returns the element's characters on one line. */
  public final String text() {
    return markup().plainText();
  }
}
