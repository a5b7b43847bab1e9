package dev.khrogen;

import static org.assertj.core.api.Assertions.assertThat;

import dev.khrogen.registry.BundledFile;
import dev.khrogen.testing.Compiled;
import dev.khrogen.testing.Expected;
import dev.khrogen.testing.Fixtures;
import dev.khrogen.testing.Run;
import dev.khrogen.testing.Upstream;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("conformance")
class UpstreamWebGlTest {
  @TempDir Path scratch;

  @Test
  void theBundledCatalogIsWhatTheCommandWrites() {
    Path catalog = scratch.resolve("catalog.xml");
    Run.khrogen(
            "catalog",
            "--registry",
            Upstream.registry("webgl"),
            "--status",
            "all",
            "--keep-going",
            "--output",
            catalog)
        .exits(0);
    assertThat(catalog).hasBinaryContent(BundledFile.CATALOG.bytes());
  }

  @Test
  void catalogAndUpstreamGiveTheSameCode() {
    Run.generate(scratch.resolve("a"), "--status", "all").isClean();
    Run.generate(
            scratch.resolve("b"),
            "--status",
            "all",
            "--keep-going",
            "--registry",
            Upstream.registry("webgl"))
        .exits(0);
    assertThat(Fixtures.code(scratch.resolve("b"))).isEqualTo(Fixtures.code(scratch.resolve("a")));
    assertThat(Fixtures.tree(scratch.resolve("b"), ".java"))
        .isNotEqualTo(Fixtures.tree(scratch.resolve("a"), ".java"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"webgl", "webgl/extensions"})
  void theDefaultSelectionNeedsNoLeniency(String registry) {
    assertThat(Run.generate(scratch, "--registry", Upstream.registry(registry)).isClean().out())
        .contains("57 extensions (207 constants, 50 functions)");
  }

  @ParameterizedTest
  @CsvSource({"webgl, 77", "webgl-2019, 58", "webgl-2015, 40"})
  void everyYearCompiles(String registry, String extensions) {
    Compiled code =
        Compiled.generate(
            scratch, "--registry", Upstream.registry(registry), "--status", "all", "--keep-going");
    assertThat(code.values("WebGLExtension.values().length")).containsExactly(extensions);
  }

  @Test
  void eachFileWithInvalidIdlIsReportedAtALine() {
    Run run =
        Run.generate(scratch, "--registry", Upstream.registry("webgl"), "--status", "all").exits(1);
    assertThat(Expected.rows("webgl-extensions.tsv"))
        .filteredOn(row -> row.get("idl").equals("invalid"))
        .hasSize(7)
        .allSatisfy(
            row ->
                assertThat(run.err())
                    .containsPattern(row.get("extension") + ".extension.xml:\\d+:\\d+: "));
    assertThat(scratch).isEmptyDirectory();
  }
}
