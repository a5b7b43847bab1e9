package dev.khrogen.model.c;

import java.util.List;
import java.util.Optional;

/**
 * How the texels of one image format lie in memory.
 *
 * @param blockSize the bytes of a block
 * @param compression the name of its scheme
 * @param planes empty if it has one
 */
public record Format(
    int blockSize,
    int blockWidth,
    int blockHeight,
    int blockDepth,
    Optional<String> compression,
    List<Component> components,
    List<Plane> planes) {
  /** A channel. It has 0 bits if it is compressed. */
  public record Component(String name, int bits, String numericFormat, int plane) {}

  /** A plane, with the name of the format that it has on its own. */
  public record Plane(int widthDivisor, int heightDivisor, String compatible) {}

  /** Copies the lists. */
  public Format {
    components = List.copyOf(components);
    planes = List.copyOf(planes);
  }
}
