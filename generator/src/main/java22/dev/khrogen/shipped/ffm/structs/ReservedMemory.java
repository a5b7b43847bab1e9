package dev.khrogen.shipped.ffm.structs;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SegmentAllocator;

/**
 * Bytes on the heap, for which an allocator has given room in case they move. Of that room it keeps
 * the address and the scope, so that compiled code need not make an object of the segment.
 */
@SuppressWarnings("restricted")
sealed class ReservedMemory extends Memory {
  final MemorySegment.Scope scope;
  private final long address;

  private ReservedMemory(MemorySegment room, int[] heap) {
    super(heap);
    scope = room.scope();
    address = room.address();
  }

  /**
   * The memory of an arena, whose every setter notices that it was closed. That takes nearly a
   * tenth of a frame, so in slices of some block the next getter, pointer or command notices
   * instead.
   */
  private static final class OfArena extends ReservedMemory {
    OfArena(MemorySegment room, int[] heap) {
      super(room, heap);
    }

    @Override
    void setInt(int at, int value) {
      if (plain && scope.isAlive()) {
        heap[at >> 2] = value;
      } else {
        setCarefully(at, value);
      }
    }

    @Override
    void setLong(int at, long value) {
      if (plain && scope.isAlive()) {
        store(heap, at >> 2, value);
      } else {
        setCarefully(at, value);
      }
    }

    @Override
    void setFloat(int at, float value) {
      setInt(at, Float.floatToRawIntBits(value));
    }
  }

  static Memory of(SegmentAllocator allocator, int[] heap) {
    int bytes = heap.length * Integer.BYTES;
    MemorySegment room = allocator.allocate(bytes, Long.BYTES);
    if (room.isNative()
        && room.byteSize() >= bytes
        && !room.isReadOnly()
        && !room.isMapped()
        && room.scope().isAlive()) {
      return allocator instanceof Arena ? new OfArena(room, heap) : new ReservedMemory(room, heap);
    }
    // This refuses all but a mapped file, whose segment is more than an address and a scope.
    return Exposure.of(
        NativeMemory.zeros(room, bytes).live().copyFrom(MemorySegment.ofArray(heap)));
  }

  static IllegalStateException closed() {
    return new IllegalStateException("the arena of this struct is already closed");
  }

  @Override
  MemorySegment room() {
    if (!scope.isAlive()) {
      throw closed();
    }
    try {
      return MemorySegment.ofAddress(address).reinterpret(size(), new Lifetime(scope), null);
    } catch (WrongThreadException e) {
      throw new WrongThreadException("the arena of this struct belongs to another thread", e);
    }
  }
}
