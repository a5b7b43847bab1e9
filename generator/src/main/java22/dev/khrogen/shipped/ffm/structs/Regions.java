package dev.khrogen.shipped.ffm.structs;

import dev.khrogen.shipped.ffm.Sizes;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Works out the bytes of host memory that a call of OpenCL touches. Where an argument is missing or
 * unknown that is 0, and another check or the driver reports it. Each routine gets the commands.
 */
@SuppressWarnings({"restricted", "UnusedVariable"})
final class Regions {
  private static final int MEM_TYPE = 0x1100;
  private static final int IMAGE_FORMAT = 0x1110;
  private static final int IMAGE_ELEMENT_SIZE = 0x1111;
  private static final int IMAGE_2D = 0x10F1;
  private static final int IMAGE_3D = 0x10F2;
  private static final int IMAGE_2D_ARRAY = 0x10F3;
  private static final int IMAGE_1D_ARRAY = 0x10F5;
  private static final int DEPTH = 0x10BD;

  /** The channels of each order from CL_R on, and the bytes of each type from CL_SNORM_INT8 on. */
  private static final int FIRST_ORDER = 0x10B0;

  private static final int[] CHANNELS = {
    1, 1, 2, 2, 3, 4, 4, 4, 1, 1, 2, 3, 4, 1, 1, 3, 4, 4, 4, 4
  };
  private static final int FIRST_TYPE = 0x10D0;

  /** A negative size is that of a packed pixel. */
  private static final int[] CHANNEL_BYTES = {
    1, 2, 1, 2, -2, -2, -4, 1, 2, 4, 1, 2, 4, 2, 4, -4, -4
  };

  private Regions() {}

  static long bytes(OwnedFunctions table, long size) {
    return size;
  }

  static long rectangle(
      OwnedFunctions table,
      MemorySegment origin,
      MemorySegment region,
      long rowPitch,
      long slicePitch) {
    long[] start = three(origin);
    long[] size = three(region);
    long row = rowPitch == 0 ? size[0] : rowPitch;
    long slice = slicePitch == 0 ? times(size[1], row) : slicePitch;
    return plus(
        plus(start[0], plus(times(start[1], row), times(start[2], slice))),
        box(size[0], size[1], size[2], row, slice));
  }

  static long pixels(
      OwnedFunctions table,
      @Nullable Handle image,
      MemorySegment region,
      long rowPitch,
      long slicePitch) {
    long[] size = three(region);
    long width = times(size[0], ask(table, "clGetImageInfo", image, IMAGE_ELEMENT_SIZE));
    // The rows of an array of lines are its slices, but some drivers go by the pitch of a row.
    return slicePitch != 0 && ask(table, "clGetMemObjectInfo", image, MEM_TYPE) == IMAGE_1D_ARRAY
        ? Math.max(
            box(width, 1, size[1], rowPitch, slicePitch), box(width, size[1], 1, rowPitch, 0))
        : box(width, size[1], size[2], rowPitch, slicePitch);
  }

  static long color(OwnedFunctions table, @Nullable Handle image) {
    return (int) ask(table, "clGetImageInfo", image, IMAGE_FORMAT) == DEPTH
        ? Float.BYTES
        : 4 * Float.BYTES;
  }

  /** Takes a cl_image_format and a cl_image_desc. */
  static long image(OwnedFunctions table, @Nullable Struct format, @Nullable Struct description) {
    if (description == null) {
      return 0;
    }
    int type = description.memory.getInt(description.offset);
    // They are the width, the height, the depth, the layers, and the two pitches.
    long[] sizes = new long[6];
    Arrays.setAll(
        sizes, i -> description.memory.getLong(description.offset + (i + 1) * Long.BYTES));
    long height = type == IMAGE_2D || type == IMAGE_3D || type == IMAGE_2D_ARRAY ? sizes[1] : 1;
    long layers = type == IMAGE_2D_ARRAY || type == IMAGE_1D_ARRAY ? sizes[3] : 1;
    return image(
        table, format, sizes[0], height, type == IMAGE_3D ? sizes[2] : layers, sizes[4], sizes[5]);
  }

  static long image(
      OwnedFunctions table, @Nullable Struct format, long width, long height, long rowPitch) {
    return image(table, format, width, height, 1, rowPitch, 0);
  }

  /** The driver may read the last row and the last slice with their padding. */
  static long image(
      OwnedFunctions table,
      @Nullable Struct format,
      long width,
      long height,
      long depth,
      long rowPitch,
      long slicePitch) {
    long row = rowPitch != 0 ? rowPitch : times(width, pixelBytes(format));
    return times(depth, slicePitch != 0 && depth > 1 ? slicePitch : times(height, row));
  }

  private static int pixelBytes(@Nullable Struct format) {
    int order = format == null ? -1 : format.memory.getInt(format.offset) - FIRST_ORDER;
    int type =
        format == null ? -1 : format.memory.getInt(format.offset + Integer.BYTES) - FIRST_TYPE;
    if (order < 0 || order >= CHANNELS.length || type < 0 || type >= CHANNEL_BYTES.length) {
      return 0;
    }
    return CHANNEL_BYTES[type] < 0 ? -CHANNEL_BYTES[type] : CHANNELS[order] * CHANNEL_BYTES[type];
  }

  /** Returns the bytes from the first of a box to its last. */
  private static long box(long width, long height, long depth, long rowPitch, long slicePitch) {
    if (width == 0 || height == 0 || depth == 0) {
      return 0;
    }
    long row = rowPitch == 0 ? width : rowPitch;
    long slice = slicePitch == 0 ? times(height, row) : slicePitch;
    return plus(width, plus(times(height - 1, row), times(depth - 1, slice)));
  }

  private static long[] three(MemorySegment numbers) {
    int bytes = 3 * Long.BYTES;
    MemorySegment all = Sizes.isAddress(numbers) ? Pointers.sized(numbers, bytes) : numbers;
    return all.byteSize() < bytes
        ? new long[3]
        : all.asSlice(0, bytes).toArray(ValueLayout.JAVA_LONG_UNALIGNED);
  }

  /** Returns an answer of up to 8 bytes, on the little-endian machines that have OpenCL. */
  private static long ask(OwnedFunctions table, String query, @Nullable Handle object, int name) {
    try (Scratch scratch = Scratch.open()) {
      long answer = scratch.room(Long.BYTES);
      return Pointers.of(object) == 0
              || table.call(query, Pointers.of(object), name, Long.BYTES, answer) < 0
          ? 0
          : Pointers.ALL.get(ValueLayout.JAVA_LONG, answer);
    }
  }

  /** A negative number is a huge one to C, and what overflows is more than any memory has. */
  private static long times(long a, long b) {
    if (a == 0 || b == 0) {
      return 0;
    }
    return a < 0 || b < 0 || a > Long.MAX_VALUE / b ? Long.MAX_VALUE : a * b;
  }

  private static long plus(long a, long b) {
    return a < 0 || b < 0 || a + b < 0 ? Long.MAX_VALUE : a + b;
  }
}
