package dev.khrogen.read.texture;

import dev.khrogen.model.asset.Container;
import dev.khrogen.model.asset.Dimensions;
import dev.khrogen.model.asset.Encoding;
import dev.khrogen.model.asset.TextureHeader;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Optional;

/** Reads KTX 2, which has an index of its levels and a descriptor of its format. */
record Ktx2Reader(Bytes in, StoredFormats formats) implements ContainerReader {
  private static final int VK_FORMAT = 12;
  private static final int WIDTH = 20;
  private static final int HEIGHT = 24;
  static final int DEPTH = 28;
  static final int LAYERS = 32;
  private static final int FACES = 36;
  private static final int LEVELS = 40;
  static final int SUPERCOMPRESSION = 44;
  static final int DESCRIPTOR = 48;
  static final int KEY_VALUES = 56;
  private static final int GLOBAL_DATA = 64;
  private static final int INDEX = 80;
  private static final int INDEX_ENTRY = 24;

  private static final int DESCRIPTOR_MODEL = 12;
  private static final int DESCRIPTOR_BLOCK = 16;
  private static final int DESCRIPTOR_BYTES = 20;
  private static final int FIRST_COMPRESSED_MODEL = 128;
  private static final int LAST_PLAIN_CORE_FORMAT = 130;
  static final int ZSTANDARD = 2;
  private static final int ZLIB = 3;

  @Override
  public TextureHeader header() throws IOException, Damage {
    in.require(0, BigInteger.valueOf(INDEX), "the header");
    Dimensions size =
        new Dimensions(
            in.width(WIDTH),
            in.count(HEIGHT, "height"),
            in.count(DEPTH, "depth"),
            in.count(LAYERS, "number of layers"),
            in.faces(FACES),
            in.count(LEVELS, "number of levels"));
    String stored = "vk " + in.u32(VK_FORMAT);
    Optional<Encoding> known = formats.find(stored);
    // UASTC for HDR calls itself ASTC, of which it is a part, and only its colour model tells more.
    if (known.orElse(null) instanceof Encoding.Compressed astc && astc.hdr()) {
      known =
          Optional.of(
              formats.ofColorModel(in.u8(in.u32(DESCRIPTOR) + DESCRIPTOR_MODEL)).orElse(astc));
    }
    return new TextureHeader(
        Container.KTX2, stored, known.isPresent() ? known.get() : described(stored), size);
  }

  private Encoding described(String stored) throws IOException, Damage {
    long vkFormat = in.u32(VK_FORMAT);
    long descriptor = in.u32(DESCRIPTOR);
    if (descriptor < INDEX || in.u32(DESCRIPTOR + 4) <= DESCRIPTOR_BYTES) {
      if (vkFormat == 0 || vkFormat > LAST_PLAIN_CORE_FORMAT) {
        throw new Damage(DESCRIPTOR, "the format " + stored + " needs a data format descriptor");
      }
      return new Encoding.Uncompressed(0).as(formats.plain(stored));
    }
    int model = in.u8(descriptor + DESCRIPTOR_MODEL);
    if (model >= FIRST_COMPRESSED_MODEL) {
      return formats
          .ofColorModel(model)
          .filter(transcoded -> vkFormat == 0)
          .orElse(new Encoding.Foreign(stored + " with the colour model " + model));
    }
    boolean singlePixels = in.u32(descriptor + DESCRIPTOR_BLOCK) == 0;
    return new Encoding.Uncompressed(singlePixels ? 8L * in.u8(descriptor + DESCRIPTOR_BYTES) : 0)
        .as(formats.plain(stored));
  }

  @Override
  public void checkLevels(TextureHeader header) throws IOException, Damage {
    int levels = header.size().usableLevels();
    long indexEnd =
        in.require(INDEX, BigInteger.valueOf((long) levels * INDEX_ENTRY), "the level index");
    in.require(
        in.u32(DESCRIPTOR),
        BigInteger.valueOf(in.u32(DESCRIPTOR + 4)),
        "the data format descriptor");
    in.require(
        in.u32(KEY_VALUES), BigInteger.valueOf(in.u32(KEY_VALUES + 4)), "the key and value data");
    in.require(in.u64(GLOBAL_DATA), in.u64(GLOBAL_DATA + 8), "the global data");
    long scheme = in.u32(SUPERCOMPRESSION);
    boolean transcoded = header.encoding() instanceof Encoding.Transcoded;
    boolean deflated = scheme == ZSTANDARD || scheme == ZLIB;
    if (scheme != 0 && !deflated && !transcoded) {
      in.warn(
          SUPERCOMPRESSION,
          "the supercompression scheme "
              + scheme
              + " is not known for this format, so lengths are not checked");
    }
    for (int level = 0; level < levels; level++) {
      long entry = INDEX + (long) level * INDEX_ENTRY;
      long lengthAt = entry + (deflated ? 16 : 8);
      Optional<BigInteger> needed = header.levelBytes(level);
      if ((scheme == 0 || deflated)
          && needed.isPresent()
          && !needed.get().equals(in.u64(lengthAt))) {
        throw Bytes.wrongLength(lengthAt, header, level, in.u64(lengthAt), needed.get());
      }
      if (in.u64(entry).compareTo(BigInteger.valueOf(indexEnd)) < 0
          || in.u64(entry + 8).signum() == 0) {
        throw new Damage(entry, "level " + level + " has no data, or lies inside the header");
      }
      in.require(in.u64(entry), in.u64(entry + 8), "level " + level);
    }
  }
}
