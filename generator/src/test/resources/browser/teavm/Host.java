package app;

import static dev.khrogen.webgl.WebGL2Constants.COLOR_WRITEMASK;
import static dev.khrogen.webgl.WebGL2Constants.DEPTH_RANGE;
import static dev.khrogen.webgl.WebGL2Constants.DITHER;
import static dev.khrogen.webgl.WebGL2Constants.INVALID_INDEX;
import static dev.khrogen.webgl.WebGL2Constants.LINE_WIDTH;
import static dev.khrogen.webgl.WebGL2Constants.MAX_TEXTURE_SIZE;
import static dev.khrogen.webgl.WebGL2Constants.STENCIL_WRITEMASK;
import static dev.khrogen.webgl.WebGL2Constants.SYNC_GPU_COMMANDS_COMPLETE;
import static dev.khrogen.webgl.WebGL2Constants.TEXTURE_2D;
import static dev.khrogen.webgl.WebGL2Constants.TEXTURE_BINDING_2D;
import static dev.khrogen.webgl.WebGL2Constants.TIMEOUT_IGNORED;
import static dev.khrogen.webgl.WebGL2Constants.VERSION;
import static dev.khrogen.webgl.WebGL2Constants.VIEWPORT;

import dev.khrogen.webgl.ACMEMock;
import dev.khrogen.webgl.WebGL2Constants;
import dev.khrogen.webgl.WebGLCalls;
import dev.khrogen.webgl.WebGLLoseContext;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.function.Consumer;
import org.teavm.jso.JSBody;
import org.teavm.jso.browser.Window;
import org.teavm.jso.typedarrays.Int32Array;
import org.teavm.jso.webgl.WebGL2RenderingContext;
import org.teavm.jso.webgl.WebGLProgram;
import org.teavm.jso.webgl.WebGLRenderingContext;
import org.teavm.jso.webgl.WebGLTexture;

/** TeaVM's side of the scenario. */
public final class Host {
  private Host() {}

  public static void main(String[] args) {
    Scenario.run();
  }

  @JSBody(params = "code", script = "return String(window.eval(code));")
  static native String js(String code);

  @JSBody(script = "return window.eval('gl');")
  static native WebGLRenderingContext gl();

  static Int32Array ints(int... values) {
    Int32Array array = new Int32Array(values.length);
    array.set(values);
    return array;
  }

  static void later(Runnable task) {
    Window.setTimeout(task::run, 10);
  }

  static void await(ACMEMock mock, Consumer<String> then) {
    mock.later()
        .then(
            names -> {
              then.accept(names.get(0).stringValue() + names.get(1).stringValue());
              return names;
            });
  }

  static void queries() {
    js("fresh('webgl2')");
    WebGL2RenderingContext gl = (WebGL2RenderingContext) gl();
    WebGLTexture texture = gl.createTexture();
    gl.bindTexture(TEXTURE_2D, texture);
    Host.js("points([0])");
    Scenario.say(
        "queries",
        (WebGLCalls.getParameterAsInt(gl, MAX_TEXTURE_SIZE) >= 2048)
            + " "
            + (WebGLCalls.getParameterAsFloat(gl, LINE_WIDTH) == 1 ? "1.0" : "?")
            + " "
            + WebGLCalls.getParameterAsBoolean(gl, DITHER)
            + " "
            + Arrays.toString(WebGLCalls.getParameterAsIntArray(gl, VIEWPORT))
            + " "
            + Arrays.toString(WebGLCalls.getParameterAsBooleanArray(gl, COLOR_WRITEMASK))
            + " "
            + (Arrays.equals(
                    WebGLCalls.getParameterAsFloatArray(gl, DEPTH_RANGE), new float[] {0, 1})
                ? "[0.0, 1.0]"
                : "?")
            + " "
            + (WebGLCalls.getParameterAsWebGLTexture(gl, TEXTURE_BINDING_2D) == texture)
            + " "
            + (WebGLCalls.getParameterAsLong(gl, STENCIL_WRITEMASK) | 0x80000000L));
    gl.clearDepth(0.5f);
    Scenario.refused(
        () -> WebGLCalls.getParameterAsInt(gl, WebGL2Constants.VERSION),
        () -> WebGLCalls.getParameterAsIntArray(gl, WebGL2Constants.BLEND_COLOR),
        () -> WebGLCalls.getParameterAsIntArray(gl, WebGL2Constants.COLOR_WRITEMASK),
        () -> WebGLCalls.getParameterAsFloatArray(gl, WebGL2Constants.VIEWPORT),
        () -> WebGLCalls.getParameterAsWebGLTexture(gl, WebGL2Constants.CURRENT_PROGRAM),
        () -> WebGLCalls.getParameterAsInt(gl, WebGL2Constants.DEPTH_CLEAR_VALUE));
    WebGLCalls.waitSync(gl, gl.fenceSync(SYNC_GPU_COMMANDS_COMPLETE, 0), 0, TIMEOUT_IGNORED);
    int error = gl.getError();
    Scenario.say(
        "calls2",
        (WebGLCalls.getUniformBlockIndex(
                    gl, WebGLCalls.getParameterAsWebGLProgram(gl, 0x8B8D), "none")
                == INVALID_INDEX)
            + " "
            + error);
    WebGLLoseContext.require(gl).loseContext();
    Scenario.say(
        "lost",
        WebGLCalls.getParameterAsInt(gl, MAX_TEXTURE_SIZE)
            + " "
            + WebGLCalls.getParameterAsBoolean(gl, DITHER)
            + " "
            + WebGLCalls.getParameterAsString(gl, VERSION)
            + " "
            + WebGLCalls.getParameterAsIntArray(gl, VIEWPORT));
  }

  /** Makes calls that TeaVM's own contexts lack. */
  static void transfers() {
    js("fresh('webgl2'); points([0])");
    WebGL2RenderingContext gl = (WebGL2RenderingContext) gl();
    int pack = WebGL2Constants.PIXEL_PACK_BUFFER;
    int rgba = WebGL2Constants.RGBA;
    int bytes = WebGL2Constants.UNSIGNED_BYTE;
    WebGLCalls.bindTexture(gl, TEXTURE_2D, WebGLCalls.createTexture(gl));
    WebGLCalls.texImage2D(gl, TEXTURE_2D, 0, rgba, 1, 1, 0, rgba, bytes, null);
    WebGLCalls.pixelStorei(gl, WebGL2Constants.UNPACK_FLIP_Y_WEBGL, true);
    WebGLCalls.bindBuffer(gl, pack, WebGLCalls.createBuffer(gl));
    WebGLCalls.bufferData(gl, pack, 8, WebGL2Constants.STREAM_READ);
    WebGLCalls.bufferSubData(gl, pack, 0, ints(7, 258, 9), 1, 1);
    WebGLCalls.clearColor(gl, 1, 0, 0, 1);
    WebGLCalls.clear(gl, WebGL2Constants.COLOR_BUFFER_BIT);
    WebGLCalls.readPixels(gl, 0, 0, 1, 1, rgba, bytes, 4);
    Int32Array read = ints(0, 0);
    WebGLCalls.getBufferSubData(gl, pack, 0, read);
    WebGLCalls.vertexAttribI4iv(gl, 2, new int[] {16777217, 0, 0, 0});
    WebGLProgram program = WebGLCalls.getParameterAsWebGLProgram(gl, 0x8B8D);
    Scenario.say(
        "transfers",
        read.get(0)
            + " "
            + Integer.toHexString(read.get(1))
            + " "
            + WebGLCalls.getVertexAttribAsIntArray(gl, 2, WebGL2Constants.CURRENT_VERTEX_ATTRIB)[0]
            + " "
            + WebGLCalls.getParameterAsBoolean(gl, WebGL2Constants.UNPACK_FLIP_Y_WEBGL)
            + " "
            + WebGLCalls.isShader(gl, WebGLCalls.getAttachedShaders(gl, program)[1])
            + " "
            + WebGLCalls.getActiveAttrib(gl, program, 0).getSize()
            + " "
            + WebGLCalls.getContextAttributes(gl).isAntialias()
            + " "
            + WebGLCalls.getShaderPrecisionFormat(
                    gl, WebGL2Constants.VERTEX_SHADER, WebGL2Constants.HIGH_FLOAT)
                .getPrecision()
            + " "
            + WebGLCalls.getError(gl));
    buffers(gl);
  }

  /** Passes parts of buffers, and buffers that would upload garbage. */
  private static void buffers(WebGL2RenderingContext gl) {
    int pack = WebGL2Constants.PIXEL_PACK_BUFFER;
    int rgba = WebGL2Constants.RGBA;
    ByteBuffer memory = ByteBuffer.allocateDirect(32).order(ByteOrder.nativeOrder());
    IntBuffer numbers = memory.asIntBuffer().put(new int[] {0, 1, 2, 3, 4, 5, 6, 7});
    int[][] read = new int[2][2];
    WebGLCalls.bufferSubData(gl, pack, 0, numbers.position(1).slice().position(1).limit(3));
    WebGLCalls.getBufferSubData(gl, pack, 0, numbers.position(6));
    numbers.get(read[0]);
    WebGLCalls.bufferSubData(gl, pack, 0, numbers.put(6, 7).put(7, 8).position(5), 1, 2);
    WebGLCalls.getBufferSubData(gl, pack, 0, memory.limit(8));
    memory.asIntBuffer().get(read[1]);
    WebGLCalls.vertexAttrib1fv(gl, 2, memory.asFloatBuffer().put(0, 1.5f));
    Scenario.say(
        "buffers",
        Arrays.toString(read[0])
            + " "
            + Arrays.toString(read[1])
            + " "
            + attribute(gl)[0]
            + " "
            + gl.getError());
    memory.clear();
    int bytes = WebGL2Constants.UNSIGNED_BYTE;
    Scenario.refused(
        () -> WebGLCalls.vertexAttrib1fv(gl, 2, ByteBuffer.allocateDirect(4).asFloatBuffer()),
        () ->
            WebGLCalls.texImage2D(
                gl, TEXTURE_2D, 0, rgba, 1, 1, 0, rgba, bytes, memory.asFloatBuffer()),
        () ->
            WebGLCalls.texImage2D(
                gl, TEXTURE_2D, 0, rgba, 1, 1, 0, rgba, WebGL2Constants.FLOAT, memory.position(1)),
        () -> WebGLCalls.texImage2D(gl, TEXTURE_2D, 0, rgba, 1, 1, 0, rgba, bytes, new byte[4]));
    try {
      WebGLCalls.vertexAttrib1fv(gl, 2, FloatBuffer.wrap(new float[] {9, 0.5f}, 1, 1));
      Scenario.say("heap", Arrays.toString(attribute(gl)));
    } catch (IllegalArgumentException e) {
      Scenario.say("heap", e.getMessage());
    }
  }

  private static float[] attribute(WebGLRenderingContext gl) {
    return WebGLCalls.getVertexAttribAsFloatArray(gl, 2, WebGL2Constants.CURRENT_VERTEX_ATTRIB);
  }

  /** An array that is passed by reference shows what JavaScript writes to it. */
  static String ownConversions(ACMEMock unused) {
    js("mock(/ACME/, {take: (ticks, values) => values[0] = 9})");
    int[] values = {1};
    ACMEMock.get(gl()).take(0, values);
    return "" + values[0];
  }

  static void onLost(Runnable task) {
    WebGLCalls.onContextLost(gl(), event -> task.run());
  }
}
