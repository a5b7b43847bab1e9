package dev.khrogen.shipped.ffm.structs;

import dev.khrogen.shipped.ffm.Linkage;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** Turns arguments into addresses, and refuses those with which a driver would crash. */
final class Pointers {
  private Pointers() {}

  static long address(@Nullable Struct struct) {
    return struct == null ? 0 : Linkage.address(struct.segment());
  }

  static long of(@Nullable Handle handle) {
    return handle == null ? 0 : handle.handle();
  }

  static long required(long address, String function, String parameter) {
    if (address == 0) {
      throw new IllegalArgumentException(function + " needs " + parameter + ", but it is null");
    }
    return address;
  }

  static long required(long address, long elements, String function, String parameter) {
    return elements == 0 ? address : required(address, function, parameter);
  }

  static long[] of(List<? extends Handle> handles) {
    long[] values = new long[handles.size()];
    Arrays.setAll(values, i -> of(handles.get(i)));
    return values;
  }

  static <T> List<T> handles(MemorySegment memory, LongFunction<T> type) {
    return Arrays.stream(memory.toArray(ValueLayout.JAVA_LONG)).mapToObj(type).toList();
  }

  /** Returns the count that a pointer of known size points to, or else 0. */
  static long count(MemorySegment pointer, int bytes) {
    if (pointer.byteSize() < bytes) {
      return 0;
    }
    return bytes == Long.BYTES
        ? pointer.get(ValueLayout.JAVA_LONG, 0)
        : Integer.toUnsignedLong(pointer.get(ValueLayout.JAVA_INT, 0));
  }

  /**
   * Returns an array, or NULL for an empty one, after checking it against the count that it shares.
   */
  static MemorySegment counted(MemorySegment array, long bytes, String function, String parameter) {
    if (array.byteSize() != 0 && array.byteSize() != bytes) {
      throw new IllegalArgumentException(
          function
              + " needs "
              + bytes
              + " bytes for "
              + parameter
              + ", but it has "
              + array.byteSize());
    }
    return array.byteSize() == 0 ? MemorySegment.NULL : array;
  }
}
