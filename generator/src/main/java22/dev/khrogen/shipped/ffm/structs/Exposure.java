package dev.khrogen.shipped.ffm.structs;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The state of memory whose address is known outside. Its bytes are native, each of its pointers
 * has a real address, and what they lead to lives as long as those bytes, even if no Java object of
 * the struct is left. All of this is rare and slow beside a call, so one lock guards it.
 */
@SuppressWarnings("restricted")
final class Exposure {
  private static final Object LOCK = new Object();

  /** By the life of some memory, and then by the address of a pointer in it, what that leads to. */
  private static final Map<MemorySegment.Scope, Map<Long, MemorySegment>> KEPT =
      new WeakHashMap<>();

  /** For what a callback got: all memory, for as long as the callback runs. */
  private final @Nullable MemorySegment loan;

  /** What keeps these bytes alive, if they were reached through a bare address. */
  final @Nullable Memory parent;

  /** Where bytes from the heap have gone. */
  @Nullable MemorySegment moved;

  /** The address that khrogen wrote into each pointer. */
  private long @Nullable [] written;

  /** For each link here, the pointer at which the chain starts that it was last made part of. */
  private final Map<Integer, Slice> heads = new HashMap<>();

  private Exposure(@Nullable MemorySegment loan, @Nullable Memory parent) {
    this.loan = loan;
    this.parent = parent;
  }

  /** Returns memory that the user or the driver has, as it is. */
  static Memory of(MemorySegment segment) {
    return of(segment, new Exposure(null, null));
  }

  /** Returns what a callback got, which can be read until an arena is closed. */
  static Memory lent(long address, int bytes, Arena call) {
    MemorySegment all = MemorySegment.NULL.reinterpret(Long.MAX_VALUE, call, null);
    return of(all.asSlice(address, bytes), new Exposure(all, null));
  }

  /** Returns what a bare address in some memory leads to. It is lent if that is. */
  static Memory behind(Memory parent, long address, int bytes) {
    MemorySegment loan = parent.exposure == null ? null : parent.exposure.loan;
    return of(
        (loan == null ? Pointers.ALL : loan).asSlice(address, bytes), new Exposure(loan, parent));
  }

  private static Memory of(MemorySegment segment, Exposure exposure) {
    Memory memory = new NativeMemory(segment);
    memory.exposure = exposure;
    return memory;
  }

  /** Returns some bytes as C would have them, with their chains as they were given. */
  static MemorySegment expose(Slice slice) {
    synchronized (LOCK) {
      return expose(slice, 0);
    }
  }

  /** Gives a pointer of exposed memory the address of its new target. */
  static void commit(Memory memory, int at, @Nullable Object target) {
    synchronized (LOCK) {
      fill(memory, at, target, 0);
      Slice head = state(memory).heads.get(at);
      if (head != null && isLinked(memory, at)) {
        fill(head.memory(), head.offset(), head.memory().target(head.offset()), 0);
      }
    }
  }

  /** Lets a copy keep what the bare addresses of its source lead to. */
  static void inherit(Memory copy, int at, Memory source, int from, int bytes) {
    synchronized (LOCK) {
      Map<Long, MemorySegment> kept = KEPT.getOrDefault(source.live().scope(), Map.of());
      for (int i = 0; !kept.isEmpty() && i + Long.BYTES <= bytes; i += Long.BYTES) {
        MemorySegment target = kept.get(source.live().address() + from + i);
        if (target != null
            && target.address() == copy.getLong(at + i)
            && copy.target(at + i) == null) {
          copy.point(at + i, target);
        }
      }
    }
  }

  /** Returns bytes that were on the heap, once no thread is moving them. */
  MemorySegment awaitMove() {
    MemorySegment bytes = moved;
    if (bytes != null) {
      return bytes;
    }
    synchronized (LOCK) {
      return Objects.requireNonNull(moved);
    }
  }

  boolean wrote(int at, long address) {
    long[] all = written;
    return all != null && address != 0 && all[at / Long.BYTES] == address;
  }

  void checkLoan() {
    if (loan != null && !loan.scope().isAlive()) {
      throw new IllegalStateException(
          "a struct that a callback got is gone once it has returned; read what you need inside the"
              + " callback");
    }
  }

  private static MemorySegment expose(Slice slice, int depth) {
    Targets.checkDepth(depth);
    Memory memory = slice.memory();
    boolean first = memory.exposure == null;
    if (first) {
      memory.expose(new Exposure(null, null));
    }
    // From now on a change to any element shows, so each must be whole.
    int from = first ? 0 : (slice.offset() + Long.BYTES - 1) / Long.BYTES * Long.BYTES;
    int to = first ? memory.size() : slice.offset() + slice.bytes();
    for (int at = from; memory.notes != null && at + Long.BYTES <= to; at += Long.BYTES) {
      Object target = memory.target(at);
      if (target != null && !isLinked(memory, at)) {
        fill(memory, at, target, depth + 1);
      }
    }
    return memory.live().asSlice(slice.offset(), slice.bytes());
  }

  private static void fill(Memory memory, int at, @Nullable Object target, int depth) {
    if (target instanceof Chained[] given) {
      link(new Slice(memory, at, Long.BYTES), given, depth);
    } else if (target == null || target instanceof MemorySegment) {
      write(memory, at, target == null ? MemorySegment.NULL : (MemorySegment) target);
    } else {
      write(memory, at, expose(Targets.slice(target), depth));
    }
  }

  /** In native memory a link has one successor, so the chain that is linked last has it. */
  private static void link(Slice head, Chained[] given, int depth) {
    Memory memory = head.memory();
    int at = head.offset();
    for (Chained link : Chains.flatten(memory, at, given)) {
      if (!(link instanceof Struct struct)) {
        write(memory, at, link.segment());
        return;
      }
      write(memory, at, expose(struct.slice(), depth));
      memory = struct.memory;
      at = struct.offset + Chains.NEXT;
      state(memory).heads.put(at, head);
    }
    write(memory, at, MemorySegment.NULL);
  }

  /** Returns whether a pointer is that of a link in the chain of some other struct. */
  private static boolean isLinked(Memory memory, int at) {
    Slice head = state(memory).heads.get(at);
    return head != null
        && head.memory().target(head.offset()) instanceof Chained[] given
        && Chains.flatten(head.memory(), head.offset(), given).stream()
            .anyMatch(link -> Chains.hasNextAt(link, memory, at));
  }

  private static void write(Memory memory, int at, MemorySegment target) {
    Exposure state = state(memory);
    MemorySegment bytes = memory.live();
    if (state.written == null) {
      state.written = new long[memory.size() / Long.BYTES];
    }
    state.written[at / Long.BYTES] = target.address();
    memory.setLong(at, target.address());
    Map<Long, MemorySegment> kept = KEPT.computeIfAbsent(bytes.scope(), scope -> new HashMap<>());
    // What has the same life needs no keeping, and as a value it would keep its own key for ever.
    if (target.address() == 0 || target.scope().equals(bytes.scope())) {
      kept.remove(bytes.address() + at);
    } else {
      kept.put(bytes.address() + at, target);
    }
  }

  private static Exposure state(Memory memory) {
    return Objects.requireNonNull(memory.exposure);
  }
}
