package dev.khrogen.shipped.ffm.structs;

import dev.khrogen.shipped.ffm.Linkage;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.LongFunction;
import java.util.function.ToLongBiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Native memory for the arguments of one call, by address. An empty or a null array is NULL.
 * Closing it copies back what the driver has written, also after an error.
 */
final class Scratch implements AutoCloseable {
  private static final int FIRST_BLOCK = 8 << 10;
  private static final int NEXT_BLOCK = 64 << 10;

  /** Follows each block, so that a driver that writes a little too much harms nothing. */
  private static final int SLACK = 256;

  private static final ThreadLocal<Scratch> OF_THREAD =
      ThreadLocal.withInitial(() -> new Scratch(Kind.OF_THREAD));

  /** Finds a thread's own in half the time, unless another with a like id has called since. */
  private static final @Nullable Scratch[] RECENT = new Scratch[128];

  /** Virtual threads come in thousands, but few are in a call at once. */
  private static final AtomicReferenceArray<@Nullable Scratch> POOL =
      new AtomicReferenceArray<>(64);

  final Sender structs = new Sender(this);
  private final MemorySegment block = Arena.ofAuto().allocate(FIRST_BLOCK + SLACK, Long.BYTES);
  private final List<Runnable> copiesBack = new ArrayList<>();
  private final Kind kind;
  private final long thread = Thread.currentThread().threadId();
  private long next = block.address();
  private long end = next + FIRST_BLOCK;
  private boolean open;

  /** Has further blocks. */
  private @Nullable Arena more;

  /** For a call that a callback makes during this one. */
  private @Nullable Scratch inner;

  /** What a deferred operation may still use. */
  private final List<Object> kept = new ArrayList<>();

  private boolean pending;

  /** Whether closing has nothing to do but to start over. */
  private boolean tidy;

  private enum Kind {
    OF_THREAD,
    POOLED,
    LASTING
  }

  private Scratch(Kind kind) {
    this.kind = kind;
    tidy = kind == Kind.OF_THREAD;
  }

  static Scratch open() {
    long thread = Thread.currentThread().threadId();
    Scratch scratch = RECENT[(int) thread & (RECENT.length - 1)];
    if (scratch == null || scratch.thread != thread || scratch.open) {
      scratch = another(thread);
    }
    scratch.open = true;
    return scratch;
  }

  /** Opens memory that can outlast the call, if there is an operation to defer it to. */
  static Scratch open(@Nullable Handle operation) {
    return Pointers.of(operation) == 0 ? open() : new Scratch(Kind.LASTING);
  }

  private static Scratch another(long thread) {
    if (Thread.currentThread().isVirtual()) {
      Scratch pooled = POOL.getAndSet(placeInPool(), null);
      return pooled == null ? new Scratch(Kind.POOLED) : pooled;
    }
    Scratch scratch = OF_THREAD.get();
    RECENT[(int) thread & (RECENT.length - 1)] = scratch;
    while (scratch.open) {
      if (scratch.inner == null) {
        scratch.inner = new Scratch(Kind.OF_THREAD);
      }
      scratch = scratch.inner;
    }
    return scratch;
  }

  private static int placeInPool() {
    return (int) (Thread.currentThread().threadId() % POOL.length());
  }

  /** Returns memory with whatever content it had. */
  long take(long bytes) {
    long rounded = (bytes + Long.BYTES - 1) & -Long.BYTES;
    if (rounded > end - next || bytes < 0) {
      grow(rounded);
    }
    long address = next;
    next = address + rounded;
    return address;
  }

  /** Returns room that is all zeros unless the driver writes it. */
  long room(long bytes) {
    long address = take(bytes);
    for (long at = 0; at < bytes; at += Long.BYTES) {
      Pointers.put(address + at, 0);
    }
    return address;
  }

  long in(@Nullable String text) {
    Memory bytes = Targets.text(text);
    return bytes == null ? 0 : in(bytes.bytes());
  }

  /** Returns the address of a segment, or of a copy if it is on the heap. */
  long in(MemorySegment data) {
    if (data.byteSize() == 0) {
      return 0;
    }
    if (data.isNative()) {
      keep(data);
      return Linkage.address(data);
    }
    long address = take(data.byteSize());
    MemorySegment.copy(data, 0, Pointers.ALL, address, data.byteSize());
    return address;
  }

  /** Does the same for the driver to write to. */
  long out(MemorySegment data, String function, String parameter) {
    long address = in(Pointers.writable(data, function, parameter));
    if (address != 0 && !data.isNative()) {
      afterwards(() -> MemorySegment.copy(Pointers.ALL, address, data, 0, data.byteSize()));
    }
    return address;
  }

  long in(@Nullable List<? extends Handle> handles) {
    int count = Pointers.length(handles);
    if (handles == null || count == 0) {
      return 0;
    }
    long address = take((long) count * Long.BYTES);
    for (int i = 0; i < count; i++) {
      Pointers.put(address + (long) i * Long.BYTES, Pointers.of(handles.get(i)));
    }
    return address;
  }

  /** Returns pairs of a name and a value with a 0 behind them, whether or not they had one. */
  long pairs(long @Nullable [] pairs) {
    return pairs == null || pairs.length == 0
        ? 0
        : in(Pointers.view(Arrays.copyOf(pairs, pairs.length + 2)));
  }

  long texts(@Nullable List<String> texts, String parameter) {
    return rows(texts, parameter, (text, index) -> in(text));
  }

  long blobs(@Nullable List<byte[]> blobs, String parameter) {
    return rows(blobs, parameter, (bytes, index) -> in(Pointers.view(bytes)));
  }

  long addresses(@Nullable List<MemorySegment> segments, String parameter) {
    return rows(
        segments,
        parameter,
        (segment, index) -> Linkage.address(segment, "the command", parameter));
  }

  long lengths(@Nullable List<byte[]> blobs, String parameter) {
    return rows(blobs, parameter, (bytes, index) -> bytes.length);
  }

  /** Returns an array of pointers to some rows. */
  <T> long rows(@Nullable List<T> rows, String parameter, ToLongBiFunction<T, Integer> copy) {
    int count = Pointers.length(rows);
    long address = count == 0 ? 0 : take((long) count * Long.BYTES);
    for (int i = 0; rows != null && i < count; i++) {
      Pointers.put(
          address + (long) i * Long.BYTES,
          copy.applyAsLong(Pointers.element(rows.get(i), i, parameter), i));
    }
    return address;
  }

  /**
   * Returns the handles that the driver has written, or that it will write if it has deferred that.
   */
  <T> List<T> handles(long address, long count, LongFunction<T> type) {
    MemorySegment memory = Pointers.ALL.asSlice(address, count * Long.BYTES);
    return pending ? new Deferred.Results<>(this, memory, type) : Pointers.handles(memory, type);
  }

  void afterwards(Runnable copyBack) {
    tidy = false;
    copiesBack.add(copyBack);
  }

  /** Keeps the user's memory alive while a deferred operation has its address. */
  void keep(@Nullable Object memory) {
    if (kind == Kind.LASTING && memory != null) {
      kept.add(memory);
    }
  }

  /** Lets the memory outlast the call. It then copies back at {@link #finish}. */
  void defer() {
    pending = true;
  }

  void finish() {
    try {
      for (int i = 0; i < copiesBack.size(); i++) {
        copiesBack.get(i).run();
      }
    } finally {
      copiesBack.clear();
    }
  }

  @Override
  public void close() {
    if (tidy) {
      next = end - FIRST_BLOCK;
      open = false;
    } else if (!pending) {
      closeSlowly();
    }
  }

  private void closeSlowly() {
    try {
      finish();
    } finally {
      if (more != null && kind != Kind.LASTING) {
        more.close();
        more = null;
      }
      next = block.address();
      end = next + FIRST_BLOCK;
      open = false;
      tidy = kind == Kind.OF_THREAD;
      if (kind == Kind.POOLED) {
        POOL.set(placeInPool(), this);
      }
    }
  }

  private void grow(long bytes) {
    if (bytes <= 0) {
      throw new IllegalArgumentException("an argument is larger than any memory");
    }
    tidy = false;
    if (more == null) {
      more = kind == Kind.LASTING ? Arena.ofAuto() : Arena.ofConfined();
    }
    long size = Math.max(bytes, NEXT_BLOCK);
    next = more.allocate(Math.addExact(size, SLACK), Long.BYTES).address();
    end = next + size;
  }
}
