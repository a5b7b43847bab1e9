package dev.khrogen.emit.texture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.model.texture.Formula;
import dev.khrogen.read.text.FormulaParser;
import dev.khrogen.registry.BundledFile;
import dev.khrogen.testing.Compiled;
import dev.khrogen.testing.Fixtures;
import dev.khrogen.testing.Run;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VendorFormatTest {
  private static final String IDL =
      "interface ACME_tiles { const GLenum TILE_4x4_ACME = 0x7101; const GLenum SRGB_TILE_ACME ="
          + " 0x7102; };";
  private static final String CALLS =
      "<feature>TILE_4x4_ACME and SRGB_TILE_ACME can be passed to <code>compressedTexImage2D</code>"
          + " or <code>compressedTexSubImage2D</code>.</feature>";
  private static final String SEVEN_BY_THREE = "ceil(width / 7) * floor((height + 2) / 3) * 32";

  @TempDir Path scratch;

  private Path extension(String features, String errors) {
    return Fixtures.extension(
        scratch,
        "ACME_tiles",
        IDL,
        "<overview><features>"
            + CALLS
            + "\n"
            + features
            + "</features></overview>\n<errors>"
            + errors
            + "</errors>");
  }

  private static String size(String formula) {
    return "<p>The byteLength must be:</p><blockquote><code>"
        + formula
        + "</code></blockquote><p>If not, INVALID_VALUE is generated.</p>";
  }

  private Compiled clean(Path file, Object... more) {
    Run.generate(scratch.resolve("out"), "--registry", file, more).isClean();
    return Compiled.of(scratch.resolve("out"), "dev.khrogen.webgl");
  }

  @Test
  void blocksComeFromTheFormulaWhereverItStands() {
    Compiled code =
        clean(
            extension(
                "<feature><dl><dt>TILE_4x4_ACME</dt><dd>"
                    + size(SEVEN_BY_THREE)
                    + "</dd></dl></feature>",
                "<error enum='INVALID_VALUE'>Raised for SRGB_TILE_ACME where byteLength is not"
                    + " <code>ceil(width/2) * ceil(height/9) * 5</code>.</error>"));
    assertThat(
            code.values(
                "Arrays.stream(CompressedFormat.values()).map(f -> f.blockWidth() + \"x\" +"
                    + " f.blockHeight() + '/' + f.blockBytes() + f.isSrgb()).toList()",
                "CompressedFormat.TILE_4x4_ACME.byteLength(15, 7)",
                "TextureValidator.webgl2().texImage2D(0x7101, 0, 15, 7, 288)",
                "TextureValidator.webgl2().texSubImage2D(0x7101, 0, 7, 3, 8, 4, 15, 7, 128)",
                "TextureValidator.webgl2().texSubImage2D(0x7101, 0, 4, 0, 7, 3, 15, 7, 32)"))
        .containsExactly("[7x3/32false, 2x9/5true]", "288", "0", "0", "1282");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          width must be a multiple of 7 and height must be a multiple of 3. Otherwise, an INVALID_VALUE error is generated. | 1 14 3 | 1 14 4 | 1281
          width &lt;&lt; level must be a multiple of 14, or an INVALID_OPERATION error is generated.                       | 1 7 1  | 0 7 1  | 1282
          At level > 0, height and width shall each be 1 or divisible by 7. Otherwise INVALID_ENUM is generated.           | 1 1 7  | 1 2 7  | 1280
          The width and height must be powers of two; otherwise INVALID_VALUE is generated.                                 | 0 8 2  | 0 8 3  | 1281
          """)
  void restrictionsKeepTheirNumbersAndCodes(String text, String good, String bad, String error) {
    Compiled code =
        clean(extension("<feature>" + size(SEVEN_BY_THREE) + "<p>" + text + "</p></feature>", ""));
    assertThat(
            code.values(
                Stream.of(good, bad)
                    .map(call -> call.split(" "))
                    .map(
                        a ->
                            "TextureValidator.asSpecified().texImage2D(0x7101, %s, %s, %s, CompressedFormat.TILE_4x4_ACME.byteLength(%2$s, %3$s))"
                                .formatted(a[0], a[1], a[2]))
                    .toArray(String[]::new)))
        .containsExactly("0", error);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <p>The width must be a prime number.</p><p>If it is not, an INVALID_VALUE error is generated.</p> | this restriction is not understood
          <p>width must be a multiple of 7 unless the texture is square.</p>                                | this restriction is not understood
          <p>The byteLength must be at least width * height.</p>                                            | this restriction is not understood
          <p>width must be a multiple of 7.</p>                                                             | names no error code
          <p>The byteLength must be ceil(width / 7) * ceil(height / 3) * 16.</p>                            | disagrees with
          <p>The byteLength must be sqrt(width) * height.</p>                                               | 'sqrt' is unknown
          <p>The byteLength must be width / height.</p>                                                     | a divisor must be a positive whole number
          <p>The byteLength must be 0 * width * height.</p>                                                 | is no image size
          """)
  void whatIsNotUnderstoodIsLocated(String text, String message) {
    Path file =
        extension(
            "<feature>" + size(SEVEN_BY_THREE) + "</feature>\n<feature>" + text + "</feature>", "");
    assertThat(Run.generate(scratch.resolve("out"), "--registry", file).exits(0).err().lines())
        .isNotEmpty()
        .allSatisfy(
            line ->
                assertThat(line)
                    .startsWith(file + ":" + (Fixtures.IDL_LINE + 3) + ":")
                    .contains(": warning: ", message));
  }

  @Test
  void aFormatWithoutAFormulaIsReported() {
    assertThat(Run.generate(scratch.resolve("out"), "--registry", extension("", "")).exits(0).err())
        .contains("no size formula is given for SRGB_TILE_ACME");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "width * height * 0.375",
        "(floor((width - 1) / 5) + 1) * max(2, ceil(height / 3 + 0.5)) * 64",
        "min(width * height, 99) / 7 + ceil(width / 2) * height"
      })
  void unusualArithmeticIsExact(String formula) throws Exception {
    BundledValidatorTest.assertSameArithmetic(
        clean(extension("<feature>" + size(formula) + "</feature>", "")),
        "TILE_4x4_ACME",
        FormulaParser.parse(formula, Location.NONE),
        28);
  }

  /**
   * The last formula counts blocks at every size that is sampled for its footprint, but not at all.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        SEVEN_BY_THREE,
        "ceil(width / 255) * ceil(height / 1) * 3",
        "ceil(width / 4) * ceil(height / 4) * 8 + floor(width / 5000)"
      })
  void theValidatorWantsExactlyTheFormulasSize(String text) throws InputException {
    Formula formula = FormulaParser.parse(text, Location.NONE);
    Random random = new Random(1);
    String[] calls =
        IntStream.concat(
                IntStream.of(0, 1, 131_070, 131_071, 131_072), random.ints(100, 0, 1 << 18))
            .mapToObj(
                width -> {
                  int height = random.nextInt(1 << 17);
                  return "Stream.of(-1, 0, 1).map(d -> TextureValidator.asSpecified().withLimits(1 << 20, 1, 1).texImage2D(0x7101, 0, %d, %d, %dL + d)).toList()"
                      .formatted(width, height, formula.bytes(width, height));
                })
            .map(call -> "java.util.stream." + call)
            .toArray(String[]::new);
    assertThat(clean(extension("<feature>" + size(text) + "</feature>", "")).values(calls))
        .hasSize(105)
        .containsOnly("[1281, 0, 1281]");
  }

  @Test
  void usersAddErrataToTheBundledOnes() {
    Path errata =
        Fixtures.write(
            scratch.resolve("mine.xml"),
            """
            <errata version="1"><erratum id="driver" formats="COMPRESSED_RGB8_ETC2" webgl="2.0">
              <reason>Measured.</reason><rule kind="base-multiple" error="INVALID_VALUE"/>
            </erratum></errata>\
            """);
    Path copy = Fixtures.write(scratch.resolve("copy.xml"), BundledFile.ERRATA.bytes());
    assertThat(
            clean(copy, "--registry", errata, "--extensions", "*_etc")
                .values(
                    "TextureValidator.webgl2().texImage2D(0x9274, 0, 3, 4, 8)",
                    "TextureValidator.webgl2().texImage2D(0x9275, 0, 3, 4, 8)",
                    "TextureValidator.webgl1().texImage2D(0x9274, 0, 3, 4, 8)",
                    "TextureValidator.asSpecified().texImage2D(0x9274, 0, 3, 4, 8)"))
        .containsExactly("1281", "0", "0", "0");
  }

  @Test
  void usersStateRulesAndOrdersForSingleBrowsers() {
    Path errata =
        Fixtures.write(
            scratch.resolve("mine.xml"),
            """
            <errata version="2">
              <erratum id="no-arrays" browsers="webkit" formats="COMPRESSED_RGB8_ETC2">
                <reason>Measured.</reason><rule kind="no-array" error="INVALID_ENUM"/>
              </erratum>
              <erratum id="length-first" browsers="firefox">
                <reason>Measured.</reason>
                <order calls="image-2d" first="byte-length"><code check="byte-length" error="INVALID_ENUM"/></order>
              </erratum>
            </errata>\
            """);
    assertThat(
            clean(errata, "--extensions", "*_etc")
                .values(
                    "TextureValidator.webgl2().texStorage3D(0x8C1A, 1, 0x9274, 4, 4, 1)",
                    "TextureValidator.webgl2().portable().explainTexStorage3D(0x8C1A, 1, 0x9274, 4,"
                        + " 4, 1).replaceAll(\":.*[.] \", \" \")",
                    "TextureValidator.webgl2().withBrowsers(WebGLBrowser.FIREFOX).texImage2D(0x8515,"
                        + " 0x9274, 0, 8, 4, 1)"))
        .containsExactly(
            "0", "INVALID_ENUM Refused by WebKit; accepted by Chromium and Firefox.", "1280");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          browsers='safari' | <drop kind='no-3d'/>                  | [chromium, firefox, webkit]
          browsers='webkit' | <order calls='image-2d' first='lenght'/> | 'lenght'
          formats='A_B'     | <order calls='image-2d'/>             | an order holds for all formats
          """)
  void aBadErratumIsLocated(String attribute, String body, String message) {
    Path errata =
        Fixtures.write(
            scratch.resolve("mine.xml"),
            "<errata version='2'>\n<erratum id='a' "
                + attribute
                + "><reason/>"
                + body
                + "</erratum></errata>");
    assertThat(Run.generate(scratch.resolve("out"), "--registry", errata).exits(1).err())
        .startsWith(errata + ":2:")
        .contains(message);
  }
}
