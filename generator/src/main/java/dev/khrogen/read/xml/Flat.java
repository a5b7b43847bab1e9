package dev.khrogen.read.xml;

import jakarta.xml.bind.annotation.XmlAccessType;
import jakarta.xml.bind.annotation.XmlAccessorType;

/**
 * A JAXB class whose objects also keep their element's characters, with a space for each tag. It is
 * far smaller than {@link Mixed}, which counts for the 14,000 declarators of gl.xml.
 */
@XmlAccessorType(XmlAccessType.NONE)
public class Flat extends Located {
  String text = "";

  /** Returns the characters. */
  public final String text() {
    return text;
  }
}
