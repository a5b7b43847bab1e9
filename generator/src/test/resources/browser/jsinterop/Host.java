package app;

import com.google.gwt.core.client.EntryPoint;
import com.google.gwt.core.client.Scheduler;
import dev.khrogen.webgl.ACMEMock;
import dev.khrogen.webgl.Int32Array;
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
}
