package dev.khrogen.shipped.ffm.structs;

import java.lang.invoke.VarHandle;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The notes of one struct that needs no check, as a list.
 *
 * <p>In most structs each count is the length of the one array that it belongs to. A call then has
 * only the pointers in this list to fill in. The static methods keep a struct so, or else return
 * false; whatever else may change a count or a pointer turns the list into a {@link Notes.Table}. A
 * list never changes, so a copy of the struct can have it too.
 */
sealed class Trusted implements Notes {
  final int offset;
  final @Nullable Trusted next;

  /** As in a slot of a table; null in a {@link Single} that nobody has looked at. */
  @Nullable Object target;

  private Trusted(int offset, @Nullable Object target, @Nullable Trusted next) {
    this.offset = offset;
    this.target = target;
    this.next = next;
  }

  /** A pointer to a list of one struct, whose {@link Memory#snapshot} is usually only ever sent. */
  static final class Single extends Trusted {
    final int[] heap;
    final @Nullable Trusted notes;
    private final StructType<?> type;

    private Single(
        int offset,
        StructType<?> type,
        int[] heap,
        @Nullable Trusted notes,
        @Nullable Trusted next) {
      super(offset, null, next);
      this.type = type;
      this.heap = heap;
      this.notes = notes;
    }

    @Override
    synchronized Object target() {
      if (target == null) {
        StructCopy copy = new StructCopy(type, heap, notes);
        // A thread that sends this meanwhile takes no lock.
        VarHandle.releaseFence();
        target = copy;
      }
      return target;
    }
  }

  /** Sets a pointer and its count in a struct of some bytes. */
  static boolean point(Pointer pointer, Memory memory, int bytes, Object target) {
    if (!takes(pointer, memory, bytes) || !count(pointer, memory, Targets.bytes(target))) {
      return false;
    }
    Trusted others = replace(memory, pointer.offset());
    memory.notes = new Trusted(pointer.offset(), target, others);
    return true;
  }

  /** Does that for a list of one struct, which lies somewhere in other memory. */
  static boolean point(
      Pointer pointer, Memory memory, int bytes, StructType<?> type, Memory element, int at) {
    if (!takes(pointer, memory, bytes) || type.demands() || element == memory) {
      return false;
    }
    int[] heap = element.snapshot(at, type.size());
    if (heap == null || !count(pointer, memory, type.size())) {
      return false;
    }
    Trusted notes = (Trusted) element.notes;
    Trusted others = replace(memory, pointer.offset());
    memory.notes = new Single(pointer.offset(), type, heap, notes, others);
    return true;
  }

  /**
   * Sets a count of such a struct as the user's own. One that its array has set already stays
   * trusted. One without an array waits for it at the head of the list, and until then the struct
   * is checked.
   */
  static boolean count(Memory memory, int bytes, int at, int value) {
    if (value == 0 || !memory.plain || !memory.isTrusted(bytes)) {
      return false;
    }
    int old = memory.heap[at >> 2];
    Trusted all = (Trusted) memory.notes;
    if (all != null && all.find(at & -Long.BYTES) != null) {
      return old == value && Count.isExplicit(memory, at);
    }
    if (old != 0 && old != value) {
      return false;
    }
    memory.heap[at >> 2] = value;
    memory.notes = new Trusted(at & -Long.BYTES, Count.bit(at), all);
    memory.trusted = old == value;
    return true;
  }

  Object target() {
    return Objects.requireNonNull(target);
  }

  @Override
  public @Nullable Object at(int wanted) {
    Trusted found = find(wanted & -Long.BYTES);
    return found == null ? null : found.target();
  }

  private static boolean takes(Pointer pointer, Memory memory, int bytes) {
    return pointer.trusts()
        && memory.plain
        && memory.heap.length << 2 == bytes
        && (memory.trusted || memory.notes instanceof Trusted)
        && memory.isOpen();
  }

  /** Makes the count of a pointer fit some bytes. */
  private static boolean count(Pointer pointer, Memory memory, long bytes) {
    Count count = pointer.count();
    if (count == null) {
      return bytes >= pointer.size();
    }
    int at = count.offset();
    int elements = bytes == pointer.size() ? 1 : (int) bytes / pointer.size();
    if (memory.notes instanceof Trusted all) {
      int old = memory.heap[at >> 2];
      if (!memory.trusted) {
        memory.trusted =
            old == elements && all.offset == (at & -Long.BYTES) && Count.isExplicit(memory, at);
        return memory.trusted;
      }
      // The count is that of another array, or the user's.
      if (old != 0
          && (all.find(pointer.offset()) == null
              || (old != elements && Count.isExplicit(memory, at)))) {
        return false;
      }
    }
    memory.heap[at >> 2] = elements;
    return true;
  }

  /** Marks a pointer as set, and returns the other notes. */
  private static @Nullable Trusted replace(Memory memory, int offset) {
    Memory.store(memory.heap, offset >> 2, Memory.PENDING);
    Trusted all = (Trusted) memory.notes;
    return all == null || all.find(offset) == null ? all : all.without(offset);
  }

  private @Nullable Trusted find(int wanted) {
    Trusted one = this;
    while (one != null && one.offset != wanted) {
      one = one.next;
    }
    return one;
  }

  private @Nullable Trusted without(int dropped) {
    return offset == dropped || next == null
        ? next
        : new Trusted(offset, target(), next.without(dropped));
  }
}
