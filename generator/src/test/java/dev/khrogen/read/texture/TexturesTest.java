package dev.khrogen.read.texture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.khrogen.Khrogen;
import dev.khrogen.TextureRequest;
import dev.khrogen.TextureResult;
import dev.khrogen.model.asset.Dimensions;
import dev.khrogen.read.texture.MadeUp.Format;
import dev.khrogen.read.texture.MadeUp.Kind;
import dev.khrogen.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class TexturesTest {
  @TempDir Path folder;

  private Path write(String name, byte[] content) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.write(folder.resolve(name), content);
  }

  private Run check(byte[] content, Object... options) throws IOException {
    return Run.khrogen("textures", write("a.ktx2", content), options);
  }

  @ParameterizedTest
  @EnumSource
  void everyShapeIsReadFromEveryContainer(Kind kind) throws IOException {
    List<MadeUp> made =
        List.of(
            MadeUp.flat(Format.DXT1, 64, 16, 7),
            new MadeUp(Format.DXT5, 16, 16, 1, 1, 6, 5),
            new MadeUp(Format.ASTC, 20, 12, 1, 3, 1, 5),
            new MadeUp(Format.RGBA, 5, 3, 9, 1, 1, 4));
    for (int i = 0; i < made.size(); i++) {
      write("deep/" + i + ".bin", made.get(i).as(kind));
    }
    write(
        "notes.txt",
        "DDS files are checked, and this is long enough to have a header of its own."
            .getBytes(UTF_8));
    TextureResult result = Khrogen.textures(TextureRequest.builder(List.of(folder)).build());
    assertThat(result.findings())
        .hasSize(2)
        .allMatch(finding -> finding.toString().contains("s3tc is missing from Chrome on Android"));
    assertThat(result.files().stream().map(file -> file.header().orElseThrow().size()))
        .containsExactlyElementsOf(
            made.stream()
                .map(
                    m ->
                        new Dimensions(
                            m.width(), m.height(), m.depth(), m.layers(), m.faces(), m.levels()))
                .toList());
    assertThat(result.inventory().get(1))
        .endsWith(
            "16x16, cube, 5 levels, COMPRESSED_RGBA_S3TC_DXT5_EXT, needs"
                + " WEBGL_compressed_texture_s3tc");
    assertThat(result.summary()).isEqualTo("Checked 4 textures for WebGL 2: 0 errors, 2 warnings");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "BC7 1254 1254 1 1 1 1 | --webgl=2 | 1 | refuse level 0: .*multiples of 4.*; 1254x1254:"
            + " resize to 1252 or 1256",
        "DXT1 30 16 1 1 1 1 | --browsers=firefox | 1 | error: Firefox refuses level 0: .*; 30x16:"
            + " resize to 28x16 or 32x16",
        "BC7 12 12 1 1 1 4 | --webgl=1 | 1 | refuse level 1: .*; 12x12: resize to 8 or 16",
        "BC4 16 16 4 1 1 1 | --webgl=2 | 1 | cannot be used with TEXTURE_3D",
        "DXT1 16 8 1 1 6 1 | --webgl=2 | 1 | must be square, but are 16x8; 16x8: resize to 8x8 or"
            + " 16x16",
        "DXT1 16 16 1 2 6 1 | --webgl=2 | 1 | no arrays of cube maps",
        "DXT1 16 16 1 2 1 1 | --webgl=1 | 1 | WebGL 1 has no arrays",
        "DXT1 16 16 1 1 1 6 | --webgl=2 | 1 | too many levels: 16x16 has room for 5, but the file"
            + " has 6",
        "DXT1 16 16 1 1 1 3 | --webgl=2 | 0 | warning: the mip chain stops after 3 of 5 levels",
        "RGBA 65 3 1 1 1 1 | --max-size=64 | 1 | at most 64, but it is 65x3; 65x3: resize to 64x3",
        "RGBA 40 30 1 1 1 6 | --webgl=1 | 1 | level 1: WebGL 1 needs powers of two",
        "RGBA 40 30 1 1 1 6 | --webgl=2 | 0 | uncompressed, needs no extension",
        "UASTC 30 30 1 1 1 1 | --webgl=2 | 0 | warning: this size rules out transcoding to"
            + " COMPRESSED_RGB_S3TC_DXT1_EXT, .*28 or 32.*PVRTC.*16 or 32",
        "UASTC 32 32 1 1 1 6 | --webgl=2 | 0 | 0 errors, 0 warnings"
      })
  void aFindingSaysWhatToMend(String texture, String option, int status, String pattern)
      throws IOException {
    int[] n = Stream.of(texture.split(" ")).skip(1).mapToInt(Integer::parseInt).toArray();
    MadeUp made =
        new MadeUp(
            Format.valueOf(texture.replaceFirst(" .*", "")), n[0], n[1], n[2], n[3], n[4], n[5]);
    assertThat(check(made.as(Kind.KTX2), option).exits(status).out()).containsPattern(pattern);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "KTX | 64 | 120 | 1 | at byte 64: level 0 has the byte length 120, but 16x16 in"
            + " COMPRESSED_RGBA_S3TC_DXT1_EXT takes 128",
        "KTX2 | 88 | 120 | 1 | at byte 88: level 0 has the byte length 120",
        "KTX2 | 84 | -1 | 1 | cut short: level 0 takes 128 bytes from offset 18446744069",
        "KTX | 60 | -1 | 1 | cut short: the key and value data",
        "KTX | 36 | -1 | 1 | at byte 36: the header gives 4294967295 as the width",
        "KTX | 28 | 37175 | 1 | no WebGL extension has the compressed format"
            + " COMPRESSED_RGBA_PVRTC_2BPPV2_IMG",
        "KTX | 28 | 36196 | 0 | needs WEBGL_compressed_texture_etc1",
        "KTX2 | 12 | 1000066000 | 1 | in UASTC takes 256",
        "DDS | 84 | 541283393 | 1 | no WebGL extension has the compressed format ATC_RGB_AMD",
        "DDS | 112 | 3584 | 1 | at byte 112: the cube map has 2 faces",
        "KTX | 56 | 0 | 0 | 1 level",
        "KTX2 | 40 | 0 | 0 | 1 level",
        "DDS | 28 | 0 | 0 | 1 level",
        "DDS | 84 | 50 | 1 | level 0 takes 256 bytes",
        "DDS | 8 | 0 | 0 | 0 errors, 1 warning",
        "DDS | 20 | 7 | 0 | 0 errors, 1 warning",
        "DDS | 80 | 0 | 0 | DXT1"
      })
  void aChangedFieldIsLocatedOrTakenAsAQuirk(
      Kind kind, int offset, int value, int status, String text) throws IOException {
    assertThat(
            check(MadeUp.patched(MadeUp.flat(Format.DXT1, 16, 16, 1).as(kind), offset, value))
                .exits(status)
                .out())
        .contains(text);
  }

  @Test
  void whatIsNoTextureIsCalledWhatItIsAndTheRestIsChecked() throws IOException {
    write("empty.dds", new byte[0]);
    write("lfs.ktx", "version https://git-lfs.github.com/spec/v1\n".getBytes(UTF_8));
    write("image.ktx2", new byte[] {(byte) 0x89, 'P', 'N', 'G', 13, 10});
    write("image.png", new byte[] {(byte) 0x89, 'P', 'N', 'G', 13, 10});
    write("good.dds", MadeUp.flat(Format.DXT1, 4, 4, 1).as(Kind.DDS));
    assertThat(Run.khrogen("textures", folder).exits(1).out())
        .contains(
            "empty.dds: error: at byte 0: the file is empty",
            "lfs.ktx: error: at byte 0: the file is a Git LFS pointer",
            "image.ktx2: error: at byte 0: the file is a PNG image",
            "good.dds: dds, 4x4")
        .contains("Checked 4 textures for WebGL 2: 3 errors");
  }

  @Test
  void aPathWithoutATextureIsAnErrorAndJsonStillComes() throws IOException {
    Run run =
        Run.khrogen("textures", folder, folder.resolve("missing"), "--format", "json").exits(1);
    assertThat(run.err()).contains("no KTX, KTX 2 or DDS file is here", "no such file or folder");
    assertThat(JsonParser.parseString(run.out()).getAsJsonArray()).isEmpty();
    for (String option : List.of("--webgl=3", "--browsers=lynx", "--max-size=0")) {
      Run.khrogen("textures", folder, option).exits(2);
    }
  }

  @Test
  void aFileNameStaysText() throws IOException {
    Path file = write("a\"\\\n\u001b[2J$1.dds", MadeUp.flat(Format.BC7, 6, 8, 1).as(Kind.DDS));
    assertThat(Run.khrogen("textures", folder).exits(1).out())
        .hasLineCount(4)
        .contains("a\"\\\\u000a\\u001b[2J$1.dds: error");
    JsonObject json =
        JsonParser.parseString(Run.khrogen("textures", folder, "--format=json").exits(1).out())
            .getAsJsonArray()
            .get(0)
            .getAsJsonObject();
    assertThat(
            Stream.of(
                    "file",
                    "container",
                    "format",
                    "width",
                    "height",
                    "depth",
                    "layers",
                    "faces",
                    "levels")
                .map(key -> json.get(key).getAsString()))
        .containsExactly(
            file.toString(), "dds", "COMPRESSED_RGBA_BPTC_UNORM_EXT", "6", "8", "1", "1", "1", "1");
    assertThat(json.getAsJsonArray("findings").toString())
        .contains("\"severity\":\"error\"", "resize to 4x8 or 8x8");
  }

  @ParameterizedTest
  @EnumSource
  void aFileThatIsCutAnywhereIsAnError(Kind kind) throws IOException {
    byte[] whole = new MadeUp(Format.DXT1, 4, 4, 1, 1, 6, 3).as(kind);
    for (int length = 0; length < whole.length; length++) {
      write(length + ".ktx", Arrays.copyOf(whole, length));
    }
    assertThat(Khrogen.textures(TextureRequest.builder(List.of(folder)).build()).files())
        .hasSize(whole.length)
        .allMatch(
            file ->
                file.findings().stream()
                    .anyMatch(finding -> finding.isError() && finding.offset().isPresent()));
  }

  @ParameterizedTest
  @EnumSource
  void aMutatedHeaderEndsInAReportOrALocatedError(Kind kind) throws IOException {
    Random random = new Random(2026);
    int[] extremes = {
      0, 1, 2, 6, 31, 32, 33, 0xFFFF, 1 << 30, Integer.MAX_VALUE, Integer.MIN_VALUE, -1
    };
    for (int i = 0; i < 1000; i++) {
      byte[] file =
          new MadeUp(
                  Format.values()[i % Format.values().length],
                  16,
                  16,
                  1,
                  1 + i % 2,
                  i % 3 == 0 ? 6 : 1,
                  5)
              .as(kind);
      for (int changes = random.nextInt(4); changes >= 0; changes--) {
        int offset = random.nextInt(Math.min(file.length, 228) / 4) * 4;
        file =
            MadeUp.patched(
                file,
                offset,
                random.nextInt(4) == 0
                    ? random.nextInt()
                    : extremes[random.nextInt(extremes.length)]);
      }
      write(i + ".dds", file);
    }
    TextureResult result =
        Khrogen.textures(
            TextureRequest.builder(List.of(folder))
                .maxSize(kind == Kind.DDS ? Integer.MAX_VALUE : 4096)
                .build());
    assertThat(result.files())
        .hasSize(1000)
        .anyMatch(file -> !file.hasErrors())
        .allMatch(
            file ->
                file.header().isPresent()
                    || file.findings().stream()
                        .anyMatch(finding -> finding.isError() && finding.offset().isPresent()));
    assertThat(JsonParser.parseString(result.json()).getAsJsonArray()).hasSize(1000);
  }
}
