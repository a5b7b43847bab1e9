package dev.khrogen.testing;

import java.nio.file.Path;
import java.util.Locale;

/** A run of the generator on one of the made-up registries, for each family and target. */
public enum Sample {
  WEBGL_PLAIN("webgl", "--target plain"),
  WEBGL_TEAVM("webgl", "--target teavm"),
  WEBGL_JSINTEROP("webgl", "--target jsinterop"),
  GL_PLAIN("gl", "--target plain --api gl"),
  GL_FFM("gl", "--target ffm --api gl"),
  GLES_FFM_JSPECIFY("gl", "--target ffm --api gles2 --annotations jspecify"),
  EGL_PLAIN("egl.xml", "--target plain"),
  EGL_FFM("egl.xml", "--target ffm"),
  VULKAN_FFM("vk.xml", "--target ffm"),
  OPENXR_FFM("xr.xml", "--target ffm"),
  OPENCL_FFM("cl.xml", "--target ffm");

  private final Path registry;
  private final String options;

  Sample(String registry, String options) {
    this.registry = Path.of("src/test/resources/made-up", registry);
    this.options = options;
  }

  /** Returns the name of its recorded files, such as "gl-ffm". */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Generates into a source root without any diagnostic, and returns that root. */
  public Path generate(Path output, String... moreOptions) {
    Run.generate(output, "--registry", registry, options.split(" "), moreOptions).isClean();
    return output;
  }
}
