package dev.khrogen.emit.webgl;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.khrogen.testing.Compiled;
import dev.khrogen.testing.Fixtures;
import dev.khrogen.testing.Run;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiles and runs the code for one made-up extension that uses all of Web IDL. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class TypeMappingTest {
  static final String IDL =
      """
      typedef unsigned long long Ticks;
      typedef (DOMString or long) Key;
      enum Mood { "calm", "very-loud", "" };
      callback Listener = boolean (Key key, optional double weight);
      callback interface Watcher { undefined saw(Gadget gadget); };
      dictionary Base { required DOMString title; };
      dictionary Options : Base { GLuint count = 3; Mood mood = "very-loud"; float? gain = 0.5; sequence<long> ids = []; };
      partial dictionary Options { boolean loud = true; };
      [Exposed=(Window,Worker), LegacyFactoryFunction=Make(long size)]
      interface Gadget : WebGLObject { constructor(); const short LIMIT = -2; readonly attribute Ticks age; attribute Mood mood; };
      interface mixin Extras { const GLenum FROM_MIXIN = 017; undefined fromMixin(); };
      interface Legacy { void old(in GLint[] values, float[]?[] rows); };
      interface ACME_kitchen_sink {
        const GLenum ALL_BITS = 0xFFFFFFFF;
        const GLuint DECIMAL = 4000000000;
        const Ticks FOREVER = 0xFFFFFFFFFFFFFFFF;
        const GLint64 SMALL = 5;
        const GLfloat HALF = .5;
        const unrestricted double LOWEST = -Infinity;
        const boolean YES = true;
        Ticks scalars(octet a, unsigned short b, GLintptr c, unrestricted float d, double e, GLint? f);
        undefined buffers(Uint8Array a, Int16Array b, BigInt64Array c, Float64Array d, ArrayBufferView e);
        long sum(([AllowShared] Int32Array or sequence<GLint>) values, optional long start = 10);
        undefined maybe(optional Options options = {}, optional Listener? listener);
        Promise<sequence<Gadget?>> later(record<DOMString, GLenum> names, HTMLVideoElement video);
        Key key(any value, object other);
        undefined log(DOMString format, long... values);
        undefined same(GLint a);
        undefined same(GLuint a);
        long _interface(long class, long _default);
        long wait();
      };
      partial interface ACME_kitchen_sink { undefined fromPartial(); };
      ACME_kitchen_sink includes Extras;
      ACME_kitchen_sink implements Legacy;
      """;

  private Path scratch;
  private Path file;
  private Compiled code;

  @BeforeAll
  void compile(@TempDir Path folder) {
    scratch = folder;
    file = Fixtures.extension(scratch, "ACME_kitchen_sink", IDL, "");
    Run.generate(scratch.resolve("out"), "--registry", file).isClean();
    code = Compiled.of(scratch.resolve("out"), "dev.khrogen.webgl");
  }

  @Test
  void methods() {
    assertThat(code.methods("ACMEKitchenSink"))
        .containsExactlyInAnyOrder(
            "long scalars(byte, short, long, float, double, Integer)",
            "void buffers(ByteBuffer, ShortBuffer, LongBuffer, DoubleBuffer, Buffer)",
            "int sum(IntBuffer, int)",
            "int sum(int[], int)",
            "int sum(IntBuffer)",
            "int sum(int[])",
            "void maybe(Options, Listener)",
            "void maybe(Options)",
            "void maybe()",
            "CompletionStage<Gadget[]> later(Map<String, Integer>, HTMLVideoElement)",
            "DOMStringOrLong key(Object, JsObject)",
            "void log(String, int[])",
            "void same(int)",
            "int interface_(int, int)",
            "int wait_()",
            "void fromPartial()",
            "void fromMixin()",
            "void old(int[], float[][])");
    assertThat(code.methods("Gadget"))
        .containsExactlyInAnyOrder("long getAge()", "Mood getMood()", "void setMood(Mood)");
    assertThat(code.type("Gadget").getInterfaces()).containsExactly(code.type("WebGLObject"));
  }

  @Test
  void constants() {
    assertThat(
            Stream.of(
                    "ALL_BITS",
                    "DECIMAL",
                    "FOREVER",
                    "SMALL",
                    "HALF",
                    "LOWEST",
                    "YES",
                    "FROM_MIXIN")
                .map(name -> code.constant("ACMEKitchenSinkConstants", name)))
        .containsExactly(
            -1, (int) 4_000_000_000L, -1L, 5L, 0.5f, Double.NEGATIVE_INFINITY, true, 15);
    assertThat(code.constant("Gadget", "LIMIT")).isEqualTo(-2);
  }

  @Test
  void dictionariesEnumsCallbacksAndUnionsWork() {
    assertThat(
            code.values(
                "new Options().getCount()",
                "new Options().getMood().value()",
                "new Options().getGain()",
                "new Options().getIds().length",
                "new Options().getLoud()",
                "new Options().getTitle()",
                "((Listener) (key, weight) -> key.asLong().get() == 7 &&"
                    + " key.asDOMString().isEmpty()).call(DOMStringOrLong.ofLong(7), 1)"))
        .containsExactly("3", "very-loud", "0.5", "0", "true", "null", "true");
  }

  @Test
  void overloadsLeadToOneMethod(@TempDir Path folder) {
    Path adder =
        Fixtures.extension(
            folder,
            "ACME_add",
            "interface ACME_add { long sum(Int32List a, Float32List? b, optional long start = 10);"
                + " };",
            "");
    assertThat(
            Compiled.generate(folder, "--registry", adder)
                .eval(
                    String.class,
                    """
                    ACMEAdd add = (a, b, start) -> start + a.get(0) + (b == null ? 0 : (int) b.get(1));
                    return add.sum(new int[] {1}, new float[] {0, 20}) + " " + add.sum(IntBuffer.wrap(new int[] {2}), (float[]) null, 0);
                    """))
        .isEqualTo("31 2");
  }

  @Test
  void manyUnionsDoNotMultiply(@TempDir Path folder) {
    String parameters =
        IntStream.range(0, 30).mapToObj(i -> "Int32List p" + i).collect(joining(", "));
    Path wide =
        Fixtures.extension(
            folder, "ACME_wide", "interface ACME_wide { undefined f(" + parameters + "); };", "");
    assertThat(Compiled.generate(folder, "--registry", wide).methods("ACMEWide")).hasSize(2);
  }

  @Test
  void theCatalogKeepsEverything() {
    Path catalog = scratch.resolve("catalog.xml");
    Run.khrogen("catalog", "--registry", file, "--output", catalog).isClean();
    Run.generate(scratch.resolve("again"), "--registry", catalog).isClean();
    assertThat(Fixtures.tree(scratch.resolve("again"), ".java"))
        .isEqualTo(Fixtures.tree(scratch.resolve("out"), ".java"));
  }

  @Test
  void usersPlugInTheirOwnClasses(@TempDir Path folder) {
    Run run =
        Run.generate(
                folder.resolve("out"),
                "--registry",
                file,
                "--type-mapping",
                "Gadget=java.lang.Thread,Promise=java.util.concurrent.Future,HTMLVideoElement=java.io.File,Uint8Aray=java.io.File")
            .exits(0);
    assertThat(run.err())
        .contains("the mapping of Uint8Aray is not used", "did you mean Uint8Array?");
    assertThat(Compiled.of(folder.resolve("out"), "dev.khrogen.webgl").methods("ACMEKitchenSink"))
        .contains("Future<Thread[]> later(Map<String, Integer>, File)");
    assertThat(folder.resolve("out/dev/khrogen/webgl/Gadget.java")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"teavm", "jsinterop"})
  void allOfItCompilesForTheBrowser(String target, @TempDir Path folder) {
    assertThat(
            Compiled.generate(
                    folder,
                    "--registry",
                    "bundled",
                    "--registry",
                    file,
                    "--status",
                    "all",
                    "--target",
                    target)
                .methods("ACMEKitchenSink"))
        .contains("int sum(Int32Array, int)", "int sum(int[])");
  }
}
