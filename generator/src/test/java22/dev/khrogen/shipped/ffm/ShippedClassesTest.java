package dev.khrogen.shipped.ffm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShippedClassesTest {
  @Test
  void stringsCrossAsUtf8AndNullAsNull() {
    try (Arena arena = Arena.ofConfined()) {
      assertThat(CStrings.allocate("\u00e9", arena).toArray(ValueLayout.JAVA_BYTE))
          .containsExactly(0xC3, 0xA9, 0);
      MemorySegment texts = CStrings.allocate(new String[] {"a", null}, arena);
      assertThat(CStrings.read(texts.getAtIndex(ValueLayout.ADDRESS, 0))).isEqualTo("a");
      assertThat(CStrings.read(texts.getAtIndex(ValueLayout.ADDRESS, 1))).isNull();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"2.1 Mock", "4.5 Mock"})
  void aContextHasItsExtensionsAndTheVersionsUpToItsOwn(String version) {
    Capabilities offered =
        new FunctionTable(new MockDriver(version, "GL_B_b", "GL_A_a"), 0, true).ofContext();
    assertThat(offered.extensions()).containsExactly("GL_A_a", "GL_B_b");
    assertThat(
            Stream.of("GL_VERSION_1_5", "GL_VERSION_2_1", "GL_VERSION_4_6", "GL_A_a", "GL_C_c")
                .map(offered::has))
        .containsExactly(true, true, false, true, false);
  }

  @Test
  void aFunctionIsFoundUnderTheNameThatTheContextProvides() {
    MockDriver driver = new MockDriver("2.1", "GL_A_a");
    driver.functions.put("glRun", MemorySegment.ofAddress(8));
    driver.functions.put("glRunA", MemorySegment.ofAddress(16));
    FunctionTable table = new FunctionTable(driver, 2, true);
    assertThat(table.address(0, "glRun,GL_VERSION_3_0 glRunA,GL_A_a").address()).isEqualTo(16);
    assertThatThrownBy(() -> table.address(1, "glRun,GL_VERSION_3_0,GL_B_b"))
        .hasMessage("glRun is not available in 2.1; it needs GL_VERSION_3_0 or GL_B_b");
  }

  @Test
  void theCheckerTracesEachCallAndThrowsOnAnError() {
    MockDriver driver = new MockDriver("2.1");
    List<String> trace = new ArrayList<>();
    CallChecker checker = new CallChecker(driver, false, trace::add);
    checker.after("glIsThing", true, 7, MemorySegment.ofAddress(255));
    driver.errors.add(0x502);
    assertThatThrownBy(() -> checker.after("glRun", null))
        .hasMessageStartingWith("glRun() caused the error 0x502");
    assertThat(trace).containsExactly("glIsThing(7, 0xff) = true", "glRun()");
  }
}
