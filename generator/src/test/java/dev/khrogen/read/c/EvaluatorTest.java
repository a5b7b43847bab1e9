package dev.khrogen.read.c;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.model.c.Length;
import dev.khrogen.model.c.Primitive;
import dev.khrogen.model.type.Literal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EvaluatorTest {
  private static final Evaluator EVALUATOR =
      new Evaluator(
          name ->
              name.equals("SIDE")
                  ? Optional.of(Evaluated.of(Literal.parse("16").orElseThrow()))
                  : Optional.empty());

  private static Evaluated evaluate(String text) throws InputException {
    return EVALUATOR.evaluate(text, "A", Location.of("a.xml"));
  }

  /** The sizes and the bits, as a long long, are those that gcc prints on x86-64. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          (~0U)                      ; 4 ; 4294967295
          (~0U-1)                    ; 4 ; 4294967294
          (~0U - 2)                  ; 4 ; 4294967293
          (~0ULL)                    ; 8 ; -1
          ~0                         ; 4 ; -1
          (~0U)/2                    ; 4 ; 2147483647
          (~0U>>1)                   ; 4 ; 2147483647
          -8>>1                      ; 4 ; -4
          -7/2                       ; 4 ; -3
          -7%2                       ; 4 ; -1
          -1/2U                      ; 4 ; 2147483647
          -2/2LL                     ; 8 ; -1
          (~0U)+1LL                  ; 8 ; 4294967296
          1+2*3                      ; 4 ; 7
          (1+2)*3                    ; 4 ; 9
          1<<2+1                     ; 4 ; 8
          1|2^3&6                    ; 4 ; 1
          10-3-2                     ; 4 ; 5
          (0xAAu << 24)              ; 4 ; 2852126720
          (1ull << 40)               ; 8 ; 1099511627776
          (-2147483647-1)            ; 4 ; -2147483648
          (2147483648)               ; 8 ; 2147483648
          (0x80000000)               ; 4 ; 2147483648
          010+0                      ; 4 ; 8
          +16                        ; 4 ; 16
          2*SIDE                     ; 4 ; 32
          (SIDE)-1                   ; 4 ; 15
          (uint32_t)-1               ; 4 ; 4294967295
          (uint8_t)0x1FF+0           ; 4 ; 255
          ((uint64_t)0 - 1)          ; 8 ; -1
          """)
  void anIntegerHasTheValueAndTheWidthThatCGivesIt(String text, int bytes, long bits)
      throws InputException {
    Evaluated result = evaluate(text);
    assertThat(result.primitive().bytes()).isEqualTo(bytes);
    long value = ((Literal.Integral) result.widened()).value().longValue();
    assertThat(bytes == Integer.BYTES && !result.primitive().isUnsigned() ? (int) value : value)
        .isEqualTo(bits);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "1000.0F; FLOAT; 1000",
        "-1.5f*2; FLOAT; -3",
        "1e-3+1; DOUBLE; 1.001",
        "(float)3/2; FLOAT; 1.5",
        "2.5-1; DOUBLE; 1.5"
      })
  void aRealNumberKeepsItsType(String text, Primitive type, double value) throws InputException {
    assertThat(evaluate(text))
        .extracting(Evaluated::primitive, Evaluated::value)
        .containsExactly(type, new Literal.Decimal(value));
  }

  @Test
  void aCastOfTheWholeNamesTheType() throws InputException {
    assertThat(evaluate("EGL_CAST(EGLContext,0)").cast()).contains("EGLContext");
    assertThat(evaluate("((EGLint)-1)").value().spelling()).isEqualTo("-1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "", "1/0", "1<<32", "1<<-1", "(1", "1 2", "OTHER", "f(1)", "\"a\"+1", "~1.0", "1.0|1", "09",
        "a->b", "1?2:3"
      })
  void whatCannotBeWorkedOutIsALocatedError(String text) {
    assertThatThrownBy(() -> evaluate(text))
        .isInstanceOfSatisfying(
            InputException.class,
            e ->
                assertThat(e.diagnostic())
                    .hasToString("a.xml: error: cannot read the value '" + text + "' of A"));
  }

  @Test
  void nestingCannotExhaustTheStack() {
    assertThatThrownBy(() -> evaluate("(".repeat(50_000) + "1" + ")".repeat(50_000)))
        .isInstanceOf(InputException.class);
  }

  @Test
  void aLengthIsParsedIntoItsForm() {
    assertThat(
            Stream.of(
                    "2*SIDE",
                    "count",
                    "count*4",
                    "size / 4",
                    "(samples + 31) / 32",
                    "pInfo->n",
                    "pInfo::n",
                    "COMPSIZE(a,b)",
                    "COMPSIZE()",
                    "n/2*3",
                    "*n + 1")
                .map(text -> Lengths.parse(text, EVALUATOR)))
        .containsExactly(
            new Length.Fixed(32),
            new Length.Counted("count", 0, 1, 1),
            new Length.Counted("count", 0, 4, 1),
            new Length.Counted("size", 0, 1, 4),
            new Length.Counted("samples", 31, 1, 32),
            new Length.InStruct("pInfo", "n"),
            new Length.InStruct("pInfo", "n"),
            new Length.Computed(List.of("a", "b")),
            new Length.Computed(List.of()),
            new Length.Unknown("n/2*3"),
            new Length.Unknown("*n + 1"));
  }
}
