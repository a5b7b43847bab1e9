package app;

import dev.khrogen.webgl.ACMEMock;
import java.util.function.Consumer;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.browser.Window;
import org.teavm.jso.typedarrays.Int32Array;
import org.teavm.jso.webgl.WebGLRenderingContext;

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

  @JSBody(params = "value", script = "return String(value);")
  static native String text(JSObject value);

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
}
