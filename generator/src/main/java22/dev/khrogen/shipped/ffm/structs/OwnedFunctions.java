package dev.khrogen.shipped.ffm.structs;

import dev.khrogen.shipped.ffm.FunctionTable;
import dev.khrogen.shipped.ffm.Linkage;
import dev.khrogen.shipped.signature.Signature;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import org.jspecify.annotations.Nullable;

/** The commands of one instance or device. */
@SuppressWarnings("restricted")
final class OwnedFunctions extends FunctionTable {
  final MemorySegment lookUp;
  private final long owner;
  private final String[] signatures;

  /** An object with its owner. Two devices may have the same handle for different objects. */
  record Key(long owner, long handle) {}

  OwnedFunctions(MemorySegment lookUp, long owner, String[] signatures) {
    super(signatures.length);
    this.lookUp = lookUp;
    this.owner = owner;
    this.signatures = signatures;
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

  MemorySegment get(int index) {
    MemorySegment address = known(index);
    return address != null ? address : get(index, signatures[index]);
  }

  /** Returns the owner, and refuses any other object, whose driver these functions may not be. */
  long own(@Nullable Handle given, String function, String parameter) {
    if (Pointers.of(given) != owner) {
      throw foreign(given, function, parameter);
    }
    return owner;
  }

  long ownOrNone(@Nullable Handle given, String function, String parameter) {
    return Pointers.of(given) == 0 ? 0 : own(given, function, parameter);
  }

  /** Returns new memory, after noting its size. */
  <T extends Handle> T allocated(T memory, long bytes) {
    Allocations.add(key(memory), bytes);
    return memory;
  }

  Key key(@Nullable Handle object) {
    return new Key(owner, Pointers.of(object));
  }

  @Override
  protected MemorySegment resolve(Signature command) {
    for (Signature.Source source : command.sources()) {
      try (Scratch scratch = Scratch.open()) {
        long address = Linkage.call(lookUp, owner, scratch.in(source.name()));
        if (address != 0) {
          return MemorySegment.ofAddress(address);
        }
      }
    }
    String needs = providers(command.sources());
    throw missing(command, "", needs.isEmpty() ? "" : needs + " to be enabled");
  }

  private IllegalArgumentException foreign(
      @Nullable Handle given, String function, String parameter) {
    long handle = Pointers.required(Pointers.of(given), function, parameter);
    return new IllegalArgumentException(
        "%s got the %s 0x%x, but these commands are those of 0x%x"
            .formatted(function, parameter, handle, owner));
  }
}
