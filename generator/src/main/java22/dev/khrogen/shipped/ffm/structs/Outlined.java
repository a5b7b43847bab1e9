package dev.khrogen.shipped.ffm.structs;

import dev.khrogen.shipped.ffm.Linkage;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SegmentAllocator;
import java.lang.foreign.ValueLayout;

/**
 * The larger steps of building and sending a struct, kept out of the methods that ask for them.
 *
 * <p>HotSpot inlines only so much into one method. A frame with a dozen structs would spend all of
 * that on the foreign memory API, and then each small setter would be a call, and each view an
 * object. It does not inline a method of a Throwable, which is the only reason why this is one.
 * These methods take no {@link Struct}, so that the caller need not allocate any.
 */
@SuppressWarnings("serial")
final class Outlined extends Throwable {
  private Outlined() {}

  static Memory reserve(StructType<?> type, SegmentAllocator allocator, int[] heap) {
    return Further.reserve(type, allocator, heap);
  }

  static Memory place(StructType<?> type, SegmentAllocator allocator) {
    return Further.place(type, allocator);
  }

  static boolean trust(Pointer pointer, Memory memory, int bytes, Object target) {
    return Further.trust(pointer, memory, bytes, target);
  }

  static boolean trust(
      Pointer pointer, Memory memory, int bytes, StructType<?> type, Memory element, int at) {
    return Further.trust(pointer, memory, bytes, type, element, at);
  }

  static long send(Sender sender, StructType<?> type, Memory memory, int offset, boolean writes) {
    return Further.send(sender, type, memory, offset, writes);
  }

  static void put(MemorySegment segment, int at, int value) {
    segment.set(ValueLayout.JAVA_INT_UNALIGNED, at, value);
  }

  static void put(MemorySegment segment, int at, long value) {
    segment.set(ValueLayout.JAVA_LONG_UNALIGNED, at, value);
  }

  static void read(MemorySegment segment, int from, int[] to, int index, int ints) {
    NativeMemory.read(segment, from, to, index, ints);
  }

  static long call(MemorySegment function, long a, long b, long c, long d, long e, long f) {
    return Linkage.call(function, a, b, c, d, e, f);
  }

  /**
   * The rule spares what the compiled method calls itself. With one step alone, a small caller
   * would take in the large ones, and then be too large to be inlined in its turn.
   */
  private static final class Further extends Throwable {
    static Memory reserve(StructType<?> type, SegmentAllocator allocator, int[] heap) {
      return type.reserve(allocator, heap);
    }

    static Memory place(StructType<?> type, SegmentAllocator allocator) {
      return type.place(allocator);
    }

    static boolean trust(Pointer pointer, Memory memory, int bytes, Object target) {
      return Trusted.point(pointer, memory, bytes, target);
    }

    static boolean trust(
        Pointer pointer, Memory memory, int bytes, StructType<?> type, Memory element, int at) {
      return Trusted.point(pointer, memory, bytes, type, element, at);
    }

    static long send(Sender sender, StructType<?> type, Memory memory, int offset, boolean writes) {
      return sender.array(type, memory, offset, 1, writes, 0);
    }
  }
}
