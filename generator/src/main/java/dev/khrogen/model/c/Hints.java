package dev.khrogen.model.c;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What the native registries cannot say about pointers and sizes.
 *
 * @param pointers by the name of the parameter; of two that match, the later counts
 * @param wideTypes the integer types that are pointers on macOS
 * @param tables for each table, the numbers by the name of a constant
 * @param counters for state whose number of values is other state, the name of that
 */
public record Hints(
    Map<String, List<Hint>> pointers,
    Set<String> wideTypes,
    Map<Table, Map<String, Integer>> tables,
    Map<String, String> counters) {
  /** For an API whose registry says all. */
  public static final Hints NONE = new Hints(Map.of(), Set.of(), Map.of(), Map.of());

  /** What a hint says. */
  public enum Kind {
    /** The driver uses the memory after the call. */
    KEPT,
    /** The address is the value. */
    HANDLE,
    /** It may be an offset into a buffer. */
    OFFSET,
    /** It has another length than the registry gives. */
    LEN
  }

  /** The numbers from which a driver computes sizes. */
  public enum Table {
    COMPONENTS,
    COMPONENT_BYTES,
    PIXEL_BYTES,
    VALUES
  }

  /** A statement about a parameter of some functions. */
  public record Hint(Kind kind, Pattern functions, Optional<Length> length) {}

  /** Returns the hint of a kind for a parameter. */
  public Optional<Hint> find(Kind kind, String function, String parameter) {
    Hint found = null;
    for (Hint hint : pointers.getOrDefault(parameter, List.of())) {
      found = hint.kind == kind && hint.functions.matcher(function).matches() ? hint : found;
    }
    return Optional.ofNullable(found);
  }
}
