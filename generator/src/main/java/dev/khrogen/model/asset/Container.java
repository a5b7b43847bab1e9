package dev.khrogen.model.asset;

import java.util.Locale;

/** A kind of texture file. */
public enum Container {
  /** KTX 1. */
  KTX,
  /** KTX 2. */
  KTX2,
  /** DirectDraw Surface. */
  DDS;

  /** Returns the name in reports, which is also the usual end of a file's name. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
