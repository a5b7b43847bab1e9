package dev.khrogen.shipped.ffm.structs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Finds the constants of one enum by their values. */
final class EnumNames<E> {
  private final Map<Long, E> constants = new HashMap<>();
  private final Function<E, String> name;

  EnumNames(E[] all, ToLongFunction<E> value, Function<E, String> name) {
    this.name = name;
    for (E constant : all) {
      constants.putIfAbsent(value.applyAsLong(constant), constant);
    }
  }

  /** Returns the numbers of some constants or sets of bits. */
  static <T> int[] ints(@Nullable List<? extends T> values, ToLongFunction<T> number, String name) {
    int[] all = new int[Pointers.length(values)];
    for (int i = 0; values != null && i < all.length; i++) {
      all[i] = (int) number.applyAsLong(Pointers.element(values.get(i), i, name));
    }
    return all;
  }

  static <T> long[] longs(
      @Nullable List<? extends T> values, ToLongFunction<T> number, String name) {
    long[] all = new long[Pointers.length(values)];
    for (int i = 0; values != null && i < all.length; i++) {
      all[i] = number.applyAsLong(Pointers.element(values.get(i), i, name));
    }
    return all;
  }

  Optional<E> find(long value) {
    return Optional.ofNullable(constants.get(value));
  }

  String of(long value) {
    return find(value).map(name).orElseGet(() -> Long.toString(value));
  }

  String ofBits(long bits) {
    StringJoiner all = new StringJoiner(" | ");
    for (long rest = bits; rest != 0; rest &= rest - 1) {
      long bit = Long.lowestOneBit(rest);
      all.add(find(bit).map(name).orElseGet(() -> "0x" + Long.toHexString(bit)));
    }
    return bits == 0 ? of(0) : all.toString();
  }
}
