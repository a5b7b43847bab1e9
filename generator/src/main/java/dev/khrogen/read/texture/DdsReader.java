package dev.khrogen.read.texture;

import dev.khrogen.model.asset.Container;
import dev.khrogen.model.asset.Dimensions;
import dev.khrogen.model.asset.Encoding;
import dev.khrogen.model.asset.TextureHeader;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Optional;

/**
 * Reads DDS, which states no lengths. Tools get its flags and its pitch wrong, so like common
 * loaders this goes by the values, and ignores the pitch.
 */
record DdsReader(Bytes in, StoredFormats formats) implements ContainerReader {
  static final int SIZE = 4;
  static final int HEADER_BYTES = 124;
  private static final int FLAGS = 8;
  private static final int HEIGHT = 12;
  private static final int WIDTH = 16;
  private static final int DEPTH = 24;
  private static final int LEVELS = 28;
  private static final int PIXEL_FLAGS = 80;
  private static final int FOURCC = 84;
  private static final int BITS = 88;
  private static final int MASKS = 92;
  private static final int CAPS2 = 112;
  private static final int END = 128;
  private static final int DXGI_FORMAT = 128;
  private static final int DIMENSION = 132;
  private static final int MISC = 136;
  private static final int LAYERS = 140;
  private static final int DX10_END = 148;

  private static final int FLAG_LEVELS = 0x20000;
  private static final int FLAG_DEPTH = 0x800000;
  private static final int PIXEL_FLAG_FOURCC = 0x4;
  private static final int PIXEL_FLAGS_ALPHA = 0x3;
  private static final int PIXEL_FLAG_RGB = 0x40;
  private static final int PIXEL_FLAG_LUMINANCE = 0x20000;

  /** Alpha alone, a palette, RGB, YUV, luminance, and the two kinds of bump map. */
  private static final int PIXEL_FLAGS_MASKS = 0xE0262;

  private static final int CAPS_CUBE = 0x200;
  private static final int CAPS_FACES = 0xFC00;
  private static final int CAPS_VOLUME = 0x200000;
  private static final int MISC_CUBE = 0x4;
  private static final int DIMENSION_1D = 2;
  private static final int DIMENSION_3D = 4;

  @Override
  public TextureHeader header() throws IOException, Damage {
    in.require(0, BigInteger.valueOf(END), "the header");
    if (in.u32(SIZE) != HEADER_BYTES) {
      in.warn(SIZE, "the header gives its size as " + in.u32(SIZE) + ", not 124");
    }
    boolean dx10 = isDx10();
    if (in.u32(HEIGHT) == 0 && !(dx10 && in.u32(DIMENSION) == DIMENSION_1D)) {
      throw new Damage(HEIGHT, "the height is 0");
    }
    boolean volume =
        dx10
            ? in.u32(DIMENSION) == DIMENSION_3D
            : has(CAPS2, CAPS_VOLUME) || has(FLAGS, FLAG_DEPTH);
    Dimensions size =
        new Dimensions(
            in.width(WIDTH),
            in.count(HEIGHT, "height"),
            volume ? in.count(DEPTH, "depth") : 1,
            dx10 ? in.count(LAYERS, "number of layers") : 1,
            faces(dx10),
            1);
    String stored = dx10 ? "dxgi " + in.u32(DXGI_FORMAT) : "fourcc " + fourcc();
    Optional<Encoding> known = formats.find(stored);
    boolean masks =
        !dx10 && !has(PIXEL_FLAGS, PIXEL_FLAG_FOURCC) && (known.isEmpty() || !countsFourcc());
    if (masks && in.u32(BITS) == 0) {
      throw new Damage(PIXEL_FLAGS, "the pixel format has neither a four-character code nor bits");
    }
    TextureHeader base =
        masks
            ? new TextureHeader(
                Container.DDS,
                "bits " + in.u32(BITS),
                new Encoding.Uncompressed(in.u32(BITS)).as(formats.plain(masks())),
                size)
            : new TextureHeader(
                Container.DDS, stored, known.orElse(new Encoding.Foreign(stored)), size);
    return new TextureHeader(
        Container.DDS,
        base.storedFormat(),
        base.encoding(),
        new Dimensions(
            size.width(), size.height(), size.depth(), size.layers(), size.faces(), levels(base)));
  }

  @Override
  public void checkLevels(TextureHeader header) throws IOException, Damage {
    Dimensions size = header.size();
    BigInteger copies = BigInteger.valueOf((long) size.layers() * size.faces());
    long offset = start();
    BigInteger all = BigInteger.ZERO;
    // Each layer or face has all its levels together.
    for (int level = 0; level < size.usableLevels(); level++) {
      BigInteger bytes = header.levelBytes(level).orElse(BigInteger.ZERO);
      offset = in.require(offset, bytes.divide(copies), "level " + level);
      all = all.add(bytes);
    }
    long end = in.require(start(), all, "the data of " + copies + " layers or faces");
    if (end < in.size && all.signum() > 0 && size.levels() == size.usableLevels()) {
      in.warn(end, (in.size - end) + " bytes follow the last level");
    }
  }

  /** Without its flag, the count holds only if the file has more than one level's worth of data. */
  private int levels(TextureHeader base) throws IOException, Damage {
    if (has(FLAGS, FLAG_LEVELS) || in.u32(LEVELS) <= 1) {
      return in.count(LEVELS, "number of levels");
    }
    BigInteger data = BigInteger.valueOf(in.size - start());
    boolean more =
        base.levelBytes(0).filter(bytes -> bytes.compareTo(data) < 0).isPresent()
            && in.u32(LEVELS) <= base.size().fullChain();
    if (more) {
      in.warn(FLAGS, "the flag for the number of levels is missing, so some loaders read only one");
    }
    return more ? (int) in.u32(LEVELS) : 1;
  }

  private int faces(boolean dx10) throws IOException, Damage {
    if (dx10 && has(MISC, MISC_CUBE)) {
      return Dimensions.CUBE;
    }
    int faces = Long.bitCount(in.u32(CAPS2) & CAPS_FACES);
    if (has(CAPS2, CAPS_CUBE) && faces != 0 && faces != Dimensions.CUBE) {
      throw new Damage(CAPS2, "the cube map has " + faces + " faces, but WebGL needs all 6");
    }
    return has(CAPS2, CAPS_CUBE) || faces == Dimensions.CUBE ? Dimensions.CUBE : 1;
  }

  /** The field may also hold the number of a Direct3D 9 format. */
  private String fourcc() throws IOException, Damage {
    String code = in.text(FOURCC, 4).replace('\0', ' ').stripTrailing();
    return code.matches("[!-~]{2,4}") ? code : Long.toString(in.u32(FOURCC));
  }

  private boolean isDx10() throws IOException, Damage {
    return in.text(FOURCC, 4).equals("DX10") && countsFourcc();
  }

  /** Some tools leave a code behind where other flags give the format. */
  private boolean countsFourcc() throws IOException, Damage {
    return has(PIXEL_FLAGS, PIXEL_FLAG_FOURCC)
        || !has(PIXEL_FLAGS, PIXEL_FLAGS_MASKS)
        || in.u32(BITS) == 0;
  }

  /** Returns the bits of a pixel and of each channel, as the table of formats has them. */
  private String masks() throws IOException, Damage {
    boolean colors = has(PIXEL_FLAGS, PIXEL_FLAG_RGB);
    long red = colors || has(PIXEL_FLAGS, PIXEL_FLAG_LUMINANCE) ? in.u32(MASKS) : 0;
    long alpha = has(PIXEL_FLAGS, PIXEL_FLAGS_ALPHA) ? in.u32(MASKS + 12) : 0;
    return String.format(
        Locale.ROOT,
        "masks %d,%x,%x,%x,%x",
        in.u32(BITS),
        red,
        colors ? in.u32(MASKS + 4) : 0,
        colors ? in.u32(MASKS + 8) : 0,
        alpha);
  }

  private long start() throws IOException, Damage {
    return isDx10() ? DX10_END : END;
  }

  private boolean has(int offset, int flag) throws IOException, Damage {
    return (in.u32(offset) & flag) != 0;
  }
}
