package dev.khrogen.shipped.ffm.gl;

import dev.khrogen.shipped.ffm.CStrings;
import dev.khrogen.shipped.ffm.Linkage;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Asks the driver about its context or display, outside the generated functions. */
final class Driver {
  private static final int GL_VERSION = 0x1F02;
  private static final int GL_EXTENSIONS = 0x1F03;
  private static final int GL_NUM_EXTENSIONS = 0x821D;
  private static final int GL_CONTEXT_FLAGS = 0x821E;
  private static final int GL_CONTEXT_PROFILE_MASK = 0x9126;
  private static final int CORE_PROFILE_BIT = 1;
  private static final int FORWARD_COMPATIBLE_BIT = 1;
  private static final int EGL_VERSION = 0x3054;
  private static final int EGL_EXTENSIONS = 0x3055;
  private static final int EGL_SUCCESS = 0x3000;

  final boolean egl;
  private final Function<String, MemorySegment> loader;
  private final Map<String, MemorySegment> found = new ConcurrentHashMap<>();

  private @Nullable MemorySegment getIntegerv;

  /** What the context offered when it was first asked for a buffer. */
  private @Nullable Capabilities first;

  Driver(Function<String, MemorySegment> loader, boolean egl) {
    this.loader = Objects.requireNonNull(loader, "getProcAddress");
    this.egl = egl;
    if (egl) {
      // Looking it up later, through eglGetProcAddress, would erase the error that it is to report.
      find("eglGetError");
    }
  }

  /** Returns null for a function that the loader lacks. */
  @Nullable MemorySegment find(String function) {
    MemorySegment address = found.get(function);
    if (address == null) {
      address = loader.apply(function);
      if (!Loaders.isFunction(address)) {
        return null;
      }
      found.put(function, address);
    }
    return address;
  }

  /** Returns whether the loader has the function by which a driver says what it offers. */
  boolean canTell() {
    return find(egl ? "eglQueryString" : "glGetString") != null;
  }

  /** Returns null without a current context, and between glBegin and glEnd. */
  @Nullable String version() {
    return text("glGetString", GL_VERSION, 0);
  }

  /** Returns the next error, or 0. */
  int error() {
    int error = (int) call(egl ? "eglGetError" : "glGetError", 0, 0);
    return egl && error == EGL_SUCCESS ? 0 : error;
  }

  long call(String function, long a, long b) {
    MemorySegment address = find(function);
    return address == null ? 0 : Linkage.call(address, a, b);
  }

  int integer(int name) {
    MemorySegment query = getIntegerv != null ? getIntegerv : find("glGetIntegerv");
    getIntegerv = query;
    try (Scratch scratch = Scratch.open()) {
      MemorySegment value = scratch.result(Integer.BYTES);
      if (query != null) {
        Linkage.call(query, name, value.address());
      }
      return value.get(ValueLayout.JAVA_INT, 0);
    }
  }

  /** Returns the int that a query writes to its last parameter; 0 if the function is missing. */
  int ask(String function, int... arguments) {
    return ask(function, arguments, value -> value.get(ValueLayout.JAVA_INT, 0));
  }

  long askLong(String function, int... arguments) {
    return ask(function, arguments, value -> value.get(ValueLayout.JAVA_LONG, 0));
  }

  private <T> T ask(String function, int[] arguments, Function<MemorySegment, T> read) {
    MemorySegment query = find(function);
    try (Scratch scratch = Scratch.open()) {
      MemorySegment value = scratch.result(Long.BYTES);
      long[] words = Arrays.copyOf(Arrays.stream(arguments).asLongStream().toArray(), 6);
      words[arguments.length] = value.address();
      if (query != null) {
        Linkage.call(query, words[0], words[1], words[2], words[3], words[4], words[5]);
      }
      return read.apply(value);
    }
  }

  /**
   * Returns whether it is known that no buffer is bound. Without a context, the call itself says
   * so.
   */
  boolean lacksBuffer(Place place) {
    Capabilities offered = first;
    if (offered == null) {
      String version = version();
      if (version == null) {
        return false;
      }
      offered = ofContext(version);
      first = offered;
    }
    return !place.existsIn(offered) || integer(place.binding) == 0;
  }

  /** Returns only the version, which takes far less time than the extensions. */
  static Capabilities ofVersion(@Nullable String version) {
    return new Capabilities(false, version, null, false);
  }

  Capabilities ofContext(@Nullable String version) {
    Capabilities bare = ofVersion(version);
    // A core profile has no single string of extensions.
    boolean indexed = bare.has("GL_VERSION_3_0") || bare.has("GL_ES_VERSION_3_0");
    String names = null;
    if (version != null) {
      names = indexed ? indexedExtensions() : text("glGetString", GL_EXTENSIONS, 0);
    }
    boolean compatibility;
    if (bare.has("GL_VERSION_3_2")) {
      compatibility = (integer(GL_CONTEXT_PROFILE_MASK) & CORE_PROFILE_BIT) == 0;
    } else if (bare.has("GL_VERSION_3_1")) {
      compatibility = (" " + names).contains(" GL_ARB_compatibility ");
    } else {
      compatibility =
          !bare.has("GL_VERSION_3_0") || (integer(GL_CONTEXT_FLAGS) & FORWARD_COMPATIBLE_BIT) == 0;
    }
    return new Capabilities(false, version, names, compatibility);
  }

  /** Returns what a display offers, with the extensions of the client if they are wanted. */
  Capabilities ofDisplay(long display, boolean withClient) {
    String names = Objects.requireNonNullElse(text("eglQueryString", display, EGL_EXTENSIONS), "");
    String client = withClient ? text("eglQueryString", 0, EGL_EXTENSIONS) : null;
    return new Capabilities(
        true,
        text("eglQueryString", display, EGL_VERSION),
        client == null ? names : names + " " + client,
        false);
  }

  private String indexedExtensions() {
    StringBuilder names = new StringBuilder();
    int count = integer(GL_NUM_EXTENSIONS);
    for (int i = 0; i < count; i++) {
      names
          .append(Objects.requireNonNullElse(text("glGetStringi", GL_EXTENSIONS, i), ""))
          .append(' ');
    }
    return names.toString();
  }

  private @Nullable String text(String function, long a, long b) {
    return CStrings.read(MemorySegment.ofAddress(call(function, a, b)));
  }
}
