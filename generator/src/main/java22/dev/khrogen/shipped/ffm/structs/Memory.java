package dev.khrogen.shipped.ffm.structs;

import dev.khrogen.shipped.ffm.Linkage;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of a struct, an array or a string, with what they point to.
 *
 * <p>The bytes start on the Java heap, where they cost least, and each call gets a copy. A pointer
 * to other such memory has no address yet: it holds {@link #PENDING}, and its target stands in
 * {@link #notes}. Only when someone asks for an address does {@link Exposure} move the bytes to
 * native memory, and fill the pointers in.
 *
 * <p>The memory of an allocator has subclasses, since the JIT notes which class each setter of a
 * struct has met, and compiles only that one into it.
 */
sealed class Memory permits NativeMemory, ReservedMemory, StructCopy {
  /** No address of any 64-bit system. Its halves are the same. */
  static final long PENDING = 0x7BAD_7BAD_7BAD_7BADL;

  /** Where the low half of a long is. */
  private static final int LOW = ByteOrder.nativeOrder() == ByteOrder.LITTLE_ENDIAN ? 0 : 1;

  private static final int[] NONE = {};

  /**
   * Out of date once the bytes are native. Ints keep a setter small enough to be inlined anywhere.
   */
  int[] heap;

  /** Null while no pointer and no count has been set. */
  @Nullable Notes notes;

  @Nullable Exposure exposure;

  /** Whether a setter has nothing to do but to write to the heap, as with most. */
  boolean plain;

  /** The bytes of the last int that do not count. */
  private byte spare;

  /** Whether threads may write to different elements at once, while one asks for an address. */
  private boolean shared;

  /** Whether the bytes are on the heap and need no check, as {@link Trusted} explains. */
  boolean trusted;

  Memory(int bytes) {
    this(new int[(bytes + Integer.BYTES - 1) >> 2]);
    spare = (byte) (-bytes & (Integer.BYTES - 1));
  }

  /** Creates a struct of some ints, with the first. */
  Memory(int bytes, int tag) {
    this(new int[bytes >> 2]);
    heap[0] = tag;
  }

  Memory(int[] heap) {
    this.heap = heap;
    plain = true;
    trusted = true;
  }

  /** Creates memory that is native from the start. */
  Memory() {
    heap = NONE;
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

  /** Returns native memory for the bytes to move to. */
  MemorySegment room() {
    return Arena.ofAuto().allocate(size(), Long.BYTES);
  }

  /**
   * Moves the bytes from the heap. A thread that writes meanwhile sees the exposure, waits, and
   * writes again.
   */
  void expose(Exposure state) {
    MemorySegment room = room();
    // Memory of a closed arena, or of another thread, throws before anything has changed.
    Linkage.address(room);
    exposure = state;
    plain = false;
    trusted = false;
    VarHandle.fullFence();
    if (!isNative()) {
      room.copyFrom(bytes());
      VarHandle.releaseFence();
      state.moved = room;
    }
  }

  boolean isNative() {
    Exposure state = exposure;
    return heap == NONE || (state != null && state.moved != null);
  }

  /** Readies an array for several threads. */
  void share(boolean hasPointers) {
    shared = true;
    plain = false;
    if (hasPointers) {
      distrust();
    }
  }

  int size() {
    return heap.length * Integer.BYTES - spare;
  }

  byte getByte(int at) {
    return bytes().get(ValueLayout.JAVA_BYTE, at);
  }

  short getShort(int at) {
    return bytes().get(ValueLayout.JAVA_SHORT_UNALIGNED, at);
  }

  int getInt(int at) {
    return isOnHeap() ? heap[at >> 2] : live().get(ValueLayout.JAVA_INT_UNALIGNED, at);
  }

  long getLong(int at) {
    return isOnHeap()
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
    ownHeap();
    bytes().set(ValueLayout.JAVA_BYTE, at, value);
    if (mayHaveMoved()) {
      bytes().set(ValueLayout.JAVA_BYTE, at, value);
    }
  }

  void setShort(int at, short value) {
    ownHeap();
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
      store(heap, at >> 2, value);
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

  /** Makes a pointer lead to a {@link Targets target}, or to NULL. */
  void point(int at, @Nullable Object target) {
    if (target != null || notes != null) {
      distrust()[at >> 3] = target;
    }
    long unknown = target == null ? 0 : PENDING;
    setLong(at, target instanceof MemorySegment given ? given.address() : unknown);
    if (isExposed()) {
      Exposure.commit(this, at, target);
    }
  }

  /** Returns what a pointer was given, unless something else has been written over it since. */
  @Nullable Object target(int at) {
    Object target = note(at);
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

  /** Returns whether some bytes are all that there are, on the heap, and need no check. */
  boolean isTrusted(int bytes) {
    return trusted && heap.length << 2 == bytes && isOpen();
  }

  /** Has each call check this memory from now on, and returns the slots of its notes. */
  @Nullable Object[] distrust() {
    return (notes instanceof Notes.Table table ? table : table()).slots();
  }

  /** Returns the ints of one struct as they are now, for good; or null if they need a check. */
  int @Nullable [] snapshot(int at, int bytes) {
    if (isTrusted(bytes)) {
      // The heap is copied only if it is written to later.
      if (plain) {
        plain = false;
      }
      return heap;
    }
    if (notes != null || exposure != null || ((at | bytes) & (Integer.BYTES - 1)) != 0) {
      return null;
    }
    int[] copy = new int[bytes >> 2];
    read(at, copy, 0, copy.length);
    return copy;
  }

  /** Copies structs in, with what they point to. */
  void copy(int at, Memory source, int from, int bytes) {
    if (plain && isOpen() && ((at | from | bytes) & (Integer.BYTES - 1)) == 0) {
      source.read(from, heap, at >> 2, bytes >> 2);
    } else {
      write(at, source.bytes(), from, bytes);
    }
    // The notes of a trusted struct are of its own members, and not of a struct that it holds.
    boolean overwrites = notes != null && (!trusted || bytes == size());
    if (overwrites || source.notes != null || source.exposure != null || exposure != null) {
      copyPointers(at, source, from, bytes);
    }
  }

  /** Copies some ints out. */
  void read(int from, int[] to, int index, int ints) {
    if (isOnHeap()) {
      System.arraycopy(heap, from >> 2, to, index, ints);
    } else {
      Outlined.read(live(), from, to, index, ints);
    }
  }

  /** Copies some bytes to a native address. */
  void send(int at, int bytes, long address) {
    if (isOnHeap() && ((at | bytes) & (Integer.BYTES - 1)) == 0) {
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
    return Objects.requireNonNull(exposure).awaitMove();
  }

  static void store(int[] heap, int index, long value) {
    heap[index + LOW] = (int) value;
    heap[index + 1 - LOW] = (int) (value >>> Integer.SIZE);
  }

  void setCarefully(int at, int value) {
    ownHeap();
    if (isOnHeap()) {
      heap[at >> 2] = value;
      if (!mayHaveMoved()) {
        return;
      }
    }
    Outlined.put(live(), at, value);
  }

  void setCarefully(int at, long value) {
    ownHeap();
    if (isOnHeap()) {
      store(heap, at >> 2, value);
      if (!mayHaveMoved()) {
        return;
      }
    }
    Outlined.put(live(), at, value);
  }

  /** Returns false once its arena is closed. It is not virtual, as its callers meet every kind. */
  boolean isOpen() {
    return !(this instanceof ReservedMemory reserved) || reserved.scope.isAlive();
  }

  private boolean isOnHeap() {
    if (!isOpen()) {
      throw ReservedMemory.closed();
    }
    return plain || !isNative();
  }

  /** It locks, since the threads that fill the elements of a member's array may all come here. */
  private synchronized Notes.Table table() {
    Notes.Table table =
        notes instanceof Notes.Table known ? known : Notes.Table.of(size(), (Trusted) notes);
    notes = table;
    trusted = false;
    return table;
  }

  /** Copies a heap that a {@link #snapshot} has too. It locks for the same reason. */
  private void ownHeap() {
    if (!plain && !shared && exposure == null && heap != NONE) {
      synchronized (this) {
        if (!plain) {
          heap = heap.clone();
          VarHandle.releaseFence();
          plain = true;
        }
      }
    }
  }

  private void write(int at, MemorySegment source, long from, int bytes) {
    ownHeap();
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
    // The source may have a count that no array of ours has set. Arrays that are shared have a
    // table if they need one.
    if (plain) {
      distrust();
    }
    for (int i = 0; i + Long.BYTES <= bytes; i += Long.BYTES) {
      Object target = source.target(from + i);
      if (target != null || source.isOwn(from + i, source.getLong(from + i))) {
        point(at + i, target);
      } else if (source.note(from + i) instanceof Byte counts) {
        distrust()[(at + i) >> 3] = counts;
      } else if (notes != null) {
        distrust()[(at + i) >> 3] = null;
      }
    }
    // An address that another view of the source has set lives as long as the source's memory.
    if (source.exposure != null) {
      Exposure.inherit(this, at, source, from, bytes);
    }
  }

  @Nullable Object note(int at) {
    Notes known = notes;
    return known == null ? null : known.at(at);
  }

  /** After a write: whether to do it again, as another thread may have moved the bytes away. */
  private boolean mayHaveMoved() {
    if (!shared || heap == NONE || !isExposed()) {
      return false;
    }
    // This waits until the move is done.
    live();
    return true;
  }

  private boolean isExposed() {
    if (shared) {
      VarHandle.fullFence();
    }
    return exposure != null;
  }
}
