package dev.khrogen.select;

import static org.assertj.core.api.Assertions.assertThat;

import dev.khrogen.testing.Compiled;
import dev.khrogen.testing.Fixtures;
import dev.khrogen.testing.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelectionTest {
  @TempDir Path scratch;

  private List<String> selected(Object... args) {
    Path catalog = scratch.resolve("selected.xml");
    Run.khrogen("catalog", "--output", catalog, args).exits(0);
    return Pattern.compile("<extension name=\"(\\w+)\"")
        .matcher(Fixtures.read(catalog))
        .results()
        .map(m -> m.group(1))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --extensions WEBGL_color_buffer_float                 | OES_texture_float WEBGL_color_buffer_float
          --extensions MOZ_WEBGL_lose_context,ext_srgb          | EXT_sRGB WEBGL_lose_context
          --extensions *_etc? --extensions *_atc --status all   | WEBGL_compressed_texture_atc WEBGL_compressed_texture_etc1
          --extensions OES_texture_* --exclude *half*           | OES_texture_float OES_texture_float_linear
          --extensions OES_depth24                              | OES_depth24
          --status draft --exclude WEBGL_*_base_*               | WEBGL_blend_equation_advanced_coherent WEBGL_shader_pixel_local_storage
          """)
  void selects(String options, String expected) {
    assertThat(selected((Object[]) options.split(" "))).containsExactly(expected.split(" "));
  }

  @Test
  void noneLeavesTheCore() {
    assertThat(
            Compiled.generate(scratch, "--extensions", "none")
                .values("WebGLExtension.values().length", "WebGL1Constants.TRIANGLES"))
        .containsExactly("0", "4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --extensions | WEBGL_loose_context | unknown extension WEBGL_loose_context; did you mean WEBGL_lose_context?
          --extensions | astc                | did you mean WEBGL_compressed_texture_astc?
          --exclude    | ZZZ_*               | no extension matches ZZZ_*
          --extensions | *_atc               | matches only extensions whose status is not selected
          """)
  void aNameThatMatchesNothingFailsEvenWhenKeepingGoing(
      String option, String name, String message) {
    assertThat(Run.generate(scratch, option, name, "--keep-going").exits(1).err())
        .contains(message);
    assertThat(scratch).isEmptyDirectory();
  }

  @Test
  void aNamedFileIsTakenWithWhatItRequires() {
    String xml =
        Fixtures.extensionXml(
            "ACME_x",
            "interface ACME_x { WebGLVertexArrayObjectOES f(); };",
            "<depends><ext name='OES_vertex_array_object' require='true'/><ext"
                + " name='EXT_sRGB'/></depends>");
    Path file = Fixtures.write(scratch.resolve("mine.xml"), xml.replace("draft", "rejected"));
    assertThat(selected("--registry", file)).containsExactly("ACME_x", "OES_vertex_array_object");
  }

  @Test
  void brokenFilesCountOnlyWhenSelected() {
    Path registry = scratch.resolve("registry");
    Fixtures.extension(registry, "ACME_good", "", "");
    Fixtures.extension(registry, "template", "nonsense", "");
    Fixtures.write(registry.resolve("rejected/ACME_empty/extension.xml"), "");
    Path cut =
        Fixtures.write(
            registry.resolve("ACME_cut/extension.xml"), "<draft>\n<name>ACME_cut</name>\n<idl>");
    Run.generate(scratch.resolve("a"), "--registry", registry, "--exclude", "ACME_cut").isClean();
    assertThat(Run.generate(scratch.resolve("b"), "--registry", registry).exits(1).err())
        .startsWith(cut + ":3:")
        .doesNotContain("ACME_empty");
    assertThat(selected("--registry", registry, "--status", "all", "--keep-going"))
        .containsExactly("ACME_good");
  }

  @Test
  void theLaterRegistryWinsButOneRegistryMayNotRepeatAName() {
    Path mine =
        Fixtures.extension(
            scratch.resolve("registry"),
            "EXT_sRGB",
            "interface EXT_sRGB { const GLenum MINE = 1; };",
            "");
    Run.generate(scratch.resolve("out"), "--registry", "bundled", "--registry", mine).isClean();
    assertThat(scratch.resolve("out/dev/khrogen/webgl/EXTSRGBConstants.java"))
        .content()
        .contains("MINE")
        .doesNotContain("SRGB_ALPHA");

    Path twin = Fixtures.write(scratch.resolve("registry/twin/extension.xml"), Fixtures.read(mine));
    assertThat(
            Run.generate(scratch.resolve("out"), "--registry", scratch.resolve("registry"))
                .exits(1)
                .err())
        .contains(twin + ":3:3: error: EXT_sRGB is already defined at " + mine);
  }
}
