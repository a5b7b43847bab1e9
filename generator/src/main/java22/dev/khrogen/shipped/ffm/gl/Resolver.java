package dev.khrogen.shipped.ffm.gl;

import dev.khrogen.shipped.ffm.FunctionTable;
import dev.khrogen.shipped.signature.Signature;
import java.lang.foreign.MemorySegment;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds a function under a name that the context or the display provides. */
final class Resolver {
  private final Driver driver;
  private Capabilities known = Driver.ofVersion(null);

  /** Once there may be a glBegin without its glEnd, asking the driver may itself be an error. */
  private boolean mayBeInsideBegin;

  Resolver(Driver driver) {
    this.driver = driver;
  }

  static IllegalStateException noContext(String function) {
    return new IllegalStateException(
        function
            + " needs a context that is current on the thread "
            + Thread.currentThread().getName());
  }

  /** After a reset a context gives no version, and only these functions tell why. */
  static boolean survivesReset(Signature function) {
    return function.name().equals("glGetError")
        || function.name().startsWith("glGetGraphicsResetStatus");
  }

  /** Many loaders give an address for any name, so what the context lists is asked first. */
  MemorySegment inContext(Signature function) {
    if (!driver.canTell()) {
      return require(function, find(function.sources(), null), "");
    }
    MemorySegment address = mayBeInsideBegin ? find(function.sources(), known) : null;
    if (address != null) {
      return address;
    }
    String version = driver.version();
    if (version == null && survivesReset(function)) {
      return require(function, find(function.sources(), null), "");
    }
    if (version == null) {
      if (!mayBeInsideBegin) {
        throw noContext(function.name());
      }
      return require(function, null, known.version());
    }
    boolean begins = function.name().equals("glBegin") || function.name().startsWith("glCallList");
    address = begins ? null : find(function.sources().subList(0, 1), Driver.ofVersion(version));
    if (address == null) {
      // Extensions can be enabled at run time, so they are read afresh.
      known = driver.ofContext(version);
      address = require(function, find(function.sources(), known), version);
      mayBeInsideBegin |= begins;
    }
    return address;
  }

  /** Takes the display that the call has, or else the last one that any call had. */
  MemorySegment onDisplay(Signature function, long display) {
    List<List<String>> providers = function.sources().get(0).providers();
    if (providers.contains(List.of("EGL_VERSION_1_0")) || !driver.canTell()) {
      return require(function, find(function.sources(), null), "");
    }
    Capabilities offered = driver.ofDisplay(display, true);
    // Without an initialized display, nothing tells the version but the library's own exports.
    boolean unknown =
        (display == 0 || offered.version().isEmpty())
            && !providers.isEmpty()
            && providers.get(0).get(0).startsWith("EGL_VERSION_");
    MemorySegment address = unknown ? driver.find(function.name()) : null;
    return require(
        function,
        address != null ? address : find(function.sources(), offered),
        offered.version().isEmpty() ? "" : "EGL " + offered.version());
  }

  private @Nullable MemorySegment find(
      List<Signature.Source> sources, @Nullable Capabilities offered) {
    for (Signature.Source source : sources) {
      MemorySegment address =
          offered == null || offered.hasAny(source.providers()) ? driver.find(source.name()) : null;
      if (address != null) {
        return address;
      }
    }
    return null;
  }

  private static MemorySegment require(
      Signature function, @Nullable MemorySegment address, String version) {
    if (address != null) {
      return address;
    }
    String needs =
        FunctionTable.providers(function.sources().subList(0, 1))
            .replace(" with " + Capabilities.COMPATIBILITY, " in a compatibility profile");
    throw FunctionTable.missing(function, version, needs);
  }
}
