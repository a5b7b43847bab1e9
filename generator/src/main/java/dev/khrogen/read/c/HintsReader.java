package dev.khrogen.read.c;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.khrogen.model.c.Hints;
import dev.khrogen.registry.BundledFile;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the bundled hints, whose comments describe their format. */
public final class HintsReader {
  private HintsReader() {}

  /** Returns the hints of a file. A test shows once and for all that they are well-formed. */
  public static Hints read(BundledFile file) {
    Map<String, List<Hints.Hint>> pointers = new HashMap<>();
    Set<String> wide = new HashSet<>();
    Map<Hints.Table, Map<String, Integer>> tables = new EnumMap<>(Hints.Table.class);
    Map<String, String> counters = new LinkedHashMap<>();
    for (String line : new String(file.bytes(), UTF_8).replace("\n  ", " ").lines().toList()) {
      List<String> words = List.of(line.split(" "));
      String keyword = words.get(0).toUpperCase(Locale.ROOT).replace('-', '_');
      switch (keyword) {
        case "", "#" -> {}
        case "WIDE" -> wide.addAll(words.subList(1, words.size()));
        case "COUNTED_BY" -> counters.put(words.get(2), words.get(1));
        case "COMPONENTS", "COMPONENT_BYTES", "PIXEL_BYTES", "VALUES" -> {
          Map<String, Integer> table =
              tables.computeIfAbsent(Hints.Table.valueOf(keyword), key -> new LinkedHashMap<>());
          words
              .subList(2, words.size())
              .forEach(name -> table.put(name, Integer.valueOf(words.get(1))));
        }
        default -> {
          Hints.Hint hint = hint(Hints.Kind.valueOf(keyword), words);
          Stream.of(words.get(1).split(","))
              .forEach(name -> pointers.computeIfAbsent(name, key -> new ArrayList<>()).add(hint));
        }
      }
    }
    return new Hints(pointers, wide, tables, counters);
  }

  private static Hints.Hint hint(Hints.Kind kind, List<String> words) {
    boolean len = kind == Hints.Kind.LEN;
    return new Hints.Hint(
        kind,
        Pattern.compile(
            String.join("|", words.subList(kind.hasArgument() ? 3 : 2, words.size()))
                .replace("*", ".*")),
        len ? Optional.of(Lengths.ofOpenGl(words.get(2)).orElseThrow()) : Optional.empty(),
        kind.hasArgument() && !len
            ? Stream.of(words.get(2).split(",")).map(HintsReader::path).toList()
            : List.of());
  }

  private static Hints.Name path(String text) {
    int arrow = text.indexOf("->");
    return arrow < 0
        ? new Hints.Name(text, Optional.empty())
        : new Hints.Name(text.substring(0, arrow), Optional.of(text.substring(arrow + 2)));
  }
}
