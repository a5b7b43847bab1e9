package dev.khrogen.read.xml;

import dev.khrogen.model.Markup;
import jakarta.xml.bind.annotation.adapters.XmlAdapter;

/** Takes the spaces off an attribute's value. A reader's package names it for all its strings. */
public final class Trimmed extends XmlAdapter<String, String> {
  /** For JAXB. */
  public Trimmed() {}

  @Override
  public String unmarshal(String value) {
    return Markup.trim(value);
  }

  @Override
  public String marshal(String value) {
    return value;
  }
}
