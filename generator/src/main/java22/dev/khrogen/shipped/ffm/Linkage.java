package dev.khrogen.shipped.ffm;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes handles from signatures such as "V_IP": the result's letter, then the parameters'. */
@SuppressWarnings("restricted")
final class Linkage {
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

  private Linkage() {}

  static boolean isNull(@Nullable MemorySegment pointer) {
    return pointer == null || pointer.address() == 0;
  }

  static MethodHandle downcall(String shape) {
    return Linker.nativeLinker().downcallHandle(descriptor(shape));
  }

  /** Calls a function without a handle of its own, which is slow but rare. */
  static Object call(String shape, MemorySegment function, Object... arguments) {
    try {
      return downcall(shape).bindTo(function).invokeWithArguments(arguments);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  /** Binds a callback to the static method "upcall" of its interface. */
  static MemorySegment upcall(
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

  static Function<String, MemorySegment> library(String name, String getProcAddress) {
    SymbolLookup symbols = SymbolLookup.libraryLookup(name, Arena.global());
    return function ->
        symbols
            .find(function)
            .or(
                () ->
                    symbols
                        .find(getProcAddress)
                        .map(
                            loader -> {
                              try (Arena arena = Arena.ofConfined()) {
                                return (MemorySegment)
                                    call("P_P", loader, arena.allocateFrom(function));
                              }
                            }))
            .orElse(MemorySegment.NULL);
  }

  static RuntimeException unchecked(Throwable e) {
    if (e instanceof Error error) {
      throw error;
    }
    return e instanceof RuntimeException runtime ? runtime : new IllegalStateException(e);
  }

  private static FunctionDescriptor descriptor(String shape) {
    MemoryLayout[] parameters =
        shape
            .chars()
            .skip(2)
            .mapToObj(letter -> LAYOUTS[LETTERS.indexOf(letter)])
            .toArray(MemoryLayout[]::new);
    return shape.charAt(0) == 'V'
        ? FunctionDescriptor.ofVoid(parameters)
        : FunctionDescriptor.of(LAYOUTS[LETTERS.indexOf(shape.charAt(0))], parameters);
  }
}
