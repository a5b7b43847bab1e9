package dev.khrogen.shipped.ffm.structs;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/** A scope as an arena, since only through one can an address or an action be tied to it. */
record Lifetime(MemorySegment.Scope scope) implements Arena {
  @Override
  public MemorySegment allocate(long bytes, long alignment) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void close() {
    throw new UnsupportedOperationException();
  }
}
