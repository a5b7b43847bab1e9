package dev.khrogen.shipped.ffm;

import dev.khrogen.shipped.Internal;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.nio.ShortBuffer;
import org.jspecify.annotations.Nullable;

/** Compares memory with what a call needs, before the driver sees it. */
@Internal
public final class Sizes {
  /** The bytes of a GLhandleARB. */
  public static final int HANDLE = System.getProperty("os.name", "").startsWith("Mac") ? 8 : 4;

  /** Empty, and no bare address, as a buffer of the global arena would be at its end. */
  private static final MemorySegment EXHAUSTED = Arena.ofAuto().allocate(1).asSlice(0, 0);

  private Sizes() {}

  /** Returns the memory, unless it is too short. A bare address has no size, and passes. */
  public static MemorySegment need(
      MemorySegment memory, long bytes, String function, String parameter) {
    if (memory.byteSize() < bytes && !isAddress(memory)) {
      throw new IllegalArgumentException(
          function
              + " needs "
              + bytes
              + " bytes for "
              + parameter
              + ", but it has "
              + memory.byteSize());
    }
    return memory;
  }

  /** An empty array or allocation is no address: it has a life of its own. */
  public static boolean isAddress(MemorySegment memory) {
    return memory.byteSize() == 0
        && memory.isNative()
        && memory.scope().equals(MemorySegment.NULL.scope());
  }

  /** Returns how many units of some bytes the memory holds, which must be a whole number. */
  public static int count(MemorySegment memory, int unit, String function, String parameter) {
    long bytes = memory.byteSize();
    if (bytes % unit != 0) {
      throw new IllegalArgumentException(
          function
              + " needs a multiple of "
              + unit
              + " bytes for "
              + parameter
              + ", but it has "
              + bytes);
    }
    return Math.toIntExact(bytes / unit);
  }

  /** Returns the bytes of a string without its final zero. */
  public static int length(MemorySegment text) {
    return Math.toIntExact(Math.max(0, text.byteSize() - 1));
  }

  /** Returns what remains of a buffer, or NULL. */
  public static MemorySegment of(@Nullable Buffer buffer, String function, String parameter) {
    if (buffer == null) {
      return MemorySegment.NULL;
    }
    if (order(buffer) != ByteOrder.nativeOrder()) {
      throw new IllegalArgumentException(
          function
              + " needs "
              + parameter
              + " in the machine's byte order; call order(ByteOrder.nativeOrder()) on its"
              + " ByteBuffer");
    }
    MemorySegment memory = MemorySegment.ofBuffer(buffer);
    return isAddress(memory) ? EXHAUSTED : memory;
  }

  /** Returns a mapping as a buffer in the machine's byte order, or null for NULL. */
  public static @Nullable ByteBuffer bytes(MemorySegment mapped) {
    return mapped.address() == 0 ? null : mapped.asByteBuffer().order(ByteOrder.nativeOrder());
  }

  /** Returns the count of one array, or that of another if the first is null or empty. */
  public static int either(int first, int second) {
    return first != 0 ? first : second;
  }

  private static ByteOrder order(Buffer buffer) {
    if (buffer instanceof FloatBuffer numbers) {
      return numbers.order();
    }
    if (buffer instanceof IntBuffer numbers) {
      return numbers.order();
    }
    if (buffer instanceof ShortBuffer numbers) {
      return numbers.order();
    }
    if (buffer instanceof CharBuffer numbers) {
      return numbers.order();
    }
    if (buffer instanceof LongBuffer numbers) {
      return numbers.order();
    }
    return buffer instanceof DoubleBuffer numbers ? numbers.order() : ByteOrder.nativeOrder();
  }
}
