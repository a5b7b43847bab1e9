package dev.khrogen.released;

import static org.assertj.core.api.Assertions.assertThat;

import dev.khrogen.catalog.Errata;
import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.model.Core;
import dev.khrogen.model.Erratum;
import dev.khrogen.model.behavior.TokenFact;
import dev.khrogen.model.texture.TextureRule;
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
  void aCatalogOfVersion1LosesNothingWhenItIsWrittenAgain(String name) {
    String stored = Released.text(STORED.resolve(name));
    Path again = writtenAgain(name);
    // The names of the core's functions give way to their whole declarations.
    assertThat(Fixtures.read(again).lines())
        .containsSubsequence(
            stored.lines().filter(line -> !line.matches("<catalog .*| *<entryPoint .*")).toList());
    long entryPoints = stored.lines().filter(line -> line.contains("<entryPoint ")).count();
    if (entryPoints > 0) {
      assertThat(Models.of(again).cores()).flatMap(Core::entryPoints).hasSize((int) entryPoints);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"catalog-2.xml.gz", "catalog-2-native.xml.gz"})
  void aCatalogOfVersion2LosesNothingWhenItIsWrittenAgain(String name) {
    assertThat(Fixtures.read(writtenAgain(name)).lines())
        .containsSubsequence(
            Released.text(STORED.resolve(name))
                .lines()
                .filter(line -> !line.startsWith("<catalog "))
                .toList());
  }

  @Test
  void aNativeCatalogOfVersion2StillGivesItsCode() {
    Path output = scratch.resolve("output");
    Run.generate(output, "--registry", unpacked("catalog-2-native.xml.gz"), "--target", "ffm")
        .isClean();
    Released.assertKept(
        Released.text(STORED.resolve("catalog-2-native-ffm.txt.gz")).lines().toList(),
        JavaSurface.of(output, name -> true).all());
  }

  @Test
  void errataOfVersion1OpenWithEveryEntryAndRule() throws InputException {
    assertThat(errata("errata-1.xml"))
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
  void errataOfVersion2OpenWithTheirBrowsersOrdersAndTokens() throws InputException {
    List<Erratum> errata = errata("errata-2.xml");
    assertThat(errata)
        .map(
            e -> e.id() + " " + e.browsers() + e.formats() + e.drops() + e.core().stream().toList())
        .containsExactly(
            "acme-driver [FIREFOX, WEBKIT][COMPRESSED_TILE_ACME][NO_3D][]",
            "acme-order [CHROMIUM][][][]",
            "acme-fog [][][][]",
            "acme-core [][][][2.0]");
    assertThat(errata.get(0).rules())
        .map(rule -> rule.kind() + " " + rule.error())
        .containsExactly("BASE_MULTIPLE INVALID_OPERATION", "MIP_NOT_EMPTY INVALID_VALUE");
    assertThat(errata.get(0).rules().get(0)).returns(8, TextureRule::x).returns(2, TextureRule::y);
    assertThat(errata.get(1).orders())
        .allSatisfy(
            order -> {
              assertThat(order.first()).hasToString("[TARGET, EMPTY, SIZE_LIMIT, FORMAT]");
              assertThat(order.codes())
                  .map(code -> code.check() + " " + code.error())
                  .containsExactly("NEGATIVE_LEVEL INVALID_OPERATION");
            })
        .map(order -> order.call().name())
        .containsExactly("STORAGE_2D", "STORAGE_3D");
    assertThat(errata)
        .flatMap(Erratum::tokenFacts)
        .map(StoredFilesTest::words)
        .containsExactly(
            "[getParameter.pname] accepts [FOG_DENSITY*_ACME], returns [GLfloat]",
            "[enable.cap, disable.cap] refuses [FOG_DENSITY_ACME]",
            "unused [FOG_HEIGHT_ACME]",
            "[bindTexture.target] accepts [TEXTURE_3D], returns []",
            "[enable.cap] like [isEnabled.cap]");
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

  private Path unpacked(String name) {
    return Fixtures.write(scratch.resolve("old.xml"), Released.text(STORED.resolve(name)));
  }

  private Path writtenAgain(String name) {
    Path again = scratch.resolve("again.xml");
    Run.khrogen("catalog", "--registry", unpacked(name), "--status", "all", "--output", again)
        .isClean();
    return again;
  }

  private static List<Erratum> errata(String name) throws InputException {
    Diagnostics diagnostics = new Diagnostics();
    List<Erratum> errata =
        Errata.read(
            XmlDocument.of(Fixtures.read(STORED.resolve(name)), Location.NONE).orElseThrow(),
            false,
            diagnostics);
    assertThat(diagnostics.toList()).isEmpty();
    return errata;
  }

  private static String words(TokenFact fact) {
    if (fact instanceof TokenFact.Accepts accepts) {
      return "%s accepts %s, returns %s"
          .formatted(
              names(accepts.slots()),
              accepts.tokens(),
              accepts.result().stream().map(type -> type.spelling()).toList());
    }
    if (fact instanceof TokenFact.Refuses refuses) {
      return names(refuses.slots()) + " refuses " + refuses.tokens();
    }
    if (fact instanceof TokenFact.Alike alike) {
      return names(alike.slots()) + " like " + names(alike.others());
    }
    return "unused " + ((TokenFact.Unused) fact).tokens();
  }

  private static List<String> names(List<TokenFact.Slot> slots) {
    return slots.stream().map(slot -> slot.function() + "." + slot.parameter()).toList();
  }
}
