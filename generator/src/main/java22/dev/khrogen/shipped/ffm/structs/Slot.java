package dev.khrogen.shipped.ffm.structs;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import org.jspecify.annotations.Nullable;

/**
 * Gives one number an address, which is good until the thread's next. That serves a command that
 * calls nothing back, and costs less than a {@code Scratch}.
 */
final class Slot {
  private static final ThreadLocal<Slot> OF_THREAD = ThreadLocal.withInitial(Slot::new);

  /** Finds a thread's own sooner, unless another with a like id has called since. */
  private static final @Nullable Slot[] RECENT = new Slot[128];

  private final long thread = Thread.currentThread().threadId();
  private final MemorySegment memory = Arena.ofAuto().allocate(ValueLayout.JAVA_LONG);

  private Slot() {}

  static long of(byte value) {
    long address = address();
    Pointers.ALL.set(ValueLayout.JAVA_BYTE, address, value);
    return address;
  }

  static long of(short value) {
    long address = address();
    Pointers.ALL.set(ValueLayout.JAVA_SHORT, address, value);
    return address;
  }

  static long of(int value) {
    long address = address();
    Pointers.ALL.set(ValueLayout.JAVA_INT, address, value);
    return address;
  }

  static long of(long value) {
    long address = address();
    Pointers.ALL.set(ValueLayout.JAVA_LONG, address, value);
    return address;
  }

  static long of(float value) {
    return of(Float.floatToRawIntBits(value));
  }

  static long of(double value) {
    return of(Double.doubleToRawLongBits(value));
  }

  private static long address() {
    long thread = Thread.currentThread().threadId();
    Slot slot = RECENT[(int) thread & (RECENT.length - 1)];
    if (slot == null || slot.thread != thread) {
      slot = OF_THREAD.get();
      RECENT[(int) thread & (RECENT.length - 1)] = slot;
    }
    return slot.memory.address();
  }
}
