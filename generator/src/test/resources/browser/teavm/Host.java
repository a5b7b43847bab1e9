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
import dev.khrogen.webgl.WebGLCalls;
import dev.khrogen.webgl.WebGLLoseContext;
import java.util.Arrays;
import java.util.function.Consumer;
import org.teavm.jso.JSBody;
import org.teavm.jso.browser.Window;
import org.teavm.jso.typedarrays.Int32Array;
import org.teavm.jso.webgl.WebGL2RenderingContext;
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
    try {
      WebGLCalls.getParameterAsInt(gl, VERSION);
    } catch (IllegalArgumentException e) {
      Scenario.say("wrong", e.getMessage().split(";")[0]);
    }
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

  /** An array that is passed by reference shows what JavaScript writes to it. */
  static String ownConversions(ACMEMock unused) {
    js("mock(/ACME/, {take: (ticks, values) => values[0] = 9})");
    int[] values = {1};
    ACMEMock.get(gl()).take(0, values);
    return "" + values[0];
  }

  static void onLost(Runnable task) {
    gl().getCanvas()
        .addEventListener(
            "webglcontextlost",
            event -> {
              event.preventDefault();
              task.run();
            });
  }
}
