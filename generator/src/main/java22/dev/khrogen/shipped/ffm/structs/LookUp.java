package dev.khrogen.shipped.ffm.structs;

import dev.khrogen.shipped.ffm.Linkage;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.foreign.ValueLayout;

/** A way to find commands by their names. */
@SuppressWarnings("restricted")
interface LookUp {
  /** Returns the address of a command for an object, or 0. */
  long find(long owner, String name);

  /** Returns whether an extension's commands are found only after it has been enabled. */
  default boolean needsEnabling() {
    return true;
  }

  /** Returns the first of some libraries that is installed and has a function. */
  static SymbolLookup installed(String api, String function, String... libraries) {
    for (String library : libraries) {
      try {
        SymbolLookup symbols = SymbolLookup.libraryLookup(library, Arena.global());
        if (symbols.find(function).isPresent()) {
          return symbols;
        }
      } catch (IllegalArgumentException e) {
        // The next name may be there.
      }
    }
    throw new UnsupportedOperationException(
        "no " + api + " loader is installed; tried " + String.join(", ", libraries));
  }

  /** A function that returns the address. */
  record Returned(MemorySegment function) implements LookUp {
    @Override
    public long find(long owner, String name) {
      try (Scratch scratch = Scratch.open()) {
        return Linkage.call(function, owner, scratch.in(name));
      }
    }
  }

  /** A function that writes the address, and returns a code. */
  record Written(MemorySegment function) implements LookUp {
    @Override
    public long find(long owner, String name) {
      try (Scratch scratch = Scratch.open()) {
        long address = scratch.room(Long.BYTES);
        int code = (int) Linkage.call(function, owner, scratch.in(name), address, 0, 0, 0);
        return code < 0 ? 0 : Pointers.ALL.get(ValueLayout.JAVA_LONG, address);
      }
    }
  }

  /** The symbols of a library. */
  record Exported(SymbolLookup symbols) implements LookUp {
    @Override
    public long find(long owner, String name) {
      return symbols.find(name).map(MemorySegment::address).orElse(0L);
    }

    @Override
    public boolean needsEnabling() {
      return false;
    }
  }

  /** One way, and then another. */
  record Either(LookUp first, LookUp second) implements LookUp {
    @Override
    public long find(long owner, String name) {
      long address = first.find(owner, name);
      return address != 0 ? address : second.find(owner, name);
    }

    @Override
    public boolean needsEnabling() {
      return second.needsEnabling();
    }
  }
}
