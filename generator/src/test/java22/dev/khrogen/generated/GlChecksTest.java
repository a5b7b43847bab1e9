package dev.khrogen.generated;

import static dev.khrogen.gl.GLConstants.GL_NUM_SHADER_BINARY_FORMATS;
import static dev.khrogen.gl.GLConstants.GL_OLD;
import static dev.khrogen.gl.GLConstants.GL_RGB;
import static dev.khrogen.gl.GLConstants.GL_SHADER_BINARY_FORMATS;
import static dev.khrogen.gl.GLConstants.GL_UNSIGNED_BYTE;
import static dev.khrogen.gl.GLConstants.GL_UNSIGNED_SHORT;
import static dev.khrogen.gl.GLConstants.GL_UNSIGNED_SHORT_5_6_5;
import static dev.khrogen.gl.GLConstants.GL_VIEWPORT;
import static java.lang.foreign.MemorySegment.NULL;
import static java.lang.foreign.MemorySegment.ofAddress;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.entry;

import dev.khrogen.gl.ACMEFog;
import dev.khrogen.gl.ACMEFogConstants;
import dev.khrogen.gl.AcceptedEnums;
import dev.khrogen.gl.Capabilities;
import dev.khrogen.gl.ConstantNames;
import dev.khrogen.gl.DebugGL;
import dev.khrogen.gl.GL10;
import dev.khrogen.gl.GL20;
import dev.khrogen.gl.GL32;
import dev.khrogen.gl.NativeGL;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Shows what the code for the made-up gl.xml refuses, and under which name it finds a function. */
class GlChecksTest {
  @AutoClose private final FakeDriver driver = new FakeDriver();
  private final FakeContext context = new FakeContext(driver);
  private final NativeGL gl = new NativeGL(driver::find);
  private final List<String> trace = new ArrayList<>();
  private final NativeGL debug = new DebugGL(driver::find, trace::add);

  @Test
  void memoryThatIsTooShortIsRefused() {
    driver.on("void glPlace3dv(memory v)");
    driver.on("void glThing4fv(int count, memory value)");
    driver.on("void glWeights(int count, memory weights)");
    driver.on("void glSpans(memory first, memory starts, int n)");
    driver.on("void glGetnMapfvACME(int bufSize, memory v)");
    refused("glPlace3dv needs 24 bytes for v, but it has 16", () -> gl.glPlace3dv(new double[2]));
    refused(
        "needs 32 bytes for value, but it has 31",
        () -> gl.glThing4fv(2, driver.arena.allocate(31)));
    refused("needs a multiple of 16 bytes for value", () -> gl.glThing4fv(new float[5]));
    refused("needs 8589934590 bytes for weights", () -> gl.glWeights(-1, driver.arena.allocate(8)));
    refused("needs 16 bytes for starts", () -> gl.glSpans(new int[2], new long[1]));
    refused("needs 12 bytes for v", () -> gl.glGetnMapfvACME(12, driver.arena.allocate(8)));
  }

  @Test
  void aBareAddressHasNoSizeToCheckButMustBeAnAddress() {
    driver.on("void glPlace3dv(void* v)");

    refused("glPlace3dv needs v, but it is null", () -> gl.glPlace3dv(NULL));
    refused("16 is no address", () -> gl.glPlace3dv(ofAddress(0x10)));
    gl.glPlace3dv(ofAddress(0x100000));

    assertThat(driver.calls()).containsExactly("glPlace3dv(0x100000)");
  }

  @Test
  void memoryThatTheDriverCannotUseIsRefused() {
    driver.on("void glThingPointer(int stride, memory pointer)");
    driver.on("void glGenThings(int n, memory things)");
    driver.on("void glHook(memory hook, memory userParam)");
    refused("keeps the address of pointer", () -> gl.glThingPointer(0, FloatBuffer.allocate(4)));
    refused(
        "keeps the address of userParam", () -> gl.glHook(NULL, MemorySegment.ofArray(new int[1])));
    refused(
        "things, which is read-only",
        () -> gl.glGenThings(IntBuffer.allocate(1).asReadOnlyBuffer()));
    refused(
        "byte order",
        () ->
            gl.glGenThings(ByteBuffer.allocateDirect(4).order(ByteOrder.BIG_ENDIAN).asIntBuffer()));
  }

  @Test
  void aFunctionIsLookedUpOnceAtItsFirstCall() {
    driver.on("void glMood(int mood)");
    List<String> asked = new ArrayList<>();
    NativeGL watched =
        new NativeGL(
            name -> {
              asked.add(name);
              return driver.find(name);
            });
    assertThat(asked).isEmpty();
    watched.glMood(1);
    watched.glMood(2);
    assertThat(asked).containsOnlyOnce("glMood").doesNotContain("glTint");
    assertThat(driver.calls()).containsExactly("glMood(1)", "glMood(2)");
  }

  @Test
  void anAliasStandsInOnlyIfTheContextOffersIt() {
    driver.on("void glMood(int mood)");
    driver.on("void glMoodACME(int mood)");
    context.version = "1.0";
    context.extensions.clear();
    missing("glMood is not available in 1.0; it needs GL_VERSION_2_0", () -> gl.glMood(1));
    context.extensions.add("GL_ACME_mood");
    gl.glMood(2);
    context.version = "2.0";
    context.extensions.clear();
    gl.glMoodACME(3);
    assertThat(driver.calls()).containsExactly("glMoodACME(2)", "glMood(3)");
  }

  @Test
  void aProviderMayHaveACondition() {
    driver.on("int glFindMoodACME(char* name)").returns(4);
    context.version = "1.0";
    context.extensions.remove("GL_ACME_parts");
    missing(
        "GL_ACME_mood with GL_VERSION_2_0 or GL_ACME_mood with GL_ACME_parts",
        () -> gl.glFindMoodACME("a"));
    context.extensions.add("GL_ACME_parts");
    assertThat(gl.glFindMoodACME("a")).isEqualTo(4);
  }

  @Test
  void aCoreProfileLacksWhatWasRemoved() {
    driver.on("void glEnd()");
    context.version = "3.2";
    context.state.put(FakeContext.CONTEXT_PROFILE_MASK, 1);
    missing("GL_VERSION_1_0 in a compatibility profile", gl::glEnd);
    context.state.put(FakeContext.CONTEXT_PROFILE_MASK, 2);
    gl.glEnd();
    assertThat(driver.calls()).containsExactly("glEnd()");
  }

  @Test
  void aFunctionOfATextSpecificationNeedsItsExtension() {
    driver.on("void glFogfvACME(int pname, float values[1])");
    context.extensions.remove("GL_ACME_fog");
    missing("it needs GL_ACME_fog", () -> gl.glFogfvACME(1, new float[1]));
    context.extensions.add("GL_ACME_fog");
    gl.glFogfvACME(ACMEFogConstants.GL_FOG_DENSITY_ACME, new float[] {0.5f});
    assertThat(driver.calls()).containsExactly("glFogfvACME(29185, [0.5])");
  }

  @Test
  void aCallNeedsAContext() {
    driver.on("void glMood(int mood)");
    debug.glMood(1);
    context.version = null;
    assertThatIllegalStateException()
        .isThrownBy(() -> gl.glMood(2))
        .withMessageContaining("glMood needs a context");
    assertThatIllegalStateException()
        .isThrownBy(() -> debug.glMood(3))
        .withMessageContaining("glMood needs a context");
    assertThat(driver.calls()).containsExactly("glMood(1)");
  }

  @Test
  void theCapabilitiesAreThoseOfTheContext() {
    Capabilities capabilities = gl.capabilities();
    assertThat(capabilities.version()).isEqualTo("2.0 Acme");
    assertThat(capabilities.extensions()).containsExactlyElementsOf(context.extensions);
    assertThat(List.of(GL10.NAME, GL20.NAME, GL32.NAME, ACMEFog.NAME, "GL_ACME_other"))
        .filteredOn(capabilities::has)
        .containsExactly("GL_VERSION_1_0", "GL_VERSION_2_0", "GL_ACME_fog");
  }

  @Test
  void theDebugClassTracesEachCallAndThrowsOnItsError() {
    driver.on("byte glIsThing(int thing)").returns(1);
    driver.on("void glMood(int mood)").does(call -> context.errors.add(0x0500));
    assertThat(debug.glIsThing(3)).isTrue();
    assertThatIllegalStateException()
        .isThrownBy(() -> debug.glMood(4))
        .withMessageContainingAll("glMood(4) caused the error 0x500", "GL_INVALID_ENUM");
    assertThat(trace).containsExactly("glIsThing(3) = true", "glMood(4)");
  }

  @Test
  void theDebugClassOnlyTracesTheErrorOfAnUncheckedCall() {
    driver.on("void glMood(int mood)");
    context.errors.add(0x0500);
    debug.glMood(1);
    assertThat(trace).hasSize(2).first().asString().contains("before glMood", "GL_INVALID_ENUM");
  }

  @Test
  void theDebugClassAsksForNoErrorBetweenBeginAndEnd() {
    driver.on("void glBegin(int shape)");
    driver.on("void glEnd()");
    driver.on("void glMood(int mood)").does(call -> context.errors.add(0x0500));
    debug.glBegin(GL_OLD);
    debug.glMood(1);
    assertThatIllegalStateException()
        .isThrownBy(debug::glEnd)
        .withMessageContaining("GL_INVALID_ENUM");
  }

  /**
   * Rows of 3 pixels have 9 bytes, or 6 if packed; all but the last are padded to a multiple of 4.
   */
  @Test
  void theSizeOfAnImageIsChecked() {
    driver
        .on("void glThingImage(int width, int height, int format, int type, memory pixels)")
        .quietly();
    context.state.put(FakeContext.UNPACK_ALIGNMENT, 4);
    refused(
        "needs 21 bytes for pixels",
        () -> gl.glThingImage(3, 2, GL_RGB, GL_UNSIGNED_BYTE, new byte[20]));
    refused(
        "needs 14 bytes for pixels",
        () -> debug.glThingImage(3, 2, GL_RGB, GL_UNSIGNED_SHORT_5_6_5, new short[6]));
    debug.glThingImage(3, 2, GL_RGB, GL_UNSIGNED_BYTE, new byte[21]);
    gl.glThingImage(3, 2, GL_RGB, GL_UNSIGNED_BYTE, 16L);
    assertThat(trace).hasSize(1);
  }

  @Test
  void theSizesOfIndicesAndOfStateAreChecked() {
    driver.on("void glDrawThings(int count, int type, memory indices)");
    context.state.put(GL_NUM_SHADER_BINARY_FORMATS, 3);
    refused("needs 6 bytes for indices", () -> gl.glDrawThings(3, GL_UNSIGNED_SHORT, new short[2]));
    refused("needs 16 bytes for data", () -> gl.glGetIntegerv(GL_VIEWPORT, new int[3]));
    refused(
        "needs 12 bytes for data", () -> gl.glGetIntegerv(GL_SHADER_BINARY_FORMATS, new int[2]));
  }

  @Test
  void theTablesKnowTheGroupsAndTheText() {
    assertThat(AcceptedEnums.of("glMood", "mood"))
        .contains(
            entry("GL_CALM", 0x7001L),
            entry("GL_WILD_ACME", 0x7002L),
            entry("GL_FOGGY_ACME", 0x7203L))
        .doesNotContainKey("GL_OLD");
    assertThat(ConstantNames.of(0x7002)).containsExactlyInAnyOrder("GL_WILD", "GL_WILD_ACME");
  }

  private void refused(String message, Runnable call) {
    assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(message);
    assertThat(driver.calls()).isEmpty();
  }

  private void missing(String message, Runnable call) {
    assertThatExceptionOfType(UnsupportedOperationException.class)
        .isThrownBy(call::run)
        .withMessageContaining(message);
    assertThat(driver.calls()).isEmpty();
  }
}
