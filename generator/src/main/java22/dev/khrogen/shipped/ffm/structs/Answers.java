package dev.khrogen.shipped.ffm.structs;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.LongFunction;
import java.util.stream.IntStream;

/** Turns the bytes that a query of OpenCL gives into values, and refuses those of another type. */
final class Answers {
  private static final int PROGRAM_BINARY_SIZES = 0x1165;
  private static final int PROGRAM_BINARIES = 0x1166;

  private Answers() {}

  static void refuse(int asked, int[] others, String method, String right) {
    if (Arrays.stream(others).anyMatch(other -> other == asked)) {
      throw new IllegalArgumentException(
          "%s cannot give 0x%X; call %s".formatted(method, asked, right));
    }
  }

  static void require(int asked, int[] own, String method) {
    if (Arrays.stream(own).noneMatch(one -> one == asked)) {
      throw new IllegalArgumentException(
          "%s cannot give 0x%X, which is of another type".formatted(method, asked));
    }
  }

  static String text(byte[] bytes, String method) {
    int length = 0;
    while (length < bytes.length && bytes[length] != 0) {
      length++;
    }
    // Some drivers pad a name with zeros, but a small number looks the same.
    boolean padded = length < bytes.length - 1;
    if ((padded && bytes.length <= Long.BYTES)
        || (length == bytes.length && length > 0)
        || IntStream.range(length, bytes.length).anyMatch(i -> bytes[i] != 0)) {
      throw misfit(bytes, method, "no string");
    }
    return new String(bytes, 0, length, StandardCharsets.UTF_8);
  }

  static boolean truth(byte[] bytes, String method) {
    return oneInt(bytes, method) != 0;
  }

  static int oneInt(byte[] bytes, String method) {
    if (bytes.length != Integer.BYTES) {
      throw misfit(bytes, method, bytes.length == Long.BYTES ? "a long" : "no int");
    }
    return ints(bytes, method)[0];
  }

  /** Also takes 32 bits, without a sign. */
  static long oneLong(byte[] bytes, String method) {
    if (bytes.length != Long.BYTES && bytes.length != Integer.BYTES) {
      throw misfit(bytes, method, "not one number");
    }
    return bytes.length == Long.BYTES
        ? longs(bytes, method)[0]
        : Integer.toUnsignedLong(oneInt(bytes, method));
  }

  static int[] ints(byte[] bytes, String method) {
    if (bytes.length % Integer.BYTES != 0) {
      throw misfit(bytes, method, "no ints");
    }
    return MemorySegment.ofArray(bytes).toArray(ValueLayout.JAVA_INT_UNALIGNED);
  }

  static long[] longs(byte[] bytes, String method) {
    if (bytes.length % Long.BYTES != 0) {
      throw misfit(bytes, method, "no longs");
    }
    return MemorySegment.ofArray(bytes).toArray(ValueLayout.JAVA_LONG_UNALIGNED);
  }

  static <T extends Struct> List<T> structs(byte[] bytes, StructType<T> type, String method) {
    if (bytes.length % type.size() != 0) {
      throw misfit(bytes, method, "no list of " + type.name());
    }
    StructArray<T> all = type.array(bytes.length / type.size());
    all.memory.bytes().copyFrom(MemorySegment.ofArray(bytes));
    return all;
  }

  static <T extends Struct> T struct(byte[] bytes, StructType<T> type, String method) {
    if (bytes.length != type.size()) {
      throw misfit(bytes, method, "no " + type.name());
    }
    return structs(bytes, type, method).getFirst();
  }

  static <T> List<T> handles(byte[] bytes, LongFunction<T> type, String method) {
    return Arrays.stream(longs(bytes, method)).mapToObj(type).toList();
  }

  /**
   * Returns a program's binary for each of its devices. The driver writes them through pointers.
   */
  static List<byte[]> binaries(OwnedFunctions table, long program, IntConsumer check) {
    try (Arena arena = Arena.ofConfined()) {
      MemorySegment sizes =
          ask(table, "clGetProgramInfo", arena, check, program, PROGRAM_BINARY_SIZES);
      List<MemorySegment> binaries =
          Arrays.stream(sizes.toArray(ValueLayout.JAVA_LONG)).mapToObj(arena::allocate).toList();
      MemorySegment pointers =
          arena.allocateFrom(
              ValueLayout.JAVA_LONG, binaries.stream().mapToLong(MemorySegment::address).toArray());
      check.accept(
          table.call(
              "clGetProgramInfo",
              program,
              PROGRAM_BINARIES,
              pointers.byteSize(),
              pointers.address()));
      return binaries.stream().map(binary -> binary.toArray(ValueLayout.JAVA_BYTE)).toList();
    }
  }

  /**
   * Returns the bytes of a query, given its arguments up to the constant. After an error it has
   * none.
   */
  static MemorySegment ask(
      OwnedFunctions table, String query, Arena arena, IntConsumer check, long... subject) {
    MemorySegment size = arena.allocate(ValueLayout.JAVA_LONG);
    long[] arguments = Arrays.copyOf(subject, subject.length + 3);
    arguments[subject.length + 2] = size.address();
    int code = table.call(query, arguments);
    MemorySegment answer =
        arena.allocate(code < 0 ? 0 : size.get(ValueLayout.JAVA_LONG, 0), Long.BYTES);
    if (answer.byteSize() > 0) {
      arguments[subject.length] = answer.byteSize();
      arguments[subject.length + 1] = answer.address();
      code = table.call(query, arguments);
    }
    check.accept(code);
    return code < 0 ? answer.asSlice(0, 0) : answer;
  }

  private static IllegalArgumentException misfit(byte[] bytes, String method, String what) {
    return new IllegalArgumentException(
        method + " got " + bytes.length + " bytes, which are " + what);
  }
}
