package dev.khrogen.shipped.ffm.structs;

import dev.khrogen.shipped.ffm.FunctionTable;
import dev.khrogen.shipped.ffm.Linkage;
import dev.khrogen.shipped.ffm.Scratch;
import dev.khrogen.shipped.signature.Signature;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;

/** The commands of one instance or device. */
@SuppressWarnings("restricted")
final class OwnedFunctions extends FunctionTable {
  final MemorySegment lookUp;
  private final long owner;

  OwnedFunctions(MemorySegment lookUp, long owner, int size) {
    super(size);
    this.lookUp = lookUp;
    this.owner = owner;
  }

  /**
   * Returns the function that finds all others, from the first of some loaders that is installed.
   */
  static MemorySegment installed(String api, String lookUp, String... libraries) {
    for (String library : libraries) {
      try {
        return SymbolLookup.libraryLookup(library, Arena.global())
            .find(lookUp)
            .orElseThrow(IllegalArgumentException::new);
      } catch (IllegalArgumentException e) {
        // The next name may be there.
      }
    }
    throw new UnsupportedOperationException(
        "no " + api + " loader is installed; tried " + String.join(", ", libraries));
  }

  @Override
  protected MemorySegment resolve(Signature command) {
    for (Signature.Source source : command.sources()) {
      try (Scratch scratch = Scratch.open()) {
        long address = Linkage.call(lookUp, owner, scratch.in(source.name()).address());
        if (address != 0) {
          return MemorySegment.ofAddress(address);
        }
      }
    }
    String needs = providers(command.sources());
    throw missing(command, "", needs.isEmpty() ? "" : needs + " to be enabled");
  }
}
