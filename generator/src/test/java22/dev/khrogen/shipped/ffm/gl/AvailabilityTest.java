package dev.khrogen.shipped.ffm.gl;

import static dev.khrogen.shipped.ffm.gl.MockDriver.call;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.foreign.MemorySegment;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AvailabilityTest {
  @ParameterizedTest
  @CsvSource({
    "2.1 Mock, GL_VERSION_1_1 GL_VERSION_2_0",
    "4.5 (Core Profile) Mock 25.0, GL_VERSION_1_1 GL_VERSION_2_0 GL_VERSION_3_2",
    "OpenGL ES 3.2 Mock 4.6, GL_ES_VERSION_2_0 GL_ES_VERSION_3_2",
    "OpenGL ES 2.0, GL_ES_VERSION_2_0",
    "OpenGL ES-CM 1.1, GL_VERSION_ES_CM_1_0",
    "OpenGL SC 2.0, GL_SC_VERSION_2_0"
  })
  void aContextHasTheVersionsOfItsOwnApiAlone(String version, String versions) {
    Capabilities offered = new MockDriver(version, "GL_B_b", "GL_A_a").table().ofContext();
    assertThat(offered.extensions()).containsExactly("GL_A_a", "GL_B_b");
    assertThat(
            Stream.of(
                    "GL_VERSION_1_1",
                    "GL_VERSION_2_0",
                    "GL_VERSION_3_2",
                    "GL_VERSION_4_6",
                    "GL_ES_VERSION_2_0",
                    "GL_ES_VERSION_3_2",
                    "GL_VERSION_ES_CM_1_0",
                    "GL_SC_VERSION_2_0",
                    "EGL_VERSION_1_0",
                    "GL_C_c")
                .filter(offered::has))
        .containsExactly(versions.split(" "));
  }

  @Test
  void aFunctionIsFoundUnderTheNameThatTheContextProvides() {
    MockDriver driver = new MockDriver("2.1", "GL_A_a");
    driver.define("glRunA", (a, b) -> 16);
    assertThat(call(driver.table(), 0, "glRun|GL_VERSION_3_0|glRunA GL_A_a")).isEqualTo(16);
    assertThatThrownBy(() -> call(driver.table(), 0, "glRun|GL_VERSION_3_0 GL_B_b"))
        .hasMessage("glRun is not available in 2.1; it needs GL_VERSION_3_0 or GL_B_b");
  }

  @Test
  void anExtensionCountsOnceItIsEnabledAndAConditionMustHoldToo() {
    MockDriver driver = new MockDriver("OpenGL ES 3.0", "GL_A_a");
    driver.define("glRun", (a, b) -> 7);
    ContextFunctions table = driver.table();
    assertThatThrownBy(() -> call(table, 0, "glRun|GL_A_a+GL_B_b"))
        .hasMessageEndingWith("it needs GL_A_a with GL_B_b");
    driver.extensions.add("GL_B_b");
    assertThat(call(table, 0, "glRun|GL_A_a+GL_B_b")).isEqualTo(7);
    assertThat(table.ofContext().has("GL_B_b")).isTrue();
  }

  @Test
  void aCallWithoutAContextThrowsAndRemembersNothing() {
    MockDriver driver = new MockDriver(null);
    ContextFunctions table = driver.table();
    assertThatThrownBy(() -> call(table, 0, "glRun|GL_VERSION_3_0"))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageStartingWith("glRun needs a context that is current");
    driver.version = "2.1";
    assertThatThrownBy(() -> call(table, 0, "glRun|GL_VERSION_3_0"))
        .isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void anEglExtensionMustBeOnTheDisplayOfTheCall() {
    MockDriver driver = new MockDriver(null);
    driver.define(
        "eglQueryString",
        (display, name) ->
            MockDriver.text(
                name == 0x3054 ? "1.4" : Map.of(8L, "EGL_A_a").getOrDefault(display, "")));
    driver.define("eglRun", (a, b) -> a);
    ContextFunctions table = new ContextFunctions(driver, 1, true, null);
    assertThat(call(table, 0, "eglRun dpy@|EGL_A_a", MemorySegment.ofAddress(8))).isEqualTo(8);
    assertThatThrownBy(() -> call(table, 0, "eglRun dpy@|EGL_A_a", MemorySegment.ofAddress(16)))
        .hasMessage("eglRun is not available in EGL 1.4; it needs EGL_A_a");
  }
}
