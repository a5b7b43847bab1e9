package dev.khrogen.shipped.ffm.gl;

import dev.khrogen.shipped.ffm.FunctionTable;
import dev.khrogen.shipped.signature.Signature;
import java.lang.foreign.MemorySegment;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The functions of one context, or of EGL. */
final class ContextFunctions extends FunctionTable {
  /** The functions that need nothing around their call. The others go through {@link #begin}. */
  final @Nullable MemorySegment[] direct;

  final Guards guards;
  private final boolean[] writes;
  private final @Nullable Signature[] signatures;
  private final Driver driver;
  private final Resolver resolver;
  private final @Nullable CallChecker checker;

  /** For EGL, each address with the display for which it was found. */
  private final @Nullable OnDisplay[] found;

  /** The display that was used last. */
  private long display;

  /** The error that eglGetProcAddress would have erased. */
  private final ThreadLocal<Integer> savedError = new ThreadLocal<>();

  private record OnDisplay(long display, MemorySegment address) {}

  ContextFunctions(
      Function<String, MemorySegment> loader,
      int size,
      boolean egl,
      @Nullable Consumer<String> trace) {
    super(size);
    direct = new MemorySegment[size];
    signatures = new Signature[size];
    found = new OnDisplay[egl ? size : 0];
    driver = new Driver(loader, egl);
    resolver = new Resolver(driver);
    guards = new Guards(driver, trace != null);
    writes = new boolean[size];
    checker = trace == null ? null : new CallChecker(driver, trace);
  }

  @Override
  protected MemorySegment resolve(Signature function) {
    return resolver.inContext(function);
  }

  Capabilities ofContext() {
    return driver.ofContext(driver.version());
  }

  Capabilities ofDisplay(MemorySegment which) {
    return driver.ofDisplay(which.address(), false);
  }

  /** Returns whether a function that has been called before can have some memory as it is. */
  boolean takes(int index, MemorySegment memory) {
    return memory.isNative() && !(memory.isReadOnly() && writes[index]);
  }

  /** Prepares a call that is the first, is checked, is one of EGL, or has memory on the heap. */
  Call begin(int index, String text, Object... arguments) {
    Signature function = signatures[index];
    if (function == null) {
      function = Signature.parse(text);
      signatures[index] = function;
      writes[index] = function.writes();
    }
    if (checker != null) {
      CallChecker.checkThread(function);
    }
    MemorySegment address = driver.egl ? onDisplay(index, function, arguments) : get(index, text);
    direct[index] = checker == null && !driver.egl ? address : null;
    if (checker != null) {
      checker.before(function, arguments);
    }
    return new Call(this, function, address, arguments);
  }

  /** Returns the result that the caller gets. */
  @Nullable Object end(Signature function, Object[] arguments, @Nullable Object result) {
    Object outcome = result;
    if (driver.egl && !function.name().equals("eglGetProcAddress")) {
      Integer saved = savedError.get();
      savedError.remove();
      outcome = saved != null && function.name().equals("eglGetError") ? saved : result;
    }
    if (checker != null) {
      checker.after(function, arguments, outcome);
    }
    return outcome;
  }

  /** Threads share EGL's functions, while a context has one thread at a time. */
  private synchronized MemorySegment onDisplay(int index, Signature function, Object[] arguments) {
    if (function.name().equals("eglGetProcAddress")) {
      int pending = driver.error();
      if (pending != 0) {
        savedError.set(pending);
      }
    }
    if (!function.parameters().isEmpty()
        && function.parameters().get(0).use() == Signature.Use.DISPLAY) {
      display = ((MemorySegment) arguments[0]).address();
    }
    OnDisplay known = found[index];
    if (known == null || known.display != display) {
      known = new OnDisplay(display, resolver.onDisplay(function, display));
      found[index] = known;
    }
    return known.address;
  }
}
