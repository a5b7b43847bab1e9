package dev.khrogen.report;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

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

class ReportTest {
  @TempDir Path scratch;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          duplicate-number   | 1 | <number>29</number>                                                |
          unknown-dependency | 0 | <depends><ext name='EXT_sRBG'/></depends>                          |
          cyclic-dependency  | 1 | <depends><ext name='ACME_x' require='true'/></depends>             |
          unknown-type       | 1 |                                                                    | GLnothing f();
          newfun-mismatch    | 0 | <newfun><function name='f'><param type='GLint'/></function></newfun> | undefined f(GLenum e);
          unknown-constant   | 0 | <errors><error enum='INVALID_ENUM'>For TEXTURE_9D.</error></errors> |
          conflicting-value  | 1 |                                                                    | const GLenum TEXTURE_2D = 1;
          native-value       | 1 |                                                                    | const GLenum MINE = 2;
          bad-date           | 0 | <history><revision date='soon'/></history>                         |
          """)
  void checkFindsTagsAndSilences(String tag, int status, String sections, String members) {
    Path file =
        Fixtures.extension(
            scratch,
            "ACME_x",
            "interface ACME_x { " + requireNonNullElse(members, "") + " };",
            requireNonNullElse(sections, ""));
    Object[] input = {
      "--extensions",
      "ACME_x",
      "--registry",
      "bundled",
      "--registry",
      file,
      "--registry",
      Fixtures.write(
          scratch.resolve("gl.xml"),
          "<registry><enums><enum name='GL_MINE' value='1'/></enums></registry>")
    };
    assertThat(Run.khrogen("check", input).exits(status).err().lines().findFirst().orElse(""))
        .startsWith(file + ":")
        .endsWith("[" + tag + "]");
    Run.khrogen("check", input, "--ignore", tag).isClean();
  }

  @Test
  void checkFindsAWrongPlaceAndAStaleErratum() {
    Fixtures.write(
        scratch.resolve("proposals/ACME_x/extension.xml"),
        Fixtures.extensionXml("ACME_x", "", "").replace("href=\"ACME_x", "href=\"ACME_y"));
    Fixtures.write(
        scratch.resolve("errata.xml"),
        "<errata version='1'><erratum id='mine'><reason>None.</reason><drop"
            + " kind='no-3d'/></erratum></errata>");
    assertThat(Run.khrogen("check", "--registry", scratch).exits(0).err())
        .contains(
            "the href is ACME_y/",
            "the folder is proposals/ACME_x/",
            "mine no longer changes any rule [stale-erratum]")
        .hasLineCount(3);
    Run.khrogen("check").isClean();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          void f(GLint a);    | undefined f(long a);                  | 0 | function f changed
          void f(GLint a);    | undefined f(GLint a);                 | 0 | No changes
          void f(GLint a);    | void f(GLuint b, optional GLint c);   | 0 | 1 change, 0 breaking
          void f(GLint a);    | void f(GLintptr a);                   | 1 | - **Breaking:** function f changed from `undefined f(GLint a);`
          const GLenum A = 1; | const GLenum A = 2;                   | 1 | constant A changed from `0x0001` to `0x0002`
          const GLenum A = 1; | const GLenum A = 0x1; void g();       | 0 | - function g added
          """)
  void diffMarksWhatBreaks(String before, String after, int status, String text) {
    Path old =
        Fixtures.extension(
            scratch.resolve("old"), "ACME_x", "interface ACME_x {" + before + "};", "");
    Path current =
        Fixtures.extension(
            scratch.resolve("new"), "ACME_x", "interface ACME_x {" + after + "};", "");
    assertThat(
            Run.khrogen("diff", old, current, "--format", "markdown", "--fail-on-breaking")
                .exits(status)
                .out())
        .contains(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0x93B4", "37812", "rgba_astc_6x6", "GL_COMPRESSED_RGBA_ASTC_6x6_KHR"})
  void showExplains(String query) {
    assertThat(Run.khrogen("show", query).isClean().out())
        .startsWith("COMPRESSED_RGBA_ASTC_6x6_KHR = 0x93B4 (37812)")
        .contains(
            "WEBGL_compressed_texture_astc",
            "compressedTexImage2D(internalformat)",
            "6x6 in 16 bytes");
  }

  @Test
  void showSuggests() {
    assertThat(Run.khrogen("show", "TEXTRUE_2D").exits(1).err())
        .contains("did you mean TEXTURE_2D?");
  }

  @Test
  @Tag("conformance")
  void theDiffSince2019HasTheS3tcRuleAndNoVoid() {
    assertThat(
            Run.khrogen("diff", Upstream.registry("webgl-2019"), Upstream.registry("webgl"))
                .exits(0)
                .out())
        .containsPattern(
            "dimension rule of COMPRESSED_RGB_S3TC_DXT1_EXT changed from .*0, 1, 2.* to width <<"
                + " level")
        .contains("renamed from EXT_draw_buffers_indexed")
        .doesNotContain("void", "ANGLE_instanced_arrays");
  }

  @Test
  @Tag("conformance")
  void theDefaultExtensionsHaveTwoFindings() {
    assertThat(
            Run.khrogen(
                    "check",
                    "--registry",
                    Upstream.registry("webgl"),
                    "--registry",
                    Upstream.registry("opengl/xml/gl.xml"))
                .exits(0)
                .err())
        .hasLineCount(2)
        .contains("createQueryEXT", "framebufferTextureMultiviewOVR");
  }
}
