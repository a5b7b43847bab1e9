package dev.khrogen.read.texture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.khrogen.testing.Fixtures;
import dev.khrogen.testing.Run;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What {@code textures} says of plain pixels, of missing extensions, and of files that it does not
 * read.
 */
class UncompressedTest {
  private static final MadeUp PLAIN = MadeUp.flat(MadeUp.Format.RGBA, 4, 4, 1);

  @TempDir Path folder;

  /** Each of these formats of Vulkan has 32 bits. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          37  | 2 | needs no extension            | 0 warnings
          37  | 1 | needs no extension            | 0 warnings
          43  | 1 | needs EXT_sRGB                | 0 warnings
          44  | 2 | needs converting              | no format for the pixels of vk 44
          77  | 2 | needs EXT_texture_norm16      | RG16_EXT is not filterable in Firefox
          77  | 1 | needs converting              | WebGL 1 has no format for the pixels of vk 77 (RG16_EXT)
          83  | 2 | needs no extension            | 0 warnings
          98  | 2 | needs no extension            | R32UI is not filterable in WebGL 2
          100 | 2 | needs no extension            | R32F is filterable only with OES_texture_float_linear
          """)
  void aFormatIsJudgedByWhatItsUploadNeeds(int vkFormat, int webgl, String needs, String finding) {
    assertThat(
            check(
                "a.ktx2",
                MadeUp.patched(PLAIN.as(MadeUp.Kind.KTX2), 12, vkFormat),
                "--webgl",
                webgl))
        .contains("uncompressed, " + needs, finding);
  }

  /** The file has one float for each pixel. */
  @ParameterizedTest
  @CsvSource({
    "0x1909, 1, needs OES_texture_float",
    "0x1903, 2, needs no extension",
    "0x1909, 2, needs converting"
  })
  void ktxMayGiveAFormatWithoutItsSize(int format, int webgl, String needs) {
    byte[] file =
        MadeUp.patched(
            MadeUp.patched(MadeUp.patched(PLAIN.as(MadeUp.Kind.KTX), 16, 0x1406), 24, format),
            28,
            format);

    assertThat(check("a.ktx", file, "--webgl", webgl)).contains(needs).doesNotContain("R16F");
  }

  @Test
  void theJsonNamesTheExtensionOfTheUpload() {
    assertThat(
            check("a.ktx2", MadeUp.patched(PLAIN.as(MadeUp.Kind.KTX2), 12, 77), "--format", "json"))
        .contains("\"format\": \"uncompressed\"", "\"extension\": \"EXT_texture_norm16\"");
  }

  @Test
  void inWebGl1MipmapsNeedPowersOfTwo() {
    byte[] file = MadeUp.flat(MadeUp.Format.RGBA, 5, 4, 3).as(MadeUp.Kind.KTX2);

    assertThat(check("a.ktx2", file, "--webgl", 1))
        .contains("mipmaps need sides that are powers of two, but it is 5x4");
    assertThat(check("a.ktx2", file)).contains("0 warnings");
  }

  /** The flags are those of RGB with alpha, of luminance, and of alpha alone. */
  @ParameterizedTest
  @CsvSource({
    "0x41, 0xFF, needs no extension",
    "0x41, 0xFF0000, needs converting",
    "0x20000, 0xFF, needs converting",
    "0x2, 0, needs converting"
  })
  void aCodeThatIsLeftBehindInDdsDoesNotCount(int flags, int red, String needs) {
    byte[] file = Arrays.copyOf(PLAIN.as(MadeUp.Kind.DDS), 128 + 64);
    Arrays.fill(file, 128, file.length, (byte) 0xF0);
    int[] fields = {80, flags, 88, 32, 92, red, 96, 0xFF00, 100, red ^ 0xFF00FF, 104, 0xFF000000};
    for (int i = 0; i < fields.length; i += 2) {
      file = MadeUp.patched(file, fields[i], fields[i + 1]);
    }

    assertThat(check("a.dds", file))
        .contains("dds, 4x4, 1 level, uncompressed, " + needs, "0 errors");
  }

  @Test
  void anExtensionThatAWholeBrowserLacksIsNamed() {
    byte[] file = MadeUp.flat(MadeUp.Format.DXT1, 4, 4, 1).as(MadeUp.Kind.KTX2);

    assertThat(check("a.ktx2", file))
        .contains(
            "WEBGL_compressed_texture_s3tc is missing from Chrome on Android and Firefox on"
                + " Android");
    assertThat(check("a.ktx2", file, "--browsers", "webkit")).contains("0 warnings");
  }

  @Test
  void filesOfOtherKindsShareOneWarning() {
    List<String> names = List.of("b.astc", "c.BASIS", "d.crn", "e.pkm", "f.pvr");
    names.forEach(name -> Fixtures.write(folder.resolve(name), "data"));
    Fixtures.write(folder.resolve("a.ktx2"), PLAIN.as(MadeUp.Kind.KTX2));

    Run run = Run.khrogen("textures", folder).exits(0);

    assertThat(run.err().lines()).singleElement().asString().contains(names);
    assertThat(run.out()).contains("1 texture for WebGL 2: 0 errors, 1 warning");
  }

  private String check(String name, byte[] content, Object... options) {
    return Run.khrogen("textures", Fixtures.write(folder.resolve(name), content), options)
        .exits(0)
        .out();
  }
}
