package dev.khrogen.shipped.ffm;

import dev.khrogen.shipped.Internal;
import dev.khrogen.shipped.signature.Signature;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The addresses of some functions, each found at its first use. */
@Internal
public abstract class FunctionTable {
  private final @Nullable MemorySegment[] addresses;

  protected FunctionTable(int size) {
    addresses = new MemorySegment[size];
  }

  /** Returns a function that has been found before. */
  public final @Nullable MemorySegment known(int index) {
    return addresses[index];
  }

  /** Returns a function. Threads may race here, but then they find the same address. */
  public final MemorySegment get(int index, String signature) {
    MemorySegment address = addresses[index];
    if (address == null) {
      address = find(signature);
      addresses[index] = address;
    }
    return address;
  }

  /** Looks a function up without remembering it. */
  public final MemorySegment find(String signature) {
    return resolve(Signature.parse(signature));
  }

  /** Finds a function under its own name or an alias, or throws {@link #missing}. */
  protected abstract MemorySegment resolve(Signature function);

  /**
   * Returns the error for a function that is not there.
   *
   * @param where the version that lacks it, or nothing
   * @param needs what provides it, or nothing
   */
  public static UnsupportedOperationException missing(
      Signature function, String where, String needs) {
    return new UnsupportedOperationException(
        function.name()
            + " is not available"
            + (where.isEmpty() ? "" : " in " + where)
            + (needs.isEmpty() ? "" : "; it needs " + needs));
  }

  /** Returns the providers of some names in words, as in "A with B or C". */
  public static String providers(List<Signature.Source> sources) {
    StringJoiner words = new StringJoiner(" or ");
    for (Signature.Source source : sources) {
      for (List<String> provider : source.providers()) {
        words.add(String.join(" with ", provider));
      }
    }
    return words.toString();
  }
}
