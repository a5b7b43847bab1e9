package dev.khrogen.shipped.ffm.structs;

import dev.khrogen.shipped.ffm.CStrings;
import dev.khrogen.shipped.ffm.Sizes;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** Turns arguments into addresses, and refuses those with which a driver would crash. */
@SuppressWarnings("restricted")
final class Pointers {
  /** All memory. As a constant, it is read and written without any check in compiled code. */
  static final MemorySegment ALL = MemorySegment.NULL.reinterpret(Long.MAX_VALUE);

  private static final byte[] NO_BYTES = {};
  private static final short[] NO_SHORTS = {};
  private static final int[] NO_INTS = {};
  private static final long[] NO_LONGS = {};
  private static final float[] NO_FLOATS = {};
  private static final double[] NO_DOUBLES = {};

  private Pointers() {}

  static void put(long address, long value) {
    ALL.set(ValueLayout.JAVA_LONG_UNALIGNED, address, value);
  }

  /** Returns the address that the user or the driver has put into a pointer, or else 0. */
  static long given(Memory memory, int at) {
    long address = memory.getLong(at);
    return memory.isOwn(at, address) && !(memory.target(at) instanceof MemorySegment) ? 0 : address;
  }

  static long of(@Nullable Handle handle) {
    return handle == null ? 0 : handle.handle();
  }

  static long required(long address, String function, String parameter) {
    if (address == 0) {
      throw missing(function, parameter);
    }
    return address;
  }

  static long required(long address, long elements, String function, String parameter) {
    return elements == 0 ? address : required(address, function, parameter);
  }

  static <T extends Struct> T required(@Nullable T struct, String function, String parameter) {
    if (struct == null) {
      throw missing(function, parameter);
    }
    return struct;
  }

  /** Returns a command's result. After an error, it first destroys the objects that were made. */
  static int undo(int result, long handles, long count, LongConsumer destroy) {
    for (long i = 0; result < 0 && i < count; i++) {
      long handle = ALL.get(ValueLayout.JAVA_LONG, handles + i * Long.BYTES);
      if (handle != 0) {
        destroy.accept(handle);
      }
    }
    return result;
  }

  /** Returns a count in a struct. One that Java has as negative is billions to the driver. */
  static long natural(int count, String function, String member) {
    if (count < 0) {
      throw new IllegalArgumentException(function + " got " + count + " for " + member);
    }
    return count;
  }

  /**
   * Returns the least that one result of a query has: a value of 32 or 64 bits, its availability
   * and its status.
   */
  static int queryBytes(long flags) {
    return ((flags & 1) == 0 ? Integer.BYTES : Long.BYTES) * (1 + Long.bitCount(flags & 0x14));
  }

  static long quotient(long count, int addend, int divisor) {
    return (count + addend) / divisor;
  }

  static <T> T element(@Nullable T element, int index, String list) {
    if (element == null) {
      throw new IllegalArgumentException("element " + index + " of " + list + " is null");
    }
    return element;
  }

  static MemorySegment writable(MemorySegment memory, String function, String parameter) {
    if (memory.isReadOnly()) {
      throw new IllegalArgumentException(
          function + " writes to " + parameter + ", which is read-only");
    }
    return memory;
  }

  static int length(@Nullable List<?> list) {
    return list == null ? 0 : list.size();
  }

  /** Returns the size of a segment, which must have one. */
  static long length(MemorySegment data, String function, String parameter) {
    if (data.byteSize() == 0 && Targets.bytes(data) < 0) {
      throw new IllegalArgumentException(
          function
              + " needs the size of "
              + parameter
              + ", which is a bare address; reinterpret it");
    }
    return data.byteSize();
  }

  /** Refuses an array that is neither empty nor as long as the others of its count. */
  static void asLong(long length, long count, int size, String function, String parameter) {
    if (length != count) {
      atLeast(length * size, count * size, function, parameter);
    }
  }

  /** Returns memory, unless it is too short. A negative size is a huge one to C. */
  static MemorySegment need(MemorySegment memory, long bytes, String function, String parameter) {
    return Sizes.need(memory, bytes < 0 ? Long.MAX_VALUE : bytes, function, parameter);
  }

  /** Refuses an array that is neither empty nor long enough. */
  static void atLeast(long bytes, long needed, String function, String parameter) {
    if (bytes != 0 && bytes < needed) {
      throw new IllegalArgumentException(
          function + " needs " + needed + " bytes for " + parameter + ", but it has " + bytes);
    }
  }

  /** Refuses memory that is too short, even if it is NULL. */
  static void holds(
      @Nullable MemorySegment memory, long needed, String function, String parameter) {
    long bytes = Targets.bytes(memory);
    required(bytes, needed, function, parameter);
    atLeast(Math.max(bytes, 0), needed, function, parameter);
  }

  /** Returns the address of a row, which must be as long as its struct says. */
  static long row(long address, long length, int needed, String function, String parameter) {
    if (length < Integer.toUnsignedLong(needed)) {
      throw new IllegalArgumentException(
          function
              + " needs "
              + needed
              + " elements in a row of "
              + parameter
              + ", but it has "
              + length);
    }
    return address;
  }

  /** Returns the bytes from the first of some elements to the end of the last. */
  static long span(long count, long stride, int size, String parameter) {
    if (count > 1 && Long.compareUnsigned(stride, size) < 0) {
      throw new IllegalArgumentException(
          "the elements of " + parameter + " have " + size + " bytes, but the stride is " + stride);
    }
    return count == 0 ? 0 : Math.addExact(Math.multiplyExact(count - 1, stride), size);
  }

  static void fits(long bytes, int room, String member) {
    if (bytes > room) {
      throw new IllegalArgumentException(
          member + " has room for " + room + " bytes, but " + bytes + " are given");
    }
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

  static long count(long address, int bytes) {
    return count(ALL.asSlice(address, bytes), bytes);
  }

  /** Returns the string in some bytes that the driver has written. */
  static String text(long address, int bytes) {
    return CStrings.written(ALL.asSlice(address, bytes));
  }

  /** Gives an address its size, unless it is NULL. */
  static MemorySegment sized(MemorySegment address, long bytes) {
    return address.address() == 0 ? address : address.reinterpret(bytes);
  }

  /** Refuses pairs of a name and a value after which the driver would read on. */
  static void terminated(MemorySegment pairs, String function, String parameter) {
    boolean ends = Sizes.isAddress(pairs);
    for (long at = 0; !ends && at + Long.BYTES <= pairs.byteSize(); at += 2 * Long.BYTES) {
      ends = pairs.get(ValueLayout.JAVA_LONG_UNALIGNED, at) == 0;
    }
    if (!ends) {
      throw new IllegalArgumentException(function + " needs a 0 at the end of " + parameter);
    }
  }

  static <T> List<T> handles(MemorySegment memory, LongFunction<T> type) {
    return Arrays.stream(memory.toArray(ValueLayout.JAVA_LONG)).mapToObj(type).toList();
  }

  /** Returns varargs as a list, without a copy. */
  static <T> @Nullable List<T> list(T @Nullable [] values) {
    return values == null ? null : Arrays.asList(values);
  }

  /** Null becomes an empty array, since a choice between two segments would make one an object. */
  static MemorySegment view(byte @Nullable [] values) {
    return MemorySegment.ofArray(values == null ? NO_BYTES : values);
  }

  static MemorySegment view(short @Nullable [] values) {
    return MemorySegment.ofArray(values == null ? NO_SHORTS : values);
  }

  static MemorySegment view(int @Nullable [] values) {
    return MemorySegment.ofArray(values == null ? NO_INTS : values);
  }

  static MemorySegment view(long @Nullable [] values) {
    return MemorySegment.ofArray(values == null ? NO_LONGS : values);
  }

  static MemorySegment view(float @Nullable [] values) {
    return MemorySegment.ofArray(values == null ? NO_FLOATS : values);
  }

  static MemorySegment view(double @Nullable [] values) {
    return MemorySegment.ofArray(values == null ? NO_DOUBLES : values);
  }

  static MemorySegment view(@Nullable MemorySegment values) {
    return values == null ? MemorySegment.NULL : values;
  }

  /** Stands apart, so that the checks of every call take little of what the JIT will inline. */
  private static IllegalArgumentException missing(String function, String parameter) {
    return new IllegalArgumentException(function + " needs " + parameter + ", but it is null");
  }
}
