package dev.khrogen.model.c;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What the native registries cannot say about pointers and sizes.
 *
 * @param pointers by the name of the parameter, or its first word and a star; of two that match,
 *     the later counts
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
    MAPS(true),
    /** It cannot be NULL, though all that no hint names can. */
    REQUIRED(false),
    /** It counts the elements of the pointer after it. */
    COUNTS(false),
    /** It counts the bytes of the pointer after it, if that has no type. */
    SIZES(false),
    /** The driver only reads it, though it is not const. */
    READS(false),
    /** Its characters are no text. */
    BYTES(false),
    /** It points to a struct, though it has no type. */
    REAL(true),
    /** It gets a struct of a family, unless the command returns a code. */
    POLLS(true),
    /** The Java forms pass NULL. */
    OMITTED(false),
    /** Only a Java form with a suffix asks for it. */
    ON_REQUEST(true),
    /** A further Java form passes NULL or 0. */
    WITHOUT(true),
    /** It also takes one number, or one handle of some types. */
    SCALARS(true),
    /** It points to arrays of bytes, whose lengths another parameter gets. */
    BLOBS(true),
    /** It points to addresses. */
    ADDRESSES(false),
    /** It needs as many bytes as a routine makes of some parameters. */
    NEEDS(true),
    /** This size is that of the memory which the command returns. */
    MEASURES(false),
    /** Unless the call blocks, the driver uses it until an event is complete. */
    LENDS(true),
    /** With one of some flags, the driver uses it for as long as the new object lives. */
    ADOPTS(true),
    /** It is called with the user's data, once or many times. */
    CALLS_BACK(true),
    /** After an error, this program has a log. */
    LOGS(false),
    /** For some constants, it gets a kind of value that is no number. */
    GIVES(true);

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

  /** Returns every hint of a kind that names a parameter. */
  public List<Hint> all(Kind kind, String parameter) {
    return pointers.getOrDefault(parameter, List.of()).stream()
        .filter(hint -> hint.kind == kind)
        .toList();
  }

  /** Returns the hint of a kind for a parameter. */
  public Optional<Hint> find(Kind kind, String function, String parameter) {
    Hint found = null;
    int word = parameter.indexOf('_') + 1;
    for (String name :
        word == 0
            ? List.of(ANY, parameter)
            : List.of(ANY, parameter.substring(0, word) + ANY, parameter)) {
      for (Hint hint : pointers.getOrDefault(name, List.of())) {
        found = hint.kind == kind && hint.functions.matcher(function).matches() ? hint : found;
      }
    }
    return Optional.ofNullable(found);
  }
}
