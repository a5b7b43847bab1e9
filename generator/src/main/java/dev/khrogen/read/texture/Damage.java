package dev.khrogen.read.texture;

import dev.khrogen.model.asset.Finding;

/** Ends the reading of a file. */
final class Damage extends Exception {
  private static final long serialVersionUID = 1L;

  final transient Finding finding;

  Damage(long offset, String message) {
    super(message);
    finding = Finding.error(message).at(offset);
  }
}
