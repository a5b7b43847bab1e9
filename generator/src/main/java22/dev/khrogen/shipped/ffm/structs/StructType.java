package dev.khrogen.shipped.ffm.structs;

import dev.khrogen.shipped.ffm.Linkage;
import dev.khrogen.shipped.ffm.Scratch;
import dev.khrogen.shipped.ffm.Sizes;
import java.lang.foreign.Arena;
import java.lang.foreign.GroupLayout;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SegmentAllocator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes the structs of one type. */
@SuppressWarnings("restricted")
final class StructType<T extends Struct> {
  final long size;
  private final GroupLayout layout;
  private final Function<Memory, T> view;
  private final int[] presets;

  /** Takes the offset and the value of each sType in turn. */
  StructType(GroupLayout layout, Function<Memory, T> view, int... presets) {
    this.layout = layout;
    this.view = view;
    this.presets = presets;
    size = layout.byteSize();
  }

  Memory allocate(int count, SegmentAllocator allocator) {
    Memory memory = new Memory(allocator.allocate(layout, count).fill((byte) 0));
    if (!memory.segment.isNative()) {
      throw new IllegalArgumentException("a struct needs native memory");
    }
    for (long start = 0; start < count * size; start += size) {
      for (int i = 0; i < presets.length; i += 2) {
        memory.setInt(start + presets[i], presets[i + 1]);
      }
    }
    return memory;
  }

  StructArray<T> array(int count, SegmentAllocator allocator) {
    return array(allocate(count, allocator));
  }

  StructArray<T> array(Memory memory) {
    return new StructArray<>(this, memory);
  }

  T view(Memory memory, long offset) {
    return view.apply(memory.slice(offset, size));
  }

  T at(MemorySegment segment) {
    String name = layout.name().orElse("a struct");
    if (Linkage.address(segment, name, "its memory") == 0) {
      throw new IllegalArgumentException(name + " cannot be at NULL");
    }
    return view(
        new Memory(
            Sizes.isAddress(segment)
                ? segment.reinterpret(size)
                : Sizes.need(segment, size, name, "its memory")),
        0);
  }

  /** Returns the struct that a member points to. */
  @Nullable T behind(Memory memory, long offset) {
    return memory.getLong(offset) == 0 ? null : view(memory.target(offset, size), 0);
  }

  /** Returns structs side by side for one call, during which the caller keeps the list. */
  MemorySegment copy(List<? extends T> structs, Scratch scratch) {
    MemorySegment memory = scratch.take(structs.size() * size);
    for (int i = 0; i < structs.size(); i++) {
      MemorySegment.copy(structs.get(i).segment(), 0, memory, i * size, size);
    }
    return memory;
  }

  /** Returns structs side by side. An array is that already, so that the driver can write to it. */
  StructArray<T> together(List<? extends T> structs) {
    if (structs instanceof StructArray<? extends T> array) {
      return array(array.memory);
    }
    Memory memory = allocate(structs.size(), Arena.ofAuto());
    for (int i = 0; i < structs.size(); i++) {
      memory.copy(i * size, structs.get(i).memory);
    }
    return array(memory);
  }
}
