package dev.khrogen.shipped.ffm.structs;

import dev.khrogen.shipped.ffm.FunctionTable;
import dev.khrogen.shipped.ffm.Linkage;
import dev.khrogen.shipped.signature.Signature;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;

/** The commands of one instance, device or platform. */
final class OwnedFunctions extends FunctionTable {
  final LookUp lookUp;
  private final Map<String, MemorySegment> named = new ConcurrentSkipListMap<>();
  private final long owner;
  private final String[] signatures;

  /** An object with its owner. Two devices may have the same handle for different objects. */
  record Key(long owner, long handle) {}

  OwnedFunctions(LookUp lookUp, long owner, String[] signatures) {
    super(signatures.length);
    this.lookUp = lookUp;
    this.owner = owner;
    this.signatures = signatures;
  }

  /** Calls a command that shipped code needs for itself, selected or not, and returns its code. */
  int call(String command, long... arguments) {
    long[] all = Arrays.copyOf(arguments, 6);
    MemorySegment function = named.computeIfAbsent(command, name -> find(name + "|"));
    return (int) Linkage.call(function, all[0], all[1], all[2], all[3], all[4], all[5]);
  }

  boolean has(String command) {
    return named.containsKey(command) || lookUp.find(owner, command) != 0;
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
      long address = lookUp.find(owner, source.name());
      if (address != 0) {
        return MemorySegment.ofAddress(address);
      }
    }
    String needs = providers(command.sources());
    throw missing(
        command, "", needs.isEmpty() || !lookUp.needsEnabling() ? needs : needs + " to be enabled");
  }

  private IllegalArgumentException foreign(
      @Nullable Handle given, String function, String parameter) {
    long handle = Pointers.required(Pointers.of(given), function, parameter);
    return new IllegalArgumentException(
        "%s got the %s 0x%x, but these commands are those of 0x%x"
            .formatted(function, parameter, handle, owner));
  }
}
