package dev.khrogen.emit.webgl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.khrogen.testing.Compiled;
import dev.khrogen.testing.Fixtures;
import dev.khrogen.testing.Run;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProseTest {
  private static final String IDL =
      """
      interface ACME_glow {
        const GLenum GLOW_ACME = 0x7001;
        const GLenum GLOW_LEVEL_ACME = 0x7002;
        const GLenum HALO_ACME = 0x7003;
        boolean glowACME(GLenum mode, WebGLTexture? texture);
      };\
      """;
  private static final String SECTIONS =
      """
      <aliases><alias> MOZ_ACME_glow </alias></aliases>
      <depends><api version="1.0.2"/><subsumed version="2.0" by="ACME_shine"/></depends>
      <overview>
        <p>Makes things <em>glow</em>. <ul><li>softly</li></ul></p>
        <features>
          <feature>The token HALO_ACME may be passed to <code>hint</code> as its <code>mode</code>.</feature>
          <feature>A call of <code>drawArrays</code> will not produce an INVALID_VALUE error.</feature>
          <glsl extname="GL_ACME_glow"><stage type="fragment"/><output name="gl_Glow" suffix="[2]" type="vec4"/></glsl>
        </features>
      </overview>
      <newfun><function name="glowACME" type="boolean"><param name="mode"/><param name="texture"/>
        Starts to glow. <code>mode</code> must be <code>GLOW_ACME</code>. A second call generates an INVALID_OPERATION error.
      </function></newfun>
      <newtok>
        <function name="texParameteri"><param name="target"/><param name="pname"/><param name="param"/>
          <code>param</code> accepts GLOW_ACME when <code>pname</code> is TEXTURE_WRAP_S. <code>target</code> does not accept HALO_ACME.
        </function>
        <function name="getParameter"><param name="pname"/>
          <table><tr><th>pname</th><th>type</th></tr><tr><td>GLOW_LEVEL_ACME</td><td>FLOAT</td></tr></table>
        </function>
      </newtok>
      <errors><error enum="INVALID_ENUM">Raised by <code>Clear</code> and copyTexSubImage*D, to be clear.</error></errors>
      <history><revision date="2021/3/4"><change>Later.</change></revision><revision date="2013/12/9"><change>First.</change></revision></history>
      """;

  @TempDir Path scratch;

  @Test
  void factsAreDrawnFromProse() {
    Compiled code =
        Compiled.generate(
            scratch, "--registry", Fixtures.extension(scratch, "ACME_glow", IDL, SECTIONS));
    assertThat(
            code.values(
                Stream.of(
                        "acceptedTokens",
                        "errors",
                        "revisionDates",
                        "versions",
                        "aliases",
                        "number")
                    .map(fact -> "WebGLExtension.ACME_glow." + fact + "()")
                    .toArray(String[]::new)))
        .containsExactly(
            "[texParameteri(param): [GLOW_ACME], getParameter(pname): [GLOW_LEVEL_ACME],"
                + " glowACME(mode): [GLOW_ACME], hint(mode): [HALO_ACME]]",
            "[INVALID_ENUM: [clear, copyTexSubImage2D, copyTexSubImage3D], INVALID_OPERATION:"
                + " [glowACME]]",
            "[2013-12-09, 2021-03-04]",
            "[WEBGL_1]",
            "[MOZ_ACME_glow]",
            "OptionalInt.empty");
  }

  @Test
  void theInterfaceReadsWell() {
    Run.generate(
            scratch.resolve("out"),
            "--package",
            "acme",
            "--registry",
            Fixtures.extension(scratch, "ACME_glow", IDL, SECTIONS))
        .isClean();
    assertThat(scratch.resolve("out/acme/ACMEGlow.java"))
        .content()
        .contains(
            " * <p>Makes things <i>glow</i>.\n",
            " * out vec4 gl_Glow[2]\n",
            "<li>2013-12-09: First.")
        .endsWith(
            """
              /**
               * Starts to glow. {@code mode} must be {@code GLOW_ACME}. A second call generates an
               * INVALID_OPERATION error.
               *
               * <pre>
               * boolean glowACME(GLenum mode, WebGLTexture? texture);
               * </pre>
               *
               * <p>It can generate {@code INVALID_OPERATION} by the rules of this extension.
               *
               * @param mode such as {@link ACMEGlowConstants#GLOW_ACME GLOW_ACME}
               * @param texture may be null
               * @return {@code boolean}
               * @see <a href="https://registry.khronos.org/webgl/extensions/ACME_glow/">ACME_glow specification</a>
               */
              boolean glowACME(int mode, WebGLTexture texture);
            }
            """);
  }

  @Test
  void theCatalogHoldsNoProse() {
    Path catalog = scratch.resolve("catalog.xml");
    Run.khrogen(
            "catalog",
            "--output",
            catalog,
            "--registry",
            Fixtures.extension(
                scratch, "ACME_glow", IDL, SECTIONS + "<contact>the glow team</contact>"))
        .isClean();
    assertThat(catalog)
        .content()
        .contains(
            "<revision date=\"2013-12-09\"/>", "<constant name=\"GLOW_ACME\" value=\"0x7001\"")
        .doesNotContain("softly", "Starts", "First", "team");
  }
}
