package dev.khrogen.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.emit.GeneratedFile;
import dev.khrogen.testing.Fixtures;
import dev.khrogen.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputFolderTest {
  @TempDir Path folder;
  private final Diagnostics diagnostics = new Diagnostics();

  private OutputFolder of(String owner, String... rivals) {
    return new OutputFolder(folder, new Owner(owner, Set.of(rivals)));
  }

  /** Each file is given as "path=content". */
  private Optional<Changes> write(OutputFolder out, String... files) throws InputException {
    return out.write(
        Stream.of(files)
            .map(file -> file.split("="))
            .map(file -> new GeneratedFile(file[0] + ".java", file[1]))
            .toList(),
        Optional.of("f1"),
        diagnostics);
  }

  private String files() {
    return Fixtures.tree(folder, ".java").toString().replace(".java", "");
  }

  @Test
  void isUpToDateOnlyWhileFingerprintAndFilesHold() throws InputException {
    write(of("a"), "p/A=1");
    assertThat(of("a").upToDate("f1")).hasValue(1);
    assertThat(of("a").upToDate("f2")).isEmpty();
    Fixtures.write(folder.resolve("p/A.java"), "2");
    assertThat(of("a").upToDate("f1")).isEmpty();
  }

  @Test
  void aMissingFileOrAShorterListIsNotUpToDate() throws InputException, IOException {
    write(of("a"), "B=1", "A=1");
    assertThat(of("a").upToDate("f1")).hasValue(2);
    Files.delete(folder.resolve("B.java"));
    assertThat(of("a").upToDate("f1")).isEmpty();
    Path manifest = folder.resolve(".khrogen/a.manifest");
    Fixtures.write(manifest, Fixtures.read(manifest).replaceAll(".* B.java\n", ""));
    assertThat(of("a").upToDate("f1")).isEmpty();
  }

  @Test
  void aManifestWithAPlainFingerprintStillOwnsItsFiles() throws InputException {
    String hashOfOne = "6b86b273ff34fce19d6b804eff5a3f5747ada4eaa22f1d49c01e52ddb7875b4b";
    Path manifest =
        Fixtures.write(
            folder.resolve(".khrogen/_pp.generate.default-d72d6df9f9c8.manifest"),
            "khrogen-manifest 1\nowner App.generate.default\nfingerprint %1$s\n%1$s A.java\n%1$s B.java\n"
                .formatted(hashOfOne));
    Fixtures.write(folder.resolve("A.java"), "1");
    Fixtures.write(folder.resolve("B.java"), "1");
    assertThat(write(of("App.generate.default"), "A=2")).contains(new Changes(1, 0, 1));
    assertThat(Fixtures.tree(folder, ".manifest"))
        .containsOnlyKeys(".khrogen/" + manifest.getFileName());
  }

  @Test
  void removesOnlyItsOwnUneditedFiles() throws InputException {
    write(of("a"), "p/A=1", "p/B=1", "q/C=1");
    Fixtures.write(folder.resolve("p/B.java"), "edited");
    Fixtures.write(folder.resolve("p/Mine.java"), "mine");
    assertThat(write(of("a"), "p/A=1")).contains(new Changes(0, 1, 1));
    assertThat(files()).isEqualTo("{p/A=1, p/B=edited, p/Mine=mine}");
    assertThat(folder.resolve("q")).doesNotExist();
    assertThat(diagnostics.toList())
        .singleElement()
        .asString()
        .contains("B.java: warning: no longer generated");
  }

  @Test
  void aForeignFileInTheWayStopsEverything() throws InputException {
    write(of("a"), "A=1");
    Fixtures.write(folder.resolve("B.java"), "mine");
    assertThat(write(of("a"), "A=2", "B=2")).isEmpty();
    assertThat(files()).isEqualTo("{A=1, B=mine}");
  }

  @Test
  void aFailureHalfWayIsUndone() throws InputException {
    write(of("a"), "A=1", "B=1");
    Fixtures.write(folder.resolve("z"), "a file where a folder must go");
    Map<String, String> before = Fixtures.tree(folder, "");
    assertThatThrownBy(() -> write(of("a"), "A=2", "C=2", "z/D=2"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("cannot write the output");
    assertThat(Fixtures.tree(folder, "")).isEqualTo(before);
  }

  @Test
  void theRunAfterAKilledOneHeals() throws InputException {
    Fixtures.write(
        folder.resolve(".khrogen/a.manifest"),
        "khrogen-manifest 1\n"
            + "owner a\n"
            + "fingerprint\n"
            + "pending A.java\n"
            + "pending B.java\n"
            + "pending C.java\n");
    Fixtures.write(folder.resolve(".khrogen/scratch"), "half");
    Fixtures.write(folder.resolve("A.java"), "old");
    Fixtures.write(folder.resolve("B.java"), "new");
    assertThat(of("a").upToDate("f1")).isEmpty();
    write(of("a"), "A=1", "C=1");
    assertThat(files()).isEqualTo("{A=1, C=1}");
    assertThat(folder.resolve(".khrogen/scratch")).doesNotExist();
  }

  @Test
  void rivalsShareEqualFilesAndRefuseDifferentOnes() throws InputException {
    write(of("a", "b"), "A=1", "Both=1");
    write(of("b", "a"), "B=1", "Both=1");
    assertThat(write(of("b", "a"), "A=2")).isEmpty();
    write(of("a", "b"), "A=1");
    assertThat(files()).isEqualTo("{A=1, B=1, Both=1}");
    assertThat(diagnostics.toList())
        .singleElement()
        .asString()
        .contains("'a' also generates this file");
  }

  @Test
  void aRenamedOwnerTakesOver() throws InputException {
    write(of("old"), "A=1", "B=1");
    write(of("new"), "A=2");
    assertThat(files()).isEqualTo("{A=2}");
    assertThat(Fixtures.tree(folder, ".manifest")).containsOnlyKeys(".khrogen/new.manifest");
  }

  @ParameterizedTest
  @CsvSource({
    "1, pending ../outside, damaged",
    "1, pending /outside, damaged",
    "1, pending a/../../outside, damaged",
    "1, pending a/.., damaged",
    "1, pending C:outside, damaged",
    "2, pending A.java, a newer khrogen"
  })
  void aManifestThatCannotBeTrustedIsRefused(int version, String entry, String message) {
    Fixtures.write(
        folder.resolve(".khrogen/a.manifest"),
        "khrogen-manifest " + version + "\nowner a\nfingerprint\n" + entry + "\n");
    assertThatThrownBy(() -> write(of("a"), "A=1")).hasMessageContaining(message);
  }

  @Test
  void threadsShareAFolder() {
    List<CompletableFuture<Run>> runs =
        IntStream.range(0, 4)
            .mapToObj(
                i ->
                    CompletableFuture.supplyAsync(
                        () -> Run.generate(folder, "--package", "p" + i, "--extensions", "none"),
                        task -> new Thread(task).start()))
            .toList();
    runs.forEach(run -> run.join().isClean());
    assertThat(Fixtures.tree(folder, "WebGLExtension.java")).hasSize(4);
  }
}
