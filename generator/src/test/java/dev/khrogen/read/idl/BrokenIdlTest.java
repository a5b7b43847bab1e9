package dev.khrogen.read.idl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.khrogen.testing.Compiled;
import dev.khrogen.testing.Fixtures;
import dev.khrogen.testing.Run;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BrokenIdlTest {
  @TempDir Path scratch;

  private Path withMember(String member) {
    return Fixtures.extension(
        scratch,
        "ACME_x",
        "interface ACME_x {\n  undefined before(); const GLenum A = 1;\n"
            + member
            + "\n  undefined after();\n};",
        "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          const GLenum B = ;                        | 18 | expected a value, found ';'
          const GLenum B = 0x12G4;                  | 18 | expected a value, found '0x12G4'
          const GLenum B = 2                        | 19 | expected ';' after '2'
          const GLenum B = 0x100000000;             | 1  | B = 0x100000000 does not fit its type GLenum
          const GLenum A = 2;                       | 1  | A is 2 here, but 1 at
          f(long a);                                | 1  | an operation needs a return type and a name
          undefined f(sequence<long> a b);          | 33 | expected ')', found 'b'
          undefined f(long or float a);             | 18 | a union type needs parentheses
          undefined f(GLunit a);                    | 1  | unknown type GLunit; did you mean GLuint?
          undefined f(undefined a);                 | 1  | only a result can have the type undefined
          undefined f(long a;                       | 19 | expected ')', found ';'
          [Open undefined f();                      | 20 | expected ']', found ';'
          """)
  void aBrokenMemberIsLocatedAndAloneLeftOut(String member, int column, String message) {
    Path file = withMember(member);
    Path out = scratch.resolve("out");
    assertThat(Run.generate(out, "--registry", file).exits(1).err())
        .startsWith(file + ":" + (Fixtures.IDL_LINE + 2) + ":" + column + ": error: " + message)
        .hasLineCount(2);
    assertThat(out).doesNotExist();

    assertThat(Run.generate(out, "--registry", file, "--keep-going").exits(0).err())
        .contains(message);
    assertThat(Fixtures.code(out).get("dev/khrogen/webgl/ACMEX.java"))
        .contains("void before();", "void after();")
        .doesNotContain(" f(");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          interface ACME_x { undefined f(); }                     | void f();
          interface ACME_x { undefined f(void); };                | void f();
          interface ACME_x { bool f(enum e); };                   | boolean f(int e);
          interface ACME_x { typedef double T; T f(); };          | double f();
          interface ACME_x { undefined f(long object); };         | void f(int object);
          interface ACME_other { undefined f(); };                | void f();
          interface ACME_x { undefined f(Teapot pot); };          | void f(Teapot pot);
          interface ACME_x { iterable<long>; getter long f(); };  | int f();
          """)
  void aSlipIsReadWithAWarning(String idl, String method) {
    Path file = Fixtures.extension(scratch, "ACME_x", idl, "");
    assertThat(Run.generate(scratch.resolve("out"), "--registry", file).exits(0).err())
        .startsWith(file + ":" + Fixtures.IDL_LINE + ":")
        .contains(": warning: ");
    assertThat(scratch.resolve("out/dev/khrogen/webgl/ACMEX.java")).content().contains(method);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          typedef A B; typedef B A;                     | is defined in terms of itself
          interface A : B {}; interface B : A {};       | is defined in terms of itself
          interface A {}; dictionary A {};              | A is already defined at
          dictionary D {}; interface A : D {};          | cannot inherit from dictionary D
          typedef float GLenum;                         | GLenum is defined differently at
          ACME_x includes Nothing;                      | Nothing is no mixin
          /* open                                       | this comment is never closed
          """)
  void aBrokenDefinitionLeavesCodeThatCompiles(String idl, String message) {
    Path file =
        Fixtures.extension(scratch, "ACME_x", "interface ACME_x { GLenum f(); }; " + idl, "");
    assertThat(Run.generate(scratch.resolve("out"), "--registry", file).exits(1).err())
        .contains(message);
    assertThat(Compiled.generate(scratch, "--registry", file, "--keep-going").methods("ACMEX"))
        .containsExactly("int f()");
  }

  @Test
  void linesSurviveCommentsAndCdata() {
    Path file =
        Fixtures.write(
            scratch.resolve("extension.xml"),
            """
            <draft><name>ACME_x</name><idl>interface ACME_x { <!-- one
            two
            --> undefined f(); <![CDATA[ sequence<long> g(;
            ]]> long h(; };</idl></draft>\
            """);
    assertThat(Run.generate(scratch.resolve("out"), "--registry", file).exits(1).err())
        .contains(file + ":3:47: error", file + ":4:12: error");
  }
}
