package dev.khrogen.shipped.ffm.gl;

import dev.khrogen.shipped.signature.Signature;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Traces calls, and asks for the errors around each. */
final class CallChecker {
  private static final int INVALID_OPERATION = 0x0502;
  private static final int LIST_MODE = 0x0B30;
  private static final int COMPILE = 0x1300;

  private static final Pattern DRAW = Pattern.compile("gl(Multi)?Draw(Range)?(Arrays|Elements).*");

  private final Driver driver;
  private final Consumer<String> trace;

  /** Between glBegin and glEnd, asking the driver anything is itself an error. */
  private boolean insideBegin;

  /** Whether such an error of the checker's own is pending. */
  private boolean provoked;

  CallChecker(Driver driver, Consumer<String> trace) {
    this.driver = driver;
    this.trace = trace;
  }

  static void checkThread(Signature function) {
    if (Thread.currentThread().isVirtual()) {
      throw new IllegalStateException(
          function.name()
              + " was called on a virtual thread. A context is current on a thread of the system,"
              + " and a virtual thread moves between those; use a platform thread");
    }
  }

  void before(Signature function, Object[] arguments) {
    if (driver.egl || insideBegin || Resolver.survivesReset(function)) {
      return;
    }
    String version = driver.version();
    if (version == null && driver.canTell()) {
      throw Resolver.noContext(function.name());
    }

    Set<Integer> earlier = errors();
    if (!earlier.isEmpty()) {
      trace.accept(
          "before "
              + function.name()
              + ", a call that was not checked caused "
              + describe(earlier));
    }
    Capabilities offered = Driver.ofVersion(version);
    if (DRAW.matcher(function.name()).matches()
        && (offered.has("GL_VERSION_2_0") || offered.has("GL_ES_VERSION_2_0"))) {
      Programs.checkAttributes(driver, function.name());
    }
    if (function.name().equals("glBegin") && driver.integer(LIST_MODE) != COMPILE) {
      rehearseBegin(function, arguments);
      insideBegin = true;
    }
  }

  void after(Signature function, Object[] arguments, @Nullable Object result) {
    String name = function.name();
    if (name.equals("glEnd")) {
      insideBegin = false;
    } else if (name.startsWith("glCallList") && driver.canTell()) {
      // A list may hold either half of the pair, and only a question that fails shows which.
      insideBegin = driver.version() == null;
      provoked |= insideBegin;
    }
    Set<Integer> errors =
        insideBegin || name.equals("eglGetError") || Resolver.survivesReset(function)
            ? Set.of()
            : errors();
    String call = Trace.call(function, arguments);
    trace.accept(result == null ? call : call + " = " + Trace.result(function, result));
    if (!errors.isEmpty()) {
      throw new IllegalStateException(call + " caused " + describe(errors));
    }
  }

  /** An empty pair draws nothing, and shows whether glBegin will fail while that can be asked. */
  private void rehearseBegin(Signature function, Object[] arguments) {
    driver.call("glBegin", (Integer) arguments[0], 0);
    driver.call("glEnd", 0, 0);
    Set<Integer> errors = errors();
    if (errors.size() > 1) {
      errors.remove(INVALID_OPERATION);
    }
    if (!errors.isEmpty()) {
      trace.accept(Trace.call(function, arguments));
      throw new IllegalStateException(
          Trace.call(function, arguments) + " caused " + describe(errors));
    }
  }

  /** A driver may have several flags, and a lost context may repeat its own for ever. */
  private Set<Integer> errors() {
    Set<Integer> errors = new LinkedHashSet<>();
    for (int error = driver.error(); error != 0 && errors.add(error); ) {
      error = driver.error();
    }
    if (provoked) {
      errors.remove(INVALID_OPERATION);
      provoked = false;
    }
    return errors;
  }

  private static String describe(Set<Integer> errors) {
    return errors.stream()
        .map(error -> "0x" + Integer.toHexString(error) + " " + ConstantNames.of(error))
        .collect(
            Collectors.joining(" and ", errors.size() == 1 ? "the error " : "the errors ", ""));
  }
}
