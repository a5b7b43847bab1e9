package dev.khrogen.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.khrogen.testing.Fixtures;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Shows that the guard of the released surface sees what it should. */
class JavaSurfaceTest {
  private static final String BEFORE =
      """
      package p;
      import static java.lang.foreign.ValueLayout.JAVA_INT;
      import java.lang.foreign.MemorySegment;
      public class A implements Runnable {
        public static final int SIZE = 4;
        public static final MemorySegment NONE = MemorySegment.NULL;
        public interface Hook { default void after() {} }
        public interface Late extends Hook {}
        public void run() {}
        public int count(MemorySegment memory, String... names) { return 0; }
        public void fill(MemorySegment memory) {}
        public void fill(int[] numbers) {}
        public java.util.List<String> names() { return null; }
      }
      """;

  private static JavaSurface before;

  @TempDir Path scratch;

  @BeforeAll
  static void readTheRelease(@TempDir Path folder) {
    before = surface(folder, BEFORE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          public int count        | int count                   | int count(
          public int count        | public long count           | int count(
          public int count        | public static int count     | int count(
          count(MemorySegment     | count(MemorySegment.Scope   | int count(java.lang.foreign
          String...               | String[]                    | java.lang.String[]...)
          names) {                | names) throws Exception {   | int count(
          fill(int[]              | fill(long[]                 | fill(int[])
          List<String>            | List<Integer>               | names()
          SIZE = 4                | SIZE = 5                    | SIZE = 4
          public class            | public final class          | can be extended
          implements Runnable     | ''                          | is a java.lang.Runnable
          Late extends Hook       | Late                        | Late: is a p.A.Hook
          default void after() {} | void after();               | after() needs no implementation
          public void run() {}    | public void run() {} A() {} | <init>()
          """)
  void theGuardFailsOnABreak(String was, String now, String promise) {
    JavaSurface after = surface(scratch, BEFORE.replace(was, now));
    assertThatThrownBy(() -> Released.assertKept(before.essential(), after.all()))
        .hasMessageContaining("gone or changed")
        .hasMessageContaining(promise);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          return 0;             | return 0                        | ';' expected
          fill(int[]            | fill(Forgotten                  | Forgotten
          implements Runnable   | extends Forgotten               | Forgotten
          SIZE = 4              | SIZE = Forgotten.SIZE           | Forgotten
          fill(int[]            | fill(dev.khrogen.Khrogen        | does not exist
          foreign.MemorySegment | foreign.MemorySegmnt            | MemorySegmnt
          lang.foreign.ValueL   | lang.other.ValueL               | java.lang.other
          fill(int[]            | fill(MemorySegment              | already defined
          interface Late        | interface Hook                  | already defined
          MemorySegment NONE    | MemorySegment SIZE              | already defined
          public class A        | class A {} public class A       | duplicate class
          """)
  void anErrorOfTheCompilerFails(String was, String now, String error) {
    assertThatThrownBy(() -> surface(scratch, BEFORE.replace(was, now)))
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll("errors of javac", "A.java", error);
  }

  @Test
  void additionsAndMovesToASuperclassPass() {
    Fixtures.write(
        scratch.resolve("p/Hidden.java"),
        "package p; class Hidden { public static class Base implements Runnable {"
            + " public void run() {} } }");
    String after =
        BEFORE
            .replace("implements Runnable", "extends Hidden.Base")
            .replace("public void run() {}", "public void more() {}");
    assertThat(surface(scratch, after).essential())
        .containsAll(before.essential())
        .contains("p.A: void more()")
        .noneMatch(promise -> promise.contains("Hidden"));
  }

  @Test
  void anInheritedMemberIsRecordedOnce() {
    assertThat(before.all()).contains("p.A.Hook: void after()", "p.A.Late: void after()");
    assertThat(before.essential())
        .contains("p.A.Hook: void after()")
        .doesNotContain("p.A.Late: void after()");
  }

  private static JavaSurface surface(Path folder, String source) {
    Fixtures.write(folder.resolve("p/A.java"), source);
    return JavaSurface.of(folder, name -> true);
  }
}
