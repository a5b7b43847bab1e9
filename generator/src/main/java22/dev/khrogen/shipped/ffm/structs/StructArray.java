package dev.khrogen.shipped.ffm.structs;

import java.lang.foreign.MemorySegment;
import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;

/**
 * Structs side by side in native memory. Its elements are views.
 *
 * @param <T> their type
 */
public final class StructArray<T extends Struct> extends AbstractList<T> implements RandomAccess {
  final Memory memory;
  private final StructType<T> type;

  StructArray(StructType<T> type, Memory memory) {
    this.type = type;
    this.memory = memory;
  }

  /**
   * Returns the memory.
   *
   * @return the bytes of all elements
   */
  public MemorySegment segment() {
    return memory.segment;
  }

  @Override
  public T get(int index) {
    return type.view(memory, Objects.checkIndex(index, size()) * type.size);
  }

  @Override
  public int size() {
    return (int) (memory.segment.byteSize() / type.size);
  }

  @Override
  public StructArray<T> subList(int from, int to) {
    return type.array(memory.slice(from * type.size, (to - from) * type.size));
  }
}
