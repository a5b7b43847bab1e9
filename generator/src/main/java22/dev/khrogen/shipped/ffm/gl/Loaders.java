package dev.khrogen.shipped.ffm.gl;

import dev.khrogen.shipped.ffm.Linkage;
import java.io.File;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds functions in a library's exports, and failing that through the platform's own look-up. */
@SuppressWarnings("restricted")
final class Loaders implements Function<String, MemorySegment> {
  private static final String EGL_LOOKUP = "eglGetProcAddress";
  private static final List<String> LOOKUPS =
      List.of("wglGetProcAddress", "glXGetProcAddressARB", EGL_LOOKUP);

  /** Opens a library, or throws IllegalArgumentException. */
  interface Opener {
    SymbolLookup open(String name);
  }

  private final SymbolLookup exports;
  private final String name;
  private final String system;
  private final Opener opener;
  private @Nullable SymbolLookup egl;

  Loaders(String name, String system, Opener opener) {
    this.system = system;
    this.opener = opener;
    String path = name;
    SymbolLookup found = null;
    for (String bundled : bundled(name)) {
      try {
        found = opener.open(bundled);
        path = bundled;
        break;
      } catch (
          IllegalArgumentException e) { // It may be for another processor, and the next may not.
      }
    }
    this.name = path;
    exports = found != null ? found : opener.open(name);
  }

  /** Returns the files in java.library.path that a bare name may mean. */
  private static List<String> bundled(String name) {
    List<String> found = new ArrayList<>();
    for (String folder :
        System.getProperty("java.library.path", "").split(File.pathSeparator, -1)) {
      for (String file : List.of(name, System.mapLibraryName(name))) {
        File path = new File(folder, file);
        if (!folder.isEmpty() && name.equals(fileName(name)) && path.isFile()) {
          found.add(path.getAbsolutePath());
        }
      }
    }
    return found;
  }

  private static String fileName(String path) {
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }

  static Loaders library(String name) {
    return new Loaders(name, System.getProperty("os.name", ""), new SystemOpener());
  }

  static Loaders usual(String api) {
    return usual(api, System.getProperty("os.name", ""), new SystemOpener());
  }

  static Loaders usual(String api, String system, Opener opener) {
    List<String> names = names(api, system);
    for (String name : names) {
      try {
        return new Loaders(name, system, opener);
      } catch (IllegalArgumentException e) {
        // The next name may be there.
      }
    }
    throw new UnsupportedOperationException(
        "no driver for " + api + " is installed; tried " + String.join(", ", names));
  }

  /** For a missing function, wglGetProcAddress may answer 1, 2, 3 or -1 as well as NULL. */
  static boolean isFunction(@Nullable MemorySegment address) {
    return address != null && (address.address() < -1 || address.address() > 3);
  }

  /** Exports come first, as WGL and EGL 1.4 look up only the functions of extensions. */
  @Override
  public MemorySegment apply(String function) {
    Optional<MemorySegment> exported = exports.find(function);
    if (exported.isPresent()) {
      return exported.get();
    }
    for (String lookup : LOOKUPS) {
      Optional<MemorySegment> address = exports.find(lookup);
      if (address.isPresent()) {
        return lookup.equals(EGL_LOOKUP)
            ? lookUpAside(address.get(), function)
            : lookUp(address.get(), function);
      }
    }
    return egl()
        .find(EGL_LOOKUP)
        .map(address -> lookUpAside(address, function))
        .orElse(MemorySegment.NULL);
  }

  private static List<String> names(String api, String system) {
    String stem =
        switch (api) {
          case "egl" -> "libEGL";
          case "gles1" -> "libGLESv1_CM";
          case "glsc2" -> "libGLSCv2";
          default -> "libGLESv2";
        };
    boolean desktop = api.equals("gl");
    if (system.startsWith("Windows")) {
      return List.of(desktop ? "opengl32.dll" : stem + ".dll");
    }
    if (system.startsWith("Mac")) {
      return List.of(
          desktop ? "/System/Library/Frameworks/OpenGL.framework/OpenGL" : stem + ".dylib");
    }
    String versioned = stem + (stem.endsWith("2") ? ".so.2" : ".so.1");
    return desktop ? List.of("libGL.so.1", "libOpenGL.so.0") : List.of(versioned, stem + ".so");
  }

  /**
   * Only the libraries of OpenGL ES and of glvnd belong with an EGL, and only with the one beside
   * them.
   */
  private synchronized SymbolLookup egl() {
    String file = fileName(name);
    for (String library :
        file.matches("lib(GLES|GLSC|OpenGL).*") ? names("egl", system) : List.<String>of()) {
      try {
        egl =
            egl != null
                ? egl
                : opener.open(name.substring(0, name.length() - file.length()) + library);
      } catch (IllegalArgumentException e) { // The next name may be there.
      }
    }
    return egl != null ? egl : exports;
  }

  /** EGL keeps an error per thread, which a look-up on the caller's would erase. */
  private static MemorySegment lookUpAside(MemorySegment lookup, String function) {
    return CompletableFuture.supplyAsync(
            () -> lookUp(lookup, function), task -> new Thread(task, EGL_LOOKUP).start())
        .join();
  }

  private static MemorySegment lookUp(MemorySegment lookup, String function) {
    try (Arena arena = Arena.ofConfined()) {
      MemorySegment address =
          MemorySegment.ofAddress(Linkage.call(lookup, arena.allocateFrom(function).address(), 0));
      return isFunction(address) ? address : MemorySegment.NULL;
    }
  }

  private static final class SystemOpener implements Opener {
    @Override
    public SymbolLookup open(String name) {
      return SymbolLookup.libraryLookup(name, Arena.global());
    }
  }
}
