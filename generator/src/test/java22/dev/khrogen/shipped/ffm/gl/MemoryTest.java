package dev.khrogen.shipped.ffm.gl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.khrogen.shipped.ffm.CStrings;
import dev.khrogen.shipped.ffm.Linkage;
import dev.khrogen.shipped.ffm.Sizes;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MemoryTest {
  @Test
  void stringsCrossAsUtf8AndNullAsNull() {
    try (Scratch scratch = Scratch.open()) {
      assertThat(scratch.in("\u00e9").toArray(ValueLayout.JAVA_BYTE))
          .containsExactly(0xC3, 0xA9, 0);
      MemorySegment texts = scratch.in(new String[] {"a"});
      assertThat(CStrings.read(texts.getAtIndex(ValueLayout.ADDRESS, 0))).isEqualTo("a");
      assertThat(CStrings.read(scratch.in((String) null))).isNull();
      assertThatThrownBy(() -> scratch.in(new String[] {"a", null}))
          .hasMessage("string 1 of the array is null");
    }
  }

  @Test
  void aStringOnTheHeapEndsWhereItsMemoryDoes() {
    MockDriver driver = new MockDriver("2.1");
    driver.define("glLength", (text, b) -> CStrings.read(MemorySegment.ofAddress(text)).length());
    for (byte[] text : List.of(new byte[] {'a', 'b', 'c', 0}, new byte[] {'a'})) {
      assertThat(MockDriver.call(driver.table(), 0, "glLength text<|", MemorySegment.ofArray(text)))
          .isEqualTo(Math.min(3, text.length));
    }
  }

  @ParameterizedTest
  @CsvSource({"-1, abc", "0, ''", "2, ab", "4, abc"})
  void aStringHonoursItsLength(int length, String text) {
    assertThat(CStrings.read(Arena.ofAuto().allocateFrom("abc"), length)).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 64, 65, 1024, 1025, 100_000})
  void anArrayComesBackWhateverACallWithinDoes(int length) {
    int[] values = new int[length];
    try (Scratch scratch = Scratch.open()) {
      MemorySegment memory = scratch.out(scratch.in(values), values).fill((byte) 1);
      try (Scratch inner = Scratch.open()) {
        inner.in(new int[length]);
      }
      assertThat(memory.byteSize()).isEqualTo(4L * length);
    }
    assertThat(values).containsOnly(0x01010101);
  }

  @Test
  void handlesThatArePointersAreWidenedAndNarrowedAgain() {
    int[] handles = {-1, 2};
    try (Scratch scratch = Scratch.open()) {
      MemorySegment memory = scratch.out(scratch.in(handles, Long.BYTES), handles);
      assertThat(memory.toArray(ValueLayout.JAVA_LONG)).containsExactly(0xFFFFFFFFL, 2);
      memory.setAtIndex(ValueLayout.JAVA_LONG, 1, 9);
    }
    assertThat(handles).containsExactly(-1, 9);
  }

  @Test
  void onlyABareAddressHasNoSize() {
    MemorySegment offset = MemorySegment.ofAddress(64);
    assertThat(Sizes.need(offset, 4, "glRun", "data")).isSameAs(offset);
    for (MemorySegment empty :
        List.of(Arena.ofAuto().allocate(0), MemorySegment.ofArray(new int[0]))) {
      assertThatThrownBy(() -> Sizes.need(empty, 4, "glRun", "data"))
          .hasMessage("glRun needs 4 bytes for data, but it has 0");
    }
  }

  @Test
  void aBufferInTheOtherByteOrderIsRefused() {
    ByteOrder other =
        ByteOrder.nativeOrder() == ByteOrder.BIG_ENDIAN
            ? ByteOrder.LITTLE_ENDIAN
            : ByteOrder.BIG_ENDIAN;
    assertThatThrownBy(
            () -> Sizes.of(ByteBuffer.allocate(4).order(other).asFloatBuffer(), "glRun", "data"))
        .hasMessageContaining("nativeOrder");
  }

  @Test
  void nothingThatACallbackOrItsHandlerThrowsReachesC() throws InterruptedException {
    List<String> events = new ArrayList<>();
    Thread thread =
        new Thread(
            () -> {
              Linkage.report(new AssertionError("callback"));
              events.add("returned");
            });
    thread.setUncaughtExceptionHandler(
        (where, thrown) -> {
          events.add(thrown.getMessage());
          throw new AssertionError("handler");
        });
    thread.start();
    thread.join();
    assertThat(events).containsExactly("callback", "returned");
  }
}
