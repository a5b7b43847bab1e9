package dev.khrogen.shipped.ffm.structs;

import java.lang.foreign.MemorySegment;
import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;

/**
 * Structs side by side. Its elements are views, and threads may fill different ones at once.
 *
 * @param <T> their type
 */
public final class StructArray<T extends Struct> extends AbstractList<T> implements RandomAccess {
  final StructType<T> type;
  final Memory memory;
  final int offset;
  private final int size;

  StructArray(StructType<T> type, Memory memory, int offset, int size) {
    this.type = type;
    this.memory = memory;
    this.offset = offset;
    this.size = size;
  }

  /**
   * Returns the array in native memory, as {@link Struct#segment} does.
   *
   * @return the bytes of all elements
   */
  public MemorySegment segment() {
    return slice().segment();
  }

  @Override
  public T get(int index) {
    return type.view().at(memory, offset + Objects.checkIndex(index, size) * type.size());
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public StructArray<T> subList(int from, int to) {
    return new StructArray<>(
        type, memory, offset + Objects.checkFromToIndex(from, to, size) * type.size(), to - from);
  }

  Slice slice() {
    return new Slice(memory, offset, size * type.size());
  }
}
