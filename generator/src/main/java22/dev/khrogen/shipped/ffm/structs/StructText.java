package dev.khrogen.shipped.ffm.structs;

import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts a struct into words. It follows no address that Java does not know to be good. */
final class StructText {
  private StructText() {}

  private record Unquoted(String text) {
    @Override
    public String toString() {
      return text;
    }
  }

  /** Takes the name and the value of each member in turn. */
  static String of(Struct struct, @Nullable Object... members) {
    StringJoiner text = new StringJoiner(", ", struct.type.name() + "[", "]");
    for (int i = 0; i < members.length; i += 2) {
      text.add(members[i] + "=" + value(members[i + 1]));
    }
    return text.toString();
  }

  /** Returns what a pointer leads to, if that is a chain; or else its size or its address. */
  static Object pointer(Struct struct, int offset) {
    int at = struct.offset + offset;
    Object target = struct.memory.target(at);
    if (target instanceof Chained[] links) {
      return Stream.of(links)
          .map(link -> link instanceof Struct ? link : value(link.segment()))
          .toList();
    }
    return target == null || target instanceof MemorySegment
        ? MemorySegment.ofAddress(Pointers.given(struct.memory, at))
        : bytes(Targets.bytes(target));
  }

  static Object bytes(long count) {
    return new Unquoted(count + " bytes");
  }

  /** Returns a name, which unlike a string of the user's is not put in quotes. */
  static Object name(String name) {
    return new Unquoted(name);
  }

  static Object names(int[] values, IntFunction<String> name) {
    return Arrays.stream(values).mapToObj(name).toList();
  }

  static Object names(long[] values, LongFunction<String> name) {
    return Arrays.stream(values).mapToObj(name).toList();
  }

  private static String value(@Nullable Object value) {
    if (value instanceof String text) {
      return '"' + text + '"';
    }
    if (value instanceof MemorySegment address) {
      return address.address() == 0 ? "NULL" : "0x" + Long.toHexString(address.address());
    }
    // Only this method of Arrays takes an array of any primitive.
    String wrapped = Arrays.deepToString(new @Nullable Object[] {value});
    return wrapped.substring(1, wrapped.length() - 1);
  }
}
