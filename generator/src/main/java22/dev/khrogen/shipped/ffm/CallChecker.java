package dev.khrogen.shipped.ffm;

import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Traces calls, and asks for the error after each. */
final class CallChecker {
  private static final int EGL_SUCCESS = 0x3000;

  private final Function<String, MemorySegment> loader;
  private final String getError;
  private final int success;
  private final Consumer<String> trace;
  private @Nullable MemorySegment address;
  private boolean insideBegin;

  CallChecker(Function<String, MemorySegment> loader, boolean egl, Consumer<String> trace) {
    this.loader = loader;
    this.trace = trace;
    getError = egl ? "eglGetError" : "glGetError";
    success = egl ? EGL_SUCCESS : 0;
  }

  void after(String function, @Nullable Object result, Object... arguments) {
    String call =
        function
            + Arrays.stream(arguments)
                .map(CallChecker::show)
                .collect(Collectors.joining(", ", "(", ")"));
    trace.accept(result == null ? call : call + " = " + show(result));
    // Between glBegin and glEnd, asking is itself an error.
    insideBegin = function.equals("glBegin") || (insideBegin && !function.equals("glEnd"));
    if (address == null) {
      address = loader.apply(getError);
    }
    if (!insideBegin && !function.equals(getError) && !Linkage.isNull(address)) {
      int error = (Integer) Linkage.call("I_", address);
      if (error != success) {
        throw new IllegalStateException(
            call
                + " caused the error 0x"
                + Integer.toHexString(error)
                + " "
                + ConstantNames.of(error));
      }
    }
  }

  private static String show(Object value) {
    return value instanceof MemorySegment pointer
        ? "0x" + Long.toHexString(pointer.address())
        : String.valueOf(value);
  }
}
