package dev.khrogen.shipped.ffm.structs;

import dev.khrogen.shipped.ffm.Sizes;
import java.lang.foreign.MemorySegment;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a pointer can be given. To spare each setter an object, a target is that thing itself:
 *
 * <ul>
 *   <li>a MemorySegment, which is the user's;
 *   <li>a {@link Memory}, with a copy of numbers, handles, strings or {@link StructCopy structs};
 *   <li>a {@link Struct} or a {@link StructArray};
 *   <li>an {@link Output};
 *   <li>a {@code Chained[]}, with the links of a chain.
 * </ul>
 */
final class Targets {
  private static final int MAX_DEPTH = 64;

  private Targets() {}

  /**
   * The copy of an array that the driver writes to.
   *
   * @param report copies it back into the caller's array or structs
   */
  record Output(Object copy, Runnable report) {}

  /** Returns the bytes of a target; -1 for a bare address. */
  static long bytes(@Nullable Object target) {
    if (target instanceof Memory memory) {
      return memory.size();
    }
    if (target instanceof StructArray<?> array) {
      return (long) array.size() * array.type.size();
    }
    if (target instanceof Struct struct) {
      return struct.type.size();
    }
    if (target instanceof MemorySegment segment) {
      return Sizes.isAddress(segment) && segment.address() != 0 ? -1 : segment.byteSize();
    }
    return target == null ? 0 : slice(target).bytes();
  }

  /** Returns the memory of a target that is no segment and no chain. */
  static Slice slice(Object target) {
    if (target instanceof StructArray<?> array) {
      return array.slice();
    }
    if (target instanceof Memory memory) {
      return new Slice(memory, 0, memory.size());
    }
    return target instanceof Struct struct ? struct.slice() : slice(((Output) target).copy);
  }

  static @Nullable Memory text(@Nullable String text) {
    if (text == null) {
      return null;
    }
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    Memory copy = new Memory(bytes.length + 1);
    copy.bytes().copyFrom(MemorySegment.ofArray(bytes));
    return copy;
  }

  static @Nullable Memory texts(@Nullable List<String> texts, String member) {
    return pointers(texts, member, Targets::text);
  }

  /** Returns pointers to the structs themselves. */
  static @Nullable Memory structs(@Nullable List<? extends Struct> structs, String member) {
    return pointers(structs, member, struct -> struct);
  }

  private static <T> @Nullable Memory pointers(
      @Nullable List<T> elements, String member, Function<T, @Nullable Object> target) {
    if (elements == null || elements.isEmpty()) {
      return null;
    }
    Memory pointers = new Memory(elements.size() * Long.BYTES);
    int index = 0;
    for (T element : elements) {
      pointers.point(index * Long.BYTES, target.apply(Pointers.element(element, index++, member)));
    }
    return pointers;
  }

  static @Nullable Memory handles(@Nullable List<? extends Handle> handles) {
    if (handles == null || handles.isEmpty()) {
      return null;
    }
    Memory copy = new Memory(handles.size() * Long.BYTES);
    for (int i = 0; i < handles.size(); i++) {
      copy.setLong(i * Long.BYTES, Pointers.of(handles.get(i)));
    }
    return copy;
  }

  /** Returns a copy of an array, into which each call copies what the driver has written. */
  static @Nullable Output output(MemorySegment array) {
    Memory copy = Memory.copyOf(array);
    return copy == null ? null : new Output(copy, () -> array.copyFrom(copy.bytes()));
  }

  static void checkDepth(int depth) {
    if (depth > MAX_DEPTH) {
      throw new IllegalArgumentException("a struct points to itself, directly or through others");
    }
  }
}
