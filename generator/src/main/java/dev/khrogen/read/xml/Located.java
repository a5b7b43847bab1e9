package dev.khrogen.read.xml;

import dev.khrogen.diagnostic.Location;
import jakarta.xml.bind.annotation.XmlTransient;

/** A JAXB class whose objects know where their element starts. */
@XmlTransient
public abstract class Located {
  Location location = Location.NONE;

  /** Returns the place of the start tag. */
  public final Location location() {
    return location;
  }
}
