package dev.khrogen.shipped.ffm;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The addresses of one context's functions, each found at its first use. */
final class FunctionTable {
  private static final int GL_VERSION = 0x1F02;
  private static final int GL_EXTENSIONS = 0x1F03;
  private static final int GL_NUM_EXTENSIONS = 0x821D;
  private static final int EGL_VERSION = 0x3054;
  private static final int EGL_EXTENSIONS = 0x3055;

  private final Function<String, MemorySegment> loader;
  private final @Nullable MemorySegment[] addresses;
  private final boolean hasContext;
  private @Nullable Capabilities capabilities;

  FunctionTable(Function<String, MemorySegment> loader, int size, boolean hasContext) {
    this.loader = loader;
    this.hasContext = hasContext;
    addresses = new MemorySegment[size];
  }

  /** The sources are "name,provider,provider", for the function and then for each alias. */
  MemorySegment address(int index, String sources) {
    MemorySegment address = addresses[index];
    return address != null ? address : find(index, sources);
  }

  private MemorySegment find(int index, String sources) {
    // Many loaders give an address for any name, so what the context lists is asked first.
    Capabilities offered = hasContext ? ofContext() : new Capabilities(null, null);
    for (String source : sources.split(" ", -1)) {
      String[] names = source.split(",", -1);
      if (offered.version().isEmpty()
          || names.length == 1
          || Arrays.stream(names).skip(1).anyMatch(offered::has)) {
        MemorySegment address = loader.apply(names[0]);
        if (!Linkage.isNull(address)) {
          addresses[index] = address;
          return address;
        }
      }
    }
    String[] own = sources.split(" ", -1)[0].split(",", 2);
    throw new UnsupportedOperationException(
        own[0]
            + " is not available"
            + (offered.version().isEmpty() ? "" : " in " + offered.version())
            + (own.length > 1 ? "; it needs " + own[1].replace(",", " or ") : ""));
  }

  Capabilities ofContext() {
    if (capabilities == null || capabilities.version().isEmpty()) {
      String version = text("glGetString", "P_I", GL_VERSION);
      boolean indexed = new Capabilities(version, null).has("GL_VERSION_3_0");
      capabilities =
          new Capabilities(
              version, indexed ? indexedExtensions() : text("glGetString", "P_I", GL_EXTENSIONS));
    }
    return capabilities;
  }

  Capabilities ofDisplay(MemorySegment display) {
    return new Capabilities(
        text("eglQueryString", "P_PI", display, EGL_VERSION),
        text("eglQueryString", "P_PI", display, EGL_EXTENSIONS));
  }

  /** A core profile has no single string of extensions. */
  private String indexedExtensions() {
    MemorySegment getInteger = loader.apply("glGetIntegerv");
    StringBuilder names = new StringBuilder();
    try (Arena arena = Arena.ofConfined()) {
      MemorySegment count = arena.allocate(ValueLayout.JAVA_INT);
      if (!Linkage.isNull(getInteger)) {
        Linkage.call("V_IP", getInteger, GL_NUM_EXTENSIONS, count);
      }
      for (int i = 0; i < count.get(ValueLayout.JAVA_INT, 0); i++) {
        names.append(text("glGetStringi", "P_II", GL_EXTENSIONS, i)).append(' ');
      }
    }
    return names.toString();
  }

  private @Nullable String text(String function, String shape, Object... arguments) {
    MemorySegment address = loader.apply(function);
    return Linkage.isNull(address)
        ? null
        : CStrings.read((MemorySegment) Linkage.call(shape, address, arguments));
  }
}
