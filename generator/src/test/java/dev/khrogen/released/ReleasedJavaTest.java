package dev.khrogen.released;

import dev.khrogen.testing.Run;
import dev.khrogen.testing.Sample;
import dev.khrogen.testing.Upstream;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the Java API and the generated code to what was released. */
class ReleasedJavaTest {
  /** The types that docs/architecture.md promises to keep. */
  private static final Pattern API =
      Pattern.compile(
          "dev\\.khrogen\\.(\\w+|diagnostic\\.(Diagnostic|Location|Topic)|model\\.Status"
              + "|model\\.asset\\.(TextureFile|TextureHeader|Dimensions|Container|Finding))");

  @TempDir Path scratch;

  @Test
  void theJavaApiIsKept() {
    Released.assertKept("api", JavaSurface.of(Path.of("src/main/java"), API.asMatchPredicate()));
  }

  @Test
  void theApiOfTheRegistryJarIsKept() {
    assertKept("registry-api", Path.of("../registry-xml/src/main/java"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "teavm", "jsinterop"})
  void theCodeForWebGlIsKept(String target) {
    assertKept("webgl-" + target, generated("--status", "all", "--target", target));
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "ffm"})
  void theCodeForAMadeUpOpenGlEsIsKept(String target) {
    assertKept(
        "made-up-gles-" + target,
        generated("--registry", Released.FOLDER.resolve("gles.xml"), "--target", target));
  }

  @ParameterizedTest
  @EnumSource(names = {"GL_PLAIN", "GL_FFM", "EGL_PLAIN", "EGL_FFM", "VULKAN_FFM"})
  void theCodeForAMadeUpRegistryIsKept(Sample sample) {
    assertKept("made-up-" + sample.id(), sample.generate(scratch));
  }

  @Tag("conformance")
  @ParameterizedTest
  @CsvSource({
    "gles,   plain, gles2,  opengl/xml/gl.xml",
    "gles,   ffm,   gles2,  opengl/xml/gl.xml",
    "gl,     plain, gl,     opengl/xml/gl.xml",
    "gl,     ffm,   gl,     opengl/xml/gl.xml",
    "egl,    plain, egl,    egl/api/egl.xml",
    "egl,    ffm,   egl,    egl/api/egl.xml",
    "vulkan, ffm,   vulkan, vulkan/registry"
  })
  void theCodeForAnUpstreamRegistryIsKept(String name, String target, String api, String path) {
    assertKept(
        name + "-" + target,
        generated(
            "--registry",
            Upstream.registry(path),
            "--api",
            api,
            "--target",
            target,
            "--status",
            "all"));
  }

  private static void assertKept(String name, Path sources) {
    Released.assertKept(name, JavaSurface.of(sources, type -> true));
  }

  private Path generated(Object... options) {
    Run.generate(scratch, options).exits(0);
    return scratch;
  }
}
