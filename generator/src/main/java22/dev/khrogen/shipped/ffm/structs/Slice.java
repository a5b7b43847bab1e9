package dev.khrogen.shipped.ffm.structs;

import dev.khrogen.shipped.ffm.CStrings;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A part of some memory. */
record Slice(Memory memory, int offset, int bytes) {
  /** Returns the first bytes, or all if there are fewer. */
  Slice upTo(long most) {
    return most < 0 || most >= bytes ? this : new Slice(memory, offset, (int) most);
  }

  /** Returns the bytes themselves, which makes them native. */
  MemorySegment segment() {
    return Exposure.expose(this);
  }

  /** Returns a copy that is aligned for any number. */
  MemorySegment copy() {
    MemorySegment copy =
        MemorySegment.ofArray(new long[(bytes + Long.BYTES - 1) / Long.BYTES]).asSlice(0, bytes);
    return copy.copyFrom(memory.bytes().asSlice(offset, bytes));
  }

  /** Returns the string that starts here. */
  String text() {
    int length = 0;
    while (length < bytes && memory.getByte(offset + length) != 0) {
      length++;
    }
    return new String(upTo(length).copy().toArray(ValueLayout.JAVA_BYTE), StandardCharsets.UTF_8);
  }

  /** Returns the string that a pointer here leads to. */
  @Nullable String textBehind(int at) {
    Object target = memory.target(offset + at);
    if (target == null || target instanceof MemorySegment) {
      return CStrings.read(MemorySegment.ofAddress(Pointers.given(memory, offset + at)));
    }
    return Targets.slice(target).text();
  }

  /** Returns the strings of an array of pointers. */
  List<String> texts() {
    return IntStream.range(0, bytes / Long.BYTES)
        .mapToObj(i -> Objects.requireNonNullElse(textBehind(i * Long.BYTES), ""))
        .toList();
  }

  /**
   * Copies floats in, and makes the rest 0. It is quick, for those that are set in every frame,
   * such as a colour.
   */
  void fill(float @Nullable [] values, String member) {
    int count = values == null ? 0 : values.length;
    Pointers.fits((long) count * Float.BYTES, bytes, member);
    for (int i = 0; i < bytes / Float.BYTES; i++) {
      memory.setFloat(offset + i * Float.BYTES, values != null && i < count ? values[i] : 0);
    }
  }

  /** Copies a target in, and makes the rest 0. */
  void fill(@Nullable Object target, String member) {
    Slice source = Targets.slice(target == null ? new Memory(0) : target);
    Pointers.fits(source.bytes, bytes, member);
    memory.copy(offset, source.memory, source.offset, source.bytes);
    memory.copy(offset + source.bytes, new Memory(bytes - source.bytes), 0, bytes - source.bytes);
  }
}
