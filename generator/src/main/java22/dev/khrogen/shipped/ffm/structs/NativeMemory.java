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
    if (bytes < Long.BYTES || bytes > 4 * Long.BYTES) {
      return new NativeMemory(room.fill((byte) 0));
    }
    // Most plain data is this small, and a loop takes longer than four writes that may overlap.
    int inner = bytes > 2 * Long.BYTES ? Long.BYTES : 0;
    room.set(ValueLayout.JAVA_LONG_UNALIGNED, 0, 0);
    room.set(ValueLayout.JAVA_LONG_UNALIGNED, inner, 0);
    room.set(ValueLayout.JAVA_LONG_UNALIGNED, bytes - Long.BYTES - inner, 0);
    room.set(ValueLayout.JAVA_LONG_UNALIGNED, bytes - Long.BYTES, 0);
    return new NativeMemory(room);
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
