package dev.khrogen.shipped.ffm;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The addresses of the commands of one instance or device, each found at its first use. */
@SuppressWarnings("restricted")
final class CommandTable {
  private static final List<String> LIBRARIES =
      List.of("libvulkan.so.1", "vulkan-1.dll", "libvulkan.1.dylib", "libMoltenVK.dylib");

  final MemorySegment lookUp;
  private final long owner;
  private final @Nullable MemorySegment[] addresses;

  CommandTable(MemorySegment lookUp, long owner, int size) {
    this.lookUp = lookUp;
    this.owner = owner;
    addresses = new MemorySegment[size];
  }

  /** Returns vkGetInstanceProcAddr of the loader that is installed. */
  static MemorySegment installed() {
    for (String library : LIBRARIES) {
      try {
        return SymbolLookup.libraryLookup(library, Arena.global())
            .find("vkGetInstanceProcAddr")
            .orElseThrow(IllegalArgumentException::new);
      } catch (IllegalArgumentException e) {
        // The next name may be there.
      }
    }
    throw new UnsupportedOperationException(
        "no Vulkan loader is installed; tried " + String.join(", ", LIBRARIES));
  }

  /** Threads may race here, but then they find the same address. */
  MemorySegment get(int index, String signature) {
    MemorySegment address = addresses[index];
    if (address == null) {
      address = find(signature);
      addresses[index] = address;
    }
    return address;
  }

  MemorySegment find(String signature) {
    Signature command = new Signature(signature);
    List<String> providers = new ArrayList<>();
    for (Signature.Source source : command.sources) {
      try (Scratch scratch = Scratch.open()) {
        long address = Linkage.call(lookUp, owner, scratch.in(source.name()).address());
        if (address != 0) {
          return MemorySegment.ofAddress(address);
        }
      }
      providers.addAll(source.providers());
    }
    throw new UnsupportedOperationException(
        command.name
            + " is not available; it needs "
            + String.join(" or ", providers)
            + " to be enabled");
  }
}
