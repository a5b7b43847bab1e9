package dev.khrogen.shipped.ffm;

import dev.khrogen.shipped.Internal;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Makes handles from signatures such as "V_IP": the result's letter, then the parameters'. */
@SuppressWarnings("restricted")
@Internal
public final class Linkage {
  private static final String LETTERS = "ZBSIJFDP";
  private static final MemoryLayout[] LAYOUTS = {
    ValueLayout.JAVA_BOOLEAN,
    ValueLayout.JAVA_BYTE,
    ValueLayout.JAVA_SHORT,
    ValueLayout.JAVA_INT,
    ValueLayout.JAVA_LONG,
    ValueLayout.JAVA_FLOAT,
    ValueLayout.JAVA_DOUBLE,
    ValueLayout.ADDRESS
  };

  /**
   * Making a handle takes milliseconds. Every 64-bit C convention passes integers and pointers
   * alike and ignores further arguments, so this one handle serves most functions.
   */
  private static final MethodHandle WORDS = downcall("J_JJJJJJ");

  /** Memory that this thread may use is not confined. */
  private static final Thread STRANGER = new Thread("nobody");

  private Linkage() {}

  /**
   * Returns whether another thread might close some memory, which only the linker can prevent
   * during a call.
   */
  public static boolean mayClose(MemorySegment memory) {
    return !memory.scope().equals(MemorySegment.NULL.scope()) && memory.isAccessibleBy(STRANGER);
  }

  public static boolean isNull(@Nullable MemorySegment pointer) {
    return pointer == null || pointer.address() == 0;
  }

  /** Returns the address of native memory, after the checks that the linker would make. */
  public static long address(MemorySegment pointer) {
    if (!pointer.scope().isAlive()) {
      throw new IllegalStateException("the memory of " + pointer + " is already closed");
    }
    if (!pointer.isAccessibleBy(Thread.currentThread())) {
      throw new WrongThreadException("the memory of " + pointer + " belongs to another thread");
    }
    return pointer.address();
  }

  /** Returns the address of memory that may be on the heap, where it has none. */
  public static long address(MemorySegment memory, String function, String parameter) {
    if (!memory.isNative()) {
      throw new IllegalArgumentException(
          function + " needs native memory for " + parameter + ", not the Java heap");
    }
    return address(memory);
  }

  /** Takes a layout for each G, which is a struct by value. */
  public static MethodHandle downcall(String shape, MemoryLayout... structs) {
    return Linker.nativeLinker().downcallHandle(descriptor(shape, structs));
  }

  /** Calls a function that takes up to six integers or addresses. */
  public static long call(MemorySegment function, long a, long b, long c, long d, long e, long f) {
    try {
      return (long) WORDS.invokeExact(function, a, b, c, d, e, f);
    } catch (Throwable thrown) {
      throw unchecked(thrown);
    }
  }

  public static long call(MemorySegment function, long a, long b) {
    return call(function, a, b, 0, 0, 0, 0);
  }

  /** Passes on what a callback has thrown. An exception that reached C would end the process. */
  public static void report(Throwable thrown) {
    try {
      Thread thread = Thread.currentThread();
      thread.getUncaughtExceptionHandler().uncaughtException(thread, thrown);
    } catch (Throwable ignored) {
      // The JVM, too, ignores what a handler throws.
    }
  }

  /** Binds a callback to the static method "upcall" of its interface. */
  public static MemorySegment upcall(
      MethodHandles.Lookup lookup, @Nullable Object callback, String shape, Arena arena) {
    if (callback == null) {
      return MemorySegment.NULL;
    }
    FunctionDescriptor descriptor = descriptor(shape);
    try {
      MethodHandle target =
          lookup.findStatic(
              lookup.lookupClass(),
              "upcall",
              descriptor.toMethodType().insertParameterTypes(0, lookup.lookupClass()));
      return Linker.nativeLinker().upcallStub(target.bindTo(callback), descriptor, arena);
    } catch (ReflectiveOperationException e) {
      throw unchecked(e);
    }
  }

  public static RuntimeException unchecked(Throwable e) {
    if (e instanceof Error error) {
      throw error;
    }
    return e instanceof RuntimeException runtime ? runtime : new IllegalStateException(e);
  }

  private static FunctionDescriptor descriptor(String shape, MemoryLayout... structs) {
    int next = 0;
    MemoryLayout[] parameters = new MemoryLayout[shape.length() - 2];
    for (int i = 0; i < parameters.length; i++) {
      char letter = shape.charAt(i + 2);
      parameters[i] = letter == 'G' ? structs[next++] : LAYOUTS[LETTERS.indexOf(letter)];
    }
    return shape.charAt(0) == 'V'
        ? FunctionDescriptor.ofVoid(parameters)
        : FunctionDescriptor.of(LAYOUTS[LETTERS.indexOf(shape.charAt(0))], parameters);
  }
}
