package dev.khrogen.shipped.ffm.structs;

import java.lang.foreign.MemorySegment;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A struct or a union. It keeps alive what its setters were given.
 *
 * <p>Any number of threads may read it and pass it to commands at once, while none changes it.
 */
public abstract class Struct {
  final StructType<?> type;
  final Memory memory;
  final int offset;

  Struct(StructType<?> type, Memory memory, int offset) {
    this.type = type;
    this.memory = memory;
    this.offset = offset;
  }

  /**
   * Returns the struct in native memory, which later changes show in, and the other way round. What
   * it points to lives as long as that memory.
   *
   * <p>Commands do not need this. It is slow beside them, and makes the struct's setters slower.
   *
   * @return the bytes of the struct
   */
  public final MemorySegment segment() {
    return slice().segment();
  }

  /**
   * Finds a link in the chain that this struct was given.
   *
   * @param <T> the type of the link
   * @param link its class
   * @return the first of that class
   */
  public final <T extends Chained> Optional<T> chained(Class<T> link) {
    return type.size() >= 2 * Chains.NEXT
            && memory.target(offset + Chains.NEXT) instanceof Chained[] given
        ? Chains.flatten(memory, offset + Chains.NEXT, given).stream()
            .filter(link::isInstance)
            .map(link::cast)
            .findFirst()
        : Optional.empty();
  }

  /** Two views of the same struct are equal, and no others. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Struct view
        && view.memory == memory
        && view.offset == offset
        && view.type.name().equals(type.name());
  }

  @Override
  public int hashCode() {
    return memory.hashCode() + offset;
  }

  final Slice slice(int at, int bytes) {
    return new Slice(memory, offset + at, bytes);
  }

  final Slice slice() {
    return new Slice(memory, offset, type.size());
  }
}
