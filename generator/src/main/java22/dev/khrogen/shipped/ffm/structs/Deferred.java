package dev.khrogen.shipped.ffm.structs;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.lang.ref.Reference;
import java.util.AbstractList;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongFunction;

/**
 * Keeps the arguments of commands that the driver has deferred, until their operations are done.
 */
final class Deferred {
  /** Any object of a device's commands may be the one that sees the end. */
  private static final Map<OwnedFunctions.Key, Scratch> PENDING = new ConcurrentHashMap<>();

  private Deferred() {}

  /** Handles that read as NULL until the operation has written them. */
  static final class Results<T> extends AbstractList<T> {
    private final Scratch owner;
    private final MemorySegment memory;
    private final LongFunction<T> type;

    Results(Scratch owner, MemorySegment memory, LongFunction<T> type) {
      this.owner = owner;
      this.memory = memory;
      this.type = type;
    }

    @Override
    public T get(int index) {
      try {
        return type.apply(
            memory.getAtIndex(ValueLayout.JAVA_LONG, Objects.checkIndex(index, size())));
      } finally {
        Reference.reachabilityFence(owner);
      }
    }

    @Override
    public int size() {
      return (int) (memory.byteSize() / Long.BYTES);
    }
  }

  /** Returns a command's result, and keeps its memory if that is the code for a deferral. */
  static int start(OwnedFunctions.Key operation, Scratch scratch, int deferred, int result) {
    if (result == deferred && operation.handle() != 0) {
      end(operation);
      scratch.defer();
      PENDING.put(operation, scratch);
    }
    return result;
  }

  /** Returns a command's result, and ends the operation if it is a code, or if it is not. */
  static int endIf(OwnedFunctions.Key operation, boolean equal, int code, int result) {
    if ((result == code) == equal) {
      end(operation);
    }
    return result;
  }

  /** Of threads that learn of the end together, none goes on before the outputs are there. */
  static void end(OwnedFunctions.Key operation) {
    PENDING.computeIfPresent(
        operation,
        (key, scratch) -> {
          scratch.finish();
          return null;
        });
  }
}
