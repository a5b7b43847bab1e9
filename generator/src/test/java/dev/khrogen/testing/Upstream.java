package dev.khrogen.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;

/** The unchanged upstream files that conformance tests read. */
public final class Upstream {
  private Upstream() {}

  /** Returns a path below the data folder, and fails the test if it is missing. */
  public static Path path(String relative) {
    String data = System.getProperty("khrogen.data", "");
    assertThat(data).as("the conformance profile needs -Dkhrogen.data=FOLDER").isNotBlank();
    Path path = Path.of(data).resolve(relative);
    assertThat(path).exists();
    return path;
  }

  /** Returns one of the registries, such as "webgl". */
  public static Path registry(String name) {
    return path("registries/" + name);
  }
}
