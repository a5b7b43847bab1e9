package dev.khrogen.shipped.ffm.structs;

import dev.khrogen.shipped.ffm.Linkage;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of a struct, an array or a string, with what they point to.
 *
 * <p>The bytes start on the Java heap, where they cost least, and each call gets a copy. A pointer
 * to other such memory has no address yet: it holds {@link #PENDING}, and its target stands in
 * {@link #targets}. Only when someone asks for an address does {@link Exposure} move the bytes to
 * native memory, and fill the pointers in.
 */
final class Memory {
  /** No address of any 64-bit system. */
  static final long PENDING = 0x7BAD_7BAD_7BAD_7BADL;

  /** Where the low half of a long is. */
  private static final int LOW = ByteOrder.nativeOrder() == ByteOrder.LITTLE_ENDIAN ? 0 : 1;

  private static final int[] NONE = {};

  /**
   * Out of date once the bytes are native. Ints keep a setter small enough to be inlined anywhere.
   */
  final int[] heap;

  /**
   * The native bytes; or the room that an allocator has given for them, while they are on the heap.
   */
  @Nullable MemorySegment segment;

  /**
   * For every 8 bytes, the {@link Targets target} of the pointer there; or else a Byte with a bit
   * for each offset at which the user has set a count.
   */
  @Nullable Object @Nullable [] targets;

  @Nullable Exposure exposure;

  /** The bytes of the last int that do not count. */
  private final byte spare;

  /** Whether threads may write to different elements at once, while one asks for an address. */
  private boolean shared;

  private boolean isNative;

  /** Whether the heap is all there is to think of, as it is for most. */
  private boolean plain;

  Memory(int bytes) {
    heap = new int[(bytes + Integer.BYTES - 1) >> 2];
    spare = (byte) (-bytes & (Integer.BYTES - 1));
    plain = true;
  }

  Memory(MemorySegment segment) {
    heap = NONE;
    this.segment = segment;
    spare = 0;
    isNative = true;
  }

  /** Returns memory on the heap, with some room set aside for when it moves. */
  static Memory before(MemorySegment room) {
    Memory memory = new Memory((int) room.byteSize());
    memory.segment = room;
    memory.plain = false;
    return memory;
  }

  /**
   * Moves the bytes from the heap. A thread that writes meanwhile sees the exposure, waits, and
   * writes again.
   */
  void expose(Exposure state) {
    MemorySegment room = segment != null ? segment : Arena.ofAuto().allocate(size(), Long.BYTES);
    // Memory of a closed arena, or of another thread, throws before anything has changed.
    Linkage.address(room);
    exposure = state;
    plain = false;
    VarHandle.fullFence();
    if (!isNative) {
      room.copyFrom(bytes());
      segment = room;
      VarHandle.releaseFence();
      isNative = true;
    }
  }

  boolean isNative() {
    return isNative;
  }

  /** Returns a copy of some numbers, or null if there are none. */
  static @Nullable Memory copyOf(MemorySegment data) {
    if (data.byteSize() == 0) {
      return null;
    }
    Memory copy = new Memory(Math.toIntExact(data.byteSize() + Integer.BYTES) - Integer.BYTES);
    copy.bytes().copyFrom(data);
    return copy;
  }

  /** Readies an array for several threads. */
  void share(boolean hasPointers) {
    shared = true;
    plain = false;
    if (hasPointers) {
      targets();
    }
  }

  int size() {
    return heap == NONE ? (int) moved().byteSize() : heap.length * Integer.BYTES - spare;
  }

  byte getByte(int at) {
    return bytes().get(ValueLayout.JAVA_BYTE, at);
  }

  short getShort(int at) {
    return bytes().get(ValueLayout.JAVA_SHORT_UNALIGNED, at);
  }

  int getInt(int at) {
    return plain || isOnHeap() ? heap[at >> 2] : live().get(ValueLayout.JAVA_INT_UNALIGNED, at);
  }

  long getLong(int at) {
    return plain || isOnHeap()
        ? (heap[(at >> 2) + LOW] & 0xFFFFFFFFL) | (long) heap[(at >> 2) + 1 - LOW] << Integer.SIZE
        : live().get(ValueLayout.JAVA_LONG_UNALIGNED, at);
  }

  float getFloat(int at) {
    return Float.intBitsToFloat(getInt(at));
  }

  double getDouble(int at) {
    return Double.longBitsToDouble(getLong(at));
  }

  void setByte(int at, byte value) {
    bytes().set(ValueLayout.JAVA_BYTE, at, value);
    if (mayHaveMoved()) {
      bytes().set(ValueLayout.JAVA_BYTE, at, value);
    }
  }

  void setShort(int at, short value) {
    bytes().set(ValueLayout.JAVA_SHORT_UNALIGNED, at, value);
    if (mayHaveMoved()) {
      bytes().set(ValueLayout.JAVA_SHORT_UNALIGNED, at, value);
    }
  }

  void setInt(int at, int value) {
    if (plain) {
      heap[at >> 2] = value;
    } else {
      setCarefully(at, value);
    }
  }

  void setLong(int at, long value) {
    if (plain) {
      setOnHeap(at >> 2, value);
    } else {
      setCarefully(at, value);
    }
  }

  void setFloat(int at, float value) {
    setInt(at, Float.floatToRawIntBits(value));
  }

  void setDouble(int at, double value) {
    setLong(at, Double.doubleToRawLongBits(value));
  }

  int getBits(int at, int shift, int bits) {
    return (getInt(at) >>> shift) & (-1 >>> -bits);
  }

  void setBits(int at, int shift, int bits, int value, String member) {
    int mask = -1 >>> -bits;
    if ((value & ~mask) != 0) {
      throw new IllegalArgumentException(
          member + " has " + bits + " bits, which cannot hold " + value);
    }
    setInt(at, (getInt(at) & ~(mask << shift)) | (value << shift));
  }

  /** Returns whether the setter of a count has set it, and no array since. */
  boolean isExplicit(int at) {
    return targets != null
        && targets[at >> 3] instanceof Byte bits
        && (bits >> (at % Long.BYTES) & 1) != 0;
  }

  void markExplicit(int at, boolean explicit) {
    if (explicit != isExplicit(at)) {
      @Nullable Object[] all = targets();
      all[at >> 3] =
          (byte) ((all[at >> 3] instanceof Byte known ? known : 0) ^ (1 << (at % Long.BYTES)));
    }
  }

  /** Makes a pointer lead to a {@link Targets target}, or to NULL. */
  void point(int at, @Nullable Object target) {
    if (target != null || targets != null) {
      targets()[at >> 3] = target;
    }
    long unknown = target == null ? 0 : PENDING;
    setLong(at, target instanceof MemorySegment given ? given.address() : unknown);
    if (isExposed()) {
      Exposure.commit(this, at, target);
    }
  }

  /** Returns what a pointer was given, unless something else has been written over it since. */
  @Nullable Object target(int at) {
    Object target = targets == null ? null : targets[at >> 3];
    if (target == null || target instanceof Byte) {
      return null;
    }
    long address = getLong(at);
    return isOwn(at, address)
            || (target instanceof MemorySegment given && given.address() == address)
        ? target
        : null;
  }

  /** Returns whether a pointer's value is khrogen's doing, and not an address that was given. */
  boolean isOwn(int at, long address) {
    return address == PENDING || (exposure != null && exposure.wrote(at, address));
  }

  /** Copies structs in, with what they point to. */
  void copy(int at, Memory source, int from, int bytes) {
    if ((plain || (!shared && isOnHeap()))
        && (source.plain || source.isOnHeap())
        && ((at | from | bytes) & (Integer.BYTES - 1)) == 0) {
      System.arraycopy(source.heap, from >> 2, heap, at >> 2, bytes >> 2);
    } else {
      copyBytes(at, source, from, bytes);
    }
    if (targets != null || source.targets != null || exposure != null || source.exposure != null) {
      copyPointers(at, source, from, bytes);
    }
  }

  /** Copies some bytes to a native address. */
  void send(int at, int bytes, long address) {
    if ((plain || isOnHeap()) && ((at | bytes) & (Integer.BYTES - 1)) == 0) {
      MemorySegment.copy(
          heap, at >> 2, Pointers.ALL, ValueLayout.JAVA_INT_UNALIGNED, address, bytes >> 2);
    } else {
      MemorySegment.copy(bytes(), at, Pointers.ALL, address, bytes);
    }
  }

  /** Copies some bytes from a native address. */
  void receive(int at, int bytes, long address) {
    write(at, Pointers.ALL, address, bytes);
  }

  /** Returns the bytes where they are now. */
  MemorySegment bytes() {
    return isOnHeap() ? MemorySegment.ofArray(heap).asSlice(0, size()) : live();
  }

  /** Returns the native bytes, which must be there. */
  MemorySegment live() {
    if (exposure != null) {
      exposure.checkLoan();
    }
    return moved();
  }

  private MemorySegment moved() {
    MemorySegment bytes = segment;
    return bytes != null ? bytes : Exposure.awaitMove(this);
  }

  private boolean isOnHeap() {
    if (isNative) {
      return false;
    }
    if (segment != null && !segment.scope().isAlive()) {
      throw new IllegalStateException("the arena of this struct is already closed");
    }
    return true;
  }

  private void setOnHeap(int index, long value) {
    heap[index + LOW] = (int) value;
    heap[index + 1 - LOW] = (int) (value >>> Integer.SIZE);
  }

  private void setCarefully(int at, int value) {
    if (isOnHeap()) {
      heap[at >> 2] = value;
      if (!mayHaveMoved()) {
        return;
      }
    }
    live().set(ValueLayout.JAVA_INT_UNALIGNED, at, value);
  }

  private void setCarefully(int at, long value) {
    if (isOnHeap()) {
      setOnHeap(at >> 2, value);
      if (!mayHaveMoved()) {
        return;
      }
    }
    live().set(ValueLayout.JAVA_LONG_UNALIGNED, at, value);
  }

  private void copyBytes(int at, Memory source, int from, int bytes) {
    if (((at | from | bytes) & (Integer.BYTES - 1)) == 0 && bytes <= 32 && source != this) {
      for (int i = 0; i < bytes; i += Integer.BYTES) {
        setInt(at + i, source.getInt(from + i));
      }
    } else {
      write(at, source.bytes(), from, bytes);
    }
  }

  private void write(int at, MemorySegment source, long from, int bytes) {
    MemorySegment.copy(source, from, bytes(), at, bytes);
    if (mayHaveMoved()) {
      MemorySegment.copy(source, from, bytes(), at, bytes);
    }
  }

  private void copyPointers(int at, Memory source, int from, int bytes) {
    // A struct with a pointer is aligned to 8 bytes wherever it lies.
    if ((at | from) % Long.BYTES != 0) {
      return;
    }
    for (int i = 0; i + Long.BYTES <= bytes; i += Long.BYTES) {
      Object noted = source.targets == null ? null : source.targets[(from + i) >> 3];
      Object target = source.target(from + i);
      if (target != null || source.isOwn(from + i, source.getLong(from + i))) {
        point(at + i, target);
      } else if (noted instanceof Byte || targets != null) {
        targets()[(at + i) >> 3] = noted instanceof Byte ? noted : null;
      }
    }
    // An address that another view of the source has set lives as long as the source's memory.
    if (source.exposure != null) {
      Exposure.inherit(this, at, source, from, bytes);
    }
  }

  private @Nullable Object[] targets() {
    @Nullable Object[] all = targets;
    if (all == null) {
      all = new Object[(size() + Long.BYTES - 1) >> 3];
      targets = all;
    }
    return all;
  }

  /** After a write: whether to do it again, as another thread may have moved the bytes away. */
  private boolean mayHaveMoved() {
    if (!shared || !isExposed()) {
      return false;
    }
    Exposure.awaitMove(this);
    return true;
  }

  private boolean isExposed() {
    if (shared) {
      VarHandle.fullFence();
    }
    return exposure != null;
  }
}
