package dev.khrogen.shipped.ffm.gl;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Native memory for the arguments of one call. Each thread reuses its own, with the same segments,
 * so that small arguments allocate nothing.
 */
@SuppressWarnings("restricted")
final class Scratch implements AutoCloseable {
  /** Follows every argument, so that a query with more values than were asked for harms nothing. */
  static final int SLACK = 4096;

  private static final int SMALL = 256;
  private static final int MEDIUM = 4096;
  private static final ThreadLocal<Scratch> OUTERMOST = new ThreadLocal<>();

  /** Most programs have one thread that draws, which finds its own here in half the time. */
  private static @Nullable Scratch recent;

  /** The place of one argument. */
  private static final class Slot {
    final MemorySegment owned = Arena.ofAuto().allocate(MEDIUM + SLACK, 16);

    /** The same bytes, which a call can tell that nobody will close. */
    final MemorySegment memory =
        MemorySegment.ofAddress(owned.address()).reinterpret(owned.byteSize());

    /** Room for one result by its size. These differ from {@link #bySize} only in who they are. */
    final MemorySegment[] results = {
      memory.asSlice(0, 1), memory.asSlice(0, 2), memory.asSlice(0, 4), memory.asSlice(0, 8)
    };

    final @Nullable MemorySegment[] bySize = new MemorySegment[SMALL + 1];

    /** The array that gets the content of {@link #used} when the call is over. */
    @Nullable Object target;

    MemorySegment used = MemorySegment.NULL;
    boolean wide;
  }

  private Slot[] slots = {};
  private final long thread = Thread.currentThread().threadId();
  private int misses;
  private int count;
  private long[] texts = {};
  private int textCount;
  private boolean open;
  private boolean hasTargets;
  private @Nullable Arena large;

  /** For a call that a callback makes during this one. */
  private @Nullable Scratch inner;

  private Scratch() {}

  static Scratch open() {
    long thread = Thread.currentThread().threadId();
    Scratch scratch = recent;
    if (scratch == null || scratch.thread != thread || scratch.open) {
      scratch = another();
    }
    scratch.open = true;
    return scratch;
  }

  private static Scratch another() {
    Scratch scratch = OUTERMOST.get();
    if (scratch == null) {
      scratch = new Scratch();
      OUTERMOST.set(scratch);
    }
    // Threads that take turns would write to it at every call.
    if (recent == null || ++scratch.misses % 1024 == 0) {
      recent = scratch;
    }
    while (scratch.open) {
      if (scratch.inner == null) {
        scratch.inner = new Scratch();
      }
      scratch = scratch.inner;
    }
    return scratch;
  }

  /** Returns room for one number, which is 0 unless the driver writes it. */
  MemorySegment result(int bytes) {
    Slot slot = nextSlot();
    slot.memory.set(ValueLayout.JAVA_LONG, 0, 0);
    return slot.results[Integer.numberOfTrailingZeros(bytes)];
  }

  /** Returns whether memory is room for one number, of which a query may write more. */
  @SuppressWarnings("ReferenceEquality")
  static boolean isResult(MemorySegment memory) {
    for (Scratch scratch = OUTERMOST.get(); scratch != null; scratch = scratch.inner) {
      for (int i = 0; i < scratch.count; i++) {
        for (MemorySegment result : scratch.slots[i].results) {
          if (result == memory) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Returns whether a string was copied to an address for a call that is going on. */
  static boolean isText(long address) {
    for (Scratch scratch = OUTERMOST.get(); scratch != null; scratch = scratch.inner) {
      for (int i = 0; i < scratch.textCount; i++) {
        if (scratch.texts[i] == address) {
          return true;
        }
      }
    }
    return false;
  }

  private MemorySegment text(MemorySegment copy) {
    if (textCount == texts.length) {
      texts = Arrays.copyOf(texts, 2 * textCount + 1);
    }
    texts[textCount++] = copy.address();
    return copy;
  }

  /** Returns room that is all zeros unless the driver writes it. */
  MemorySegment room(long bytes) {
    return take(Math.max(0, bytes)).fill((byte) 0);
  }

  MemorySegment one(int value) {
    MemorySegment memory = take(Integer.BYTES);
    memory.set(ValueLayout.JAVA_INT, 0, value);
    return memory;
  }

  MemorySegment in(byte @Nullable [] values) {
    if (values == null) {
      return MemorySegment.NULL;
    }
    MemorySegment memory = take(values.length);
    MemorySegment.copy(values, 0, memory, ValueLayout.JAVA_BYTE, 0, values.length);
    return memory;
  }

  MemorySegment in(short @Nullable [] values) {
    if (values == null) {
      return MemorySegment.NULL;
    }
    MemorySegment memory = take((long) values.length * Short.BYTES);
    MemorySegment.copy(values, 0, memory, ValueLayout.JAVA_SHORT, 0, values.length);
    return memory;
  }

  MemorySegment in(int @Nullable [] values) {
    if (values == null) {
      return MemorySegment.NULL;
    }
    MemorySegment memory = take((long) values.length * Integer.BYTES);
    MemorySegment.copy(values, 0, memory, ValueLayout.JAVA_INT, 0, values.length);
    return memory;
  }

  MemorySegment in(long @Nullable [] values) {
    if (values == null) {
      return MemorySegment.NULL;
    }
    MemorySegment memory = take((long) values.length * Long.BYTES);
    MemorySegment.copy(values, 0, memory, ValueLayout.JAVA_LONG, 0, values.length);
    return memory;
  }

  MemorySegment in(float @Nullable [] values) {
    if (values == null) {
      return MemorySegment.NULL;
    }
    MemorySegment memory = take((long) values.length * Float.BYTES);
    MemorySegment.copy(values, 0, memory, ValueLayout.JAVA_FLOAT, 0, values.length);
    return memory;
  }

  MemorySegment in(double @Nullable [] values) {
    if (values == null) {
      return MemorySegment.NULL;
    }
    MemorySegment memory = take((long) values.length * Double.BYTES);
    MemorySegment.copy(values, 0, memory, ValueLayout.JAVA_DOUBLE, 0, values.length);
    return memory;
  }

  MemorySegment in(@Nullable String text) {
    if (text == null) {
      return MemorySegment.NULL;
    }
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return text(in(Arrays.copyOf(bytes, bytes.length + 1)));
  }

  MemorySegment in(@Nullable String @Nullable [] texts) {
    if (texts == null) {
      return MemorySegment.NULL;
    }
    long[] addresses = new long[texts.length];
    for (int i = 0; i < texts.length; i++) {
      String text = texts[i];
      if (text == null) {
        throw new IllegalArgumentException("string " + i + " of the array is null");
      }
      addresses[i] = text(large().allocateFrom(text)).address();
    }
    return in(addresses);
  }

  MemorySegment in(@Nullable MemorySegment @Nullable [] handles) {
    if (handles == null) {
      return MemorySegment.NULL;
    }
    long[] addresses = new long[handles.length];
    for (int i = 0; i < handles.length; i++) {
      MemorySegment handle = handles[i];
      addresses[i] = handle == null ? 0 : handle.address();
    }
    return in(addresses);
  }

  /** Like {@link #in(int[])}, for elements of {@code bytes} in C. */
  MemorySegment in(int @Nullable [] values, int bytes) {
    if (values == null || bytes == Integer.BYTES) {
      return in(values);
    }
    MemorySegment memory = in(Arrays.stream(values).mapToLong(Integer::toUnsignedLong).toArray());
    slots[count - 1].wide = true;
    hasTargets = true;
    return memory;
  }

  /** Copies the memory that was just made of an array back into it, when the call is over. */
  MemorySegment out(MemorySegment memory, @Nullable Object array) {
    if (array != null) {
      slots[count - 1].target = array;
      slots[count - 1].used = memory;
      hasTargets = true;
    }
    return memory;
  }

  @Override
  public void close() {
    for (int i = 0; hasTargets && i < count; i++) {
      copyBack(slots[i]);
    }
    hasTargets = false;
    count = 0;
    textCount = 0;
    open = false;
    if (large != null) {
      large.close();
      large = null;
    }
  }

  private static void copyBack(Slot slot) {
    Object target = slot.target;
    MemorySegment used = slot.used;
    if (target instanceof int[] values && slot.wide) {
      Arrays.setAll(values, i -> (int) used.getAtIndex(ValueLayout.JAVA_LONG, i));
    } else if (target instanceof MemorySegment[] handles) {
      Arrays.setAll(handles, i -> used.getAtIndex(ValueLayout.ADDRESS, i));
    } else if (target instanceof byte[] values) {
      MemorySegment.copy(used, ValueLayout.JAVA_BYTE, 0, values, 0, values.length);
    } else if (target instanceof short[] values) {
      MemorySegment.copy(used, ValueLayout.JAVA_SHORT, 0, values, 0, values.length);
    } else if (target instanceof int[] values) {
      MemorySegment.copy(used, ValueLayout.JAVA_INT, 0, values, 0, values.length);
    } else if (target instanceof long[] values) {
      MemorySegment.copy(used, ValueLayout.JAVA_LONG, 0, values, 0, values.length);
    } else if (target instanceof float[] values) {
      MemorySegment.copy(used, ValueLayout.JAVA_FLOAT, 0, values, 0, values.length);
    } else if (target instanceof double[] values) {
      MemorySegment.copy(used, ValueLayout.JAVA_DOUBLE, 0, values, 0, values.length);
    }
    slot.target = null;
    slot.wide = false;
  }

  /** Returns memory with whatever content it had. */
  MemorySegment take(long bytes) {
    Slot slot = nextSlot();
    if (bytes > SMALL) {
      return (bytes > MEDIUM ? large().allocate(bytes + SLACK, 16) : slot.memory).asSlice(0, bytes);
    }
    MemorySegment memory = slot.bySize[(int) bytes];
    if (memory == null) {
      // Empty memory with the life of a bare address would pass for one.
      memory = (bytes == 0 ? slot.owned : slot.memory).asSlice(0, bytes);
      slot.bySize[(int) bytes] = memory;
    }
    return memory;
  }

  private Slot nextSlot() {
    if (count == slots.length) {
      slots = Arrays.copyOf(slots, count + 1);
      slots[count] = new Slot();
    }
    return slots[count++];
  }

  private Arena large() {
    if (large == null) {
      large = Arena.ofConfined();
    }
    return large;
  }
}
