package dev.khrogen.shipped.ffm.structs;

import java.lang.foreign.MemorySegment;

/** A struct or a union in native memory. It keeps alive what its setters were given. */
public abstract class Struct {
  final Memory memory;

  Struct(Memory memory) {
    this.memory = memory;
  }

  /**
   * Returns the memory.
   *
   * @return the bytes of the struct
   */
  public final MemorySegment segment() {
    return memory.segment;
  }
}
