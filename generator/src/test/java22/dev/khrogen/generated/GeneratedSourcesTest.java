package dev.khrogen.generated;

import static org.assertj.core.api.Assertions.assertThat;

import dev.khrogen.testing.Compiled;
import dev.khrogen.testing.Sample;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Compiles ffm code as its user does: without khrogen's classes, and with every warning on. */
class GeneratedSourcesTest {
  @TempDir Path sources;
  @TempDir Path classes;

  @ParameterizedTest
  @EnumSource(names = {"GL_FFM", "EGL_FFM", "VULKAN_FFM", "OPENXR_FFM", "OPENCL_FFM"})
  void theCodeNeedsOnlyTheJdk(Sample sample) {
    sample.generate(sources);
    assertCompiles(classes);
  }

  @Test
  void annotatedCodeAlsoNeedsJspecify() throws URISyntaxException {
    Sample.GLES_FFM_JSPECIFY.generate(sources);
    for (Sample sample : List.of(Sample.VULKAN_FFM, Sample.OPENXR_FFM, Sample.OPENCL_FFM)) {
      sample.generate(sources, "--annotations", "jspecify");
    }
    assertCompiles(
        Path.of(Nullable.class.getProtectionDomain().getCodeSource().getLocation().toURI()));
  }

  private void assertCompiles(Path classPath) {
    Compiled.javac(
        sources,
        classes,
        "--release",
        "22",
        "-Xlint:all",
        "-Xdoclint:all/protected",
        "-Werror",
        "-encoding",
        "US-ASCII",
        "-cp",
        classPath.toString());
    assertThat(classes).isDirectoryRecursivelyContaining("glob:**.class");
  }
}
