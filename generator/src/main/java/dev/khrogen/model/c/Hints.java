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

  /** Stands for every parameter, and for a function as a whole. */
  public static final String ANY = "*";

  /** What a hint says. */
  public enum Kind {
    /** The driver uses the memory after the call. */
    KEPT(false),
    /** The address is the value. */
    HANDLE(false),
    /** It may be an offset into a buffer. */
    OFFSET(false),
    /** It cannot be an offset, though it has no type. */
    CLIENT(false),
    /** It may be NULL. */
    OPTIONAL(false),
    /** It has pairs of a name and a value, up to a terminator. */
    PAIRS(false),
    /** The function may change how the rows of an image lie in memory. */
    STORES(false),
    /** It has another length than the registry gives. */
    LEN(true),
    /** Another member names the type of its values. */
    TYPED(true),
    /** It points to rows, whose lengths are in the structs of another array. */
    ROWS(true),
    /** It gets a number of results, a stride apart. */
    SPAN(true),
    /** After an error, some of its objects must be destroyed. */
    UNDONE(true),
    /** After a code, this operation goes on using the arguments. */
    DEFERS(true),
    /** After a code, this operation is done. */
    ENDS_IF(true),
    /** After any other code, this operation is done. */
    ENDS_UNLESS(true),
    /** This operation is gone. */
    ENDS(false),
    /** It gets new memory of a size. */
    ALLOCATES(true),
    /** This memory is gone. */
    FREES(false),
    /** It gets the address of a range of such memory. */
    MAPS(true);

    private final boolean hasArgument;

    Kind(boolean hasArgument) {
      this.hasArgument = hasArgument;
    }

    /** Returns whether such a hint gives a length or names. */
    public boolean hasArgument() {
      return hasArgument;
    }
  }

  /** The numbers from which a driver computes sizes. */
  public enum Table {
    COMPONENTS,
    COMPONENT_BYTES,
    PIXEL_BYTES,
    VALUES
  }

  /** A statement about a parameter of some functions, or a member of some structs. */
  public record Hint(Kind kind, Pattern functions, Optional<Length> length, List<Name> names) {}

  /** A name in a hint, or a member of the parameter of that name. */
  public record Name(String name, Optional<String> member) {}

  /** Returns the hint of a kind for a parameter. */
  public Optional<Hint> find(Kind kind, String function, String parameter) {
    Hint found = null;
    for (String name : List.of(ANY, parameter)) {
      for (Hint hint : pointers.getOrDefault(name, List.of())) {
        found = hint.kind == kind && hint.functions.matcher(function).matches() ? hint : found;
      }
    }
    return Optional.ofNullable(found);
  }
}
