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
import dev.khrogen.webgl.Float32Array;
import dev.khrogen.webgl.Int32Array;
import dev.khrogen.webgl.Uint32Array;
import dev.khrogen.webgl.WebGL2RenderingContext;
import dev.khrogen.webgl.WebGLLoseContext;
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
    try {
      gl.getParameterAsInt(VERSION);
    } catch (IllegalArgumentException e) {
      Scenario.say("wrong", e.getMessage().split(";")[0]);
    }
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
