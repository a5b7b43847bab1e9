package dev.khrogen.read.texture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.khrogen.testing.Fixtures;
import dev.khrogen.testing.Run;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Textures inside models. In the JSON of these tests, an apostrophe stands for a quote. */
class GltfTest {
  /**
   * UASTC of 8x8 with all its levels, with the primaries of BT.709 and the transfer function of
   * sRGB.
   */
  private static final byte[] IMAGE = image(8, 4);

  private static final String BASIS =
      "'textures':[{'extensions':{'KHR_texture_basisu':{'source':0}}}]";
  private static final String IN_VIEW =
      BASIS
          + ",'images':[{'name':'wood','bufferView':0}],'buffers':[{}],'bufferViews':[{'buffer':0,'byteOffset':%d,'byteLength':%d}]";

  @TempDir Path folder;

  @Test
  void anImageMayLieInAViewADataUriOrAFile() {
    String base64 = Base64.getEncoder().encodeToString(IMAGE);
    Fixtures.write(folder.resolve("maps/a b+c.bin"), IMAGE);
    Fixtures.write(
        folder.resolve("a.glb"), glb(IN_VIEW.formatted(0, IMAGE.length), IMAGE, IMAGE.length));
    gltf(
        "b.gltf",
        BASIS
            + ",'images':[{'uri':'data:image\\/ktx2;base64,"
            + base64.replace("/", "\\/")
            + "'}]");
    gltf("c.gltf", BASIS + ",'images':[{'uri':'maps/a%20b+c.bin'}]");
    gltf(
        "d.gltf",
        IN_VIEW
            .formatted(3, IMAGE.length)
            .replace(
                "[{}]", "[{'uri':'data:application/octet-stream;base64,AAAA" + base64 + "'}]"));
    gltf(
        "e.gltf", "'images':[{'uri':'gone.png'},{'mimeType':'image/ktx2','uri':'maps/a b+c.bin'}]");

    assertThat(Run.khrogen("textures", folder).isClean().out())
        .contains(
            "a.glb: image 0 (wood): ktx2, 8x8, 4 levels, UASTC",
            "b.gltf: image 0: ktx2, 8x8",
            "c.gltf: image 0 (maps/a%20b+c.bin): ktx2, 8x8",
            "d.gltf: image 0 (wood): ktx2, 8x8",
            "e.gltf: image 1 (maps/a b+c.bin): ktx2",
            "0 errors, 0 warnings");
    assertThat(Run.khrogen("textures", folder.resolve("a.glb"), "--format", "json").isClean().out())
        .contains("\"image\": \"image 0 (wood)\"", "\"container\": \"ktx2\"");
  }

  @Test
  void aModelWithoutSuchTexturesIsNoError() {
    assertThat(
            Run.khrogen(
                    "textures",
                    gltf(
                        "a.gltf", "'images':[{'uri':'data:image/png;base64,AAAA'}],'nodes':[[[]]]"))
                .isClean()
                .out())
        .contains("0 textures");
    assertThat(Run.khrogen("textures", gltf("old.gltf", "'images':{'one':{}}")).isClean().out())
        .contains("0 textures");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {'uri':'gone.ktx2'}               | 1 | image 0 (gone.ktx2): the file gone.ktx2 is missing
          {'uri':'http://127.0.0.1:9/a'}    | 0 | it is not checked, as http://127.0.0.1:9/a is no relative file
          {'uri':'%2Fa.ktx2'}               | 0 | is no relative file
          {'uri':'a%00'}                    | 1 | is no name of a file
          {'uri':'data:image/ktx2,abc'}     | 1 | its data URI is not in Base64
          {'uri':'data:;base64,$$$$'}       | 1 | no valid Base64
          {'uri':'data:;base64,iVBORw0KGg'} | 1 | a PNG image
          {'bufferView':7}                  | 1 | the model has no buffer view 7
          {'bufferView':-1}                 | 1 | bufferView is no whole number from 0 on at path $.images[0]
          {}                                | 1 | neither a URI nor a buffer view
          7                                 | 1 | at line 1 column
          {'uri':                           | 1 | the JSON is damaged
          """)
  void whatCannotBeReadIsNamed(String image, int status, String message) {
    assertThat(
            Run.khrogen("textures", gltf("a.gltf", BASIS + ",'images':[" + image + "]"))
                .exits(status)
                .out())
        .contains("a.gltf", message);
  }

  @Test
  void theRulesOfTheExtensionHold() {
    String normals = ",'materials':[{'normalTexture':{'index':0}}]";
    String colors = ",'materials':[{'pbrMetallicRoughness':{'baseColorTexture':{'index':0}}}]";
    byte[] pair = "\u0012\0\0\0KTXorientation\0ru\0\0\0".getBytes(UTF_8);
    byte[] turned = ByteBuffer.allocate(IMAGE.length + pair.length).put(IMAGE).put(pair).array();

    assertThat(check(IMAGE, colors)).contains("0 errors, 0 warnings");
    assertThat(check(IMAGE, normals))
        .contains("image 0 (wood): KHR_texture_basisu needs the linear transfer function");
    assertThat(check(image(6, 3), "")).contains("multiples of 4, but the image is 6x6");
    assertThat(check(image(8, 1), "")).contains("recommends all 4 levels", "0 errors");
    assertThat(check(MadeUp.patched(IMAGE, 44, 3), ""))
        .contains("Zstandard or no supercompression");
    assertThat(check(MadeUp.patched(IMAGE, 32, 1), colors)).contains("a plain 2D image");
    assertThat(check(MadeUp.patched(MadeUp.patched(turned, 56, IMAGE.length), 60, pair.length), ""))
        .contains("KTXorientation to be rd");
    assertThat(check(MadeUp.flat(MadeUp.Format.BC7, 8, 8, 4).as(MadeUp.Kind.KTX2), ""))
        .contains("KTX 2 in ETC1S or UASTC");
  }

  @ParameterizedTest
  @CsvSource({
    "ISO-8859-1, line 2 of the JSON is not in UTF-8",
    "UTF-16, the JSON is in UTF-16",
    "UTF-16LE, the JSON is in UTF-16"
  })
  void anotherEncodingIsNamed(Charset encoding, String message) {
    String model = new String(json("\n'images':[{'uri':'café.ktx2'}]"), UTF_8);
    Path file = Fixtures.write(folder.resolve("a.gltf"), model.getBytes(encoding));
    assertThat(Run.khrogen("textures", file).exits(1).out()).contains(message);
  }

  @Test
  void aCutOrDamagedModelGetsALocatedError() {
    byte[] whole = glb(IN_VIEW.formatted(0, IMAGE.length), IMAGE, IMAGE.length);
    Random random = new Random(2026);
    for (int length = 0; length < whole.length; length += 7) {
      Fixtures.write(folder.resolve("cut/" + length + ".glb"), Arrays.copyOf(whole, length));
      byte[] damaged = whole.clone();
      damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
      Fixtures.write(folder.resolve("damaged/" + length + ".glb"), damaged);
    }

    assertThat(
            Run.khrogen("textures", folder.resolve("cut"))
                .exits(1)
                .out()
                .lines()
                .filter(line -> line.matches(".*\\.glb: error: at byte \\d+: .*")))
        .hasSize((whole.length + 6) / 7);
    assertThat(Run.khrogen("textures", folder.resolve("damaged")).exits(1).out())
        .doesNotContain("Exception", "JsonReader");
  }

  @Test
  void aModelOfAGigabyteIsCheckedInASmallHeap() throws IOException {
    int gigabyte = 1 << 30;
    Path file =
        Fixtures.write(
            folder.resolve("large.glb"),
            glb(IN_VIEW.formatted(gigabyte, IMAGE.length), new byte[0], gigabyte + IMAGE.length));
    // The hole takes no room on the disk.
    try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
      out.seek(out.length() + gigabyte);
      out.write(IMAGE);
    }

    assertThat(Run.forked(folder, List.of("-Xmx64m"), "textures", file).isClean().out())
        .contains("image 0 (wood): ktx2, 8x8");
  }

  private String check(byte[] image, String more) {
    return Run.khrogen(
            "textures",
            Fixtures.write(
                folder.resolve("a.glb"),
                glb(IN_VIEW.formatted(0, image.length) + more, image, image.length)))
        .out();
  }

  private Path gltf(String name, String members) {
    return Fixtures.write(folder.resolve(name), json(members));
  }

  private static byte[] json(String members) {
    return ("{'asset':{'version':'2.0'}," + members + "}").replace('\'', '"').getBytes(UTF_8);
  }

  private static byte[] glb(String members, byte[] binary, int binaryLength) {
    byte[] json = json(members);
    return ByteBuffer.allocate(28 + json.length + binary.length)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put("glTF".getBytes(UTF_8))
        .putInt(2)
        .putInt(28 + json.length + binaryLength)
        .putInt(json.length)
        .put("JSON".getBytes(UTF_8))
        .put(json)
        .putInt(binaryLength)
        .put("BIN\0".getBytes(UTF_8))
        .put(binary)
        .array();
  }

  private static byte[] image(int side, int levels) {
    byte[] file = MadeUp.flat(MadeUp.Format.UASTC, side, side, levels).as(MadeUp.Kind.KTX2);
    Arrays.fill(file, file.length - 16, file.length, (byte) 0xFF);
    return MadeUp.patched(file, 80 + 24 * levels + 12, 166 | 1 << 8 | 2 << 16);
  }
}
