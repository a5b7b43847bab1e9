package dev.khrogen.model.asset;

import dev.khrogen.model.texture.PixelFormat;
import dev.khrogen.model.texture.TextureFormat;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** How the pixels of a file are stored. */
public sealed interface Encoding {
  /** Returns the name of the format: WebGL's, if it has one. */
  String name();

  /** Returns the bytes of one image, if they follow from its size. */
  Optional<BigInteger> bytes(int width, int height);

  /**
   * A compressed format of WebGL.
   *
   * @param hdr whether it needs the hdr profile of ASTC
   */
  record Compressed(String extension, TextureFormat format, boolean hdr) implements Encoding {
    @Override
    public String name() {
      return format.token().name();
    }

    @Override
    public Optional<BigInteger> bytes(int width, int height) {
      return Optional.of(format.size().bytes(width, height));
    }
  }

  /** A compressed format that no chosen extension has. */
  record Foreign(String name) implements Encoding {
    @Override
    public Optional<BigInteger> bytes(int width, int height) {
      return Optional.empty();
    }
  }

  /**
   * Plain pixels.
   *
   * @param bits of a pixel; 0 if unknown
   * @param pixels how WebGL takes them; empty if they have to be converted
   * @param extension what their upload needs, once a version has judged them
   */
  record Uncompressed(long bits, Optional<PixelFormat> pixels, Optional<String> extension)
      implements Encoding {
    /** Creates pixels that have to be converted. */
    public Uncompressed(long bits) {
      this(bits, Optional.empty(), Optional.empty());
    }

    /** Returns these with a format of WebGL, if there is one. */
    public Uncompressed as(Optional<PixelFormat> format) {
      return new Uncompressed(bits, format, extension);
    }

    @Override
    public String name() {
      return "uncompressed";
    }

    @Override
    public Optional<BigInteger> bytes(int width, int height) {
      BigInteger row =
          BigInteger.valueOf(bits)
              .multiply(BigInteger.valueOf(width))
              .add(BigInteger.valueOf(7))
              .shiftRight(3);
      return bits == 0 ? Optional.empty() : Optional.of(row.multiply(BigInteger.valueOf(height)));
    }
  }

  /**
   * Data that a loader turns into a format that the device has.
   *
   * @param blockBytes of 4x4 pixels; 0 if they vary
   */
  record Transcoded(String name, int blockBytes, List<Compressed> targets) implements Encoding {
    @Override
    public Optional<BigInteger> bytes(int width, int height) {
      long blocks = ((width + 3L) / 4) * ((height + 3L) / 4);
      return blockBytes == 0
          ? Optional.empty()
          : Optional.of(BigInteger.valueOf(blocks).multiply(BigInteger.valueOf(blockBytes)));
    }
  }
}
