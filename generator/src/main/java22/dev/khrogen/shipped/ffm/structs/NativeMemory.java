package dev.khrogen.shipped.ffm.structs;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;

/** Bytes that are native from the start: plain data of an allocator, or those of someone else. */
final class NativeMemory extends Memory {
  private final MemorySegment segment;

  NativeMemory(MemorySegment segment) {
    this.segment = segment;
  }

  /** Returns what an allocator has given, with zeros in it. */
  static NativeMemory zeros(MemorySegment given, int bytes) {
    if (!given.isNative() || given.isReadOnly() || given.byteSize() < bytes) {
      throw unusable(given, bytes);
    }
    if (!given.scope().isAlive()) {
      throw ReservedMemory.closed();
    }
    MemorySegment room = given.byteSize() == bytes ? given : given.asSlice(0, bytes);
    if (!isSmall(bytes)) {
      return new NativeMemory(room.fill((byte) 0));
    }
    int inner = inner(bytes);
    room.set(ValueLayout.JAVA_LONG_UNALIGNED, 0, 0);
    room.set(ValueLayout.JAVA_LONG_UNALIGNED, inner, 0);
    room.set(ValueLayout.JAVA_LONG_UNALIGNED, bytes - Long.BYTES - inner, 0);
    room.set(ValueLayout.JAVA_LONG_UNALIGNED, bytes - Long.BYTES, 0);
    return new NativeMemory(room);
  }

  /** Copies some ints out of a segment. */
  static void read(MemorySegment segment, int from, int[] to, int index, int ints) {
    int bytes = ints * Integer.BYTES;
    if (!isSmall(bytes)) {
      MemorySegment.copy(segment, ValueLayout.JAVA_INT_UNALIGNED, from, to, index, ints);
      return;
    }
    int inner = inner(bytes);
    readLong(segment, from, to, index, 0);
    readLong(segment, from, to, index, inner);
    readLong(segment, from, to, index, bytes - Long.BYTES - inner);
    readLong(segment, from, to, index, bytes - Long.BYTES);
  }

  private static void readLong(MemorySegment segment, int from, int[] to, int index, int at) {
    store(to, index + (at >> 2), segment.get(ValueLayout.JAVA_LONG_UNALIGNED, from + at));
  }

  /**
   * Returns whether four longs that may overlap cover some bytes, as for most plain data. They take
   * less time than a loop.
   */
  private static boolean isSmall(int bytes) {
    return bytes >= Long.BYTES && bytes <= 4 * Long.BYTES;
  }

  /** Returns how far the inner two of those lie from the outer two. */
  private static int inner(int bytes) {
    return bytes > 2 * Long.BYTES ? Long.BYTES : 0;
  }

  private static IllegalArgumentException unusable(MemorySegment given, int bytes) {
    if (!given.isNative()) {
      return new IllegalArgumentException("a struct needs native memory");
    }
    return new IllegalArgumentException(
        "a struct needs "
            + bytes
            + " bytes to write to, but the allocator's memory "
            + (given.isReadOnly() ? "is read-only" : "has " + given.byteSize()));
  }

  @Override
  int size() {
    return (int) segment.byteSize();
  }

  @Override
  void setInt(int at, int value) {
    Outlined.put(live(), at, value);
  }

  @Override
  void setLong(int at, long value) {
    Outlined.put(live(), at, value);
  }

  @Override
  void setFloat(int at, float value) {
    setInt(at, Float.floatToRawIntBits(value));
  }

  @Override
  void read(int from, int[] to, int index, int ints) {
    Outlined.read(live(), from, to, index, ints);
  }

  @Override
  MemorySegment room() {
    return live();
  }

  @Override
  MemorySegment live() {
    if (exposure != null) {
      exposure.checkLoan();
    }
    return segment;
  }
}
