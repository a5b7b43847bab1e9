package dev.khrogen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.khrogen.testing.Run;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest {
  @TempDir Path scratch;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--help",
        "generate --help",
        "catalog --help",
        "site --help",
        "check --help",
        "show --help",
        "diff --help",
        "fetch --help"
      })
  void helpHasExamples(String args) {
    assertThat(Run.khrogen((Object[]) args.split(" ")).isClean().out())
        .contains("Usage: khrogen", "Examples:\n  khrogen ");
  }

  @Test
  void version() {
    assertThat(Run.khrogen("--version").isClean().out()).matches("khrogen \\d+\\.\\d+\\S+\\s+");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --package | com.new.gl | invalid package name 'com.new.gl'
          --package | ../up      | invalid package name
          --package | java.gl    | invalid package name
          --status  | final      | unknown status 'final'; choose from ratified
          --target  | swift      | unknown target 'swift'; choose from plain
          --regstry | x          | Unknown option
          """)
  void wrongUsageExitsWithTwo(String option, String value, String message) {
    assertThat(Run.generate(scratch, option, value).exits(2).err()).contains(message);
    assertThat(scratch).isEmptyDirectory();
  }

  @Test
  void aCommandAndItsOutputAreRequired() {
    assertThat(Run.khrogen().exits(2).err()).contains("command");
    assertThat(Run.khrogen("generate").exits(2).err()).contains("--output");
  }
}
