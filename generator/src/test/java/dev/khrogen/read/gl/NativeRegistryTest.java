package dev.khrogen.read.gl;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.khrogen.testing.Compiled;
import dev.khrogen.testing.Fixtures;
import dev.khrogen.testing.Run;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NativeRegistryTest {
  private static final String XML =
      """
      <registry>
        <types><type>typedef void (<apientry/> *<name>GLHOOK</name>)(GLenum why, const GLchar *text);</type></types>
        <groups><group name="Mode"><enum name="GL_OLD"/></group></groups>
        <enums>
          <enum name="GL_OLD" value="1"/><enum name="GL_BACK" value="2" group="Mode,Other"/><enum name="GL_LOW" value="-2"/>
          <enum name="GL_NEVER" value="0xFFFFFFFFFFFFFFFF" type="ull"/><enum name="GL_ALL" value="0xFFFFFFFF" type="u"/>
          <enum name="GL_SPLIT" value="0x10" api="gles2"/><enum name="GL_SPLIT" value="0x20" api="gl"/>
          <enum name="GL_NOBODY" value="EGL_CAST(EGLContext,0)"/><enum name="GL_ANY" value="EGL_CAST(EGLint,-1)"/>
        </enums>
        <commands>
          <command><proto>void <name>glSet</name></proto><param group="Mode"><ptype>GLenum</ptype> <name>mode</name></param></command>
          <command><proto>const <ptype>GLubyte</ptype> *<name>glMix</name></proto><param>const void *<name>data</name></param>
            <param>const <ptype>GLchar</ptype> *const*<name>names</name></param><param><ptype>GLfloat</ptype> <name>v</name>[4]</param>
            <param><ptype>GLHOOK</ptype> <name>new</name></param></command>
        </commands>
        <feature api="gl" name="GL_VERSION_1_0" number="1.0">
          <require><enum name="GL_OLD"/><enum name="GL_BACK"/><command name="glSet"/><command name="glSet"/></require>
        </feature>
        <feature api="gl" name="GL_VERSION_2_0" number="2.0"><remove profile="core"><enum name="GL_OLD"/><enum name="GL_BACK"/></remove></feature>
        <feature api="gl" name="GL_VERSION_3_0" number="3.0"><require><enum name="GL_BACK"/></require></feature>
        <feature api="gles2" name="GL_ES_VERSION_2_0" number="2.0"/>
        <extensions><extension name="GL_ACME_mix" supported="gl|gles2">
          <require><enum name="GL_LOW"/><enum name="GL_NEVER"/><enum name="GL_ALL"/><enum name="GL_SPLIT"/><enum name="GL_NOBODY"/><enum name="GL_ANY"/></require>
          <require api="gl"><command name="glMix"/></require>
        </extension></extensions>
      </registry>\
      """;
  private static final String SPEC =
      """
      Name Strings

          GL_ACME_fog
          GLX_ACME_fog

      Number

          OpenGL Extension #7

      New Procedures and Functions

          void FogACME(enum pname,
                       const float *values);
          boolean glIsFogACME(void);
          void Fog{12}iACME(int x);
          int glXFogACME(Display *display);

      New Tokens

          Accepted by the <pname> parameter of FogACME:

              DENSE_ACME      0x7001
              LOW             0x7002

          Accepted in an attribute list:

              GLX_FOG_ACME    0x7003
      """;

  @TempDir Path scratch;

  private Compiled compile(Object... options) {
    Run.generate(scratch.resolve("out"), options).exits(0);
    return Compiled.of(scratch.resolve("out"), "dev.khrogen.gl");
  }

  private Path xml() {
    return Fixtures.write(scratch.resolve("gl.xml"), XML);
  }

  @ParameterizedTest
  @CsvSource({"gl=2.0, GL_OLD GL_BACK", "gl:core=2.0, ''", "gl:core, GL_BACK"})
  void requireAndRemoveApplyInOrder(String api, String enums) {
    Compiled code = compile("--registry", xml(), "--api", api);
    assertThat(
            Stream.of(code.type("GLConstants").getFields())
                .map(field -> field.getName())
                .collect(joining(" ")))
        .isEqualTo(enums);
    assertThat(code.values("String.join(\" \", AcceptedEnums.of(\"glSet\", \"mode\").keySet())"))
        .containsExactly(enums);
  }

  @ParameterizedTest
  @CsvSource({"gl, 32, 2", "gles2, 16, 0"})
  void valuesAndCommandsDependOnTheApi(String api, int split, int methods) {
    Compiled code = compile("--registry", xml(), "--api", api);
    assertThat(
            Stream.of("LOW", "NEVER", "ALL", "SPLIT", "NOBODY", "ANY")
                .map(name -> code.constant("ACMEMixConstants", "GL_" + name)))
        .containsExactly(-2, -1L, -1, split, 0L, -1);
    assertThat(code.methods("ACMEMix"))
        .hasSize(methods)
        .isSubsetOf(
            "String glMix(Buffer, String[], FloatBuffer, GLHOOK)",
            "String glMix(long, String[], FloatBuffer, GLHOOK)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --keep-going         | 1 | several APIs; choose with --api from gl:core, gl:compatibility, gles2
          --api=gl=9.9         | 1 | gl has no version 9.9; choose from 1.0, 2.0, 3.0
          --api=egl            | 1 | the registry has no API egl
          --api=gles2:core     | 2 | unknown profile 'core'
          """)
  void aWrongApiListsTheChoices(String option, int status, String message) {
    assertThat(
            Run.generate(scratch.resolve("out"), "--registry", xml(), option).exits(status).err())
        .contains(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {" ", "&#160;", "&nbsp;"})
  void spacesInValuesAndDeclarationsChangeNothing(String space) {
    String padded =
        XML.replaceAll("\"([^\"]+)\"", "\"#$1#\"")
            .replace("typedef void (", "typedef#void#(")
            .replace("const ", "const#")
            .replace("<name>", "<name>#")
            .replace("|", "#|#")
            .replace("#", space);
    Run.generate(scratch.resolve("clean"), "--registry", xml(), "--api", "gl:core").isClean();
    Run.generate(
            scratch.resolve("padded"),
            "--registry",
            Fixtures.write(scratch.resolve("padded.xml"), padded),
            "--api",
            "gl:core")
        .isClean();
    assertThat(Fixtures.tree(scratch.resolve("padded"), ".java"))
        .isEqualTo(Fixtures.tree(scratch.resolve("clean"), ".java"));
  }

  @Test
  void theJavadocHasTheDeclarationAndWhatSetsAnOverloadApart() {
    Run.generate(scratch.resolve("out"), "--registry", xml(), "--api", "gl", "--target", "ffm")
        .isClean();
    Path code = scratch.resolve("out/dev/khrogen/gl");
    assertThat(Fixtures.read(code.resolve("ACMEMix.java")))
        .contains(
            "const GLubyte *glMix(const void *data, const GLchar *const *names, GLfloat *v, GLHOOK",
            "extensions/ACME/ACME_mix.txt",
            "copied as UTF-8",
            "frees the callback");
    assertThat(Fixtures.read(code.resolve("GLHOOK.java")))
        .contains("typedef void (", "GLHOOK)(GLenum why, const GLchar *text);");
  }

  @Test
  void aTypeMappingIsReportedAsUnused() {
    assertThat(
            Run.generate(
                    scratch.resolve("out"),
                    "--registry",
                    xml(),
                    "--api",
                    "gl",
                    "--type-mapping",
                    "GLHOOK=a.Hook")
                .exits(0)
                .err())
        .contains("warning: type mappings are not used for a native API");
  }

  @Test
  void aTextSpecGivesSeveralExtensions() {
    Compiled code = compile("--registry", Fixtures.write(scratch.resolve("fog.txt"), SPEC));
    assertThat(code.methods("ACMEFog"))
        .containsExactlyInAnyOrder("void glFogACME(int, FloatBuffer)", "boolean glIsFogACME()");
    assertThat(code.methods("GLXACMEFog")).containsExactly("int glXFogACME(long)");
    assertThat(
            code.values(
                "AcceptedEnums.of(\"glFogACME\", \"pname\")", "GLXACMEFogConstants.GLX_FOG_ACME"))
        .containsExactly("{GL_DENSE_ACME=28673, GL_LOW=28674}", "28675");
  }

  @Test
  void xmlWinsOverText() {
    Path spec = Fixtures.write(scratch.resolve("fog.txt"), SPEC);
    assertThat(
            Run.generate(
                    scratch.resolve("out"), "--registry", spec, "--registry", xml(), "--api", "gl")
                .exits(0)
                .err())
        .contains(
            spec + ":23:9: warning: GL_LOW is 0x7002 here, but -2 at " + xml() + ":5:",
            spec + ":15:5: warning: Fog{12}iACME stands for several functions");
    assertThat(scratch.resolve("out/dev/khrogen/gl/ACMEFogConstants.java"))
        .content()
        .contains("GL_LOW = -2;");
  }

  @Test
  void aCatalogGivesTheSameCode() {
    Object[] input = {
      "--registry",
      xml(),
      "--registry",
      Fixtures.write(scratch.resolve("fog.txt"), SPEC),
      "--api",
      "gl"
    };
    Run.khrogen("catalog", "--output", scratch.resolve("c.xml"), input).exits(0);
    Run.generate(scratch.resolve("a"), "--target", "ffm", input).exits(0);
    Run.generate(scratch.resolve("b"), "--target", "ffm", "--registry", scratch.resolve("c.xml"))
        .isClean();
    assertThat(Fixtures.code(scratch.resolve("b"))).isEqualTo(Fixtures.code(scratch.resolve("a")));
  }
}
