package dev.khrogen.read.c;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CParserTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          const char* const*  names         | const char *const *names
          GLchar const * name               | const GLchar *name
          struct wl_display* display        | wl_display *display
          unsigned   int n /* why */        | unsigned int n
          const float grid [2] [3]          | const float grid[2][3]
          uint32_t mask : 8                 | uint32_t mask:8
          void **GL_APIENTRY glMap          | void **glMap
          """)
  void aDeclarationKeepsAllThatCountsInC(String text, String spelling) throws InputException {
    assertThat(CParser.PLAIN.declaration(text, Location.NONE).spelling()).isEqualTo(spelling);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "const",
        "int a b",
        "int a[",
        "int a:0",
        "int (*f)",
        "int *********a",
        "int caf\u00e9"
      })
  void anythingElseIsRefused(String text) {
    assertThatThrownBy(() -> CParser.PLAIN.declaration(text, Location.NONE))
        .hasMessageContaining("as a C declaration");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          typedef unsigned int A;                                      | typedef unsigned int A;
          typedef struct _A *A;                                        | typedef _A *A;
          typedef struct A A;                                          | struct A;
          typedef struct { int x; } A;                                 | struct A;
          '#if OBJC typedef id<B> A; #else typedef void* A; #endif'    | typedef void *A;
          DECLARE_HANDLE(A);                                           | typedef void *A;
          typedef void* (PTR *A)(int, const float v[4]);               | typedef void *(*A)(int arg0, const float *v);
          typedef void (*A)(void);                                     | typedef void (*A)(void);
          """)
  void aTypedefIsReadOrOpaque(String text, String declaration) throws InputException {
    assertThat(CParser.PLAIN.definition("A", text, Location.NONE).declaration())
        .isEqualTo(declaration);
  }
}
