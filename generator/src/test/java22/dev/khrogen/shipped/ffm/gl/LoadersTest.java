package dev.khrogen.shipped.ffm.gl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.khrogen.shipped.ffm.CStrings;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.api.parallel.Resources;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LoadersTest {
  private static final MemorySegment CORE = MemorySegment.ofAddress(4096);
  private final List<String> opened = new ArrayList<>();

  private Loaders.Opener installed(Map<String, Map<String, MemorySegment>> libraries) {
    return name -> {
      opened.add(name);
      if (!libraries.containsKey(name)) {
        throw new IllegalArgumentException(name);
      }
      return symbol -> Optional.ofNullable(libraries.get(name).get(symbol));
    };
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 1, 2, 3, -1})
  void wglGivesCoreFunctionsAsExportsAndHasManyWaysToFail(long failure) {
    MemorySegment lookup =
        MockDriver.Body.pointer(
            (name, b) ->
                CStrings.read(MemorySegment.ofAddress(name)).equals("glNew") ? 8192 : failure);
    Loaders loader =
        Loaders.usual(
            "gl",
            "Windows 11",
            installed(Map.of("opengl32.dll", Map.of("glOld", CORE, "wglGetProcAddress", lookup))));
    assertThat(Stream.of("glOld", "glNew", "glNone").map(name -> loader.apply(name).address()))
        .containsExactly(4096L, 8192L, 0L);
    assertThat(new Driver(name -> MemorySegment.ofAddress(failure), false).find("glNone")).isNull();
  }

  @ParameterizedTest
  @CsvSource({
    "Linux, libGLESv2.so.2, libEGL.so.1",
    "Windows 11, libGLESv2.dll, libEGL.dll",
    "Mac OS X, libGLESv2.dylib, libEGL.dylib"
  })
  void extensionsOfEsComeFromEglOnAThreadWithItsOwnError(String system, String es, String egl) {
    Thread caller = Thread.currentThread();
    MemorySegment lookup =
        MockDriver.Body.pointer((a, b) -> caller.equals(Thread.currentThread()) ? 0 : 8192);
    Loaders loader =
        Loaders.usual(
            "gles2",
            system,
            installed(Map.of(es, Map.of("glOld", CORE), egl, Map.of("eglGetProcAddress", lookup))));
    assertThat(loader.apply("glOld")).isEqualTo(CORE);
    assertThat(loader.apply("glNewEXT").address()).isEqualTo(8192);
  }

  @Test
  void theFrameworkOfMacOsExportsEverything() {
    String framework = "/System/Library/Frameworks/OpenGL.framework/OpenGL";
    Loaders loader =
        Loaders.usual("gl", "Mac OS X", installed(Map.of(framework, Map.of("glOld", CORE))));
    assertThat(loader.apply("glOld")).isEqualTo(CORE);
    assertThat(loader.apply("glNone")).isEqualTo(MemorySegment.NULL);
  }

  @ParameterizedTest
  @ValueSource(strings = {"libacme.so", "/opt/angle/libGLESv2.so"})
  void anUnrelatedEglIsNotAsked(String library) {
    MemorySegment lookup = MockDriver.Body.pointer((a, b) -> 8192);
    Loaders loader =
        new Loaders(
            library,
            "Linux",
            installed(
                Map.of(library, Map.of(), "libEGL.so.1", Map.of("eglGetProcAddress", lookup))));

    assertThat(loader.apply("glNone")).isEqualTo(MemorySegment.NULL);
  }

  @Test
  @ResourceLock(Resources.SYSTEM_PROPERTIES)
  void aBundledLibraryIsFoundWithTheEglBesideIt(@TempDir Path folder) throws IOException {
    String es = Files.createFile(folder.resolve("libGLESv2.so")).toString();
    Map<String, MemorySegment> egl =
        Map.of("eglGetProcAddress", MockDriver.Body.pointer((a, b) -> 8192));
    String usual = System.setProperty("java.library.path", folder.toString());
    try {
      Loaders loader =
          new Loaders(
              "libGLESv2.so",
              "Linux",
              installed(
                  Map.of(es, Map.of("glOld", CORE), folder.resolve("libEGL.so").toString(), egl)));

      assertThat(Stream.of("glOld", "glNew").map(name -> loader.apply(name).address()))
          .containsExactly(4096L, 8192L);
    } finally {
      System.setProperty("java.library.path", usual);
    }
  }

  @Test
  void aMissingDriverIsNamed() {
    assertThatThrownBy(() -> Loaders.usual("gl", "Linux", installed(Map.of())))
        .hasMessage("no driver for gl is installed; tried libGL.so.1, libOpenGL.so.0");
    assertThat(opened).hasSize(2);
  }
}
