package dev.khrogen.generated;

import static java.lang.foreign.MemorySegment.NULL;
import static java.lang.foreign.MemorySegment.ofAddress;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.khrogen.egl.ACMEThing;
import dev.khrogen.egl.DebugEGL;
import dev.khrogen.egl.EGL15;
import dev.khrogen.egl.EGLConstants;
import dev.khrogen.egl.EGLHandles;
import dev.khrogen.egl.NativeEGL;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Calls the code for the made-up egl.xml, on a driver with an old display and a new one. */
class EglTest {
  private static final MemorySegment OLD = ofAddress(0x10);
  private static final MemorySegment NEW = ofAddress(0x20);
  private static final MemorySegment BARE = ofAddress(0x30);
  private static final int NONE = 0x3038;
  private static final int VERSION = 0x3054;
  private static final Map<Long, String> VERSIONS =
      Map.of(0x10L, "1.0", 0x20L, "1.5", 0x30L, "1.0");

  @AutoClose private final FakeDriver driver = new FakeDriver();
  private final NativeEGL egl;
  private int error = EGLConstants.EGL_SUCCESS;

  EglTest() {
    driver
        .on("char* eglQueryString(void* dpy, int name)")
        .quietly()
        .answers(
            call -> {
              if (call.get("name") == VERSION) {
                return VERSIONS.get(call.get("dpy"));
              }
              return call.get("dpy") == OLD.address() ? "EGL_ACME_thing" : "";
            });
    driver.on("int eglGetError()").quietly().answers(call -> takeError());
    egl = new NativeEGL(driver::find);
  }

  @Test
  void attributesHaveTheWidthOfTheirType() {
    driver.on("void* eglOpen(void* native_display, long attrib_list[2])").returns(NEW);
    driver.on("void* eglMakeThing(void* dpy, int attrib_list[2])");
    assertThat(egl.eglOpen(0x99, new long[] {1L << 40, 2, NONE})).isEqualTo(NEW);
    assertThat(egl.eglMakeThing(NEW, new int[] {EGLConstants.EGL_ANY, 3, NONE}))
        .isEqualTo(EGLHandles.EGL_NO_THING);
    egl.eglMakeThing(NEW, (int[]) null);
    assertThat(driver.calls())
        .containsExactly(
            "eglOpen(0x99, [1099511627776, 2])",
            "eglMakeThing(0x20, [-1, 3])",
            "eglMakeThing(0x20, NULL)");
    assertThat(EGLHandles.EGL_EVERY_THING_ACME.address()).isEqualTo(-1);
  }

  @Test
  void aListOfAttributesMustEnd() {
    driver.on("void* eglMakeThing(void* dpy, memory attrib_list)");

    for (int[] open : List.of(new int[0], new int[] {1, 2}, new int[] {1, NONE})) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> egl.eglMakeThing(NEW, open))
          .withMessage("eglMakeThing needs EGL_NONE after the last pair of attrib_list");
    }
    assertThat(driver.calls()).isEmpty();
  }

  @Test
  void anArrayOfHandlesIsFilled() {
    driver
        .on("int eglGetConfigs(void* dpy, memory configs, int config_size, memory num_config)")
        .writes("configs", new long[] {0x100, 0x200})
        .writes("num_config", new int[] {2})
        .returns(1);
    MemorySegment[] configs = new MemorySegment[3];
    int[] count = new int[1];
    assertThat(egl.eglGetConfigs(OLD, configs, count)).isEqualTo(1);
    assertThat(configs).startsWith(ofAddress(0x100), ofAddress(0x200));
    assertThat(count).containsExactly(2);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> egl.eglGetConfigs(OLD, driver.arena.allocate(16), 3, NULL))
        .withMessageContaining("needs 24 bytes for configs");
    assertThat(driver.calls()).containsExactly("eglGetConfigs(0x10, memory, 3, memory)");
  }

  @Test
  void eachDisplayHasItsOwnFunctions() {
    driver.on("void* eglMakeThing(void* dpy, void* attrib_list)");
    driver.on("void* eglMakeThingACME(void* dpy, void* attrib_list)");
    egl.eglMakeThing(NEW, NULL);
    egl.eglMakeThing(OLD, NULL);
    egl.eglMakeThing(NEW, NULL);
    assertThatExceptionOfType(UnsupportedOperationException.class)
        .isThrownBy(() -> egl.eglMakeThing(BARE, NULL))
        .withMessage("eglMakeThing is not available in EGL 1.0; it needs EGL_VERSION_1_5");
    assertThat(driver.calls())
        .containsExactly(
            "eglMakeThing(0x20, NULL)", "eglMakeThingACME(0x10, NULL)", "eglMakeThing(0x20, NULL)");
  }

  @Test
  void aDisplayTellsWhatItOffers() {
    assertThat(egl.eglQueryStringText(NEW, VERSION)).isEqualTo("1.5");
    assertThat(egl.capabilities(NEW).has(EGL15.NAME)).isTrue();
    assertThat(egl.capabilities(OLD).has(EGL15.NAME)).isFalse();
    assertThat(egl.capabilities(OLD).extensions()).containsExactly(ACMEThing.NAME);
  }

  @Test
  void lookingUpAFunctionKeepsAPendingError() {
    driver.on("void* eglGetProcAddress(char* procname)").does(call -> takeError()).returns(0x40);
    error = EGLConstants.EGL_BAD_THING;
    assertThat(egl.eglGetProcAddress("glMood")).isEqualTo(ofAddress(0x40));
    assertThat(egl.eglGetError()).isEqualTo(0x3333);
    assertThat(egl.eglGetError()).isEqualTo(0x3000);
    assertThat(driver.calls()).containsExactly("eglGetProcAddress('glMood')");
  }

  @Test
  void aCallbackGetsAHandleAndAString() {
    List<Object> answers = new ArrayList<>();
    driver
        .on("void eglKeepACME(void* dpy, memory keeper)")
        .does(
            call ->
                answers.add(
                    FakeDriver.call(
                        call.get("keeper"), JAVA_INT, 100L, driver.arena.allocateFrom("key"))));
    egl.eglKeepACME(OLD, (thing, key) -> (int) thing.address() + key.length());
    assertThat(answers).containsExactly(103);
  }

  @Test
  void theDebugClassThrowsOnAnError() {
    driver.on("void* eglMakeThing(void* dpy, void* attrib_list)").does(call -> error = 0x3333);
    List<String> trace = new ArrayList<>();
    DebugEGL debug = new DebugEGL(driver::find, trace::add);
    assertThatIllegalStateException()
        .isThrownBy(() -> debug.eglMakeThing(NEW, NULL))
        .withMessageContaining("EGL_BAD_THING");
    assertThat(trace).containsExactly("eglMakeThing(0x20, 0x0) = 0x0");
  }

  private int takeError() {
    int pending = error;
    error = EGLConstants.EGL_SUCCESS;
    return pending;
  }
}
