package dev.khrogen.emit.webgl;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.khrogen.testing.Browser;
import dev.khrogen.testing.Expected;
import dev.khrogen.testing.Fixtures;
import dev.khrogen.testing.Run;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Calls every operation of both contexts and of the extensions on offer, from JavaScript and from
 * Java with each kind of data. The browser must get the same arguments, and Java the same answers.
 */
@Tag("conformance")
class OperationsTest {
  private static final List<String> CONTEXTS = List.of("webgl", "webgl2");

  /** These set an error by design, or where the driver has no timestamps. */
  private static final String MAY_FAIL = ".*\\.(loseContext|restoreContext|queryCounterEXT)\\(.*";

  @TempDir Path scratch;

  @ParameterizedTest
  @EnumSource
  void javaGetsTheAnswersOfJavaScript(WebCompiler compiler) throws IOException {
    List<String> kinds =
        compiler == WebCompiler.GWT
            ? List.of("Typed", "Arrays")
            : List.of("Typed", "Arrays", "Buffers");
    String program = compiler.compile(sources(compiler, kinds));
    Stream.of(Browser.values())
        .parallel()
        .forEach(
            browser -> {
              Map<String, List<String>> runs = run(browser, program);
              for (String context : CONTEXTS) {
                List<String> expected = runs.getOrDefault(context + " JavaScript", List.of());
                assertThat(missing(context, expected)).as("not called in %s", browser).isEmpty();
                assertThat(expected)
                    .as("errors in %s", browser)
                    .filteredOn(line -> line.matches(".* error [^0].*") && !line.matches(MAY_FAIL))
                    .isEmpty();
                for (String kind : kinds) {
                  List<String> actual = runs.getOrDefault(context + " " + kind, List.of());
                  for (int i = 0; i < Math.min(actual.size(), expected.size()); i++) {
                    assertThat(actual.get(i))
                        .as("%s, %s, %s", browser, context, kind)
                        .isEqualTo(expected.get(i));
                  }
                  assertThat(actual).hasSameSizeAs(expected);
                }
              }
            });
  }

  /** Returns what each run noted. */
  private Map<String, List<String>> run(Browser browser, String program) {
    String javaScript =
        CONTEXTS.stream()
            .map(
                context ->
                    "inJavaScript('%s', String.raw`%s`);"
                        .formatted(context, javaScript(calls(context))))
            .collect(joining());
    try {
      String report =
          browser.run(scratch, Fixtures.browserFile("operations/recorder.js"), javaScript, program);
      assertThat(report).as("%s", browser).startsWith("webgl JavaScript\toffered");
      return report
          .lines()
          .map(line -> line.split("\t", 2))
          .collect(
              Collectors.groupingBy(
                  cells -> cells[0], Collectors.mapping(cells -> cells[1], Collectors.toList())));
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  /** Returns the operations, by the independent tables, that a browser has and a run left out. */
  private static List<String> missing(String context, List<String> trace) {
    List<String> offered = List.of(trace.get(0).split(" "));
    Stream<String> core =
        Expected.rows("webgl-core-members.tsv.gz").stream()
            .filter(row -> row.get("kind").equals("operation"))
            .filter(
                row ->
                    row.get("definition")
                        .matches(
                            context.equals("webgl") ? "WebGLRendering.*" : "WebGL2?Rendering.*"))
            .map(row -> row.get("name"))
            .filter(name -> !name.equals("drawingBufferStorage") || offered.contains(name))
            .map(name -> "gl." + name);
    Stream<String> extensions =
        Expected.rows("webgl-operations.tsv").stream()
            .filter(row -> offered.contains(row.get("extension")))
            .map(row -> row.get("extension") + "." + row.get("name"));
    List<String> all = Stream.concat(core, extensions).distinct().toList();
    assertThat(all).hasSizeGreaterThan(context.equals("webgl") ? 140 : 225);
    return all.stream()
        .filter(name -> trace.stream().noneMatch(line -> line.startsWith(name + "(")))
        .toList();
  }

  private static String calls(String context) {
    return Stream.of(Fixtures.browserFile("operations/calls.txt").split("(?m)^== "))
        .map(section -> section.split("\n", 2))
        .filter(section -> List.of(section[0].split(" ")).contains(context))
        .map(section -> section[1])
        .collect(joining());
  }

  private static String javaScript(String calls) {
    return Pattern.compile("(info|format|attributes)\\.(?:get|is)(\\w)(\\w+)\\(\\)")
        .matcher(calls)
        .replaceAll(getter -> "$1." + getter.group(2).toLowerCase(Locale.ROOT) + "$3")
        .replaceAll("(\\.get\\w+?)As[A-Z]\\w+\\(", "$1(")
        .replaceAll("(\\w+)\\.get\\(gl\\)", "extension('$1')")
        .replaceAll("(\\.\\d+)f", "$1");
  }

  private Path sources(WebCompiler compiler, List<String> kinds) {
    Path sources = scratch.resolve("src");
    Run.generate(sources, "--target", compiler.target).isClean();
    String constants =
        Stream.of(
                "WebGL2",
                "ANGLEInstancedArrays",
                "EXTClipControl",
                "EXTDisjointTimerQuery",
                "EXTPolygonOffsetClamp",
                "WebGLCompressedTextureS3tc",
                "WebGLDrawBuffers",
                "WebGLPolygonMode",
                "WebGLProvokingVertex")
            .map("import static dev.khrogen.webgl.%sConstants.*;\n"::formatted)
            .collect(joining());
    boolean gwt = compiler == WebCompiler.GWT;
    for (String kind : kinds) {
      StringBuilder runs = new StringBuilder();
      for (String context : CONTEXTS) {
        String type =
            (gwt ? "" : "org.teavm.jso.webgl.")
                + context.replace("webgl", "WebGL")
                + "RenderingContext";
        String calls =
            gwt
                ? calls(context).replace("attributes.is", "attributes.get")
                : calls(context)
                    .replaceAll("\\bgl\\.(\\w+)\\(", "WebGLCalls.$1(gl, ")
                    .replace("(gl, )", "(gl)");
        runs.append(
            "static void %s() { var gl = (%s) begin(\"%1$s\", \"%s\");%n%s}%n"
                .formatted(context, type, kind, calls));
      }
      Fixtures.write(
          sources.resolve("app/With" + kind + ".java"),
          """
          package app;
          import static app.Answers.*;
          import static app.Data.*;
          import static app.Data.%s.*;
          import dev.khrogen.webgl.*;
          %sfinal class With%1$s {
          %s}
          """
              .formatted(kind, constants, runs));
    }
    String all =
        kinds.stream().map("With%s.webgl(); With%1$s.webgl2(); "::formatted).collect(joining());
    Fixtures.write(
        sources.resolve("app/Host.java"),
        "package app; public final class Host %s { %s Data.finish(); }}"
            .formatted(
                gwt
                    ? "implements com.google.gwt.core.client.EntryPoint { public void"
                        + " onModuleLoad()"
                    : "{ public static void main(String[] args)",
                all));
    Fixtures.write(
        sources.resolve("app/Answers.java"), Fixtures.browserFile("operations/Answers.java"));
    Fixtures.write(
        sources.resolve("app/Data.java"),
        Fixtures.browserFile("operations/" + compiler.target + "/Data.java"));
    return sources;
  }
}
