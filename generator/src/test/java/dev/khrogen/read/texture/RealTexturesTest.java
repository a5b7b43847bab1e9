package dev.khrogen.read.texture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.khrogen.Khrogen;
import dev.khrogen.TextureRequest;
import dev.khrogen.TextureResult;
import dev.khrogen.model.FormatTable;
import dev.khrogen.model.Version;
import dev.khrogen.model.asset.Dimensions;
import dev.khrogen.model.asset.TextureFile;
import dev.khrogen.model.asset.TextureHeader;
import dev.khrogen.read.texture.MadeUp.Format;
import dev.khrogen.read.texture.MadeUp.Kind;
import dev.khrogen.testing.Browser;
import dev.khrogen.testing.Expected;
import dev.khrogen.testing.Fixtures;
import dev.khrogen.testing.Upstream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Tag("conformance")
class RealTexturesTest {
  private static final List<Format> COMPRESSED =
      List.of(Format.DXT1, Format.DXT5, Format.BC4, Format.BC7, Format.ASTC);

  @Test
  void everyFileGivesItsRow() {
    TextureResult result =
        Khrogen.textures(TextureRequest.builder(List.of(Upstream.path("textures"))).build());
    assertThat(
            result.files().stream()
                .map(
                    file -> {
                      TextureHeader header = file.header().orElseThrow();
                      Dimensions size = header.size();
                      return Stream.of(
                              file.file().getFileName(),
                              header.container().id(),
                              header.storedFormat(),
                              size.width(),
                              size.height(),
                              size.depth(),
                              size.layers(),
                              size.faces(),
                              size.levels())
                          .map(String::valueOf)
                          .collect(Collectors.joining("\t"));
                    }))
        .containsExactlyInAnyOrderElementsOf(
            Expected.lines("textures.tsv").stream().skip(1).toList());
    assertThat(
            result.files().stream()
                .filter(TextureFile::hasErrors)
                .map(file -> file.file().getFileName().toString()))
        .containsExactlyInAnyOrder(
            "kueken7_rgb_atc_unorm.dds",
            "kueken7_rgba_pvrtc2_2bpp_unorm.ktx",
            "astc_ldr_6x6_3dtex_7.ktx2");
  }

  @Test
  void everyVulkanFormatHasTheGlFormatOfTheKtxSpecification() {
    String vulkan = Fixtures.read(Upstream.registry("vulkan/registry/vk.xml"));
    StoredFormats formats =
        new StoredFormats(
            List.of(), new FormatTable(new Version(2, 0), List.of(), List.of(), Map.of()));
    for (Map<String, String> row : Expected.rows("texture-formats.tsv")) {
      String tag =
          Pattern.compile("<enum [^>]*name=\"" + row.get("vkFormat") + "\"[^>]*>")
              .matcher(vulkan)
              .results()
              .findFirst()
              .orElseThrow()
              .group();
      // The PVRTC formats take their number from the extension around them, which is the 55th.
      int value =
          tag.contains("value=")
              ? attribute(tag, "value", 0)
              : 1_000_000_000
                  + (attribute(tag, "extnumber", 55) - 1) * 1000
                  + attribute(tag, "offset", 0);
      assertThat("GL_" + formats.find("vk " + value).orElseThrow().name())
          .isEqualTo(row.get("glInternalFormat"));
    }
  }

  private static int attribute(String tag, String name, int otherwise) {
    return Pattern.compile(name + "=\"(\\d+)")
        .matcher(tag)
        .results()
        .map(match -> Integer.valueOf(match.group(1)))
        .findFirst()
        .orElse(otherwise);
  }

  @ParameterizedTest
  @EnumSource
  void theVerdictIsTheLiveBrowsers(Browser browser, @TempDir Path scratch) throws Exception {
    Random random = new Random(2026);
    int[] sides = {1, 2, 4, 6, 8, 12, 16, 20, 24, 30, 32, 64};
    Path folder = Files.createDirectory(scratch.resolve("textures"));
    List<List<?>> cases = new ArrayList<>();
    for (int i = 0; i < 600; i++) {
      int width = sides[random.nextInt(sides.length)];
      int height = random.nextBoolean() ? width : sides[random.nextInt(sides.length)];
      int shape = random.nextInt(6);
      int levels =
          random.nextBoolean()
              ? 1
              : 1 + random.nextInt(32 - Integer.numberOfLeadingZeros(width | height));
      MadeUp made =
          new MadeUp(
              COMPRESSED.get(random.nextInt(COMPRESSED.size())),
              width,
              height,
              shape == 0 ? 2 : 1,
              shape == 1 ? 3 : 1,
              shape == 2 ? 6 : 1,
              levels);
      Files.write(folder.resolve(1000 + i + ".bin"), made.as(Kind.values()[i % 4]));
      cases.add(
          List.of(
              made.format().gl,
              width,
              height,
              made.depth(),
              made.layers(),
              made.faces(),
              IntStream.range(0, levels).map(made::faceBytes).boxed().toList()));
    }
    List<String> answers =
        browser
            .run(scratch, "const cases = " + cases + ";", Fixtures.browserFile("texture-files.js"))
            .lines()
            .toList();
    assertThat(answers).hasSize(3);
    for (int version = 1; version <= 2; version++) {
      TextureResult result =
          Khrogen.textures(
              TextureRequest.builder(List.of(folder))
                  .webgl(version)
                  .browsers(List.of(browser.name()))
                  .build());
      List<String> wrong = new ArrayList<>();
      for (int i = 0; i < cases.size(); i++) {
        TextureFile file = result.files().get(i);
        // With the hdr profile, which the files cannot count on, ASTC may be 3D.
        boolean needsHdr =
            answers.get(0).contains("hdr")
                && cases.get(i).get(0).equals(Format.ASTC.gl)
                && cases.get(i).get(3).equals(2);
        if (!needsHdr && file.hasErrors() != (answers.get(version).charAt(i) == 'x')) {
          wrong.add(cases.get(i) + " " + file.findings());
        }
      }
      assertThat(wrong).as("WebGL %d", version).isEmpty();
      assertThat(answers.get(version)).contains("x", ".");
    }
  }
}
