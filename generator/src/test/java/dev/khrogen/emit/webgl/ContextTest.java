package dev.khrogen.emit.webgl;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.khrogen.emit.java.JavaNames;
import dev.khrogen.registry.FunctionSummary;
import dev.khrogen.testing.Compiled;
import dev.khrogen.testing.Expected;
import dev.khrogen.testing.Fixtures;
import dev.khrogen.testing.Run;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiles programs against the contexts and the typed queries. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ContextTest {
  private final Map<String, Compiled> code = new HashMap<>();
  private Path scratch;

  @BeforeAll
  void compile(@TempDir Path folder) {
    scratch = folder;
    for (String target : List.of("plain", "jsinterop", "teavm")) {
      Run.generate(scratch.resolve(target), "--target", target).isClean();
      code.put(target, Compiled.of(scratch.resolve(target), "dev.khrogen.webgl"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "jsinterop", "teavm"})
  void aCallOfEveryMemberOfTheCoreCompiles(String target) {
    List<Map<String, String>> rows = Expected.rows("webgl-core-members.tsv.gz");
    assertThat(
            rows.stream()
                .filter(row -> row.get("kind").equals("operation"))
                .map(row -> row.get("name"))
                .distinct())
        .hasSize(225);
    StringBuilder calls = new StringBuilder();
    for (Map<String, String> row : rows) {
      String owner = row.get("definition").replaceFirst("Base|Overloads", "");
      String result =
          row.get("type").equals("undefined")
              ? ""
              : javaType(row.get("type"), target) + " result = ";
      if (!row.get("kind").equals("operation")) {
        if (target.equals("teavm")) {
          continue;
        }
        calls.append(
            "{ "
                + result
                + "(("
                + owner
                + ") null).get"
                + JavaNames.capitalize(row.get("name"))
                + "(); }\n");
        continue;
      }
      List<String> parameters =
          Stream.of(row.get("parameters").split(", ")).filter(p -> !p.isEmpty()).toList();
      for (int count = parameters.size();
          count >= parameters.stream().filter(p -> !p.startsWith("optional ")).count();
          count--) {
        String arguments =
            parameters.stream()
                .limit(count)
                .map(p -> argument(javaType(p.replaceAll("^optional | \\w+$", ""), target)))
                .collect(joining(", "));
        for (String context : List.of(owner, "WebGL2RenderingContext")) {
          String call =
              target.equals("teavm")
                  ? "WebGLCalls.%2$s((org.teavm.jso.webgl.%1$s) null%4$s%3$s)"
                  : "((%s) null).%s(%s)";
          calls.append(
              "{ "
                  + result
                  + call.formatted(context, row.get("name"), arguments, count == 0 ? "" : ", ")
                  + "; }\n");
        }
      }
    }
    code.get(target).compiles("void all() {\n" + calls + "}");
  }

  private static String javaType(String idl, String target) {
    boolean plain = target.equals("plain");
    String name = idl.replace("?", "");
    if (name.startsWith("sequence<")) {
      return javaType(name.replaceAll("sequence<|>", ""), target) + "[]";
    }
    if (target.equals("teavm")) {
      String own = javaType(name, "jsinterop");
      if (own.matches("WebGL.*|.*Array")) {
        return "org.teavm.jso." + (own.startsWith("WebGL") ? "webgl." : "typedarrays.") + own;
      }
      return own.startsWith("HTML") ? "org.teavm.jso.dom.html." + own : own;
    }
    return switch (name) {
      case "GLenum", "GLbitfield", "GLint", "GLuint", "GLsizei", "unsigned long" -> "int";
      case "GLintptr", "GLsizeiptr", "GLint64", "GLuint64", "unsigned long long" ->
          plain ? "long" : "double";
      case "GLfloat", "GLclampf" -> "float";
      case "GLboolean" -> "boolean";
      case "DOMString", "USVString", "PredefinedColorSpace" -> "String";
      case "WebGLPowerPreference" -> plain ? name : "String";
      case "ArrayBufferView", "AllowSharedBufferSource" -> plain ? "FloatBuffer" : "Float32Array";
      case "Float32List" -> "float[]";
      case "Int32List", "Uint32List" -> "int[]";
      case "TexImageSource" -> "HTMLImageElement";
      case "any", "object", "(HTMLCanvasElement or OffscreenCanvas)" -> "Object";
      default -> name;
    };
  }

  private static String argument(String type) {
    if (type.equals("boolean")) {
      return "(boolean) true";
    }
    return "(" + type + ") " + (type.matches("[a-z]+") ? "1" : "null");
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "jsinterop"})
  void nullAndSizesNeedNoCast(String target) {
    code.get(target)
        .compiles(
            """
            void upload(WebGL2RenderingContext gl, WebGLRenderingContext old) {
              gl.texImage2D(1, 0, 1, 4, 4, 0, 1, 1, null);
              old.texImage2D(1, 0, 1, 4, 4, 0, 1, 1, null);
              gl.texImage3D(1, 0, 1, 4, 4, 4, 0, 1, 1, null);
              gl.texSubImage3D(1, 0, 0, 0, 0, 4, 4, 4, 1, 1, null);
              gl.bufferData(1, 1024, 1);
              gl.bufferData(1, null, 1);
              gl.waitSync(null, 0, WebGL2Constants.TIMEOUT_IGNORED);
            }\
            """);
  }

  @Test
  void everyOperationSaysWhatItDoes() {
    Run.generate(scratch.resolve("said")).isClean();
    String sources =
        String.join("", Fixtures.tree(scratch.resolve("said"), "RenderingContext.java").values())
            .replaceAll("\\s*\\n\\s*\\*\\s*", " ");
    assertThat(Expected.rows("webgl-core-members.tsv.gz"))
        .filteredOn(row -> row.get("kind").equals("operation"))
        .hasSizeGreaterThan(250)
        .map(row -> FunctionSummary.of(row.get("name")).orElseThrow())
        .allMatch(summary -> sources.contains("/** " + summary.sentence()))
        .allMatch(summary -> sources.contains("href=\"" + summary.page() + "\""));
  }

  @Test
  void anImplementationOfAContextGetsItsShorterFormsForFree() {
    assertThat(
            Stream.of(code.get("plain").type("WebGL2RenderingContext").getMethods())
                .filter(method -> method.getName().equals("uniform4fv") && !method.isDefault()))
        .singleElement()
        .satisfies(method -> assertThat(method.getParameterCount()).isEqualTo(4));
  }

  @Test
  void teaVmKeepsItsContextsAndGetsStaticCalls() {
    assertThat(scratch.resolve("teavm/dev/khrogen/webgl"))
        .isDirectoryNotContaining("glob:**/{*RenderingContext,ImageBitmap,WebGLTexture}.java");
    assertThat(code.get("teavm").methods("WebGLCalls"))
        .contains(
            "int getParameterAsInt(WebGLRenderingContext, int)",
            "long getQueryParameterAsLong(WebGL2RenderingContext, WebGLQuery, int)",
            "WebGLTexture getParameterAsWebGLTexture(WebGLRenderingContext, int)",
            "void waitSync(WebGL2RenderingContext, WebGLSync, int, double)",
            "int[] getVertexAttribAsIntArray(WebGL2RenderingContext, int, int)");
    assertThat(code.get("teavm").methods("EXTDisjointTimerQuery"))
        .contains("WebGLTimerQueryEXT getQueryEXTAsWebGLTimerQueryEXT(int, int)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"teavm", "jsinterop"})
  void whatTheIdlAllowsCompilesInABrowser(String target) {
    Path file =
        Fixtures.extension(
            scratch,
            "ACME_easy",
            """
                interface Special : WebGLTexture {};
            dictionary Limits { long? most; };
                interface ACME_easy { undefined limit(long? n, boolean? hard); undefined pick((Int32Array or DOMString)? what, long n); };\
            """,
            "");
    Compiled.generate(
            scratch,
            "--target",
            target,
            "--registry",
            "bundled",
            "--registry",
            file,
            "--status",
            "all")
        .compiles(
            """
            void use(ACMEEasy easy, WebGLDebug debug,  %sWebGLTexture texture) {
              easy.limit(5, true);
              easy.limit(null, null);
              easy.pickWithoutWhat(1);
              Limits.create().setMost(5);
              debug.objectLabelKHR(texture, "x");
              debug.objectLabelKHR(null, "x");
              %sWebGLTexture inherited = (Special) null;
            }\
            """
                .formatted(
                    target.equals("teavm") ? "org.teavm.jso.webgl." : "",
                    target.equals("teavm") ? "org.teavm.jso.webgl." : ""));
  }

  @Test
  void aMappedParentLeavesItsMembersInTheContext() {
    Compiled mapped =
        Compiled.generate(
            scratch,
            "--target",
            "jsinterop",
            "--extensions",
            "none",
            "--type-mapping",
            "WebGLRenderingContext=java.lang.Thread,Float32Array=java.io.File");
    assertThat(mapped.methods("WebGL2RenderingContext"))
        .contains(
            "void clear(int)",
            "void uniform4fv(WebGLUniformLocation, File)",
            "void bufferData(int, Object, int)");
    assertThat(mapped.methods("WebGLCalls")).contains("String getParameterAsString(Object, int)");
  }

  @Test
  void theJavadocGivesFactsAndLinks() {
    assertThat(source("jsinterop/dev/khrogen/webgl/WebGL1Constants.java"))
        .contains(
            "{@code 0x0D33}, for {@code getParameter(pname)}, which returns {@code GLint}; call"
                + " {@code getParameterAsInt}.");
    assertThat(source("plain/dev/khrogen/webgl/WebGLDrawBuffers.java"))
        .contains(
            "WebGL 2 has this built in, as {@link WebGL2RenderingContext#drawBuffers drawBuffers}.",
            "@param buffers each such as {@link WebGL1Constants#NONE NONE}")
        .doesNotContain("The function", "Revisions:");
    assertThat(source("plain/dev/khrogen/webgl/WebGLRenderingContext.java"))
        .contains("with {@link EXTBlendMinmax}, {@link EXTBlendMinmaxConstants#MIN_EXT MIN_EXT}");
  }

  private String source(String path) {
    return Fixtures.read(scratch.resolve(path)).replaceAll("\\s*\n\\s*\\*\\s+", " ");
  }
}
