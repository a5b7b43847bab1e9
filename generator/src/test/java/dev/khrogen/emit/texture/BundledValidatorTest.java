package dev.khrogen.emit.texture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.khrogen.model.Registry;
import dev.khrogen.model.texture.Formula;
import dev.khrogen.model.texture.TextureFormat;
import dev.khrogen.testing.Compiled;
import dev.khrogen.testing.Expected;
import dev.khrogen.testing.Models;
import dev.khrogen.testing.Upload;
import dev.khrogen.testing.Upstream;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class BundledValidatorTest {

  private Compiled code;
  private final Map<String, Object> validators = new HashMap<>();

  @BeforeAll
  void compile(@TempDir Path scratch) throws ReflectiveOperationException {
    code =
        Compiled.generate(
            scratch,
            "--status",
            "all",
            "--extensions",
            "*compressed_texture*,*texture_compression*");
    for (String name : List.of("webgl1", "webgl2", "asSpecified")) {
      validators.put(name, code.type("TextureValidator").getMethod(name).invoke(null));
      validators.put(
          name + ".portable",
          code.eval(Object.class, "return TextureValidator." + name + "().portable();"));
      for (String browser : List.of("chromium", "firefox", "webkit")) {
        validators.put(
            name + "." + browser,
            code.eval(
                Object.class,
                "return TextureValidator."
                    + name
                    + "().withBrowsers(WebGLBrowser."
                    + browser.toUpperCase(Locale.ROOT)
                    + ");"));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "chromium-uploads, 6585, ''", "chromium-storage, 3251, ''", "chromium-uploads, 6585, .chromium",
        "chromium-storage, 3251, .chromium",
    "firefox-uploads, 5175, .firefox", "firefox-storage, 3191, .firefox",
        "webkit-uploads, 5271, .webkit", "webkit-storage, 3251, .webkit"
  })
  void agreesWithEveryRecordedAnswer(String file, int count, String browser) {
    List<Map<String, String>> rows = Expected.rows(file + ".tsv.gz");
    assertThat(rows).hasSize(count);
    assertThat(
            rows.stream()
                .filter(
                    row ->
                        !Upload.of(row)
                            .gives(
                                validators.get(Upload.of(row).validator() + browser),
                                row.get("error")))
                .limit(10))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"chromium-uploads", "firefox-uploads", "firefox-storage", "webkit-uploads"})
  void whatAnyBrowserRefusesIsNotPortable(String file) {
    assertThat(
            Expected.rows(file + ".tsv.gz").stream()
                .filter(row -> !row.get("error").equals("NO_ERROR"))
                .map(Upload::of))
        .isNotEmpty()
        .noneMatch(upload -> upload.check(validators.get(upload.validator() + ".portable")) == 0);
  }

  @Test
  void theFirstBrowserThatRefusesGivesTheCode() {
    String call = ".texStorage2D(0x0DE1, -1, 0x9274, 4, 4)";
    assertThat(
            code.values(
                "TextureValidator.webgl2().withBrowsers(WebGLBrowser.FIREFOX, WebGLBrowser.WEBKIT)"
                    + call,
                "TextureValidator.webgl2().withBrowsers(WebGLBrowser.WEBKIT, WebGLBrowser.FIREFOX)"
                    + call))
        .containsExactly("1282", "1281");
    assertThatThrownBy(() -> code.values("TextureValidator.webgl2().withBrowsers()"))
        .hasRootCauseMessage("name at least one browser, and no null");
  }

  @Test
  void cubeMapsHaveALimitOfTheirOwn() {
    String validator = "TextureValidator.webgl2().withLimits(16, 16, 16, 8).portable()";
    assertThat(
            code.values(
                validator + ".texStorage2D(0x0DE1, 1, 0x9274, 16, 16)",
                validator + ".texStorage2D(0x8513, 1, 0x9274, 16, 16)",
                validator + ".texImage2D(0x851A, 0x9274, 1, 4, 4, 8)",
                validator + ".texImage2D(0x851A, 0x9274, 2, 4, 4, 8)"))
        .containsExactly("0", "1281", "0", "1281");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          webgl2      | texImage2D           | 0x83F0 2 171 100 8600                 | NO_ERROR          |
          webgl2      | texImage2D           | 0x83F0 1 1 1 8                        | INVALID_OPERATION | multiples of 4, but level 1 is 1x1; 2x2 would be valid
          webgl2      | texImage2D           | 0x8C4C 1 6 6 32                       | NO_ERROR          |
          asSpecified | texImage2D           | 0x8C4C 1 6 6 32                       | INVALID_OPERATION | 0, 1, 2 or multiples of 4, but level 1 is 6x6; 8x8 would be valid
          asSpecified | texImage2D           | 0x8C4C 1 1 2 8                        | NO_ERROR          |
          webgl1      | texImage2D           | 0x9274 1 12 4 24                      | INVALID_VALUE     | 16x4 would be valid
          webgl2      | texImage2D           | 0x93B2 0 16 16 255                    | INVALID_VALUE     | takes 256 bytes, but 255 are given
          webgl2      | texImage2D           | 0x8C00 0 4 4 32                       | NO_ERROR          |
          webgl2      | texImage2D           | 0x8C00 0 12 8 48                      | INVALID_VALUE     | powers of two
          webgl2      | texImage2D           | 0x8C92 0 5 5 32                       | NO_ERROR          |
          webgl2      | texImage2D           | 0x1908 0 4 4 8                        | INVALID_ENUM      | 0x1908 is no known compressed format
          webgl2      | texImage2D           | 0x83F3 0 65536 65536 0                | INVALID_VALUE     | takes 4294967296 bytes
          webgl2      | texImage2D           | 0x83F0 32 4 4 8                       | INVALID_VALUE     | out of range
          asSpecified | texImage2D           | 0x9274 0 -4 -4 8                      | INVALID_VALUE     | nothing may be negative
          webgl2      | texSubImage2D        | 0x8C00 0 0 0 8 8 16 16 32             | INVALID_VALUE     | cover the whole level
          webgl2      | texSubImage2D        | 0x83F0 1 4 0 2 4 6 4 8                | NO_ERROR          |
          asSpecified | texSubImage2D        | 0x83F0 1 4 0 2 4 6 4 8                | INVALID_OPERATION | or equal those of the level of 6x4
          asSpecified | texSubImage2D        | 0x9274 0 1 0 4 4 8 8 8                | NO_ERROR          |
          webgl2      | texSubImage2D        | 0x9274 0 2147483644 0 8 4 8 8 16      | INVALID_VALUE     | leaves the level of 8x8
          webgl2      | texImage2DFromBuffer | 0x9274 0 4 4 8 0x7FFFFFFFFFFFFFFF 16  | INVALID_OPERATION | the offset may be from 0 to 8
          webgl1      | texImage3D           | 0x8C1A 0x9274 0 4 4 1 8               | INVALID_OPERATION | use a WebGL 2 context
          asSpecified | texImage3D           | 0x8C1A 0x83F0 0 4 4 1 8               | INVALID_OPERATION | cannot be used with TEXTURE_2D_ARRAY
          webgl2      | texImage3D           | 0x806F 0x8E8C 0 4 4 3 48              | NO_ERROR          |
          webgl2      | texImage3D           | 0x806F 0x93B0 0 4 4 3 48              | INVALID_OPERATION | without the profile hdr
          webgl2      | texSubImage3D        | 0x8C1A 0x9274 0 0 0 2 4 4 2 4 4 3 16  | INVALID_VALUE     | leaves the level of 4x4x3
          webgl2      | texImage2D           | 0x8515 0x9274 0 8 4 16                | INVALID_VALUE     | must be square, but level 0 is 8x4
          webgl2      | texStorage2D         | 0x0DE1 1 0x8E8C 1254 1254             | INVALID_OPERATION | 1256x1256 would be valid
          webgl2      | texStorage3D         | 0x8C1A 4 0x9274 4 4 8                 | INVALID_OPERATION | from 1 to 3 levels, but 4 are asked for
          webgl2      | texStorage3D         | 0x806F 4 0x8E8C 4 4 8                 | NO_ERROR          |
          webgl1      | texStorage2D         | 0x0DE1 1 0x9274 4 4                   | INVALID_OPERATION | WebGL 1 has no texStorage
          webgl2.portable | texStorage3D     | 0x8C1A 1 0x8DBB 4 4 2                 | INVALID_OPERATION | use 2D textures. Refused by Firefox; accepted by Chromium and WebKit.
          webgl2.portable | texSubImage2D    | 0x93B0 0 0 0 4 4 8 8 16               | INVALID_OPERATION | 8x8 would be valid. Refused by Firefox; accepted by Chromium and WebKit.
          webgl1.portable | texImage2D       | 0x9274 1 0 4 0                        | INVALID_VALUE     | 1x4 would be valid. Refused by Firefox and WebKit; accepted by Chromium.
          webgl2.webkit   | texStorage2D     | 0x0DE1 0 0x9274 4 4                   | INVALID_VALUE     | Refused by Chromium, Firefox and WebKit.
          """)
  void checksAndExplains(
      String validator, String method, String arguments, String error, String words) {
    Upload upload =
        new Upload(validator, method, Stream.of(arguments.split(" ")).map(Long::decode).toList());
    assertThat(upload.check(validators.get(validator))).isEqualTo(Upload.CODES.get(error));
    assertThat(upload.explain(validators.get(validator)))
        .matches(words == null ? "" : error + ": .*" + Pattern.quote(words) + ".*");
  }

  @Test
  void formatsAndNarrowedValidators() {
    assertThat(
            code.values(
                "CompressedFormat.COMPRESSED_RGB_S3TC_DXT1_EXT.byteLength(171, 100)",
                "CompressedFormat.COMPRESSED_RGB_PVRTC_4BPPV1_IMG.byteLength(4, 4)",
                "CompressedFormat.COMPRESSED_RGBA_ASTC_5x5_KHR.byteLength(16, 16, 3)",
                "CompressedFormat.COMPRESSED_RGB8_ETC2.mipChainByteLength(16, 4)",
                "CompressedFormat.byValue(0x93D8).map(f -> f.extension() + f.blockWidth() + 'x' +"
                    + " f.blockHeight() + '/' + f.blockBytes() + f.isSrgb()).get()",
                "CompressedFormat.values().length",
                "TextureValidator.webgl2().withExtensions(\"webgl_compressed_texture_etc\").texImage2D(0x9274,"
                    + " 0, 4, 4, 8)",
                "TextureValidator.webgl2().withExtensions(\"WEBGL_compressed_texture_etc\").explainTexImage2D(0x8D64,"
                    + " 0, 4, 4, 8)",
                "TextureValidator.webgl2().withProfiles(\"ldr\", \"hdr\").texImage3D(0x806F,"
                    + " 0x93B0, 0, 4, 4, 3, 48)",
                "TextureValidator.webgl2().withLimits(8, 8, 8).texImage2D(0x9274, 1, 8, 4, 16)"))
        .containsExactly(
            "8600",
            "32",
            "768",
            "72",
            "WEBGL_compressed_texture_astc10x5/16true",
            "62",
            "0",
            "INVALID_ENUM: COMPRESSED_RGB_ETC1_WEBGL needs the extension"
                + " WEBGL_compressed_texture_etc1 to be enabled.",
            "0",
            "1281");
  }

  @Test
  void sizesThrowRatherThanOverflow() {
    assertThatThrownBy(() -> code.values("CompressedFormat.COMPRESSED_RGB8_ETC2.byteLength(-1, 4)"))
        .hasRootCauseInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(
            () ->
                code.values(
                    "CompressedFormat.COMPRESSED_RGB8_ETC2.byteLength(1 << 30, 1 << 30, 1 << 30)"))
        .hasRootCauseInstanceOf(ArithmeticException.class);
  }

  @Test
  void checksAllocateNothing() {
    assertThat(
            code.eval(
                Long.class,
                """
                com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
                TextureValidator v = TextureValidator.webgl2().portable();
                long bytes = 0;
                for (int round = 0; round < 2; round++) {
                  long before = threads.getCurrentThreadAllocatedBytes();
                  for (int i = 0; i < 1000; i++) {
                    v.texImage2D(0x83F0 + i % 5, i % 3, i, 8, 16);
                    v.texImage2DFromBuffer(0x9274, 0, 4, 4, 8, i, 100);
                    v.texImage3D(0x8C1A, 0x9274, 0, 4, 4, i, 8);
                    v.texSubImage3D(0x8C1A, 0x9274, 0, i % 8, 0, 0, 4, 4, 1, 8, 8, 1, 8);
                    v.texStorage2D(0x8513, i % 4, 0x83F0, i % 9, 8);
                    v.texStorage3D(0x8C1A, 1, 0x8DBB, 4, 4, i);
                  }
                  bytes = threads.getCurrentThreadAllocatedBytes() - before;
                }
                return bytes;
                """))
        .as("bytes for 6,000 checks, less than one per check")
        .isLessThan(4000);
  }

  @Test
  void emittedArithmeticEqualsTheParsedFormula() throws Exception {
    Registry registry = Models.of();
    List<TextureFormat> formats =
        registry.extensions().stream().flatMap(e -> e.behavior().formats().stream()).toList();
    assertThat(formats).hasSize(62);
    for (TextureFormat format : formats) {
      assertSameArithmetic(code, format.token().name(), format.size(), 31);
    }
  }

  static void assertSameArithmetic(Compiled code, String format, Formula formula, int bits)
      throws ReflectiveOperationException {
    Random random = new Random(format.hashCode());
    Method byteLength = code.type("CompressedFormat").getMethod("byteLength", int.class, int.class);
    for (int i = 0; i < 500; i++) {
      int width = random.nextInt() >>> (32 - bits + random.nextInt(bits));
      int height = random.nextInt() >>> (32 - bits + random.nextInt(bits));
      assertThat(byteLength.invoke(code.constant("CompressedFormat", format), width, height))
          .as("%s at %dx%d", format, width, height)
          .isEqualTo(formula.bytes(width, height).longValueExact());
    }
  }

  @Test
  @Tag("conformance")
  void upstreamsWordingOfTheRuleForMipLevelsIsRead(@TempDir Path scratch) {
    assertThat(
            Compiled.generate(
                    scratch, "--registry", Upstream.registry("webgl"), "--extensions", "*s3tc_srgb")
                .values(
                    "TextureValidator.asSpecified().explainTexImage2D(0x8C4C, 1, 3, 2, 8)",
                    "TextureValidator.asSpecified().texImage2D(0x8C4C, 1, 1, 2, 8)"))
        .satisfiesExactly(
            why -> assertThat(why).contains("above level 0 to be 0, 1, 2 or multiples of 4"),
            error -> assertThat(error).isEqualTo("0"));
  }

  @Test
  @Tag("conformance")
  void theRulesOf2019AreThatYears(@TempDir Path scratch) {
    assertThat(
            Compiled.generate(
                    scratch, "--registry", Upstream.registry("webgl-2019"), "--extensions", "*s3tc")
                .values(
                    "TextureValidator.asSpecified().texImage2D(0x83F0, 1, 6, 6, 32)",
                    "TextureValidator.asSpecified().texImage2D(0x83F0, 1, 1, 1, 8)",
                    "TextureValidator.webgl2().texImage2D(0x83F0, 1, 6, 6, 32)"))
        .containsExactly("1282", "0", "0");
  }
}
