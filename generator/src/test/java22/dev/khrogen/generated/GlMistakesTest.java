package dev.khrogen.generated;

import static dev.khrogen.generated.FakeDevice.refused;
import static dev.khrogen.gl.GLConstants.GL_CALM;
import static dev.khrogen.gl.GLConstants.GL_FLOAT_VEC3;
import static dev.khrogen.gl.GLConstants.GL_RGB;
import static dev.khrogen.gl.GLConstants.GL_UNIFORM_BLOCK_ACTIVE_UNIFORM_INDICES;
import static dev.khrogen.gl.GLConstants.GL_UNSIGNED_BYTE;
import static dev.khrogen.gl.GLConstants.GL_VIEWPORT;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.khrogen.gl.DebugGL;
import dev.khrogen.gl.NativeGL;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.ShortBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Ordinary mistakes are refused at every call, and what is valid gets through. */
class GlMistakesTest {
  private static final int ROW_LENGTH = 0x0CF2;
  private static final int ELEMENT_BUFFER = 0x8895;

  @AutoClose private final FakeDriver driver = new FakeDriver();
  private final FakeContext context = new FakeContext(driver);
  private final NativeGL gl = new NativeGL(driver::find);
  private final List<String> trace = new ArrayList<>();
  private final NativeGL debug = new DebugGL(driver::find, trace::add);

  @Test
  void aReadOnlyTargetIsRefusedAfterTheFirstCallToo() {
    driver.on("void glGenThings(int n, memory things)");
    MemorySegment room = driver.arena.allocate(4, 4);

    gl.glGenThings(1, room);

    refused("things, which is read-only", () -> gl.glGenThings(1, room.asReadOnly()));
  }

  @Test
  void nullAndEmptyMemoryAreRefusedWhereSomeIsNeeded() {
    driver.on("int glFindThing(char* name)");
    ByteBuffer global =
        Arena.global().allocate(16, 4).asByteBuffer().order(ByteOrder.nativeOrder());

    refused(
        "glGetIntegerv needs data, but it is null",
        () -> gl.glGetIntegerv(GL_VIEWPORT, (int[]) null));
    refused("but it has 0", () -> gl.glGetIntegerv(GL_CALM, new int[0]));
    refused("but it has 0", () -> gl.glGetIntegerv(GL_CALM, global.asIntBuffer().position(4)));
    refused("glFindThing needs name, but it is null", () -> gl.glFindThing((String) null));
    refused(
        "a zero byte at the end of name",
        () -> gl.glFindThing(driver.arena.allocate(2).fill((byte) 1)));
    refused("needs 4 bytes for label, but it has 3", () -> gl.glLabelThing(4, "abc"));
    refused("needs 9 bytes for label", () -> gl.glLabelThing(9, "abc"));
    refused(
        "byte order",
        () -> gl.glThingData(ByteBuffer.allocate(2).order(ByteOrder.BIG_ENDIAN).asCharBuffer()));
    assertThat(driver.calls()).isEmpty();
  }

  @Test
  @SuppressWarnings("deprecation")
  void aNumberIsRefusedWhereNoBufferCanBeBound() {
    driver.on("void glClearThingData(int format, int type, void* data)");

    refused(
        "7 is no address; no buffer can be bound",
        () -> gl.glClearThingData(GL_RGB, GL_UNSIGNED_BYTE, 7L));
    refused(
        "needs 3 bytes for data", () -> gl.glClearThingData(GL_RGB, GL_UNSIGNED_BYTE, new byte[2]));
    gl.glClearThingData(GL_RGB, GL_UNSIGNED_BYTE, (byte[]) null);

    assertThat(driver.calls()).hasSize(1);
  }

  @Test
  void anOffsetNeedsABufferInTheDebugClassAndNullDoesInBoth() {
    driver.on("void glDrawThings(int count, int type, void* indices)");
    driver.on("void glMultiDrawElements(memory indices, int count)");

    refused(
        "nothing is bound to GL_ELEMENT_ARRAY_BUFFER",
        () -> debug.glDrawThings(3, GL_UNSIGNED_BYTE, 0L));
    refused("the offset 8", () -> debug.glMultiDrawElements(new long[] {8}));
    refused(
        "nothing is bound to GL_ELEMENT_ARRAY_BUFFER",
        () -> gl.glDrawThings(3, GL_UNSIGNED_BYTE, (byte[]) null));
    refused(
        "GL_PIXEL_UNPACK_BUFFER", () -> debug.glThingImage(1, 1, GL_RGB, GL_UNSIGNED_BYTE, 16L));
    context.state.put(ELEMENT_BUFFER, 1);
    debug.glDrawThings(3, GL_UNSIGNED_BYTE, 0L);
    gl.glDrawThings(3, GL_UNSIGNED_BYTE, (byte[]) null);

    assertThat(driver.calls()).hasSize(2);
  }

  @Test
  void theStoreIsAskedForOnlyAfterAChangeOrInDoubt() {
    driver.on("void glThingImage()").quietly();
    driver
        .on("void glPixelStorei(int pname, int param)")
        .does(call -> context.state.put((int) call.get("pname"), (int) call.get("param")));
    gl.glThingImage(8, 2, GL_RGB, GL_UNSIGNED_BYTE, new byte[48]);
    int asked = context.queries;

    gl.glThingImage(8, 2, GL_RGB, GL_UNSIGNED_BYTE, new byte[48]);
    assertThat(context.queries).isEqualTo(asked);
    debug.glPixelStorei(ROW_LENGTH, 16);

    refused(
        "needs 72 bytes for pixels",
        () -> gl.glThingImage(8, 2, GL_RGB, GL_UNSIGNED_BYTE, new byte[48]));
  }

  @Test
  void aLevelNeedsRoomForItsSkippedImagesOrItsCompressedSize() {
    Map<Long, Integer> level = Map.of(0x1000L, 2, 0x1001L, 1, 0x8071L, 1, 0x86A1L, 1, 0x86A0L, 8);
    driver
        .on("void glGetTexLevelParameteriv(int target, int level, int pname, memory out)")
        .does(call -> call.write("out", new int[] {level.get(call.get("pname"))}));
    context.state.put(0x806B, 2);

    refused(
        "needs 6 bytes for pixels",
        () -> gl.glGetTexImage(0x0DE1, 0, GL_RGB, GL_UNSIGNED_BYTE, new byte[5]));
    refused(
        "needs 18 bytes for pixels",
        () -> gl.glGetTexImage(0x806F, 0, GL_RGB, GL_UNSIGNED_BYTE, new byte[6]));
    refused("needs 8 bytes for img", () -> gl.glGetCompressedTexImage(0x0DE1, 0, new byte[7]));
  }

  @Test
  void otherArgumentsAndTheProgramDecideOnTheRoom() {
    driver
        .on("void glGetProgramiv(int program, int pname, memory out)")
        .writes("out", new int[] {1});
    driver
        .on(
            "void glGetActiveUniform(int p, int i, int room, void* length, memory size, memory"
                + " type, memory name)")
        .writes("size", new int[] {2})
        .writes("type", new int[] {GL_FLOAT_VEC3})
        .writes("name", "tint[0]");
    driver
        .on("int glGetUniformLocation(int program, char* name)")
        .answers(call -> call.memory("name").getString(0).equals("tint[1]") ? 5 : 4);
    driver
        .on("void glGetUniformfv(int program, int location, memory out)")
        .writes("out", new float[] {1, 2, 3});
    driver
        .on("void glGetActiveUniformBlockiv(int program, int index, int pname, memory out)")
        .writes("out", new int[] {3});

    refused("needs 12 bytes for params", () -> gl.glGetUniformfv(1, 5, new float[2]));
    refused(
        "needs 12 bytes for params",
        () ->
            gl.glGetActiveUniformBlockiv(
                1, 0, GL_UNIFORM_BLOCK_ACTIVE_UNIFORM_INDICES, new int[2]));
    refused(
        "needs 8 bytes for params",
        () -> gl.glGetActiveUniformsiv(1, new int[2], GL_CALM, new int[1]));
    refused(
        "needs 52 bytes for indirect", () -> gl.glMultiDrawElementsIndirect(new int[12], 2, 32));
    refused("needs 40 bytes for indirect", () -> gl.glMultiDrawElementsIndirect(new int[9], 2, 0));
    assertThat(debug.glGetUniformf(1, 5)).isOne();
  }

  @Test
  void theDebugClassRefusesADrawFromAnAttributeWithoutABuffer() {
    driver
        .on("void glGetProgramiv(int program, int pname, memory out)")
        .writes("out", new int[] {1});
    driver
        .on(
            "void glGetActiveAttrib(int p, int i, int room, void* length, memory size, memory type,"
                + " memory name)")
        .writes("name", "place");
    driver
        .on("void glGetVertexAttribiv(int index, int pname, memory out)")
        .does(call -> call.write("out", new int[] {call.get("pname") == 0x8622 ? 1 : 0}));
    driver.on("void glMultiDrawElements()");
    context.state.putAll(Map.of(0x8B8D, 1, ELEMENT_BUFFER, 1));

    assertThatIllegalStateException()
        .isThrownBy(() -> debug.glMultiDrawElements(new long[1]))
        .withMessageContaining("the attribute place");
  }

  @Test
  void aSharedArenaStaysOpenDuringACall() {
    Arena shared = Arena.ofShared();
    driver
        .on("void glThingData(long size, memory data)")
        .does(
            call ->
                assertThat(
                        CompletableFuture.runAsync(shared::close)
                            .handle((done, thrown) -> thrown)
                            .join())
                    .hasCauseInstanceOf(IllegalStateException.class));

    gl.glThingData(4, shared.allocate(4));
    gl.glThingData(4, shared.allocate(4));
    shared.close();

    assertThat(driver.calls()).hasSize(2);
  }

  @Test
  void afterAResetItsStatusAndTheErrorGetThrough() {
    driver.on("int glGetGraphicsResetStatus()").returns(0x8253);
    context.version = null;

    for (NativeGL one : List.of(gl, debug)) {
      context.errors.add(0x0507);
      assertThat(List.of(one.glGetGraphicsResetStatus(), one.glGetError()))
          .containsExactly(0x8253, 0x0507);
    }
  }

  @Test
  void theTraceShowsNamesStringsAndOutputs() {
    driver.on("void glMood(int mood)");
    driver.on("void glGenThings(int n, memory things)").writes("things", new int[] {7, 8});
    driver.on("void glThingNames()");
    driver.on("char* glGetWords()").returns("a\nb");
    driver.on("void* glMapBufferRange()");
    context.state.put(GL_VIEWPORT, 9);

    debug.glMood(GL_CALM);
    debug.glGenThings(new int[2]);
    debug.glThingNames(new String[] {"x", "y"}, 3);
    debug.glGetWords(GL_CALM);
    debug.glMapBufferRange(GL_VIEWPORT, 4, 7);
    debug.glGetInteger(GL_VIEWPORT);

    assertThat(trace)
        .containsExactly(
            "glMood(GL_CALM)",
            "glGenThings(2, [7, 8])",
            "glThingNames(2, [\"x\", \"y\"], 3)",
            "glGetWords(GL_CALM) = \"a\\nb\"",
            "glMapBufferRange(GL_VIEWPORT, 4, GL_READ_BIT | GL_WRITE_BIT | 0x4) = 0x0",
            "glGetIntegerv(GL_VIEWPORT, [9])");
  }

  @Test
  void theDebugClassRefusesAVirtualThread() {
    CompletableFuture<Void> call =
        CompletableFuture.runAsync(() -> debug.glMood(1), Thread::startVirtualThread);

    assertThat(call.handle((done, thrown) -> thrown).join())
        .hasMessageContaining("glMood was called on a virtual thread");
  }

  @Test
  void aCountComesFromAnyOptionalArrayThatIsThere() {
    driver.on("int glGetDebugMessageLog(int count, memory sources, memory ids)");

    gl.glGetDebugMessageLog(null, new int[2]);
    gl.glGetDebugMessageLog(1, (int[]) null, null);

    assertThat(driver.calls())
        .containsExactly(
            "glGetDebugMessageLog(2, NULL, memory)", "glGetDebugMessageLog(1, NULL, NULL)");
  }

  @Test
  void aMappingHasItsSizeAndTheMachinesByteOrder() {
    MemorySegment store = driver.arena.allocate(12, 4);
    driver.on("void* glMapBufferRange()").returns(store);
    driver
        .on("void* glMapBuffer(int target)")
        .answers(call -> call.get("target") == 0 ? null : store);
    driver
        .on("void glGetBufferParameteriv(int target, int pname, memory out)")
        .writes("out", new int[] {12});

    gl.glMapBufferRangeBytes(1, 8, 2).putFloat(1);

    assertThat(store.get(JAVA_FLOAT, 0)).isOne();
    assertThat(gl.glMapBufferRange(1, 8, 2).byteSize()).isEqualTo(8);
    assertThat(gl.glMapBuffer(1, null).capacity()).isEqualTo(12);
    assertThat(gl.glMapBufferBytes(0)).isNull();
  }

  @Test
  void theShorthandsOfLwjglAreThere() {
    driver
        .on("void glGetActiveUniformsiv(int program, int n, int indices[n], int pname, memory out)")
        .writes("out", new int[] {3});
    driver
        .on("void glGetUniformIndices(int n, char* names[n], memory out)")
        .writes("out", new int[] {4});
    driver
        .on("void glGetSynciv(int count, memory length, memory out)")
        .writes("out", new int[] {5});
    driver.on("void glGetQueryObjectiv(int pname, void* params)");
    driver.on("void glDrawThings(int count, int type, short indices[count])");

    assertThat(
            List.of(
                gl.glGetActiveUniformsi(1, 2, 6),
                gl.glGetUniformIndices(new StringBuilder("u")),
                gl.glGetSynci(),
                gl.glGetSynci(IntBuffer.allocate(1))))
        .containsExactly(3, 4, 5, 5);
    gl.glGetQueryObjectiv(1, 8L);
    gl.glDrawThings(ShortBuffer.wrap(new short[] {7, 8}));

    assertThat(driver.calls())
        .containsExactly(
            "glGetActiveUniformsiv(1, 1, [2], 6, memory)",
            "glGetUniformIndices(1, ['u'], memory)",
            "glGetSynciv(1, NULL, memory)",
            "glGetSynciv(1, memory, memory)",
            "glGetQueryObjectiv(1, 0x8)",
            "glDrawThings(2, 5123, [7, 8])");
  }
}
