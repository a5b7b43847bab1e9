package dev.khrogen.golden;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import dev.khrogen.testing.Compiled;
import dev.khrogen.testing.Fixtures;
import dev.khrogen.testing.Sample;
import java.nio.file.Path;
import java.util.SortedMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Compares the whole output for the made-up registries with what is committed. */
class GoldenTest {
  private static final Path GOLDEN = Path.of("src/test/golden");
  private static final String ADVICE = "if the change is meant, run tools/renew-golden";

  @TempDir Path scratch;

  @ParameterizedTest
  @EnumSource
  void theOutputIsWhatIsCommitted(Sample sample) {
    Path golden = GOLDEN.resolve(sample.id());
    Path output = sample.generate(scratch);
    if (Boolean.getBoolean("khrogen.renew")) {
      files(output).forEach((name, text) -> Fixtures.write(golden.resolve(name), text));
    }
    assertSame(golden, output);
  }

  /** GeneratedSourcesTest compiles the code for ffm, which needs a newer JDK. */
  @ParameterizedTest
  @EnumSource(names = {"GL_PLAIN", "EGL_PLAIN"})
  void plainNativeCodeCompilesWithoutWarnings(Sample sample) {
    Path sources = sample.generate(scratch.resolve("sources"));
    assertThat(Compiled.of(sources, "").classes())
        .isDirectoryRecursivelyContaining("glob:**/ConstantNames.class");
  }

  @Test
  void aFailureNamesEachFileAndShowsTheLinesThatDiffer() {
    Path golden = scratch.resolve("golden");
    Path output = scratch.resolve("output");
    Fixtures.write(golden.resolve("Changed.java"), "same\nint was;\n");
    Fixtures.write(output.resolve("Changed.java"), "same\nlong now;\n");
    Fixtures.write(golden.resolve("Ending.java"), "line\n");
    Fixtures.write(output.resolve("Ending.java"), "line\r\n");
    Fixtures.write(golden.resolve("Gone.java"), "");
    Fixtures.write(output.resolve("New.java"), "");

    assertThatThrownBy(() -> assertSame(golden, output))
        .hasMessageContainingAll(
            golden.resolve("Changed.java").toString(),
            "line 2",
            "int was;",
            "long now;",
            golden.resolve("Ending.java").toString(),
            "Gone.java",
            "New.java",
            ADVICE);
  }

  private static void assertSame(Path golden, Path output) {
    assertThat(golden).as(ADVICE).isDirectory();
    SortedMap<String, String> expected = files(golden);
    SortedMap<String, String> actual = files(output);
    assertSoftly(
        softly -> {
          softly
              .assertThat(actual.keySet())
              .as("the files of %s; %s", golden, ADVICE)
              .containsExactlyInAnyOrderElementsOf(expected.keySet());
          for (String name : expected.keySet().stream().filter(actual::containsKey).toList()) {
            Path file = golden.resolve(name);
            softly
                .assertThat(output.resolve(name))
                .as("%s; %s", file, ADVICE)
                .usingCharset(UTF_8)
                .hasSameTextualContentAs(file, UTF_8);
            // That comparison shows the lines, but is blind to how they end.
            if (softly.wasSuccess()) {
              softly
                  .assertThat(output.resolve(name))
                  .as("%s; %s", file, ADVICE)
                  .hasSameBinaryContentAs(file);
            }
          }
        });
  }

  /** The writer's list of files is left out, as its fingerprint changes with every build. */
  private static SortedMap<String, String> files(Path folder) {
    SortedMap<String, String> files = Fixtures.tree(folder, "");
    files.keySet().removeIf(name -> name.startsWith(".khrogen/"));
    return files;
  }
}
