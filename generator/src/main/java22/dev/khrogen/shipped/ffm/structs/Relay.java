package dev.khrogen.shipped.ffm.structs;

import java.lang.foreign.MemorySegment;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a callback while the driver may call it. C gets one function for all of a type, and a
 * number as the user's data, since a function cannot be freed from within its own call.
 */
final class Relay {
  private static final AtomicLong LAST_ID = new AtomicLong();

  /** Without locks, since a thread of the driver must never queue behind a virtual one. */
  private static final Map<Long, Relay> WAITING = new ConcurrentSkipListMap<>();

  private static final Map<Class<?>, MemorySegment> FUNCTIONS = new ConcurrentHashMap<>();

  private final @Nullable Object callback;
  private final boolean once;
  final long id = LAST_ID.incrementAndGet();

  Relay(@Nullable Object callback, boolean once) {
    this.callback = callback;
    this.once = once;
  }

  /** Passes the callback with a number to what calls it. */
  static <T> void call(MemorySegment id, Class<T> type, Consumer<T> caller) {
    Relay relay = WAITING.get(id.address());
    if (relay != null && (!relay.once || WAITING.remove(relay.id, relay))) {
      caller.accept(type.cast(relay.callback));
    }
  }

  /** Returns the address of the function for a type, or 0 if there is no callback. */
  long function(Class<?> type, Supplier<MemorySegment> maker) {
    return callback == null ? 0 : FUNCTIONS.computeIfAbsent(type, key -> maker.get()).address();
  }

  /** Returns the user's data. The driver may call back before its command returns. */
  long id() {
    if (callback == null) {
      return 0;
    }
    WAITING.put(id, this);
    return id;
  }

  /** Returns a command's code. After an error no call will come. */
  int after(int code) {
    if (code < 0) {
      cancel();
    }
    return code;
  }

  void cancel() {
    WAITING.remove(id);
  }

  /** Does the same for a command that returns what it has made. */
  long after(long made) {
    after(made == 0 ? -1 : 0);
    return made;
  }
}
