package dev.khrogen.shipped.ffm.gl;

import dev.khrogen.shipped.signature.Signature;
import java.lang.foreign.MemorySegment;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One call with work around it. It lends the driver native copies of memory on the heap. */
final class Call implements AutoCloseable {
  final MemorySegment address;
  private final ContextFunctions table;
  private final Signature function;
  private final Object[] arguments;
  private final @Nullable MemorySegment[] copies;
  private @Nullable Scratch scratch;

  Call(ContextFunctions table, Signature function, MemorySegment address, Object[] arguments) {
    this.table = table;
    this.function = function;
    this.address = address;
    this.arguments = arguments;
    copies = new MemorySegment[arguments.length];
  }

  /** Returns an argument as native memory. */
  MemorySegment pointer(int index) {
    MemorySegment given = (MemorySegment) arguments[index];
    Signature.Parameter parameter = function.parameters().get(index);
    if (parameter.use() == Signature.Use.WRITES && given.isReadOnly()) {
      throw new IllegalArgumentException(
          function.name() + " writes to " + parameter.name() + ", which is read-only");
    }
    if (given.isNative()) {
      return given;
    }
    if (parameter.use() != Signature.Use.READS && parameter.use() != Signature.Use.WRITES) {
      throw new IllegalArgumentException(
          function.name()
              + " keeps the address of "
              + parameter.name()
              + ", so it cannot be on the Java heap; pass native memory or a direct buffer that"
              + " lives long enough");
    }
    if (scratch == null) {
      scratch = Scratch.open();
    }
    // A zero follows, so that a string without one does not go on into an earlier argument.
    MemorySegment room = scratch.take(given.byteSize() + 1);
    room.asSlice(given.byteSize()).fill((byte) 0);
    MemorySegment copy = room.asSlice(0, given.byteSize()).copyFrom(given);
    copies[index] = copy;
    return copy;
  }

  /** Ends a call without a result. */
  void done() {
    end(null);
  }

  /** Ends a call, and returns its result. */
  @SuppressWarnings("unchecked")
  <T> T done(T result) {
    return (T) Objects.requireNonNull(end(result));
  }

  @Override
  public void close() {
    if (scratch != null) {
      scratch.close();
    }
  }

  private @Nullable Object end(@Nullable Object result) {
    for (int i = 0; i < copies.length; i++) {
      MemorySegment copy = copies[i];
      if (copy != null && function.parameters().get(i).use() == Signature.Use.WRITES) {
        ((MemorySegment) arguments[i]).copyFrom(copy);
      }
    }
    return table.end(function, arguments, result);
  }
}
