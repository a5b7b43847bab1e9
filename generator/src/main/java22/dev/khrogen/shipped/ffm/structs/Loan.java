package dev.khrogen.shipped.ffm.structs;

import dev.khrogen.shipped.ffm.Linkage;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The memory of one call of OpenCL, which the driver may use after it: until an event is complete,
 * or for as long as a new object lives.
 */
@SuppressWarnings("restricted")
final class Loan {
  private static final int COMPLETE = 0;
  private static final int EXECUTION_STATUS = 0x11D3;

  /** The kinds of life that a user can end. */
  private static final Set<Class<?>> CLOSEABLE =
      Set.of(kindOf(Arena.ofConfined()), kindOf(Arena.ofShared()));

  private static final Thread STRANGER = new Thread("nobody");

  /** So many loans may be pending before it is worth asking whether some have failed. */
  private static final int FEW = 16;

  /**
   * The loans that have not ended. A thread of the driver ends them, and must take no lock: the
   * next in line may be a virtual thread, while all carriers wait for the driver.
   */
  private static final Set<Loan> PENDING =
      new ConcurrentSkipListSet<>(Comparator.comparingLong(loan -> loan.relay.id));

  private static final AtomicInteger NEXT_AUDIT = new AtomicInteger(FEW);

  /** For each open arena that has lent memory, the addresses of that. */
  private static final Map<MemorySegment.Scope, Set<Long>> WATCHED = new ConcurrentHashMap<>();

  /** For a call after which the driver has nothing. */
  private static final Loan NONE = new Loan(null, false);

  private final Relay relay = new Relay((End) this::end, true);

  /** How many need the event: the loan until it ends, and each thread that looks at it. */
  private final AtomicInteger users = new AtomicInteger();

  private final @Nullable OwnedFunctions table;
  private final boolean forLife;
  private final List<MemorySegment> kept = new ArrayList<>(0);
  private long eventAddress;
  private boolean ownsEvent;
  private long event;

  /** What the driver calls once it is done. Linkage finds each "upcall" by its name. */
  @SuppressWarnings({"UnusedMethod", "UnusedVariable"})
  private interface End {
    void run();

    private static void upcall(End unused, long event, int status, long id) {
      Relay.call(MemorySegment.ofAddress(id), End.class, End::run);
    }

    private static void upcall(End unused, long object, long id) {
      upcall(unused, object, COMPLETE, id);
    }

    private static MemorySegment function(String shape) {
      return Linkage.upcall(MethodHandles.lookup(), (End) () -> {}, shape, Arena.global());
    }
  }

  private Loan(@Nullable OwnedFunctions table, boolean forLife) {
    this.table = table;
    this.forLife = forLife;
  }

  static Loan unless(OwnedFunctions table, boolean blocking) {
    return blocking ? NONE : new Loan(table, false);
  }

  static Loan ifAny(OwnedFunctions table, long flags, long bits) {
    return (flags & bits) == 0 ? NONE : new Loan(table, true);
  }

  /**
   * Returns memory for the driver to read. That on the heap is copied, and so is that of a confined
   * arena, whose end nothing can hold up for sure, unless the driver may have yet to write it.
   */
  MemorySegment read(MemorySegment data, String function, String parameter) {
    if (table == null
        || forLife
        || data.byteSize() == 0
        || (data.isNative() && (data.isAccessibleBy(STRANGER) || isLent(data)))) {
      return written(data, function, parameter);
    }
    return keep(Arena.ofAuto().allocate(data.byteSize(), 128).copyFrom(data));
  }

  /** Returns memory that the driver may write to. */
  MemorySegment written(MemorySegment data, String function, String parameter) {
    if (table != null && !data.isNative()) {
      throw new IllegalArgumentException(
          function
              + " uses "
              + parameter
              + " after the call, so it needs native memory and not the Java heap; or "
              + (forLife ? "let it copy the data" : "let it block"));
    }
    return keep(forLife ? Pointers.writable(data, function, parameter) : data);
  }

  MemorySegment keep(MemorySegment data) {
    if (table != null && !data.scope().equals(MemorySegment.NULL.scope())) {
      kept.add(data);
    }
    return data;
  }

  /** Returns where the driver is to put the event, which this needs even if the caller does not. */
  long event(Scratch scratch, long callers) {
    if (kept.isEmpty()) {
      return callers;
    }
    ownsEvent = callers == 0;
    eventAddress = ownsEvent ? scratch.room(Long.BYTES) : callers;
    return eventAddress;
  }

  /** Returns a command's code, and keeps the memory until its event is complete. */
  int enqueued(int code) {
    if (table == null || kept.isEmpty() || code < 0) {
      return code;
    }
    event = Pointers.ALL.get(ValueLayout.JAVA_LONG_UNALIGNED, eventAddress);
    if (!ownsEvent) {
      table.call("clRetainEvent", event);
    }
    users.set(1);
    PENDING.add(this);
    kept.forEach(Loan::watch);
    long function = relay.function(End.class, () -> End.function("V_JIJ"));
    if (table.call("clSetEventCallback", event, COMPLETE, function, relay.id()) < 0) {
      await();
      end();
    }
    if (PENDING.size() >= NEXT_AUDIT.get()) {
      PENDING.forEach(Loan::endIfFailed);
      NEXT_AUDIT.set(Math.max(FEW, 2 * PENDING.size()));
    }
    return code;
  }

  /** Returns a new object, and keeps the memory until it is destroyed, or else for ever. */
  long made(long object) {
    if (table != null && !kept.isEmpty() && object != 0) {
      PENDING.add(this);
      kept.forEach(Loan::watch);
      table.call(
          "clSetMemObjectDestructorCallback",
          object,
          relay.function(Loan.class, () -> End.function("V_JJ")),
          relay.id());
    }
    return object;
  }

  private void end() {
    relay.cancel();
    if (PENDING.remove(this) && !forLife) {
      release();
    }
  }

  private void await() {
    withEvent(
        (functions, scratch) ->
            functions.call("clWaitForEvents", 1, scratch.in(Pointers.view(new long[] {event}))));
  }

  /** Some drivers, such as PoCL, never call back for a command that has failed. */
  private void endIfFailed() {
    withEvent(
        (functions, scratch) -> {
          long status = scratch.room(Integer.BYTES);
          if (functions.has("clGetEventInfo")
              && functions.call("clGetEventInfo", event, EXECUTION_STATUS, Integer.BYTES, status)
                  >= 0
              && Pointers.ALL.get(ValueLayout.JAVA_INT, status) < 0) {
            end();
          }
        });
  }

  /** Does nothing if the event has been released. */
  private void withEvent(BiConsumer<OwnedFunctions, Scratch> use) {
    if (users.getAndUpdate(count -> count == 0 ? 0 : count + 1) > 0) {
      try (Scratch scratch = Scratch.open()) {
        use.accept(Objects.requireNonNull(table), scratch);
      } finally {
        release();
      }
    }
  }

  private void release() {
    if (users.decrementAndGet() == 0) {
      Objects.requireNonNull(table).call("clReleaseEvent", event);
    }
  }

  private static boolean isLent(MemorySegment memory) {
    return WATCHED.containsKey(memory.scope())
        && PENDING.stream()
            .flatMap(loan -> loan.kept.stream())
            .anyMatch(data -> data.asOverlappingSlice(memory).isPresent());
  }

  /**
   * Lets an arena wait for the driver when it is closed. It runs its actions and frees its memory
   * from the last to the first, so each allocation needs an action that is younger.
   */
  private static void watch(MemorySegment data) {
    MemorySegment.Scope life = data.scope();
    if (CLOSEABLE.contains(life.getClass())
        && WATCHED
            .computeIfAbsent(life, key -> ConcurrentHashMap.newKeySet())
            .add(data.address())) {
      MemorySegment.NULL.reinterpret(0, new Lifetime(life), unused -> closing(life));
    }
  }

  private static void closing(MemorySegment.Scope life) {
    WATCHED.remove(life);
    PENDING.stream()
        .filter(loan -> loan.kept.stream().anyMatch(data -> data.scope().equals(life)))
        .forEach(Loan::await);
  }

  private static Class<?> kindOf(Arena arena) {
    try (arena) {
      return arena.scope().getClass();
    }
  }
}
