package dev.khrogen.shipped.ffm.structs;

import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;

/** The names of the values of one enumeration. */
final class EnumNames {
  private final Map<Long, String> names = new HashMap<>();

  /** Takes texts of the form NAME=VALUE NAME=VALUE. */
  EnumNames(String... rows) {
    for (String row : rows) {
      for (String entry : row.split(" ", -1)) {
        int equals = entry.indexOf('=');
        names.putIfAbsent(Long.valueOf(entry.substring(equals + 1)), entry.substring(0, equals));
      }
    }
  }

  String of(long value) {
    return names.getOrDefault(value, Long.toString(value));
  }

  String ofBits(long bits) {
    StringJoiner all = new StringJoiner(" | ");
    for (long rest = bits; rest != 0; rest &= rest - 1) {
      long bit = Long.lowestOneBit(rest);
      all.add(names.getOrDefault(bit, "0x" + Long.toHexString(bit)));
    }
    return bits == 0 ? of(0) : all.toString();
  }
}
