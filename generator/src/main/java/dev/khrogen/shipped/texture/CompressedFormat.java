package dev.khrogen.shipped.texture;

import dev.khrogen.model.texture.TextureFormat;
import dev.khrogen.model.texture.WholeFormula;

/**
 * Takes the place of the generated enum inside the generator, where formats come from the model.
 */
final class CompressedFormat {
  private final String extension;
  private final TextureFormat format;
  private final WholeFormula whole;

  CompressedFormat(String extension, TextureFormat format) {
    this.extension = extension;
    this.format = format;
    whole = WholeFormula.of(format.size()).orElseThrow();
  }

  int value() {
    return (int) format.token().value();
  }

  String extension() {
    return extension;
  }

  int blockWidth() {
    return format.footprint().width();
  }

  int blockHeight() {
    return format.footprint().height();
  }

  int blockBytes() {
    return format.footprint().bytes();
  }

  boolean countsBlocks() {
    return format.footprint().isCountedBy(whole);
  }

  /** Returns the size for sides that are not negative, or -1 where it could overflow. */
  long size(long width, long height) {
    return (width | height) > whole.maxSide() ? -1 : format.size().bytes(width, height).longValue();
  }

  @Override
  public String toString() {
    return format.token().name();
  }
}
