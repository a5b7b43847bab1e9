package dev.khrogen.generated;

import static dev.khrogen.gl.GLConstants.GL_CALM;
import static dev.khrogen.gl.GLConstants.GL_WILD;
import static java.lang.foreign.MemorySegment.NULL;
import static java.lang.foreign.MemorySegment.ofAddress;
import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.khrogen.gl.CStrings;
import dev.khrogen.gl.GLHOOK;
import dev.khrogen.gl.NativeGL;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Calls each kind of function of the made-up gl.xml that passes strings or function pointers. */
class GlStringsAndCallbacksTest {
  @AutoClose private final FakeDriver driver = new FakeDriver();
  private final NativeGL gl = new NativeGL(driver::find);
  private final List<Object> heard = new ArrayList<>();

  @Test
  void aStringGoesInAsUtf8WithItsZero() {
    driver.on("int glFindThing(byte name[4])").returns(-1);
    assertThat(gl.glFindThing("aé")).isEqualTo(-1);
    gl.glFindThing(new StringBuilder("abc"));
    assertThat(driver.calls())
        .containsExactly("glFindThing([97, -61, -87, 0])", "glFindThing([97, 98, 99, 0])");
  }

  @Test
  void theLengthOfAStringIsInBytes() {
    driver.on("void glLabelThing(int length, char* label)");
    gl.glLabelThing("aé");
    gl.glLabelThing(-1, "abc");
    assertThat(driver.calls()).containsExactly("glLabelThing(3, 'aé')", "glLabelThing(-1, 'abc')");
  }

  @Test
  void aListOfStringsBringsItsCountAndNeedsNoLengths() {
    driver.on("void glThingSource(int thing, int count, char* string[count], void* length)");
    driver.on("void glThingNames(int count, char* names[count], int mood)");
    gl.glThingSource(1, "a", "", "bc");
    gl.glThingSource(2, "d");
    gl.glThingNames(new String[] {"e", "f"}, 3);
    gl.glThingNames(1, new String[] {"g", "h"}, 4);
    gl.glThingNames("i", 5);
    assertThat(driver.calls())
        .containsExactly(
            "glThingSource(1, 3, ['a', '', 'bc'], NULL)",
            "glThingSource(2, 1, ['d'], NULL)",
            "glThingNames(2, ['e', 'f'], 3)",
            "glThingNames(1, ['g'], 4)",
            "glThingNames(1, ['i'], 5)");
  }

  @Test
  void aStringThatIsReturnedMayBeNull() {
    driver
        .on("char* glGetWords(int name)")
        .answers(call -> call.get("name") == GL_CALM ? "zén" : null);
    assertThat(gl.glGetWordsText(GL_CALM)).isEqualTo("zén");
    assertThat(CStrings.read(gl.glGetWords(GL_CALM))).isEqualTo("zén");
    assertThat(gl.glGetWordsText(GL_WILD)).isNull();
  }

  @Test
  void aStringThatIsWrittenIsCutToTheRoomOrFetchedWhole() {
    String log = "0123456789".repeat(500);
    driver
        .on("void glGetThingLog(int thing, int bufSize, void* length, memory log)")
        .does(
            call ->
                call.write(
                    "log",
                    log.substring(0, (int) Math.min(log.length(), call.get("bufSize") - 1))));
    assertThat(gl.glGetThingLog(1, 4)).isEqualTo("012");
    assertThat(driver.calls()).containsExactly("glGetThingLog(1, 4, NULL, memory)");
    assertThat(gl.glGetThingLog(1)).isEqualTo(log);
  }

  @Test
  void aStringThatIsNotWrittenIsEmpty() {
    driver.on("int glFindThing(char* name)");
    driver.on("void glGetThingLog(int thing, int bufSize, void* length, memory log)");
    gl.glFindThing("what an earlier call left behind");
    assertThat(gl.glGetThingLog(1)).isEmpty();
  }

  @Test
  void aStringComesBackBesideOtherResults() {
    driver
        .on("void glGetActiveThing(int bufSize, memory size, memory name)")
        .writes("size", new int[] {6})
        .writes("name", "ab");
    int[] size = new int[1];
    IntBuffer buffer = IntBuffer.allocate(1);
    byte[] name = {9, 9, 9, 9};
    gl.glGetActiveThing(new int[1], name);
    assertThat(driver.calls()).containsExactly("glGetActiveThing(4, memory, memory)");
    assertThat(name).containsExactly('a', 'b', 0, 9);
    assertThat(gl.glGetActiveThing(size)).isEqualTo("ab");
    assertThat(gl.glGetActiveThing(8, buffer)).isEqualTo("ab");
    assertThat(size).containsExactly(6);
    assertThat(buffer.get(0)).isEqualTo(6);
  }

  @Test
  void aCallbackGetsAsMuchTextAsItsLengthSays() {
    MemorySegment text = driver.arena.allocateFrom("abcdef");
    driver
        .on("void glHook(memory hook, void* userParam)")
        .does(
            call -> {
              FakeDriver.call(call.get("hook"), null, 1, 3, text, call.get("userParam"));
              FakeDriver.call(call.get("hook"), null, 2, -1, text, 0L);
              FakeDriver.call(call.get("hook"), null, 3, 0, NULL, 0L);
            });
    gl.glHook(
        (why, length, words, user) -> heard.add(why + " " + words + " " + user.address()), 77L);
    assertThat(heard).containsExactly("1 abc 77", "2 abcdef 0", "3 null 0");
  }

  @Test
  void noCallbackIsNull() {
    driver.on("void glHook(void* hook, void* userParam)");
    gl.glHook((GLHOOK) null, ofAddress(0x10));
    assertThat(driver.calls()).containsExactly("glHook(NULL, 0x10)");
  }

  @Test
  void whatACallbackReturnsReachesTheDriver() {
    driverAsksEachCallback();
    gl.glAsk(
        (name, weight) -> name.equals("fog") && weight == 0.5f,
        start -> (int) (start >> 32),
        thing -> ofAddress(thing * 2L));
    assertThat(heard).containsExactly((byte) 1, 256, 42L);
  }

  @Test
  void whatACallbackThrowsGoesToTheThreadAndTheDriverGetsZero() {
    driverAsksEachCallback();
    List<String> uncaught = new ArrayList<>();
    Thread thread = Thread.currentThread();
    Thread.UncaughtExceptionHandler usual = thread.getUncaughtExceptionHandler();
    thread.setUncaughtExceptionHandler((where, thrown) -> uncaught.add(thrown.getMessage()));
    try {
      gl.glAsk(
          (name, weight) -> raise("filter"), start -> raise("counter"), thing -> raise("finder"));
    } finally {
      thread.setUncaughtExceptionHandler(usual);
    }
    assertThat(uncaught).containsExactly("filter", "counter", "finder");
    assertThat(heard).containsExactly((byte) 0, 0, 0L);
  }

  @Test
  void aCallbackInAnArenaLivesAsLongAsThat() {
    driver.on("void glHook(memory hook, void* userParam)");
    MemorySegment hook;
    try (Arena arena = Arena.ofConfined()) {
      hook = GLHOOK.allocate((why, length, text, user) -> heard.add(why), arena);
      FakeDriver.call(hook.address(), null, 5, 0, NULL, NULL);
    }
    assertThat(heard).containsExactly(5);
    assertThatIllegalStateException().isThrownBy(() -> gl.glHook(hook, NULL));
    assertThat(driver.calls()).isEmpty();
  }

  private void driverAsksEachCallback() {
    driver
        .on("void glAsk(memory filter, memory counter, memory finder)")
        .does(
            call -> {
              heard.add(
                  FakeDriver.call(
                      call.get("filter"), JAVA_BYTE, driver.arena.allocateFrom("fog"), 0.5f));
              heard.add(FakeDriver.call(call.get("counter"), JAVA_INT, 1L << 40));
              heard.add(FakeDriver.call(call.get("finder"), JAVA_LONG, 21));
            });
  }

  private static <T> T raise(String message) {
    throw new IllegalStateException(message);
  }
}
