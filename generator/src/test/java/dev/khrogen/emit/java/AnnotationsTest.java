package dev.khrogen.emit.java;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.khrogen.released.Released;
import dev.khrogen.testing.Compiled;
import dev.khrogen.testing.Fixtures;
import dev.khrogen.testing.Run;
import java.lang.reflect.AnnotatedType;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnnotationsTest {
  @TempDir Path scratch;

  /** Under release 8, javac warns that it does not know where NullMarked may stand. */
  private Class<?> compile(String type, Object... options) throws Exception {
    Path sources = scratch.resolve("src");
    Run.generate(sources, "--annotations", "jspecify", "--package", "p", options).isClean();
    Compiled.javac(
        sources,
        scratch.resolve("classes"),
        "-Xlint:all,-path,-classfile",
        "-Xdoclint:all/protected",
        "-cp",
        System.getProperty("java.class.path"));
    return new URLClassLoader(new URL[] {scratch.resolve("classes").toUri().toURL()})
        .loadClass("p." + type);
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "teavm", "jsinterop"})
  void whatTheIdlLetsBeNullIsMarked(String target) throws Exception {
    Path file =
        Fixtures.extension(
            scratch,
            "ACME_n",
            "interface ACME_n { DOMString? a(DOMString x, WebGLTexture? y); sequence<DOMString>?"
                + " b(); any c(); sequence<DOMString?> d(); };",
            "");
    Class<?> type = compile("ACMEN", "--registry", file, "--target", target);
    assertThat(type.getPackage().isAnnotationPresent(NullMarked.class)).isTrue();
    assertThat(signatures(type)).contains("a?(!?)", "b?()", "c?()", "d!()");
    assertThat(type.getMethod("d").getAnnotatedReturnType().toString()).contains("Nullable");
  }

  @Test
  void pointersOfANativeApiAreMarked() throws Exception {
    assertThat(signatures(compile("GLES20", "--registry", Released.FOLDER.resolve("gles.xml"))))
        .contains("glGetWords?(!)", "glGenThings!(!?)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "teavm", "jsinterop"})
  void byDefaultNothingNeedsThem(String target) {
    Run.generate(scratch, "--extensions", "none", "--target", target).isClean();
    assertThat(Fixtures.tree(scratch, ".java").values())
        .isNotEmpty()
        .noneMatch(source -> source.contains("jspecify") || source.contains("@Nullable"));
  }

  @Test
  void anotherKindIsWrongUsage() {
    assertThat(Run.generate(scratch, "--annotations", "jsr305").exits(2).err())
        .contains("choose from none, jspecify");
  }

  private static Stream<String> signatures(Class<?> type) {
    return Stream.of(type.getMethods())
        .map(
            m ->
                m.getName()
                    + mark(m.getAnnotatedReturnType())
                    + Stream.of(m.getAnnotatedParameterTypes())
                        .map(AnnotationsTest::mark)
                        .collect(joining("", "(", ")")));
  }

  private static String mark(AnnotatedType type) {
    return type.isAnnotationPresent(Nullable.class) ? "?" : "!";
  }
}
