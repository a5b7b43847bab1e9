package dev.khrogen.released;

import static org.assertj.core.api.Assertions.assertThat;

import dev.khrogen.catalog.Errata;
import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.model.Core;
import dev.khrogen.model.Erratum;
import dev.khrogen.read.xml.XmlDocument;
import dev.khrogen.testing.Fixtures;
import dev.khrogen.testing.Models;
import dev.khrogen.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Opens files as earlier releases wrote them. The lock's test is in its own module. */
class StoredFilesTest {
  private static final Path STORED = Released.FOLDER.resolve("stored");
  private static final Path REGISTRY = Released.FOLDER.resolve("gles.xml");

  @TempDir Path scratch;

  @ParameterizedTest
  @ValueSource(strings = {"catalog-1.xml.gz", "catalog-1-native.xml.gz"})
  void aCatalogLosesNothingWhenItIsWrittenAgain(String name) {
    String stored = Released.text(STORED.resolve(name));
    Path again = scratch.resolve("again.xml");
    Run.khrogen(
            "catalog",
            "--registry",
            Fixtures.write(scratch.resolve("old.xml"), stored),
            "--status",
            "all",
            "--output",
            again)
        .isClean();
    // The names of the core's functions give way to their whole declarations.
    assertThat(Fixtures.read(again).lines())
        .containsSubsequence(
            stored.lines().filter(line -> !line.matches("<catalog .*| *<entryPoint .*")).toList());
    assertThat(Models.of(again).cores())
        .flatMap(Core::entryPoints)
        .hasSize((int) stored.lines().filter(line -> line.contains("<entryPoint ")).count());
  }

  @Test
  void errataOpenWithEveryEntryAndRule() throws InputException {
    Diagnostics diagnostics = new Diagnostics();
    List<Erratum> errata =
        Errata.read(
            XmlDocument.of(Fixtures.read(STORED.resolve("errata-1.xml")), Location.NONE)
                .orElseThrow(),
            false,
            diagnostics);
    assertThat(diagnostics.toList()).isEmpty();
    assertThat(errata)
        .map(
            e ->
                e.id()
                    + " "
                    + e.extensions().size()
                    + " "
                    + e.tiledOnly()
                    + " "
                    + e.version().map(Object::toString).orElse("any")
                    + " "
                    + e.drops()
                    + " "
                    + e.rules().stream()
                        .map(
                            rule ->
                                rule.kind() + rule.unlessProfile().orElse("") + " " + rule.error())
                        .toList())
        .containsExactly(
            "shifted-dimensions 4 false any [BASE_MULTIPLE, MIP_MULTIPLE] [SHIFTED_MULTIPLE"
                + " INVALID_OPERATION]",
            "sub-image-alignment 0 true any [MULTIPLE_OR_LEVEL] [OFFSET_MULTIPLE INVALID_OPERATION,"
                + " MULTIPLE_OR_EDGE INVALID_OPERATION]",
            "arrays 0 true 2.0 [NO_ARRAY] []",
            "etc1-whole-2d-only 1 false any [] [NO_SUB_IMAGE INVALID_OPERATION, NO_ARRAY"
                + " INVALID_OPERATION]",
            "bptc-3d 1 false 2.0 [NO_3D] []",
            "astc-3d 1 false 2.0 [] [NO_3Dhdr INVALID_OPERATION]",
            "webgl1-mip-levels 0 false 1.0 [] [MIP_POWER_OF_TWO INVALID_VALUE]");
  }

  @Test
  void anOutputFolderIsTakenOverWithItsListOfFiles() throws IOException {
    Path folder = scratch.resolve("old");
    try (ZipInputStream zip =
        new ZipInputStream(Files.newInputStream(STORED.resolve("output-1.zip")))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        Fixtures.write(folder.resolve(entry.getName()), zip.readAllBytes());
      }
    }
    Path edited =
        Fixtures.write(folder.resolve("dev/khrogen/gl/ACMEMoodConstants.java"), "// Mine.");
    Object[] fewer = {"--registry", REGISTRY, "--api", "gles2=2.0", "--extensions", "none"};

    Run run = Run.generate(folder, fewer).exits(0);

    assertThat(run.out()).contains("4 removed");
    assertThat(run.err()).hasLineCount(1).contains(edited + ": warning: no longer generated");
    Files.delete(edited);
    Run.generate(scratch.resolve("fresh"), fewer).isClean();
    assertThat(Fixtures.tree(folder, "")).isEqualTo(Fixtures.tree(scratch.resolve("fresh"), ""));
  }
}
