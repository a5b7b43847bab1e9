package dev.khrogen;

import static dev.khrogen.testing.Run.generate;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.khrogen.registry.BundledFile;
import dev.khrogen.testing.Compiled;
import dev.khrogen.testing.Expected;
import dev.khrogen.testing.Fixtures;
import dev.khrogen.testing.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** Checks the code from the bundled catalog against another IDL parser's reading of upstream. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class BundledRegistryTest {
  private static final Map<String, String> JAVA_TYPES =
      Map.ofEntries(
          entry("undefined", "void"),
          entry("any", "Object"),
          entry("GLenum", "int"),
          entry("GLint", "int"),
          entry("GLuint", "int"),
          entry("GLsizei", "int"),
          entry("GLbitfield", "int"),
          entry("long", "int"),
          entry("GLintptr", "long"),
          entry("GLsizeiptr", "long"),
          entry("(ArrayBuffer or SharedArrayBuffer)", "ByteBuffer"),
          entry("unsigned long long", "long"),
          entry("GLfloat", "float"),
          entry("GLboolean", "boolean"),
          entry("DOMString", "String"),
          entry("sequence<DOMString>", "String[]"),
          entry("sequence<GLenum>", "int[]"),
          entry("ArrayBufferView", "Buffer"),
          entry("Promise<ArrayBuffer>", "CompletionStage<ByteBuffer>"),
          entry("Float32List", "FloatBuffer"),
          entry("Int32List", "IntBuffer"),
          entry("Uint32List", "IntBuffer"));

  private Compiled all;

  @BeforeAll
  void compile(@TempDir Path scratch) {
    all = Compiled.generate(scratch, "--status", "all");
  }

  private static String typeName(String extension) {
    return Pattern.compile("_(.)")
        .matcher(extension.replace("WEBGL_", "WebGL_"))
        .replaceAll(m -> m.group(1).toUpperCase(Locale.ROOT));
  }

  @Test
  void hasEveryExtensionWithItsStatusNumberAndRevisions() {
    List<String> expected =
        Expected.rows("webgl-extensions.tsv").stream()
            .map(
                row ->
                    String.join(
                        " ",
                        row.get("extension"),
                        row.get("status"),
                        row.get("number"),
                        row.get("revisions")))
            .toList();
    String actual =
        all.eval(
            String.class,
            """
            StringBuilder out = new StringBuilder();
            for (WebGLExtension e : WebGLExtension.values()) {
              out.append(String.join(" ", e.registryName(), e.status().name().toLowerCase(Locale.ROOT),
                  e.number().isPresent() ? "" + e.number().getAsInt() : "", e.revisionDates().size() + "\\n"));
            }
            return out.toString();
            """);
    assertThat(actual.lines()).hasSize(77).containsExactlyInAnyOrderElementsOf(expected);
  }

  @Test
  void hasEveryConstant() {
    assertThat(Expected.rows("webgl-constants.tsv"))
        .hasSize(220)
        .allSatisfy(
            row ->
                assertThat(
                        all.constant(typeName(row.get("extension")) + "Constants", row.get("name")))
                    .isEqualTo(Long.decode(row.get("value")).intValue()));
  }

  @Test
  void hasEveryOperation() {
    assertThat(Expected.rows("webgl-operations.tsv"))
        .hasSize(69)
        .allSatisfy(
            row -> {
              String parameters =
                  Stream.of(row.get("parameters").split(", "))
                      .filter(p -> !p.isEmpty())
                      .map(
                          p ->
                              javaType(
                                  p.replaceAll("^optional | = .*", "").replaceAll(" \\w+$", "")))
                      .collect(joining(", "));
              assertThat(all.methods(typeName(row.get("extension"))))
                  .contains(
                      javaType(row.get("returns"))
                          + " "
                          + row.get("name")
                          + "("
                          + parameters
                          + ")");
            });
  }

  private static String javaType(String idl) {
    return idl.contains("nt32Array")
        ? "IntBuffer"
        : JAVA_TYPES.getOrDefault(idl, idl.replace("?", ""));
  }

  @Test
  void coreConstantsHaveTheirWidthAndAddUp() {
    assertThat(all.constant("WebGL1Constants", "TEXTURE_2D")).isEqualTo(0x0DE1);
    assertThat(all.constant("WebGL2Constants", "TEXTURE_2D")).isEqualTo(0x0DE1);
    assertThat(all.constant("WebGL2Constants", "TIMEOUT_IGNORED")).isEqualTo(-1L);
    assertThat(all.constant("WebGL2Constants", "INVALID_INDEX")).isEqualTo(0xFFFFFFFF);
    assertThat(all.type("WebGL1Constants").getFields())
        .noneMatch(field -> field.getName().equals("TEXTURE_3D"));
  }

  @Test
  void answersAtRunTime() {
    assertThat(
            all.values(
                "WebGLExtension.byName(\"moz_webgl_lose_context\").get()",
                "WebGLExtension.byNumber(29).get()",
                "WebGLExtension.byNumber(-1)",
                "WebGLExtension.byName(\"nothing\")",
                "WebGLExtension.OES_vertex_array_object.versions()",
                "WebGLExtension.EXT_texture_norm16.versions()",
                "WebGLExtension.EXT_clip_control.versions()",
                "WebGLExtension.EXT_color_buffer_half_float.requires(WebGLVersion.WEBGL_1)",
                "WebGLExtension.EXT_color_buffer_half_float.requires(WebGLVersion.WEBGL_2)",
                "ConstantNames.of(0x88FE)",
                "ConstantNames.of(0xFFFFFFFFL).contains(\"INVALID_INDEX\")",
                "ConstantNames.of(0x7777)",
                "WebGLExtension.OVR_multiview2.acceptedTokens()",
                "WebGLExtension.WEBGL_lose_context.errors()"))
        .containsExactly(
            "WEBGL_lose_context",
            "WEBGL_compressed_texture_etc",
            "Optional.empty",
            "Optional.empty",
            "[WEBGL_1]",
            "[WEBGL_2]",
            "[WEBGL_1, WEBGL_2]",
            "[OES_texture_half_float]",
            "[]",
            "[VERTEX_ATTRIB_ARRAY_DIVISOR, VERTEX_ATTRIB_ARRAY_DIVISOR_ANGLE]",
            "true",
            "[]",
            "[getParameter(pname): [MAX_VIEWS_OVR], getFramebufferAttachmentParameter(pname):"
                + " [FRAMEBUFFER_ATTACHMENT_TEXTURE_NUM_VIEWS_OVR,"
                + " FRAMEBUFFER_ATTACHMENT_TEXTURE_BASE_VIEW_INDEX_OVR]]",
            "[INVALID_OPERATION: [loseContext, restoreContext]]");
  }

  @Test
  void takesThreeStatusesByDefault(@TempDir Path output) {
    assertThat(generate(output).isClean().out())
        .startsWith("Generated 57 extensions (207 constants, 50 functions)")
        .hasLineCount(1);
  }

  @Test
  void theCatalogIsValidAndSurvivesRewriting(@TempDir Path scratch) {
    Path copy = Fixtures.write(scratch.resolve("copy.xml"), BundledFile.CATALOG.bytes());
    Run.khrogen(
            "catalog",
            "--registry",
            copy,
            "--status",
            "all",
            "--output",
            scratch.resolve("again.xml"))
        .isClean();
    assertThat(scratch.resolve("again.xml")).hasSameBinaryContentAs(copy);
  }

  @Test
  void outputDoesNotDependOnFolderLocaleOrTimeZone(@TempDir Path first, @TempDir Path second) {
    String idl =
        "interface ACME_i { Info? find(); attribute long id; }; enum Info { \"idle\", \"über\" };";
    for (Path folder : List.of(first, second)) {
      Fixtures.extension(
          folder.resolve("in"), "ACME_i", idl, "<history><revision date='2020/1/2'/></history>");
    }
    Run.forked(
            first,
            List.of(
                "-Duser.language=tr",
                "-Duser.country=TR",
                "-Duser.timezone=Pacific/Kiritimati",
                "-Dfile.encoding=ISO-8859-9",
                "-Dline.separator=\r\n"),
            "generate",
            "--output",
            "out",
            "--registry",
            "bundled",
            "--registry",
            "in")
        .isClean();
    Run.forked(
            second,
            List.of("-Duser.language=ar", "-Duser.country=EG", "-Duser.timezone=America/Adak"),
            "generate",
            "--output",
            second.resolve("out"),
            "--registry",
            "bundled",
            "--registry",
            second.resolve("in"))
        .isClean();
    assertThat(Fixtures.tree(first.resolve("out"), ""))
        .isNotEmpty()
        .isEqualTo(Fixtures.tree(second.resolve("out"), ""));
  }
}
