package dev.khrogen.read.texture;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Makes texture files of blocks of 4x4 pixels, or of plain RGBA, as their specifications lay them
 * out.
 */
record MadeUp(Format format, int width, int height, int depth, int layers, int faces, int levels) {
  enum Format {
    DXT1(0x83F1, 133, 71, "DXT1", 4, 8),
    DXT5(0x83F3, 137, 77, "DXT5", 4, 16),
    BC4(0x8DBB, 139, 80, "ATI1", 4, 8),
    BC7(0x8E8C, 145, 98, "DX10", 4, 16),
    ASTC(0x93B0, 157, 134, "DX10", 4, 16),
    RGBA(0x8058, 37, 28, "DX10", 1, 4),
    UASTC(0, 0, 0, "", 4, 16);

    final int gl;
    final int vk;
    final int dxgi;
    final String fourcc;
    final int side;
    final int bytes;

    Format(int gl, int vk, int dxgi, String fourcc, int side, int bytes) {
      this.gl = gl;
      this.vk = vk;
      this.dxgi = dxgi;
      this.fourcc = fourcc;
      this.side = side;
      this.bytes = bytes;
    }
  }

  enum Kind {
    KTX,
    KTX_BIG_ENDIAN,
    KTX2,
    DDS
  }

  static MadeUp flat(Format format, int width, int height, int levels) {
    return new MadeUp(format, width, height, 1, 1, 1, levels);
  }

  int faceBytes(int level) {
    return blocks(width, level)
        * blocks(height, level)
        * Math.max(1, depth >> level)
        * format.bytes;
  }

  byte[] as(Kind kind) {
    int data = IntStream.range(0, levels).map(this::faceBytes).sum() * layers * faces;
    ByteBuffer out =
        ByteBuffer.allocate(data + 1024)
            .order(kind == Kind.KTX_BIG_ENDIAN ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    switch (kind) {
      case KTX, KTX_BIG_ENDIAN -> ktx(out);
      case KTX2 -> ktx2(out, data);
      case DDS -> dds(out, data);
    }
    return Arrays.copyOf(out.array(), out.position());
  }

  /** Returns a copy with another little-endian number at an offset. */
  static byte[] patched(byte[] file, int offset, int value) {
    return ByteBuffer.wrap(file.clone())
        .order(ByteOrder.LITTLE_ENDIAN)
        .putInt(offset, value)
        .array();
  }

  private int blocks(int side, int level) {
    return (Math.max(1, side >> level) + format.side - 1) / format.side;
  }

  private static void put(ByteBuffer out, int... numbers) {
    IntStream.of(numbers).forEach(out::putInt);
  }

  private static void text(ByteBuffer out, String text) {
    out.put(text.getBytes(StandardCharsets.ISO_8859_1));
  }

  private void ktx(ByteBuffer out) {
    boolean plain = format == Format.RGBA;
    text(out, "\u00ABKTX 11\u00BB\r\n\u001A\n");
    put(
        out,
        0x04030201,
        plain ? 0x1401 : 0,
        1,
        plain ? 0x1908 : 0,
        format.gl,
        0x1908,
        width,
        height,
        depth > 1 ? depth : 0,
        layers > 1 ? layers : 0,
        faces,
        levels,
        0);
    for (int level = 0; level < levels; level++) {
      out.putInt(faceBytes(level) * (layers > 1 ? layers * faces : 1))
          .put(new byte[faceBytes(level) * layers * faces]);
    }
  }

  private void ktx2(ByteBuffer out, int data) {
    int descriptor = 80 + 24 * levels;
    text(out, "\u00ABKTX 20\u00BB\r\n\u001A\n");
    put(
        out,
        format.vk,
        1,
        width,
        height,
        depth > 1 ? depth : 0,
        layers > 1 ? layers : 0,
        faces,
        levels,
        0,
        descriptor,
        28,
        0,
        0,
        0,
        0,
        0,
        0);
    int end = descriptor + 28 + data;
    for (int level = 0; level < levels; level++) {
      int bytes = faceBytes(level) * layers * faces;
      end -= bytes;
      out.putLong(end).putLong(bytes).putLong(bytes);
    }
    put(
        out,
        28,
        0,
        24 << 16 | 2,
        format == Format.RGBA ? 1 : 166,
        (format.side - 1) * 0x101,
        format.bytes,
        0);
    out.put(new byte[data]);
  }

  private void dds(ByteBuffer out, int data) {
    boolean dx10 = layers > 1 || format.fourcc.equals("DX10");
    text(out, "DDS ");
    put(out, 124, depth > 1 ? 0x821007 : 0x21007, height, width, 0, depth, levels);
    put(out.put(new byte[44]), 32, 4);
    text(out, dx10 ? "DX10" : format.fourcc);
    int volume = depth > 1 ? 0x200000 : 0;
    put(out.put(new byte[20]), 0x1000, faces > 1 ? 0xFE00 : volume, 0, 0, 0);
    if (dx10) {
      put(out, format.dxgi, depth > 1 ? 4 : 3, faces > 1 ? 4 : 0, layers, 0);
    }
    out.put(new byte[data]);
  }
}
