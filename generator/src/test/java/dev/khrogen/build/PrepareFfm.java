package dev.khrogen.build;

import dev.khrogen.testing.Sample;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Properties;

/** The step of the build that finds a JDK for src/test/java22, and generates what that calls. */
public final class PrepareFfm {
  private PrepareFfm() {}

  /** Takes the source root to fill, and the file in which to leave Maven's properties. */
  public static void main(String[] args) throws IOException {
    Optional<Path> jdk = JdkSearch.onThisMachine().find(System.getProperty("khrogen.jdk25", ""));
    Properties properties = new Properties();
    properties.setProperty("ffm.skip", Boolean.toString(jdk.isEmpty()));
    if (jdk.isPresent()) {
      System.out.println("Testing the ffm code on " + jdk.get());
      properties.setProperty("ffm.jdk", jdk.get().toString());
      Path sources = Path.of(args[0]);
      Sample.GL_FFM.generate(sources);
      Sample.EGL_FFM.generate(sources, "--package", "dev.khrogen.egl");
      Sample.VULKAN_FFM.generate(sources);
      Sample.OPENXR_FFM.generate(sources);
      Sample.OPENCL_FFM.generate(sources);
    } else {
      System.err.println(
          "Without a JDK "
              + JdkSearch.OLDEST
              + " or later, the shipped and the generated ffm code is neither compiled nor tested;"
              + " name one with -Dkhrogen.jdk25=FOLDER");
    }
    try (OutputStream out = Files.newOutputStream(Path.of(args[1]))) {
      properties.store(out, null);
    }
  }
}
