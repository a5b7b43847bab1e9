package dev.khrogen.shipped.ffm.structs;

import java.lang.foreign.MemorySegment;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Remembers the sizes of device memory, so that a mapping of all of it has a size too. */
final class Allocations {
  private static final Map<OwnedFunctions.Key, Long> SIZES = new ConcurrentHashMap<>();

  private Allocations() {}

  static void add(OwnedFunctions.Key memory, long bytes) {
    SIZES.put(memory, bytes);
  }

  static void remove(OwnedFunctions.Key memory) {
    SIZES.remove(memory);
  }

  /** Refuses a range that lies outside its memory. */
  static void check(OwnedFunctions.Key memory, long offset, long size, String function) {
    long all = SIZES.getOrDefault(memory, 0L);
    if (all > 0 && (offset < 0 || offset >= all || size < -1 || size > all - offset)) {
      throw new IllegalArgumentException(
          function
              + " got the offset "
              + offset
              + " and the size "
              + size
              + ", but the memory has "
              + all
              + " bytes");
    }
  }

  /** Gives an address its size. One of all ones means the rest of the memory. */
  static MemorySegment mapped(
      MemorySegment address, OwnedFunctions.Key memory, long offset, long size) {
    long bytes = size == -1 ? SIZES.getOrDefault(memory, 0L) - offset : size;
    return Pointers.sized(address, Math.max(0, bytes));
  }
}
