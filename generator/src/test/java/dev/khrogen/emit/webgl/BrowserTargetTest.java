package dev.khrogen.emit.webgl;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.khrogen.testing.Browser;
import dev.khrogen.testing.Compiled;
import dev.khrogen.testing.Fixtures;
import dev.khrogen.testing.Run;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Compiles one program with TeaVM, to JavaScript and to WebAssembly, and with GWT, and runs it in
 * Chromium.
 */
@Tag("conformance")
class BrowserTargetTest {
  private static final String MOCK =
      """
      enum Mood { "calm" };
      dictionary Options { Mood mood; };
      dictionary Base { GLuint all = 0xFFFFFFFF; };
      dictionary Sizes : Base { long? most = 3; boolean on = true; any extra; sequence<long> ids = []; };
      callback Step = long (long n);
      interface ACME_mock {
        undefined take(long long ticks, Int32List values, optional Options options);
        undefined default(DOMString first, long... rest);
        unsigned long long ticks();
        DOMString? maybe(boolean yes);
        long each(Step step);
        Promise<sequence<DOMString>> later();
        readonly attribute long age;
        readonly attribute GLuint mask;
        GLuint index();
        octet level();
        sequence<GLuint>? indices();
        sequence<sequence<DOMString>> rows();
        undefined limit(long? n);
        undefined fill(Int32List? values);
        undefined give(any first, any... rest);
        any query();
      };\
      """;
  private static final List<String> UPLOADS =
      List.of(
          "arrays=255,2,3,128,5,6,7,8,255,0,0,255 12 1.5,3 0",
          "wrong=pixels of the type 0x1401 need the elements of Uint8Array, but this Java array has"
              + " those of Float32Array",
          "wrong=an array is no image",
          "wrong=an ArrayBuffer is no image",
          "wrong=WebGL takes arrays of byte, short, char, int and float, and no others");
  private static final List<String> BUFFERS =
      List.of(
          "buffers=[2, 3] [7, 8] 1.5 0",
          "wrong=this buffer is big-endian",
          "wrong=pixels of the type 0x1401 need the elements of Uint8Array, but this buffer has"
              + " those of Float32Array",
          "wrong=these pixels must start at a multiple of 4 bytes in their buffer",
          "wrong=this call takes a typed array, or a java.nio buffer of bytes, shorts, chars, ints"
              + " or floats");

  @TempDir Path scratch;

  @ParameterizedTest
  @EnumSource
  void runsInChromium(WebCompiler compiler) throws Exception {
    String target = compiler.target;
    Path sources = scratch.resolve("src");
    Run.generate(
            sources,
            "--target",
            target,
            "--registry",
            "bundled",
            "--registry",
            Fixtures.extension(scratch, "ACME_mock", MOCK, ""))
        .isClean();
    Fixtures.write(
        sources.resolve("app/Everything.java"),
        everything(sources, Compiled.of(sources, "dev.khrogen.webgl")));
    Fixtures.write(sources.resolve("app/Scenario.java"), Fixtures.browserFile("Scenario.java"));
    Fixtures.write(sources.resolve("app/Host.java"), Fixtures.browserFile(target + "/Host.java"));
    String script = compiler.compile(sources);

    List<String> results =
        Browser.CHROMIUM.run(scratch, Fixtures.browserFile("harness.js"), script).lines().toList();
    assertThat(results)
        .filteredOn(line -> !line.startsWith("offered"))
        .containsExactlyInAnyOrderElementsOf(
            Stream.concat(answers().stream(), own(compiler)).toList());
    assertThat(results)
        .filteredOn(line -> line.startsWith("offered"))
        .hasSize(2)
        .allSatisfy(
            line -> assertThat(Integer.parseInt(line.replaceAll(".*=", ""))).isGreaterThan(24));
    assertThat(script)
        .as("what the program does not use")
        .doesNotContain(
            "mipChainByteLength", "getParameterAsWebGLSampler", "texSubImage3D", "WebGL1Constants");
  }

  private static Stream<String> own(WebCompiler compiler) {
    return switch (compiler) {
      case TEAVM ->
          Stream.concat(BUFFERS.stream(), Stream.of("own=9", "heap=[0.5, 0.0, 0.0, 1.0]"));
      case WEBASSEMBLY ->
          Stream.concat(
              BUFFERS.stream(),
              Stream.of(
                  "own=1",
                  "heap=WebAssembly passes only direct buffers; make this one with"
                      + " ByteBuffer.allocateDirect"));
      case GWT ->
          Stream.concat(UPLOADS.stream(), Stream.of("own=give(1,2.5,\"c\",true) [1,7.5,3] -1 -1"));
    };
  }

  private static List<String> answers() {
    // The 50 functions have 49 names: two extensions have queryCounterEXT.
    return List.of(
        "mismatches=",
        "called=49",
        "lookup=true true null",
        "registry=INVALID_VALUE[COMPRESSED_RGBA_ASTC_6x6_KHR]-1",
        "calls=take(1099511627776,[1,2]) take(3,[4],{\"mood\":\"calm\"}) default(\"x\",1,2)",
        "results=1099511627776 text null 21 5",
        "promise=ab",
        "unsigned=true true -56 [-1, 2] b",
        "eased=limit(5) limit(null) give({\"most\":7,\"on\":true,\"ids\":[],\"all\":-1})"
            + " fill(null)",
        "big=8589934593 1",
        "queries=true 1.0 true [0, 0, 4, 1] [true, true, true, true] [0.0, 1.0] true"
            + " 4294967295",
        "wrong=getParameterAsInt was to return a number, but returned a string",
        "wrong=getParameterAsIntArray was to return integers, but returned floats",
        "wrong=getParameterAsIntArray was to return integers, but returned an array that starts"
            + " with a boolean",
        "wrong=getParameterAsFloatArray was to return floats, but returned integers",
        "wrong=getParameterAsWebGLTexture was to return WebGLTexture, but returned WebGLProgram",
        "wrong=getParameterAsInt was to return an integer, but returned a fraction",
        "undefined=true true true true true true true",
        "formats=true false RGB with FLOAT is not renderable in Firefox and WebKit; the nearest"
            + " that works in all is RGBA with FLOAT",
        "transfers=258 ff0000ff 16777217 true true 1 false 23 0",
        "current=true",
        "calls2=true 0",
        "lost=0 false null null",
        "profiles=ldr",
        "offset=..#.",
        "multi=#..#",
        "instanced=###.",
        "vao=true false true",
        "drawBuffers=0 .... 0",
        "uploads=0 wrong, some refused: true",
        "timer=true true",
        "restored=true");
  }

  /** libGDX's classes are JavaScriptObjects, and Elemental2's native classes. */
  @Test
  void mappedClassesOfBothKindsRunInGwt() throws Exception {
    Path sources = scratch.resolve("src");
    Run.generate(
            sources,
            "--target",
            "jsinterop",
            "--type-mapping",
            "WebGLRenderingContext=app.Host.Context,WebGLTexture=app.Host.Texture,ArrayBufferView=com.google.gwt.typedarrays.shared.ArrayBufferView")
        .isClean();
    Fixtures.write(
        sources.resolve("app/Host.java"), Fixtures.browserFile("jsinterop/mapped/Host.java"));
    assertThat(Browser.CHROMIUM.run(scratch, WebCompiler.GWT.compile(sources))).isEqualTo("true 0");
  }

  /**
   * Writes a class that compares every extension with the live one, and calls every method on a
   * mock.
   */
  private static String everything(Path sources, Compiled code) {
    StringBuilder live = new StringBuilder();
    StringBuilder calls = new StringBuilder();
    Fixtures.tree(sources, "Constants.java").keySet().stream()
        .map(path -> path.replaceAll(".*/|Constants.java", ""))
        .filter(type -> !type.matches("WebGL\\d|ACME.*"))
        .forEach(
            type -> {
              String object = "gl.getExtension('\" + " + type + ".NAME + \"').";
              live.append("if (" + type + ".get(Host.gl()) != null) { offered++;\n");
              for (java.lang.reflect.Field field : code.type(type + "Constants").getFields()) {
                live.append(
                    "expect(\""
                        + object
                        + field.getName()
                        + " === \" + "
                        + type
                        + "Constants."
                        + field.getName()
                        + ");\n");
              }
              for (Method method : code.type(type).getDeclaredMethods()) {
                if (!method.isSynthetic()
                    && !method.getName().matches("get|require|.*[A-Z]As[A-Z].*")) {
                  live.append(
                      "expect(\"typeof " + object + method.getName() + " === 'function'\");\n");
                  calls.append(
                      type
                          + ".get(Host.gl())."
                          + method.getName()
                          + Stream.of(method.getParameterTypes())
                              .map(BrowserTargetTest::anyValue)
                              .collect(joining(", ", "(", ");\n")));
                }
              }
              live.append("}\n");
            });
    return """
    package app;
    import dev.khrogen.webgl.*;
    final class Everything {
      static String mismatches = "";
      static void expect(String test) { mismatches += Host.js(test).equals("true") ? "" : test + "; "; }
      static void check() {
        for (String kind : new String[] {"webgl", "webgl2"}) {
          Host.js("fresh('" + kind + "')");
          int offered = 0;
          %s
          Scenario.say("offered " + kind, offered);
        }
        Scenario.say("mismatches", mismatches);
        Host.js("mock(/./)");
        %s
        Scenario.say("called", Host.js("new Set(taken().split(' ').map(call => call.split('(')[0])).size"));
      }
    }\
    """
        .formatted(live, calls);
  }

  private static String anyValue(Class<?> type) {
    if (type.isPrimitive()) {
      return type == boolean.class ? "true" : "1";
    }
    return type.isArray()
        ? "new " + type.getComponentType() + "[1]"
        : "(" + type.getName() + ") null";
  }
}
