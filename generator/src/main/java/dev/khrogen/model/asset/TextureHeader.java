package dev.khrogen.model.asset;

import java.math.BigInteger;
import java.util.Optional;

/**
 * What a file says of its texture.
 *
 * @param storedFormat as the file has it, such as "vk 145", "gl 0x83F0", "dxgi 98" or "fourcc DXT1"
 */
public record TextureHeader(
    Container container, String storedFormat, Encoding encoding, Dimensions size) {
  /** Returns the WebGL extension that the texture needs. */
  public Optional<String> extension() {
    if (encoding instanceof Encoding.Uncompressed pixels) {
      return pixels.extension();
    }
    return encoding instanceof Encoding.Compressed compressed
        ? Optional.of(compressed.extension())
        : Optional.empty();
  }

  /** Returns the bytes of a level with all its layers and faces, if they follow from its size. */
  public Optional<BigInteger> levelBytes(int level) {
    Dimensions at = size.level(level);
    return encoding
        .bytes(at.width(), at.height())
        .map(
            image ->
                image
                    .multiply(BigInteger.valueOf((long) at.depth() * at.layers()))
                    .multiply(BigInteger.valueOf(at.faces())));
  }
}
