package dev.khrogen.shipped.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QueryKindsTest {
  @ParameterizedTest
  @CsvSource({
    "WebGLVertexArrayObjectOES, WebGLVertexArrayObject, true",
    "WebGLVertexArrayObject, WebGLVertexArrayObjectOES, true",
    "WebGLTimerQueryEXT, WebGLQuery, true",
    "WebGLTexture, '', true",
    "WebGLTexture, WebGLVertexArrayObjectOES, false",
    "WebGLTimerQueryEXT, WebGLSync, false",
    "WebGLBuffer, WebGLFramebuffer, false"
  })
  void anObjectMayHaveTheClassOfEitherVersion(String wanted, String found, boolean taken) {
    assertThat(catchThrowable(() -> QueryKinds.checkClass("get", wanted, found)) == null)
        .isEqualTo(taken);
  }

  @ParameterizedTest
  @CsvSource({
    "integers, Uint32Array, a number, true",
    "integers, '', a number, true",
    "booleans, '', '', true",
    "integers, Float32Array, '', false",
    "booleans, Int32Array, a number, false",
    "booleans, '', a number, false",
    "floats, '', a string, false"
  })
  void anArrayMustHaveTheElements(String wanted, String type, String first, boolean taken) {
    assertThat(catchThrowable(() -> QueryKinds.checkElements("get", wanted, type, first)) == null)
        .isEqualTo(taken);
  }
}
