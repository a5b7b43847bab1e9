package dev.khrogen.read.texture;

import dev.khrogen.model.asset.Dimensions;
import dev.khrogen.model.asset.Finding;
import dev.khrogen.model.asset.TextureHeader;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Reads numbers from anywhere in a file, through one small window. */
final class Bytes {
  private static final int WINDOW = 256;

  final long size;
  final List<Finding> findings = new ArrayList<>();
  private final ByteSource source;
  private final ByteBuffer window =
      ByteBuffer.allocate(WINDOW).order(ByteOrder.LITTLE_ENDIAN).limit(0);
  private long start;

  Bytes(ByteSource source) throws IOException {
    this.source = source;
    size = source.size();
  }

  void bigEndian() {
    window.order(ByteOrder.BIG_ENDIAN);
  }

  /** Returns up to some bytes, each as one character. */
  String text(long offset, int length) throws IOException, Damage {
    int count = (int) Math.max(0, Math.min(length, size - offset));
    return new String(window.array(), load(offset, count), count, StandardCharsets.ISO_8859_1);
  }

  int u8(long offset) throws IOException, Damage {
    return Byte.toUnsignedInt(window.get(load(offset, 1)));
  }

  long u32(long offset) throws IOException, Damage {
    return Integer.toUnsignedLong(window.getInt(load(offset, Integer.BYTES)));
  }

  BigInteger u64(long offset) throws IOException, Damage {
    return new BigInteger(Long.toUnsignedString(window.getLong(load(offset, Long.BYTES))));
  }

  /** Returns a side or a count, of which 0 means that there is just one. */
  int count(long offset, String what) throws IOException, Damage {
    long value = u32(offset);
    if (value > Integer.MAX_VALUE) {
      throw new Damage(offset, "the header gives " + value + " as the " + what);
    }
    return (int) Math.max(1, value);
  }

  int width(long offset) throws IOException, Damage {
    if (u32(offset) == 0) {
      throw new Damage(offset, "the width is 0");
    }
    return count(offset, "width");
  }

  int faces(long offset) throws IOException, Damage {
    long faces = u32(offset);
    if (faces == 0) {
      warn(offset, "the number of faces is 0, and is taken as 1");
    } else if (faces != 1 && faces != Dimensions.CUBE) {
      throw new Damage(offset, "the number of faces is " + faces + ", but must be 1 or 6");
    }
    return (int) Math.max(1, faces);
  }

  void warn(long offset, String message) {
    findings.add(Finding.warning(message).at(offset));
  }

  /** Makes sure that a part lies in the file, and returns its end. */
  long require(long offset, BigInteger length, String what) throws Damage {
    return require(BigInteger.valueOf(offset), length, what);
  }

  long require(BigInteger offset, BigInteger length, String what) throws Damage {
    BigInteger end = offset.add(length);
    if (end.compareTo(BigInteger.valueOf(size)) > 0) {
      throw new Damage(
          size,
          "the file is cut short: "
              + what
              + " takes "
              + length
              + " bytes from offset "
              + offset
              + ", but the file ends at "
              + size);
    }
    return end.longValue();
  }

  static Damage wrongLength(
      long offset, TextureHeader header, int level, BigInteger given, BigInteger needed) {
    return new Damage(
        offset,
        "level "
            + level
            + " has the byte length "
            + given
            + ", but "
            + header.size().level(level).sides()
            + " in "
            + header.encoding().name()
            + " takes "
            + needed);
  }

  private int load(long offset, int length) throws IOException, Damage {
    if (offset < start || offset + length > start + window.limit()) {
      start = offset;
      window.clear();
      source.read(window, offset);
      window.flip();
      if (window.limit() < length) {
        throw new Damage(
            size,
            "the file is cut short: a field is due at offset "
                + offset
                + ", but the file ends at "
                + size);
      }
    }
    return (int) (offset - start);
  }
}
