package dev.khrogen.shipped.teavm;

import dev.khrogen.shipped.browser.QueryKinds;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.events.EventTarget;

/** Converts JavaScript's values to Java's. Null gives 0, false or null. */
final class JsValues {
  private JsValues() {}

  /** Keeps the low 32 bits, so that an unsigned value keeps its own. */
  static int toInt(@Nullable JSObject value) {
    return value == null ? 0 : bits(number(value));
  }

  static long toLong(@Nullable JSObject value) {
    return (long) toDouble(value);
  }

  static float toFloat(@Nullable JSObject value) {
    return (float) toDouble(value);
  }

  static double toDouble(@Nullable JSObject value) {
    return value == null ? 0 : number(value);
  }

  static int @Nullable [] toInts(@Nullable JSObject list) {
    if (list == null) {
      return null;
    }
    int[] values = new int[length(list)];
    for (int i = 0; i < values.length; i++) {
      values[i] = toInt(item(list, i));
    }
    return values;
  }

  static float @Nullable [] toFloats(@Nullable JSObject list) {
    if (list == null) {
      return null;
    }
    float[] values = new float[length(list)];
    for (int i = 0; i < values.length; i++) {
      values[i] = toFloat(item(list, i));
    }
    return values;
  }

  static boolean @Nullable [] toBooleans(@Nullable JSObject list) {
    if (list == null) {
      return null;
    }
    boolean[] values = new boolean[length(list)];
    for (int i = 0; i < values.length; i++) {
      values[i] = toBoolean(item(list, i));
    }
    return values;
  }

  static double @Nullable [] toDoubles(@Nullable JSObject list) {
    if (list == null) {
      return null;
    }
    double[] values = new double[length(list)];
    for (int i = 0; i < values.length; i++) {
      values[i] = toDouble(item(list, i));
    }
    return values;
  }

  static short @Nullable [] toShorts(@Nullable JSObject list) {
    if (list == null) {
      return null;
    }
    short[] values = new short[length(list)];
    for (int i = 0; i < values.length; i++) {
      values[i] = (short) toInt(item(list, i));
    }
    return values;
  }

  static byte @Nullable [] toBytes(@Nullable JSObject list) {
    if (list == null) {
      return null;
    }
    byte[] values = new byte[length(list)];
    for (int i = 0; i < values.length; i++) {
      values[i] = (byte) toInt(item(list, i));
    }
    return values;
  }

  /**
   * Returns the result of a query, unless it is of another kind than the caller asked for.
   *
   * @param detail the numbers, the elements or the class that it must have
   */
  static @Nullable JSObject expect(
      @Nullable JSObject value, String kind, String detail, String query) {
    if (value == null) {
      return null;
    }
    QueryKinds.checkKind(query, kind, kind(value));
    if (kind.equals("a number")) {
      QueryKinds.checkNumber(query, detail, number(value));
    } else if (kind.equals("an array")) {
      JSObject first = item(value, 0);
      QueryKinds.checkElements(query, detail, className(value), first == null ? "" : kind(first));
    } else if (kind.equals("an object")) {
      QueryKinds.checkClass(query, detail, className(value));
    }
    return value;
  }

  /** A browser restores a context only if the event of its loss was cancelled. */
  static void listen(JSObject context, String type, Consumer<Event> listener) {
    canvas(context)
        .addEventListener(
            type,
            event -> {
              event.preventDefault();
              listener.accept(event);
            });
  }

  /** TeaVM takes undefined for an object, and would make a broken String of it. */
  @JSBody(params = "value", script = "return value === undefined ? null : value;")
  static native @Nullable JSObject defined(@Nullable JSObject value);

  @JSBody(params = "context", script = "return context.canvas;")
  private static native EventTarget canvas(JSObject context);

  @JSBody(params = "value", script = "return value[Symbol.toStringTag] || '';")
  private static native String className(JSObject value);

  @JSBody(params = "value", script = "return !!value;")
  static native boolean toBoolean(@Nullable JSObject value);

  @JSBody(params = "value", script = "return value;")
  static native @Nullable String toText(@Nullable JSObject value);

  @JSBody(
      params = "value",
      script =
          "var type = typeof value; return type !== 'object' ? 'a ' + type : 'length' in value ?"
              + " 'an array' : 'an object';")
  private static native String kind(JSObject value);

  @JSBody(params = "value", script = "return +value;")
  private static native double number(JSObject value);

  @JSBody(params = "value", script = "return value | 0;")
  private static native int bits(double value);

  @JSBody(params = "list", script = "return list.length;")
  static native int length(JSObject list);

  @JSBody(
      params = {"list", "index"},
      script = "var item = list[index]; return item === undefined ? null : item;")
  static native @Nullable JSObject item(JSObject list, int index);
}
