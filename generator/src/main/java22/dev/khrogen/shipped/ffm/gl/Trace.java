package dev.khrogen.shipped.ffm.gl;

import dev.khrogen.shipped.ffm.CStrings;
import dev.khrogen.shipped.ffm.Sizes;
import dev.khrogen.shipped.signature.Signature;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Puts a call into words, with what its memory holds by then. It reads no memory without a size.
 */
final class Trace {
  private static final int MAX_ELEMENTS = 16;
  private static final int MAX_CHARACTERS = 60;

  private Trace() {}

  static String call(Signature function, Object[] arguments) {
    StringJoiner all = new StringJoiner(", ", function.name() + "(", ")");
    for (int i = 0; i < arguments.length; i++) {
      all.add(
          i < function.parameters().size()
              ? argument(function, i, arguments)
              : value(arguments[i]));
    }
    return all.toString();
  }

  static String result(Signature function, Object result) {
    if (function.result() == Signature.Kind.TEXT
        && result instanceof MemorySegment text
        && text.address() != 0) {
      return quote(CStrings.read(text));
    }
    return function.result() == Signature.Kind.ENUM && result instanceof Integer number
        ? constant(Map.of(), number)
        : value(result);
  }

  private static String argument(Signature function, int index, Object[] arguments) {
    Signature.Parameter parameter = function.parameters().get(index);
    Signature.Kind kind = parameter.kind();
    if (arguments[index] instanceof Integer number && kind != Signature.Kind.PLAIN) {
      Map<String, @Nullable Long> accepted = AcceptedEnums.of(function.name(), parameter.name());
      return kind == Signature.Kind.BITS ? bits(accepted, number) : constant(accepted, number);
    }
    if (!(arguments[index] instanceof MemorySegment memory)
        || Sizes.isAddress(memory)
        || parameter.use() == Signature.Use.KEEPS) {
      return value(arguments[index]);
    }

    return switch (kind) {
      case TEXT ->
          quote(
              new String(
                      memory
                          .asSlice(0, Math.min(memory.byteSize(), 4 * MAX_CHARACTERS))
                          .toArray(ValueLayout.JAVA_BYTE),
                      StandardCharsets.UTF_8)
                  .split("\0", -1)[0]);
      case TEXTS -> list(memory, ValueLayout.JAVA_LONG_UNALIGNED, one -> text((Long) one));
      case BYTES -> list(memory, ValueLayout.JAVA_BYTE, String::valueOf);
      case SHORTS -> list(memory, ValueLayout.JAVA_SHORT_UNALIGNED, String::valueOf);
      case INTS -> list(memory, ValueLayout.JAVA_INT_UNALIGNED, String::valueOf);
      case LONGS -> list(memory, ValueLayout.JAVA_LONG_UNALIGNED, String::valueOf);
      case FLOATS -> list(memory, ValueLayout.JAVA_FLOAT_UNALIGNED, String::valueOf);
      case DOUBLES -> list(memory, ValueLayout.JAVA_DOUBLE_UNALIGNED, String::valueOf);
      case PLAIN, ENUM, BITS -> memory.byteSize() + " bytes";
    };
  }

  /** Only the strings that were copied for this call are known to be there. */
  private static String text(long address) {
    return Scratch.isText(address)
        ? quote(CStrings.read(MemorySegment.ofAddress(address)))
        : value(MemorySegment.ofAddress(address));
  }

  /**
   * Takes the shortest name, which has no vendor. The first name of any value will do, unless it is
   * so small that many have it.
   */
  private static String constant(Map<String, @Nullable Long> accepted, int value) {
    Optional<String> own = name(accepted, value);
    return own.or(
            () ->
                ConstantNames.of(value).stream()
                    .filter(name -> value >= 0x100 && !name.contains("_BIT"))
                    .findFirst())
        .orElse(Integer.toString(value));
  }

  private static String bits(Map<String, @Nullable Long> accepted, int bits) {
    StringJoiner names = new StringJoiner(" | ").setEmptyValue("0");
    for (int rest = bits; rest != 0; rest &= rest - 1) {
      int bit = Integer.lowestOneBit(rest);
      names.add(name(accepted, bit).orElse("0x" + Integer.toHexString(bit)));
    }
    return name(accepted, bits).filter(whole -> bits != 0).orElse(names.toString());
  }

  private static Optional<String> name(Map<String, @Nullable Long> accepted, int value) {
    return accepted.keySet().stream()
        .filter(name -> Objects.equals(accepted.get(name), Integer.toUnsignedLong(value)))
        .min(Comparator.comparing(String::length));
  }

  private static String list(
      MemorySegment memory, ValueLayout element, Function<Object, String> words) {
    long count = memory.byteSize() / element.byteSize();
    StringJoiner all = new StringJoiner(", ", "[", count > MAX_ELEMENTS ? ", ...]" : "]");
    for (long i = 0; i < Math.min(count, MAX_ELEMENTS); i++) {
      all.add(words.apply(element.varHandle().get(memory, i * element.byteSize())));
    }
    return all.toString();
  }

  private static String quote(@Nullable String text) {
    String line = String.valueOf(text).replace("\n", "\\n");
    return '"'
        + (line.length() > MAX_CHARACTERS
            ? line.substring(0, MAX_CHARACTERS) + "\"..."
            : line + '"');
  }

  private static String value(Object value) {
    return value instanceof MemorySegment pointer
        ? "0x" + Long.toHexString(pointer.address())
        : String.valueOf(value);
  }
}
