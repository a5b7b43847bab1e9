package dev.khrogen.family;

import java.util.Locale;

/** A kind of Java that families generate. The API's {@code Target} gives each its public name. */
public enum Backend {
  PLAIN,
  TEAVM,
  JSINTEROP,
  FFM;

  /** Returns the name used in options. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
