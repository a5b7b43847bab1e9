package dev.khrogen.emit.c;

import static java.util.stream.Collectors.joining;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the classes of the JDK, and the one annotation, that a source uses by their simple names.
 */
final class Imports {
  private static final Map<String, String> KNOWN =
      Stream.of(
              "java.lang.foreign: Arena GroupLayout MemoryLayout MemorySegment SegmentAllocator"
                  + " SymbolLookup ValueLayout",
              "java.lang.invoke: MethodHandle MethodHandles",
              "java.lang.ref: Reference",
              "java.nio: Buffer ByteBuffer DoubleBuffer FloatBuffer IntBuffer LongBuffer"
                  + " ShortBuffer",
              "java.util: ArrayList Collections EnumMap HashMap LinkedHashMap List Map Objects"
                  + " Optional",
              "java.util.function: Consumer Function",
              "org.jspecify.annotations: Nullable")
          .map(line -> List.of(line.split(":? ", -1)))
          .flatMap(
              words ->
                  words.stream().skip(1).map(name -> Map.entry(name, words.get(0) + "." + name)))
          .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

  private final Set<String> used = new HashSet<>();

  static Set<String> simpleNames() {
    return KNOWN.keySet();
  }

  /** Notes those in a line of code, outside its strings. */
  void scan(String code) {
    char[] line = code.toCharArray();
    boolean inString = false;
    for (int at = 0; at < line.length; at++) {
      char c = line[at];
      if (c == '"' || c == '\\') {
        inString ^= c == '"';
        at += c == '\\' ? 1 : 0;
      } else if (!inString && isInName(c)) {
        int start = at;
        while (at + 1 < line.length && isInName(line[at + 1])) {
          at++;
        }
        String name = c >= 'A' && c <= 'Z' ? KNOWN.get(code.substring(start, at + 1)) : null;
        if (name != null) {
          used.add(name);
        }
      }
    }
  }

  /** Returns the declarations, with an empty line behind them. */
  String declarations() {
    return used.isEmpty()
        ? ""
        : used.stream().sorted().collect(joining(";\nimport ", "import ", ";\n\n"));
  }

  private static boolean isInName(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_';
  }
}
