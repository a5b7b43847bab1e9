package dev.khrogen.generated;

import static dev.khrogen.gl.GLConstants.GL_FOREVER;
import static dev.khrogen.gl.GLConstants.GL_VIEWPORT;
import static java.lang.foreign.MemorySegment.ofAddress;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static org.assertj.core.api.Assertions.assertThat;

import dev.khrogen.gl.NativeGL;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.nio.ShortBuffer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Calls each kind of function and overload of the made-up gl.xml that passes numbers or memory. */
class GlOverloadsTest {
  @AutoClose private final FakeDriver driver = new FakeDriver();
  private final NativeGL gl = new NativeGL(driver::find);

  @Test
  void narrowArgumentsAreWidenedByTheirSign() {
    driver.on("void glShade(int grey, int depth, byte tilt, short lift, byte on)");
    gl.glShade((byte) 200, (short) 60000, (byte) -3, (short) -4, true);
    gl.glShade((byte) 1, (short) 2, (byte) 3, (short) 4, false);
    assertThat(driver.calls())
        .containsExactly("glShade(200, 60000, -3, -4, 1)", "glShade(1, 2, 3, 4, 0)");
  }

  @Test
  void narrowResultsIgnoreTheRestOfTheirRegister() {
    driver.on("int glIsThing(int thing)").answers(call -> 0x7700 + call.get("thing"));
    driver.on("int loader()").returns(0x1234FFFE);
    assertThat(gl.glIsThing(1)).isTrue();
    assertThat(gl.glIsThing(0)).isFalse();
    assertThat(gl.loader_()).isEqualTo((short) -2);
  }

  @Test
  void floatsAndMoreThanSixArgumentsArrive() {
    driver.on("float glScale(float x, double y, long z)").returns(0.75f);
    driver
        .on("long glMany(int a, int b, int c, int d, int e, byte f, int pair[2])")
        .returns(1L << 40);
    assertThat(gl.glScale(1.5f, -2.25, 1L << 33)).isEqualTo(0.75f);
    assertThat(gl.glMany(1, 2, 3, 4, -5, true, new int[] {6, 7})).isEqualTo(1L << 40);
    assertThat(driver.calls())
        .containsExactly("glScale(1.5, -2.25, 8589934592)", "glMany(1, 2, 3, 4, -5, 1, [6, 7])");
  }

  @Test
  void aCountComesFromAnArrayABufferOrOneValue() {
    driver.on("void glDeleteThings(int n, int things[n])");
    gl.glDeleteThings(2, driver.arena.allocateFrom(JAVA_INT, 1, 2, 3));
    gl.glDeleteThings(2, MemorySegment.ofArray(new int[] {3, 4}));
    gl.glDeleteThings(new int[] {4, 5, 6});
    gl.glDeleteThings(IntBuffer.wrap(new int[] {6, 7, 8, 9}, 1, 2));
    gl.glDeleteThings(direct(12).asIntBuffer().put(new int[] {1, 2, 3}).position(2));
    gl.glDeleteThings(9);
    gl.glDeleteThings((int[]) null);
    gl.glDeleteThings((IntBuffer) null);
    assertThat(driver.calls())
        .containsExactly(
            "glDeleteThings(2, [1, 2])",
            "glDeleteThings(2, [3, 4])",
            "glDeleteThings(3, [4, 5, 6])",
            "glDeleteThings(2, [7, 8])",
            "glDeleteThings(1, [3])",
            "glDeleteThings(1, [9])",
            "glDeleteThings(0, NULL)",
            "glDeleteThings(0, NULL)");
  }

  @Test
  void whatTheDriverWritesComesBack() {
    driver.on("void glGenThings(int n, memory things)").writes("things", new int[] {7, 8});
    int[] array = new int[2];
    int[] behindBuffer = {1, 1, 1, 1};
    int[] behindSegment = new int[2];
    IntBuffer buffer = IntBuffer.wrap(behindBuffer, 1, 2);
    gl.glGenThings(array);
    gl.glGenThings(buffer);
    gl.glGenThings(2, MemorySegment.ofArray(behindSegment));
    assertThat(driver.calls()).hasSize(3).containsOnly("glGenThings(2, memory)");
    assertThat(array).containsExactly(7, 8);
    assertThat(behindBuffer).containsExactly(1, 7, 8, 1);
    assertThat(buffer.position()).isEqualTo(1);
    assertThat(behindSegment).containsExactly(7, 8);
  }

  @Test
  void oneValueThatIsWrittenIsTheResult() {
    driver.on("void glGenThings(int n, memory things)").writes("things", new int[] {7});
    driver.on("void glGetIntegerv(int pname, memory data)").writes("data", new int[] {-8});
    driver.on("void glGetBooleanv(int pname, memory data)").writes("data", new byte[] {1});
    driver
        .on("void glGetThingi64_v(int thing, int pname, memory data)")
        .writes("data", new long[] {1L << 40});
    driver
        .on("void glGetThingPointerv(int pname, memory pointer)")
        .writes("pointer", new long[] {1L << 41});
    assertThat(gl.glGenThings()).isEqualTo(7);
    assertThat(gl.glGetInteger(1)).isEqualTo(-8);
    assertThat(gl.glGetBoolean(2)).isTrue();
    assertThat(gl.glGetThingi64(3, 4)).isEqualTo(1L << 40);
    assertThat(gl.glGetThingPointer(5)).isEqualTo(1L << 41);
    assertThat(driver.calls())
        .containsExactly(
            "glGenThings(1, memory)",
            "glGetIntegerv(1, memory)",
            "glGetBooleanv(2, memory)",
            "glGetThingi64_v(3, 4, memory)",
            "glGetThingPointerv(5, memory)");
  }

  @Test
  void aQueryForOneValueTakesTheFirstOfSeveral() {
    driver.on("void glGetIntegerv(int pname, memory data)").writes("data", new int[] {1, 2, 3, 4});
    assertThat(gl.glGetInteger(GL_VIEWPORT)).isEqualTo(1);
  }

  @Test
  void oneValueStandsForAVectorOfParameters() {
    driver.on("void glThingParameteriv(int pname, int params[1])");
    gl.glThingParameteri(1, 2);
    assertThat(driver.calls()).containsExactly("glThingParameteriv(1, [2])");
  }

  @Test
  void aCountIsInTheUnitsOfItsLength() {
    driver.on("void glThing4fv(int count, float value[8])");
    driver.on("void glWeights(int count, short weights[count])");
    driver.on("void glPlace3dv(double v[3])");
    driver.on("void glGetnMapfvACME(int bufSize, memory v)").writes("v", new float[] {0.5f});
    float[] map = new float[3];
    gl.glThing4fv(new float[] {1, 2, 3, 4, 5, 6, 7, 8});
    gl.glWeights(ShortBuffer.wrap(new short[] {-1, 2}));
    gl.glPlace3dv(DoubleBuffer.wrap(new double[] {1, 2, 3}));
    gl.glGetnMapfvACME(map);
    assertThat(gl.glGetnMapfACME()).isEqualTo(0.5f);
    assertThat(map).containsExactly(0.5f, 0, 0);
    assertThat(driver.calls())
        .containsExactly(
            "glThing4fv(2, [1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0])",
            "glWeights(2, [-1, 2])",
            "glPlace3dv([1.0, 2.0, 3.0])",
            "glGetnMapfvACME(12, memory)",
            "glGetnMapfvACME(4, memory)");
  }

  @Test
  void twoArraysShareACount() {
    driver.on("void glSpans(int first[n], void* starts[n], int n)");
    gl.glSpans(new int[] {1, 2}, new long[] {0x10, 0x20});
    gl.glSpans(IntBuffer.wrap(new int[] {3}), LongBuffer.wrap(new long[] {0x30}));
    assertThat(driver.calls())
        .containsExactly("glSpans([1, 2], [0x10, 0x20], 2)", "glSpans([3], [0x30], 1)");
  }

  @Test
  void booleansInMemoryAreBytes() {
    driver
        .on("byte glAreThingsHere(int n, memory here)")
        .writes("here", new byte[] {1, 0, 1})
        .returns(1);
    byte[] here = new byte[3];
    assertThat(gl.glAreThingsHere(here)).isTrue();
    assertThat(here).containsExactly(1, 0, 1);
    assertThat(driver.calls()).containsExactly("glAreThingsHere(3, memory)");
  }

  @Test
  void dataWithoutATypeIsCountedInBytes() {
    driver.on("void glThingData(long size, byte data[size])");
    gl.glThingData(new byte[] {1, 2, 3});
    gl.glThingData(new short[] {0x0102});
    gl.glThingData(new int[] {0x01020304});
    gl.glThingData(new long[] {5});
    gl.glThingData(new float[] {2});
    gl.glThingData(new double[] {2});
    gl.glThingData(ShortBuffer.wrap(new short[] {6, 7}));
    gl.glThingData(1L << 33);
    assertThat(driver.calls())
        .containsExactly(
            "glThingData(3, [1, 2, 3])",
            "glThingData(2, [2, 1])",
            "glThingData(4, [4, 3, 2, 1])",
            "glThingData(8, [5, 0, 0, 0, 0, 0, 0, 0])",
            "glThingData(4, [0, 0, 0, 64])",
            "glThingData(8, [0, 0, 0, 0, 0, 0, 0, 64])",
            "glThingData(4, [6, 0, 7, 0])",
            "glThingData(8589934592, NULL)");
  }

  @Test
  void dataLargerThanAnyScratchMemoryArrivesAndComesBack() {
    int[] data = new int[1 << 20];
    data[data.length - 1] = 41;
    long last = 4L * (data.length - 1);
    driver
        .on("void glReadThing(int size, memory data)")
        .does(
            call ->
                call.memory("data")
                    .set(JAVA_INT, last, call.memory("data").get(JAVA_INT, last) + 1));
    gl.glReadThing(data);
    assertThat(data).endsWith(0, 42);
    assertThat(driver.calls()).containsExactly("glReadThing(4194304, memory)");
  }

  @Test
  void pixelsAndIndicesKeepTheirOtherArguments() {
    driver.on("void glThingImage(int width, int height, int format, int type, short pixels[2])");
    driver.on("void glDrawThings(int count, int type, byte indices[count])");
    gl.glThingImage(2, 1, 3, 4, new short[] {5, 6});
    gl.glDrawThings(2, 1, new byte[] {7, 8, 9});
    assertThat(driver.calls())
        .containsExactly("glThingImage(2, 1, 3, 4, [5, 6])", "glDrawThings(2, 1, [7, 8])");
  }

  @Test
  void aLongIsAnOffsetIntoABoundBuffer() {
    driver.on("void glDrawThings(int count, int type, void* indices)");
    driver.on("void glReadThing(int size, void* data)");
    driver.on("void glThingPointer(int stride, void* pointer)");
    driver.on("void glGetPixelMapACME(void* values)");
    gl.glDrawThings(3, 1, 0x10L);
    gl.glReadThing(100, 0x20L);
    gl.glThingPointer(12, 0x30L);
    gl.glGetPixelMapACME(0x40L);
    assertThat(driver.calls())
        .containsExactly(
            "glDrawThings(3, 1, 0x10)",
            "glReadThing(100, 0x20)",
            "glThingPointer(12, 0x30)",
            "glGetPixelMapACME(0x40)");
  }

  @Test
  void memoryThatTheDriverKeepsIsNotCopied() {
    driver.on("void glSelectBuffer(int size, void* buffer)");
    ByteBuffer bytes = direct(16);
    gl.glSelectBuffer(bytes.asIntBuffer().position(1));
    assertThat(driver.calls())
        .containsExactly(
            "glSelectBuffer(3, 0x%x)".formatted(MemorySegment.ofBuffer(bytes).address() + 4));
  }

  @Test
  void aLengthMayComeFromAHintOrFromAnAlias() {
    driver.on("void glNamedBufferSubDataACME(long offset, long size, byte data[size])");
    driver.on("void glDeleteThingsACME(int n, int things[n])");
    gl.glNamedBufferSubDataACME(64, new short[] {1, 2});
    gl.glDeleteThingsACME(new int[] {3, 4});
    assertThat(driver.calls())
        .containsExactly(
            "glNamedBufferSubDataACME(64, 4, [1, 0, 2, 0])", "glDeleteThingsACME(2, [3, 4])");
  }

  @Test
  void handlesAreSegments() {
    driver.on("void* glTicket(void* guest, long timeout)").returns(1L << 40);
    driver
        .on("void glGenTickets(int n, memory tickets)")
        .does(
            call -> {
              for (int i = 0; i < call.get("n"); i++) {
                call.memory("tickets").set(JAVA_LONG, 8L * i, 0x100 + i);
              }
            });
    MemorySegment[] tickets = new MemorySegment[2];
    assertThat(gl.glTicket(ofAddress(0x50), GL_FOREVER)).isEqualTo(ofAddress(1L << 40));
    assertThat(gl.glGenTickets()).isEqualTo(ofAddress(0x100));
    gl.glGenTickets(tickets);
    assertThat(tickets).containsExactly(ofAddress(0x100), ofAddress(0x101));
    assertThat(driver.calls())
        .containsExactly(
            "glTicket(0x50, -1)", "glGenTickets(1, memory)", "glGenTickets(2, memory)");
  }

  @Test
  void aHandleOfArbIsAsWideAsTheSystemHasIt() {
    boolean pointer = System.getProperty("os.name").startsWith("Mac");
    driver
        .on("int glPairACME(long owner, %s pair[2])".formatted(pointer ? "long" : "int"))
        .returns(9);
    driver
        .on("void glGetPartsACME(int room, memory parts)")
        .writes("parts", pointer ? new long[] {3, 4} : new int[] {3, 4});
    int[] parts = new int[2];
    assertThat(gl.glPairACME(-1, new int[] {1, 2})).isEqualTo(9);
    gl.glGetPartsACME(parts);
    assertThat(parts).containsExactly(3, 4);
    assertThat(driver.calls())
        .containsExactly("glPairACME(4294967295, [1, 2])", "glGetPartsACME(2, memory)");
  }

  private static ByteBuffer direct(int bytes) {
    return ByteBuffer.allocateDirect(bytes).order(ByteOrder.nativeOrder());
  }
}
