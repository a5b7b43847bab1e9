package dev.khrogen.select;

import static org.assertj.core.api.Assertions.assertThat;

import dev.khrogen.testing.Compiled;
import dev.khrogen.testing.Fixtures;
import dev.khrogen.testing.Run;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NativeSelectionTest {
  private static final String REGISTRY =
      """
      <registry><enums><enum name="GL_A" value="1"/><enum name="GL_B" value="2"/></enums>
      <feature api="gl" name="GL_VERSION_3_3" number="3.3"><require><enum name="GL_A"/></require></feature>
      <feature api="gles1" name="GL_VERSION_ES_CM_1_0" number="1.0"><require><enum name="GL_A"/></require></feature>
      <feature api="gles2" name="GL_ES_VERSION_3_0" number="3.0"><require><enum name="GL_A"/></require></feature>
      <extensions>
      <extension name="GL_ACME_all" supported="gl|glcore|gles2"><require><enum name="GL_B"/></require></extension>
      <extension name="GL_ACME_old" supported="gl"><require><enum name="GL_B"/></require></extension>
      <extension name="GL_ACME_small" supported="gles2"><require><enum name="GL_B"/></require></extension>
      </extensions></registry>
      """;

  @TempDir Path folder;

  private Run generate(String api, Object... options) {
    Fixtures.write(folder.resolve("in/gl.xml"), REGISTRY);
    return Run.generate(
        folder.resolve("out"),
        "--registry",
        folder.resolve("in"),
        "--api",
        api,
        "--package",
        "p",
        options);
  }

  private Stream<String> extensions() {
    return Fixtures.tree(folder.resolve("out"), ".java").keySet().stream()
        .filter(path -> path.contains("ACME") && !path.contains("Constants"));
  }

  @Test
  void anExtensionThatIsNamedIsTakenThoughTheProfileLacksIt() {
    assertThat(generate("gl:core=3.3", "--extensions", "GL_ACME_old").exits(0).err())
        .hasLineCount(1)
        .contains("GL_ACME_old is not listed for gl:core");
    assertThat(extensions()).containsExactly("p/ACMEOld.java");
    generate("gl:core=3.3", "--extensions", "ACME_*").isClean();
    assertThat(extensions()).containsExactly("p/ACMEAll.java");
    assertThat(generate("gl:core", "--extensions", "GL_ACME_none").exits(1).err())
        .contains("unknown extension");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aFileOfNamesIsReadAsEditorsSaveIt(String encoding) {
    Path names =
        Fixtures.write(
            folder.resolve("my names"),
            "\uFEFF# wanted\r\nACME_all \r\n\r\nGL_ACME_old".getBytes(Charset.forName(encoding)));
    generate("gl", "--extensions", names).isClean();
    assertThat(extensions()).containsExactly("p/ACMEAll.java", "p/ACMEOld.java");
    assertThat(generate("gl", "--extensions", folder.resolve("missing")).exits(2).err())
        .contains("missing: cannot read: no such file");
  }

  @Test
  void es11IsTheRegistrysFirstVersion() {
    assertThat(generate("gles1=1.1").isClean().out()).contains("gles1:common=1.0");
  }

  @Test
  void severalApisGetAPackageEachAndTheExtensionsThatTheyList() {
    assertThat(
            generate("gl:core=3.3,gles2=3.0", "--extensions", "ACME_all,ACME_small,ACME_old")
                .exits(0)
                .err())
        .hasLineCount(1);
    assertThat(extensions())
        .containsExactly(
            "p/gl/ACMEAll.java",
            "p/gl/ACMEOld.java",
            "p/gles2/ACMEAll.java",
            "p/gles2/ACMESmall.java");
    assertThat(Compiled.of(folder.resolve("out"), "p.gles2").type("GLES30")).isInterface();
    Map<String, String> before = Fixtures.tree(folder.resolve("out"), "");
    generate("gl:core=3.3,gles2=9.0").exits(1);
    assertThat(Fixtures.tree(folder.resolve("out"), "")).isEqualTo(before);
    Run.generate(
            folder.resolve("out"),
            "--registry",
            folder.resolve("in"),
            "--api",
            "gles2",
            "--package",
            "p.gles2",
            "--extensions",
            "none")
        .exits(1);
    assertThat(Fixtures.tree(folder.resolve("out"), "")).isEqualTo(before);
    generate("gl:core,gl:compatibility").exits(2);
  }

  @Test
  void warningsAboutDependenciesAreTrueAndFew() {
    for (int i = 0; i < 9; i++) {
      Fixtures.write(
          folder.resolve("in/ACME_n" + i + ".txt"),
          "Name\n\n    ACME_n%d\n\nName Strings\n\n    GL_ACME_n%<d\n\nDependencies\n\n    ACME_old is required.\n\n    ACME_lost is required.\n"
              .formatted(i));
    }
    assertThat(generate("gl:core").exits(0).err())
        .hasLineCount(5)
        .doesNotContain("ACME_old")
        .contains(
            "requires GL_ACME_lost, which is in no registry",
            "5 more warnings of the kind unknown-dependency");
  }

  @Test
  void aRenderedPageNamesTheFileToPass() {
    Path page =
        Fixtures.write(
            folder.resolve("pages/saved.txt"),
            "EXT_made_up\nWebGL\u00A0extension #99\nWritten against\nthe WebGL API 2.0");
    for (Path registry : List.of(page, page.getParent())) {
      assertThat(Run.generate(folder.resolve("out"), "--registry", registry).exits(1).err())
          .contains("rendered specification page", "pass extensions/EXT_made_up/extension.xml");
    }
  }
}
