package dev.khrogen.shipped.ffm.structs;

import dev.khrogen.shipped.ffm.Linkage;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lays structs out for one call, with all that they point to. On the way it joins their chains and
 * checks their counts. It changes no struct, so threads can share them.
 */
final class Sender {
  private final Scratch scratch;

  Sender(Scratch scratch) {
    this.scratch = scratch;
  }

  long one(@Nullable Struct struct, boolean writes) {
    return struct == null
        ? 0
        : Outlined.send(this, struct.type, struct.memory, struct.offset, writes);
  }

  /** Returns the bytes of a struct that is passed by value. */
  MemorySegment value(Struct struct) {
    return Pointers.ALL.asSlice(one(struct, false), struct.type.size());
  }

  /** Returns the address of a list whose elements are some bytes apart. */
  long list(
      @Nullable List<? extends Struct> structs, int stride, boolean writes, String parameter) {
    if (structs == null || structs.isEmpty()) {
      return 0;
    }
    return structs.size() == 1
        ? one(Pointers.element(structs.get(0), 0, parameter), writes)
        : several(structs, stride, writes, parameter);
  }

  private long several(
      List<? extends Struct> structs, int stride, boolean writes, String parameter) {
    int count = structs.size();
    if (structs instanceof StructArray<?> array && array.type.size() == stride) {
      return array(array.type, array.memory, array.offset, count, writes, 0);
    }
    int size = Pointers.element(structs.get(0), 0, parameter).type.size();
    long address =
        scratch.take(Pointers.span(count, Integer.toUnsignedLong(stride), size, parameter));
    for (int i = 0; i < count; i++) {
      Struct one = Pointers.element(structs.get(i), i, parameter);
      long to = address + i * Integer.toUnsignedLong(stride);
      if (isTrusted(one.type, one.memory, size, writes)) {
        trusted(one.memory.heap, (Trusted) one.memory.notes, to, 0);
      } else {
        copy(one.type, one.memory, one.offset, 1, to, writes, 0, false);
      }
    }
    return address;
  }

  /** Returns the address of some structs that lie side by side. */
  long array(StructType<?> type, Memory memory, int offset, int count, boolean writes, int depth) {
    int bytes = count * type.size();
    if (isTrusted(type, memory, bytes, writes)) {
      return trusted(memory.heap, (Trusted) memory.notes, scratch.take(bytes), depth);
    }
    if (!writes && memory instanceof NativeMemory && type.pointers().length == 0) {
      scratch.keep(memory);
      return Linkage.address(memory.live()) + offset;
    }
    return whole(type, memory, offset, count, writes, depth);
  }

  private static boolean isTrusted(StructType<?> type, Memory memory, int bytes, boolean writes) {
    return !writes && !type.demands() && memory.isTrusted(bytes);
  }

  /** Copies memory that needs no check to an address, and returns that. */
  private long trusted(int[] heap, @Nullable Trusted notes, long address, int depth) {
    MemorySegment.copy(heap, 0, Pointers.ALL, ValueLayout.JAVA_INT_UNALIGNED, address, heap.length);
    for (Trusted one = notes; one != null; one = one.next) {
      int index = one.offset >> 2;
      // Some notes are of counts, and another member of a union may have been set over a pointer.
      if (heap[index + 1] == (int) Memory.PENDING && heap[index] == (int) Memory.PENDING) {
        Pointers.put(address + one.offset, trusted(one, depth));
      }
    }
    return address;
  }

  /** Returns the address for a trusted pointer. */
  private long trusted(Trusted pointer, int depth) {
    if (pointer.target == null && pointer instanceof Trusted.Single list) {
      return trusted(list.heap, list.notes, scratch.take(list.heap.length << 2), depth);
    }
    Targets.checkDepth(depth);
    return pointer.target instanceof Struct one
        ? array(one.type, one.memory, one.offset, 1, false, depth + 1)
        : target(pointer.target(), "a pointer", false, depth + 1);
  }

  private long whole(
      StructType<?> type, Memory memory, int offset, int count, boolean writes, int depth) {
    if (!memory.isNative()
        || memory.notes != null
        || (memory.exposure != null && isLink(type, memory, offset, count))) {
      long address = scratch.take((long) count * type.size());
      copy(type, memory, offset, count, address, writes, depth, false);
      return address;
    }
    // Native memory without pointers of ours is whole where it is.
    MemorySegment bytes =
        writes ? Pointers.writable(memory.live(), "the command", type.name()) : memory.live();
    long address = Linkage.address(bytes) + offset;
    scratch.keep(memory);
    for (int i = 0; i < count && type.pointers().length > 0; i++) {
      join(type, memory, offset + i * type.size(), 0, writes, depth, false);
    }
    return address;
  }

  /** Returns whether the chain of another has left its pointer in one of some structs. */
  private static boolean isLink(StructType<?> type, Memory memory, int offset, int count) {
    for (Pointer pointer : type.pointers()) {
      for (int i = 0; i < count && pointer.use() == Pointer.Use.NEXT; i++) {
        int at = offset + i * type.size() + pointer.offset();
        if (memory.isOwn(at, memory.getLong(at))) {
          return true;
        }
      }
    }
    return false;
  }

  private void copy(
      StructType<?> type,
      Memory memory,
      int offset,
      int count,
      long address,
      boolean writes,
      int depth,
      boolean link) {
    int size = type.size();
    memory.send(offset, count * size, address);
    for (int i = 0; i < count && type.pointers().length > 0; i++) {
      join(type, memory, offset + i * size, address + (long) i * size, writes, depth, link);
    }
    if (writes) {
      scratch.afterwards(() -> receive(type, memory, offset, count, address));
    }
  }

  /** Checks the pointers of one struct, and fills them in if it has a copy. */
  private void join(
      StructType<?> type,
      Memory memory,
      int struct,
      long copy,
      boolean writes,
      int depth,
      boolean link) {
    int[] guards = type.guards();
    int[] heap = memory.isNative() ? null : memory.heap;
    int start = struct >> 2;
    for (int i = 0; i < guards.length; i += 2) {
      int low = start + guards[i];
      if (heap == null
          || guards[i + 1] < 0
          || (heap[low] | heap[low + 1] | heap[start + guards[i + 1]]) != 0) {
        join(type.pointers()[i >> 1], memory, struct, copy, writes, depth, link);
      }
    }
  }

  private void join(
      Pointer pointer,
      Memory memory,
      int struct,
      long copy,
      boolean writes,
      int depth,
      boolean link) {
    if (pointer.room() > 0) {
      pointer.check(memory, struct, writes ? -1 : pointer.room());
    } else if (memory.getLong(struct + pointer.offset()) == 0 && memory.exposure == null) {
      pointer.checkMissing(memory, struct);
    } else if (!link || pointer.offset() != Chains.NEXT) {
      long address = follow(pointer, memory, struct, writes, depth + 1);
      if (copy != 0) {
        Pointers.put(copy + pointer.offset(), address);
      }
    }
  }

  private long follow(Pointer pointer, Memory memory, int struct, boolean inOutput, int depth) {
    int at = struct + pointer.offset();
    Object target = memory.target(at);
    if (target instanceof Chained[] links) {
      return chain(Chains.flatten(memory, at, links), inOutput, depth);
    }
    if (target == null) {
      long given = Pointers.given(memory, at);
      if (given == 0) {
        pointer.checkMissing(memory, struct);
      }
      return given;
    }
    pointer.check(memory, struct, Targets.bytes(target));
    return target(target, pointer.name(), pointer.use().writes, depth);
  }

  private long target(Object target, String member, boolean writes, int depth) {
    Targets.checkDepth(depth);
    if (target instanceof StructArray<?> array) {
      return array(array.type, array.memory, array.offset, array.size(), writes, depth);
    }
    if (target instanceof Struct one) {
      return array(one.type, one.memory, one.offset, 1, writes, depth);
    }
    if (target instanceof StructCopy copy) {
      return array(copy.type, copy, 0, copy.count(), writes, depth);
    }
    if (target instanceof Memory data) {
      return data(data, member, writes, depth);
    }
    if (target instanceof Targets.Output output) {
      long address = target(output.copy(), member, true, depth);
      scratch.afterwards(output.report());
      return address;
    }
    MemorySegment segment = (MemorySegment) target;
    if (!segment.scope().isAlive()) {
      throw new IllegalStateException("the memory of " + member + " is already closed");
    }
    scratch.keep(segment);
    return segment.address();
  }

  private long data(Memory data, String member, boolean writes, int depth) {
    int bytes = data.size();
    long address = scratch.take(bytes);
    data.send(0, bytes, address);
    for (int at = 0; data.notes != null && at < bytes; at += Long.BYTES) {
      Object text = data.target(at);
      if (text != null) {
        Pointers.put(address + at, target(text, member, false, depth));
      }
    }
    if (writes) {
      scratch.afterwards(() -> data.receive(0, bytes, address));
    }
    return address;
  }

  private long chain(List<Chained> links, boolean writes, int depth) {
    Targets.checkDepth(depth);
    long next = 0;
    for (int i = links.size() - 1; i >= 0; i--) {
      if (links.get(i) instanceof Struct link) {
        long address = scratch.take(link.type.size());
        copy(link.type, link.memory, link.offset, 1, address, writes, depth, true);
        Pointers.put(address + Chains.NEXT, next);
        next = address;
      } else {
        next = target(links.get(i).segment(), "a link of the chain", writes, depth);
      }
    }
    return next;
  }

  /** Copies structs back, but for the pointers that were filled in for the call. */
  private static void receive(
      StructType<?> type, Memory memory, int offset, int count, long address) {
    for (int start = 0; start < count * type.size(); start += type.size()) {
      for (Pointer pointer : type.pointers()) {
        int at = start + pointer.offset();
        if (pointer.room() == 0
            && (pointer.use() == Pointer.Use.NEXT || memory.target(offset + at) != null)) {
          Pointers.put(address + at, memory.getLong(offset + at));
        }
      }
    }
    memory.receive(offset, count * type.size(), address);
    if (type.pointers().length > 0) {
      memory.distrust();
    }
  }
}
