package dev.khrogen.shipped.ffm.structs;

import dev.khrogen.shipped.ffm.Linkage;
import dev.khrogen.shipped.ffm.Sizes;
import java.lang.foreign.Arena;
import java.lang.foreign.GroupLayout;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SegmentAllocator;
import java.lang.foreign.UnionLayout;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes the structs of one type. As a record in a constant, it costs compiled code nothing to
 * consult.
 *
 * @param tag the int with which each starts
 * @param presets the other ints that each has, as the structs that it holds have types too
 * @param pointers its own, and those of the structs that it holds
 * @param guards for each pointer its {@link Pointer#guard}, after its own index among the ints
 * @param demands whether there is something to check even if no pointer was set
 * @param simple whether a new one is some ints, of which only the first may be other than 0
 * @param reserves whether an allocator's memory is only set aside, since a struct with pointers is
 *     whole only as a segment. Plain data goes straight there, as the GPU may read it
 */
@SuppressWarnings({"restricted", "ArrayRecordComponent"})
record StructType<T extends Struct>(
    String name,
    int size,
    int alignment,
    View<T> view,
    int tag,
    Preset[] presets,
    Pointer[] pointers,
    int[] guards,
    boolean demands,
    boolean simple,
    boolean reserves) {
  /** The constructor of a view. */
  interface View<T> {
    T at(Memory memory, int offset);
  }

  /** What there is to know of a member, besides its place in the layout. */
  sealed interface Part permits Preset, Held, Pointer {}

  /** An int that each new struct has. */
  record Preset(int offset, int value) implements Part {}

  /** Some structs in place, that have presets or pointers. */
  record Held(int offset, StructType<?> type, int count) implements Part {}

  static <T extends Struct> StructType<T> of(GroupLayout layout, View<T> view, Part... parts) {
    boolean union = layout instanceof UnionLayout;
    List<Preset> presets = new ArrayList<>();
    Map<Integer, Pointer> pointers = new LinkedHashMap<>();
    for (Part part : flat(parts)) {
      if (part instanceof Preset preset && !union) {
        presets.add(preset);
      } else if (part instanceof Pointer pointer && !(union && pointer.room() > 0)) {
        pointers.merge(
            pointer.offset(),
            union ? pointer.unchecked() : pointer,
            (a, b) -> a.use().writes ? a : b);
      }
    }
    int tag = !presets.isEmpty() && presets.get(0).offset == 0 ? presets.remove(0).value : 0;
    int size = (int) layout.byteSize();
    return new StructType<>(
        layout.name().orElseThrow(),
        size,
        (int) layout.byteAlignment(),
        view,
        tag,
        presets.toArray(new Preset[0]),
        pointers.values().toArray(new Pointer[0]),
        pointers.values().stream()
            .flatMapToInt(one -> IntStream.of(one.offset() / Integer.BYTES, one.guard()))
            .toArray(),
        pointers.values().stream().anyMatch(Pointer::demands),
        presets.isEmpty() && size > 0 && size % Integer.BYTES == 0,
        !pointers.isEmpty() && layout.byteAlignment() == Long.BYTES);
  }

  private static List<Part> flat(Part[] parts) {
    List<Part> all = new ArrayList<>();
    for (Part part : parts) {
      if (!(part instanceof Held held)) {
        all.add(part);
        continue;
      }
      for (int i = 0; i < held.count; i++) {
        int start = held.offset + i * held.type.size;
        if (held.type.tag != 0) {
          all.add(new Preset(start, held.type.tag));
        }
        for (Preset preset : held.type.presets) {
          all.add(new Preset(start + preset.offset, preset.value));
        }
        for (Pointer pointer : held.type.pointers) {
          all.add(pointer.movedBy(start));
        }
      }
    }
    return all;
  }

  Memory allocate() {
    return simple ? new Memory(size, tag) : preset(new Memory(size), 0);
  }

  Memory allocate(SegmentAllocator allocator) {
    return reserves
        ? Outlined.reserve(this, allocator, new int[size >> 2])
        : Outlined.place(this, allocator);
  }

  Memory reserve(SegmentAllocator allocator, int[] heap) {
    heap[0] = tag;
    Memory memory = ReservedMemory.of(allocator, heap);
    return simple ? memory : preset(memory, 0);
  }

  Memory place(SegmentAllocator allocator) {
    Memory memory = NativeMemory.zeros(allocator.allocate(size, alignment), size);
    return simple && tag == 0 ? memory : preset(memory, 0);
  }

  StructArray<T> array(int count) {
    return array(new Memory(bytes(count)), count);
  }

  StructArray<T> array(int count, SegmentAllocator allocator) {
    int bytes = bytes(count);
    return array(
        reserves
            ? ReservedMemory.of(allocator, new int[bytes >> 2])
            : NativeMemory.zeros(allocator.allocate(bytes, alignment), bytes),
        count);
  }

  /** Views some memory as elements. */
  StructArray<T> array(Slice slice) {
    return new StructArray<>(this, slice.memory(), slice.offset(), slice.bytes() / size);
  }

  T at(MemorySegment segment) {
    if (Linkage.address(segment, name, "the segment") == 0) {
      throw new IllegalArgumentException(name + " cannot be at NULL");
    }
    MemorySegment sized =
        Sizes.isAddress(segment)
            ? segment.reinterpret(size)
            : Sizes.need(segment, size, name, "the segment");
    return view.at(Exposure.of(sized.asSlice(0, size)), 0);
  }

  /** Views what a callback got, until an arena is closed. */
  @Nullable T lent(long address, Arena call) {
    return address == 0 ? null : view.at(Exposure.lent(address, size, call), 0);
  }

  /** Returns the struct that a member points to. */
  @Nullable T first(Slice slice) {
    return slice.bytes() < size ? null : view.at(slice.memory(), slice.offset());
  }

  /** Returns the struct that a pointer to a header leads to, as its real type. */
  @Nullable T first(Slice slice, UnaryOperator<T> real) {
    T header = first(slice);
    return header == null ? null : real.apply(header);
  }

  /** Returns the structs that some pointers to headers lead to, and leaves out NULL. */
  List<T> behind(Slice pointers, UnaryOperator<T> real) {
    List<T> all = new ArrayList<>();
    Memory memory = pointers.memory();
    for (int at = pointers.offset(); at < pointers.offset() + pointers.bytes(); at += Long.BYTES) {
      if (memory.target(at) instanceof Struct own) {
        all.add(real.apply(view.at(own.memory, own.offset)));
      } else if (Pointers.given(memory, at) != 0) {
        all.add(view.at(Exposure.behind(memory, memory.getLong(at), size), 0));
      }
    }
    return List.copyOf(all);
  }

  /** Views a header as this type, if its memory has room for that. */
  Struct within(Struct header) {
    return header.memory.size() - header.offset < size
        ? header
        : view.at(header.memory, header.offset);
  }

  /**
   * Returns structs side by side, or null for none. A list is copied, but an array is that already.
   */
  @Nullable Object together(@Nullable List<? extends T> structs, String member) {
    if (structs == null || structs.isEmpty()) {
      return null;
    }
    return structs instanceof StructArray ? structs : copy(structs, member);
  }

  /** Returns them for the driver to write to, so that each call then reports back to a list. */
  @Nullable Object output(@Nullable List<? extends T> structs, String member) {
    if (structs == null || structs.isEmpty() || structs instanceof StructArray) {
      return together(structs, member);
    }
    StructCopy copy = copy(structs, member);
    List<? extends T> callers = List.copyOf(structs);
    return new Targets.Output(
        copy,
        () -> {
          for (int i = 0; i < callers.size(); i++) {
            Struct one = callers.get(i);
            one.memory.copy(one.offset, copy, i * size, size);
          }
        });
  }

  private StructCopy copy(List<? extends T> structs, String member) {
    int count = structs.size();
    StructCopy copy = new StructCopy(this, bytes(count));
    for (int i = 0; i < count; i++) {
      Struct one = Pointers.element(structs.get(i), i, member);
      copy.copy(i * size, one.memory, one.offset, size);
    }
    return copy;
  }

  private StructArray<T> array(Memory memory, int count) {
    for (int i = 0; i < count; i++) {
      preset(memory, i * size);
    }
    if (count > 1) {
      memory.share(pointers.length > 0);
    }
    return new StructArray<>(this, memory, 0, count);
  }

  private int bytes(int count) {
    if (count < 0 || (long) count * size > Integer.MAX_VALUE - Long.BYTES) {
      throw new IllegalArgumentException(
          "an array of " + name + " cannot have " + count + " elements");
    }
    return count * size;
  }

  private Memory preset(Memory memory, int start) {
    if (tag != 0) {
      memory.setInt(start, tag);
    }
    for (Preset preset : presets) {
      memory.setInt(start + preset.offset, preset.value);
    }
    return memory;
  }
}
