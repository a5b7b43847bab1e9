package dev.khrogen.shipped.ffm.structs;

import java.lang.foreign.MemorySegment;

/** A struct that can stand in the chain of another. */
public interface Chained {
  /**
   * Returns the memory.
   *
   * @return the bytes of the struct
   */
  MemorySegment segment();
}
