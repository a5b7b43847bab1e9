package dev.khrogen.shipped.ffm.gl;

import static dev.khrogen.shipped.ffm.gl.MockDriver.call;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CallCheckerTest {
  private final MockDriver driver = new MockDriver("2.1");
  private final List<String> trace = new ArrayList<>();
  private final ContextFunctions table = new ContextFunctions(driver, 4, false, trace::add);

  @Test
  void everyFlagIsReportedAndAnEarlierOneIsNotBlamedOnTheCall() {
    driver.define("glFail", (a, b) -> driver.errors.addAll(List.of(0x501, 0x505)) ? 0 : 1);
    driver.errors.add(0x500);
    call(table, 0, "glRun|", 7);
    assertThat(trace)
        .containsExactly(
            "before glRun, a call that was not checked caused the error 0x500 []", "glRun(7) = 0");
    assertThatThrownBy(() -> call(table, 1, "glFail|"))
        .hasMessage("glFail() caused the errors 0x501 [] and 0x505 []");
  }

  @Test
  void aContextThatRepeatsItsErrorEndsTheSearch() {
    driver.define("glGetError", (a, b) -> 0x507);
    assertThatThrownBy(() -> call(table, 0, "glRun|")).hasMessageContaining("the error 0x507");
  }

  @Test
  void aContextThatIsNoLongerCurrentIsNoticed() {
    call(table, 0, "glRun|");
    driver.version = null;
    assertThatThrownBy(() -> call(table, 0, "glRun|")).hasMessageContaining("needs a context");
  }

  @ParameterizedTest
  @CsvSource({"1, 0, 0, 18", "4, 0, 0, 21", "4, 5, 0, 25", "8, 0, 2, 57"})
  void anImageNeedsItsPaddedRowsButTheLast(int alignment, int rowLength, int skipRows, int bytes) {
    driver.state.putAll(Map.of(0x0CF5, alignment, 0x0CF2, rowLength, 0x0CF3, skipRows));
    IntConsumer check =
        size ->
            table.guards.images.image(
                MemorySegment.ofArray(new byte[size]),
                0x1907,
                0x1401,
                3,
                2,
                -1,
                Place.UNPACK,
                "glImage",
                "pixels");
    check.accept(bytes);
    assertThatThrownBy(() -> check.accept(bytes - 1))
        .hasMessage("glImage needs %d bytes for pixels, but it has %d", bytes, bytes - 1);
  }

  @ParameterizedTest
  @CsvSource({"0x0BA2, 16", "0x86A3, 36"})
  void aQueryNeedsRoomForAllItsValues(int name, int bytes) {
    driver.state.put(0x86A2, 9);
    assertThatThrownBy(
            () ->
                table.guards.values(
                    MemorySegment.ofArray(new int[1]), name, 4, Place.CLIENT, "glGet", "data"))
        .hasMessage("glGet needs %d bytes for data, but it has 4", bytes);
  }
}
