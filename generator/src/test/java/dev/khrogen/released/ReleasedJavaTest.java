package dev.khrogen.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.khrogen.testing.Fixtures;
import dev.khrogen.testing.Run;
import dev.khrogen.testing.Upstream;
import java.nio.file.Path;
import java.util.SortedSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the Java API and the generated code to what was released. */
class ReleasedJavaTest {
  private static final Pattern API =
      Pattern.compile(
          "dev\\.khrogen\\.(\\w+|diagnostic\\.(Diagnostic|Location|Topic)|model\\.Status)");
  private static final String BEFORE =
      """
      package p;
      import absent.Thing;
      public class A implements Runnable {
        public static final int SIZE = 4;
        public interface Hook { default void after() {} }
        public void run() {}
        public int count(Thing thing, String... names) { return 0; }
        public absent.Box<String> box() { return null; }
      }
      """;

  @TempDir Path scratch;

  @Test
  void theJavaApiIsKept() {
    Released.assertKept("api", JavaSurface.of(Path.of("src/main/java"), API.asMatchPredicate()));
  }

  @Test
  void theApiOfTheRegistryJarIsKept() {
    Released.assertKept(
        "registry-api", JavaSurface.of(Path.of("../registry-xml/src/main/java"), name -> true));
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "teavm", "jsinterop"})
  void theCodeForWebGlIsKept(String target) {
    Released.assertKept("webgl-" + target, generated("--status", "all", "--target", target));
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "ffm"})
  void theCodeForAMadeUpOpenGlEsIsKept(String target) {
    Released.assertKept(
        "made-up-gles-" + target,
        generated("--registry", Released.FOLDER.resolve("gles.xml"), "--target", target));
  }

  @Tag("conformance")
  @ParameterizedTest
  @ValueSource(strings = {"plain", "ffm"})
  void theCodeForOpenGlEsIsKept(String target) {
    Released.assertKept(
        "gles-" + target,
        generated(
            "--registry",
            Upstream.registry("opengl/xml/gl.xml"),
            "--api",
            "gles2",
            "--target",
            target));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          public int count     | int count            | int count(absent.Thing
          public int count     | public long count    | int count(absent.Thing
          public int count     | public static int count | int count(absent.Thing
          absent.Thing         | other.Thing          | int count(absent.Thing
          String...            | String[]             | java.lang.String[]...)
          names) {             | names) throws Exception { | int count(absent.Thing
          absent.Box<String>   | absent.Box<Integer>  | box()
          SIZE = 4             | SIZE = 5             | SIZE = 4
          public class         | public final class   | can be extended
          implements Runnable  | ''                   | is a java.lang.Runnable
          default void after() {} | void after();     | after() needs no implementation
          public void run() {} | public void run() {} A() {} | <init>()
          """)
  void theGuardFailsOnABreak(String was, String now, String promise) {
    assertThatThrownBy(
            () -> Released.assertKept(surface(BEFORE), surface(BEFORE.replace(was, now))))
        .hasMessageContaining("gone or changed")
        .hasMessageContaining(promise);
  }

  @Test
  void additionsAndMovesToASuperclassPass() {
    String after =
        BEFORE
                .replace("implements Runnable", "extends Base")
                .replace("public void run() {}", "public void more() {}")
            + "class Base implements Runnable { public void run() {} }";
    assertThat(surface(after)).containsAll(surface(BEFORE)).contains("p.A: void more()");
  }

  private SortedSet<String> surface(String source) {
    Fixtures.write(scratch.resolve("p/A.java"), source);
    return JavaSurface.of(scratch, name -> true);
  }

  private SortedSet<String> generated(Object... options) {
    Run.generate(scratch, options).exits(0);
    return JavaSurface.of(scratch, name -> true);
  }
}
