package dev.khrogen.read.texture;

import dev.khrogen.model.asset.Container;
import dev.khrogen.model.asset.Dimensions;
import dev.khrogen.model.asset.Encoding;
import dev.khrogen.model.asset.TextureHeader;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Optional;

/** Reads KTX 1, where each level follows its own length. */
record KtxReader(Bytes in, StoredFormats formats) implements ContainerReader {
  private static final int ENDIANNESS = 12;
  private static final int TYPE = 16;
  private static final int FORMAT = 24;
  private static final int INTERNAL_FORMAT = 28;
  private static final int WIDTH = 36;
  private static final int HEIGHT = 40;
  private static final int DEPTH = 44;
  private static final int LAYERS = 48;
  private static final int FACES = 52;
  private static final int LEVELS = 56;
  private static final int KEY_VALUE_BYTES = 60;
  private static final int END = 64;

  @Override
  public TextureHeader header() throws IOException, Damage {
    in.require(0, BigInteger.valueOf(END), "the header");
    if (in.u32(ENDIANNESS) == 0x01020304) {
      in.bigEndian();
    } else if (in.u32(ENDIANNESS) != 0x04030201) {
      throw new Damage(ENDIANNESS, "the mark of the byte order is damaged");
    }
    String stored = StoredFormats.gl(in.u32(INTERNAL_FORMAT));
    long type = in.u32(TYPE);
    Encoding encoding =
        formats
            .find(stored)
            .orElse(
                type == 0 && in.u32(FORMAT) == 0
                    ? new Encoding.Foreign(stored)
                    : formats.ofPixels(in.u32(INTERNAL_FORMAT), in.u32(FORMAT), type));
    return new TextureHeader(
        Container.KTX,
        stored,
        encoding,
        new Dimensions(
            in.width(WIDTH),
            in.count(HEIGHT, "height"),
            in.count(DEPTH, "depth"),
            in.count(LAYERS, "number of layers"),
            in.faces(FACES),
            in.count(LEVELS, "number of levels")));
  }

  @Override
  public void checkLevels(TextureHeader header) throws IOException, Damage {
    long offset =
        in.require(END, BigInteger.valueOf(in.u32(KEY_VALUE_BYTES)), "the key and value data");
    // Only in a cube map that is no array does the length count a single face.
    int parts = in.u32(LAYERS) == 0 ? header.size().faces() : 1;
    for (int level = 0; level < header.size().usableLevels(); level++) {
      BigInteger given = BigInteger.valueOf(in.u32(offset));
      Optional<BigInteger> tight =
          header.levelBytes(level).map(bytes -> bytes.divide(BigInteger.valueOf(parts)));
      if (tight.isPresent() && !given.equals(tight.get())) {
        BigInteger needed = withPaddedRows(header, level, tight.get());
        if (!given.equals(needed)) {
          throw Bytes.wrongLength(offset, header, level, given, needed);
        }
      }
      offset += Integer.BYTES;
      for (int part = 0; part < parts; part++) {
        offset = padded(in.require(offset, given, "level " + level));
      }
    }
  }

  /** The specification pads rows of pixels to 4 bytes, though not every tool does. */
  private static BigInteger withPaddedRows(TextureHeader header, int level, BigInteger tight) {
    if (!(header.encoding() instanceof Encoding.Uncompressed)) {
      return tight;
    }
    BigInteger row = header.encoding().bytes(header.size().level(level).width(), 1).orElseThrow();
    return tight.divide(row).multiply(BigInteger.valueOf(padded(row.longValue())));
  }

  private static long padded(long bytes) {
    return (bytes + 3) & ~3L;
  }
}
