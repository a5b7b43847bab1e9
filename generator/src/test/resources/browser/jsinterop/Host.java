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

import com.google.gwt.core.client.EntryPoint;
import com.google.gwt.core.client.Scheduler;
import dev.khrogen.webgl.ACMEMock;
import dev.khrogen.webgl.ArrayBuffer;
import dev.khrogen.webgl.DataView;
import dev.khrogen.webgl.Float32Array;
import dev.khrogen.webgl.Int32Array;
import dev.khrogen.webgl.Uint32Array;
import dev.khrogen.webgl.Uint8Array;
import dev.khrogen.webgl.WebGL2Constants;
import dev.khrogen.webgl.WebGL2RenderingContext;
import dev.khrogen.webgl.WebGLLoseContext;
import dev.khrogen.webgl.WebGLProgram;
import dev.khrogen.webgl.WebGLRenderingContext;
import dev.khrogen.webgl.WebGLTexture;
import java.util.Arrays;
import java.util.function.Consumer;
import jsinterop.annotations.JsMethod;
import jsinterop.annotations.JsPackage;

/** GWT's side of the scenario. */
public final class Host implements EntryPoint {
  @Override
  public void onModuleLoad() {
    Scenario.run();
  }

  @JsMethod(namespace = JsPackage.GLOBAL)
  private static native Object eval(String code);

  @JsMethod(namespace = JsPackage.GLOBAL, name = "String")
  static native String text(Object value);

  static String js(String code) {
    return text(eval(code));
  }

  static Object gl() {
    return eval("gl");
  }

  static Int32Array ints(int... values) {
    return new Int32Array(values);
  }

  static void later(Runnable task) {
    Scheduler.get()
        .scheduleFixedDelay(
            () -> {
              task.run();
              return false;
            },
            10);
  }

  static void await(ACMEMock mock, Consumer<String> then) {
    mock.later()
        .then(
            names -> then.accept((String) names[0] + names[1]), reason -> then.accept("rejected"));
  }

  static void queries() {
    js("fresh('webgl2')");
    WebGL2RenderingContext gl = WebGL2RenderingContext.require(eval("gl.canvas"));
    WebGLTexture texture = gl.createTexture();
    gl.bindTexture(TEXTURE_2D, texture);
    Host.js("points([0])");
    Scenario.say(
        "queries",
        (gl.getParameterAsInt(MAX_TEXTURE_SIZE) >= 2048)
            + " "
            + (gl.getParameterAsFloat(LINE_WIDTH) == 1 ? "1.0" : "?")
            + " "
            + gl.getParameterAsBoolean(DITHER)
            + " "
            + Arrays.toString(gl.getParameterAsIntArray(VIEWPORT))
            + " "
            + Arrays.toString(gl.getParameterAsBooleanArray(COLOR_WRITEMASK))
            + " "
            + (Arrays.equals(gl.getParameterAsFloatArray(DEPTH_RANGE), new float[] {0, 1})
                ? "[0.0, 1.0]"
                : "?")
            + " "
            + (gl.getParameterAsWebGLTexture(TEXTURE_BINDING_2D) == texture)
            + " "
            + (gl.getParameterAsLong(STENCIL_WRITEMASK) | 0x80000000L));
    gl.clearDepth(0.5f);
    Scenario.refused(
        () -> gl.getParameterAsInt(WebGL2Constants.VERSION),
        () -> gl.getParameterAsIntArray(WebGL2Constants.BLEND_COLOR),
        () -> gl.getParameterAsIntArray(WebGL2Constants.COLOR_WRITEMASK),
        () -> gl.getParameterAsFloatArray(WebGL2Constants.VIEWPORT),
        () -> gl.getParameterAsWebGLTexture(WebGL2Constants.CURRENT_PROGRAM),
        () -> gl.getParameterAsInt(WebGL2Constants.DEPTH_CLEAR_VALUE));
    gl.waitSync(gl.fenceSync(SYNC_GPU_COMMANDS_COMPLETE, 0), 0, TIMEOUT_IGNORED);
    int error = gl.getError();
    Scenario.say(
        "calls2",
        (gl.getUniformBlockIndex(gl.getParameterAsWebGLProgram(0x8B8D), "none") == INVALID_INDEX)
            + " "
            + error);
    WebGLLoseContext.require(gl).loseContext();
    Scenario.say(
        "lost",
        gl.getParameterAsInt(MAX_TEXTURE_SIZE)
            + " "
            + gl.getParameterAsBoolean(DITHER)
            + " "
            + gl.getParameterAsString(VERSION)
            + " "
            + gl.getParameterAsIntArray(VIEWPORT));
  }

  static void transfers() {
    js("fresh('webgl2'); points([0])");
    WebGL2RenderingContext gl = WebGL2RenderingContext.require(eval("gl.canvas"));
    int pack = WebGL2Constants.PIXEL_PACK_BUFFER;
    gl.pixelStorei(WebGL2Constants.UNPACK_FLIP_Y_WEBGL, true);
    gl.bindBuffer(pack, gl.createBuffer());
    gl.bufferData(pack, 8, WebGL2Constants.STREAM_READ);
    ArrayBuffer memory = new ArrayBuffer(16);
    new DataView(memory, 4).setUint16(0, 258, true);
    Int32Array copy = new Int32Array(new Uint32Array(memory));
    copy.set(copy.subarray(1), 0);
    gl.bufferSubData(pack, 0, copy, 0, 1);
    gl.clearColor(1, 0, 0, 1);
    gl.clear(WebGL2Constants.COLOR_BUFFER_BIT);
    gl.readPixels(0, 0, 1, 1, WebGL2Constants.RGBA, WebGL2Constants.UNSIGNED_BYTE, 4);
    Int32Array read = new Int32Array(memory, 8);
    gl.getBufferSubData(pack, 0, read);
    DataView view = new DataView(read.getBuffer(), read.getByteOffset(), 8);
    gl.vertexAttribI4iv(2, new int[] {16777217, 0, 0, 0});
    WebGLProgram program = gl.getParameterAsWebGLProgram(0x8B8D);
    Scenario.say(
        "transfers",
        view.getInt32(0, true)
            + " "
            + Long.toHexString((long) view.getUint32(4))
            + " "
            + gl.getVertexAttribAsIntArray(2, WebGL2Constants.CURRENT_VERTEX_ATTRIB)[0]
            + " "
            + gl.getParameterAsBoolean(WebGL2Constants.UNPACK_FLIP_Y_WEBGL)
            + " "
            + gl.isShader(gl.getAttachedShaders(program)[1])
            + " "
            + gl.getActiveAttrib(program, 0).getSize()
            + " "
            + gl.getContextAttributes().getAntialias()
            + " "
            + gl.getShaderPrecisionFormat(WebGL2Constants.VERTEX_SHADER, WebGL2Constants.HIGH_FLOAT)
                .getPrecision()
            + " "
            + gl.getError());
    arrays(gl);
  }

  /** Uploads Java's arrays, and reads them back. */
  private static void arrays(WebGL2RenderingContext gl) {
    int rgba = WebGL2Constants.RGBA;
    int bytes = WebGL2Constants.UNSIGNED_BYTE;
    int buffer = WebGL2Constants.ARRAY_BUFFER;
    gl.bindBuffer(WebGL2Constants.PIXEL_PACK_BUFFER, null);
    WebGLTexture texture = gl.createTexture();
    gl.bindTexture(TEXTURE_2D, texture);
    gl.bindFramebuffer(WebGL2Constants.FRAMEBUFFER, gl.createFramebuffer());
    gl.framebufferTexture2D(
        WebGL2Constants.FRAMEBUFFER, WebGL2Constants.COLOR_ATTACHMENT0, TEXTURE_2D, texture, 0);
    Uint8Array read = new Uint8Array(12);
    gl.texImage2D(TEXTURE_2D, 0, rgba, 1, 1, 0, rgba, bytes, new byte[] {-1, 2, 3, -128});
    gl.readPixels(0, 0, 1, 1, rgba, bytes, read);
    gl.texSubImage2D(TEXTURE_2D, 0, 0, 0, 1, 1, rgba, bytes, new byte[] {9, 5, 6, 7, 8}, 1);
    gl.readPixels(0, 0, 1, 1, rgba, bytes, read, 4);
    int nibbles = WebGL2Constants.UNSIGNED_SHORT_4_4_4_4;
    gl.texImage2D(TEXTURE_2D, 0, rgba, 1, 1, 0, rgba, nibbles, new short[] {(short) 0xF00F});
    gl.readPixels(0, 0, 1, 1, rgba, bytes, read, 8);
    gl.texImage2D(TEXTURE_2D, 0, rgba, 1, 1, 0, rgba, bytes, null);
    gl.texImage2D(TEXTURE_2D, 0, rgba, rgba, bytes, eval("new ImageData(2, 2)"));
    gl.texImage2D(TEXTURE_2D, 0, rgba, 2, 2, 0, rgba, bytes, eval("new ImageData(2, 2)"));
    gl.bufferData(buffer, Integer.valueOf(12), WebGL2Constants.STATIC_DRAW);
    int size = gl.getBufferParameterAsInt(buffer, WebGL2Constants.BUFFER_SIZE);
    gl.bufferData(buffer, new float[] {1.5f, 2}, WebGL2Constants.STATIC_DRAW);
    gl.bufferSubData(buffer, 4, new int[] {0x40400000});
    Float32Array floats = new Float32Array(2);
    gl.getBufferSubData(buffer, 0, floats);
    Scenario.say("arrays", text(read) + " " + size + " " + text(floats) + " " + gl.getError());
    Scenario.refused(
        () -> gl.texImage2D(TEXTURE_2D, 0, rgba, 1, 1, 0, rgba, bytes, new float[4]),
        () -> gl.texImage2D(TEXTURE_2D, 0, rgba, rgba, bytes, new byte[4]),
        () -> gl.texImage2D(TEXTURE_2D, 0, rgba, 1, 1, 0, rgba, bytes, new ArrayBuffer(4)),
        () -> gl.bufferData(buffer, new double[1], WebGL2Constants.STATIC_DRAW));
  }

  static String ownConversions(ACMEMock mock) {
    mock.give(1, 2.5f, 'c', true);
    Float32Array floats = new Float32Array(new float[] {1, 2, 0});
    floats.setAt(1, 7.5);
    floats.set(new float[] {3}, 2);
    Uint32Array unsigned = new Uint32Array(new int[] {-1});
    return js("taken()")
        + " ["
        + text(floats)
        + "] "
        + unsigned.at(-1)
        + " "
        + new Int32Array(unsigned.getBuffer(), 0, 1).at(0);
  }

  static void onLost(Runnable task) {
    WebGLRenderingContext.require(eval("gl.canvas")).onContextLost(event -> task.run());
  }
}
