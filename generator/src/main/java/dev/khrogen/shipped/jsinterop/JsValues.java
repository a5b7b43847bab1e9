package dev.khrogen.shipped.jsinterop;

import dev.khrogen.shipped.browser.QueryKinds;
import java.util.Objects;
import java.util.function.Consumer;
import jsinterop.annotations.JsFunction;
import jsinterop.annotations.JsMethod;
import jsinterop.annotations.JsPackage;
import jsinterop.annotations.JsProperty;
import jsinterop.annotations.JsType;
import org.jspecify.annotations.Nullable;

/** Converts between JavaScript's values and Java's. Null gives 0, false or null. */
final class JsValues {
  @JsType(isNative = true, namespace = JsPackage.GLOBAL, name = "?")
  private interface Canvas {
    @Nullable Object getContext(String id, @Nullable Object attributes);

    void addEventListener(String type, Listener listener);
  }

  @JsType(isNative = true, namespace = JsPackage.GLOBAL, name = "?")
  private interface Event {
    void preventDefault();
  }

  @JsFunction
  private interface Listener {
    void call(Event event);
  }

  private JsValues() {}

  /** Keeps the low 32 bits, so that an unsigned value keeps its own. */
  static int toInt(@Nullable Object value) {
    return value == null ? 0 : bits(number(value), 1);
  }

  static long toLong(@Nullable Object value) {
    return (long) toDouble(value);
  }

  static float toFloat(@Nullable Object value) {
    return (float) toDouble(value);
  }

  static double toDouble(@Nullable Object value) {
    return value == null ? 0 : number(value);
  }

  static int @Nullable [] toInts(@Nullable Object list) {
    if (list == null) {
      return null;
    }
    int[] values = new int[length(list)];
    for (int i = 0; i < values.length; i++) {
      values[i] = toInt(item(list, i));
    }
    return values;
  }

  static float @Nullable [] toFloats(@Nullable Object list) {
    if (list == null) {
      return null;
    }
    float[] values = new float[length(list)];
    for (int i = 0; i < values.length; i++) {
      values[i] = toFloat(item(list, i));
    }
    return values;
  }

  static boolean @Nullable [] toBooleans(@Nullable Object list) {
    if (list == null) {
      return null;
    }
    boolean[] values = new boolean[length(list)];
    for (int i = 0; i < values.length; i++) {
      values[i] = toBoolean(item(list, i));
    }
    return values;
  }

  static double @Nullable [] toDoubles(@Nullable Object list) {
    if (list == null) {
      return null;
    }
    double[] values = new double[length(list)];
    for (int i = 0; i < values.length; i++) {
      values[i] = toDouble(item(list, i));
    }
    return values;
  }

  static short @Nullable [] toShorts(@Nullable Object list) {
    if (list == null) {
      return null;
    }
    short[] values = new short[length(list)];
    for (int i = 0; i < values.length; i++) {
      values[i] = (short) toInt(item(list, i));
    }
    return values;
  }

  static byte @Nullable [] toBytes(@Nullable Object list) {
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
  static @Nullable Object expect(@Nullable Object value, String kind, String detail, String query) {
    if (value == null) {
      return null;
    }
    QueryKinds.checkKind(query, kind, kind(value));
    if (kind.equals("a number")) {
      QueryKinds.checkNumber(query, detail, number(value));
    } else if (kind.equals("an array")) {
      Object first = item(value, 0);
      QueryKinds.checkElements(query, detail, className(value), first == null ? "" : kind(first));
    } else if (kind.equals("an object")) {
      QueryKinds.checkClass(query, detail, className(value));
    }
    return value;
  }

  static boolean toBoolean(@Nullable Object value) {
    return value != null && (Boolean) value;
  }

  static @Nullable String toText(@Nullable Object value) {
    return (String) value;
  }

  /** Of Java's boxes, only Double and Boolean are JavaScript values. */
  static @Nullable Object fromAny(@Nullable Object value) {
    if (value instanceof Number) {
      return ((Number) value).doubleValue();
    }
    return value instanceof Character ? value.toString() : value;
  }

  static @Nullable Object @Nullable [] fromAnys(@Nullable Object @Nullable [] values) {
    if (values == null) {
      return null;
    }
    @Nullable Object[] converted = new Object[values.length];
    for (int i = 0; i < values.length; i++) {
      converted[i] = fromAny(values[i]);
    }
    return converted;
  }

  static @Nullable Object context(@Nullable Object canvas, String id, @Nullable Object attributes) {
    if (canvas == null
        || !kind(canvas).equals("an object")
        || property(canvas, "getContext") == null) {
      throw new IllegalArgumentException("a context needs a canvas element, but got " + canvas);
    }
    return ((Canvas) canvas).getContext(id, attributes);
  }

  /** A browser restores a context only if the event of its loss was cancelled. */
  @SuppressWarnings("unchecked")
  static <T> void listen(Object context, String type, Consumer<T> listener) {
    ((Canvas) Objects.requireNonNull(property(context, "canvas")))
        .addEventListener(
            type,
            event -> {
              event.preventDefault();
              listener.accept((T) event);
            });
  }

  /** Returns its argument, whose elements Java may then reach without a cast. */
  @JsMethod(namespace = JsPackage.GLOBAL, name = "Object")
  static native double[] numbers(Object list);

  private static String kind(Object value) {
    if (value instanceof Double) {
      return "a number";
    }
    if (value instanceof Boolean) {
      return "a boolean";
    }
    if (value instanceof String) {
      return "a string";
    }
    return property(value, "length") == null ? "an object" : "an array";
  }

  private static double number(Object value) {
    return (Double) value;
  }

  static String className(Object value) {
    Object name = property(numbers(value), classTag());
    return name == null ? "" : (String) name;
  }

  static int length(Object list) {
    return items(list).length;
  }

  static @Nullable Object item(Object list, int index) {
    return items(list)[index];
  }

  @JsMethod(namespace = JsPackage.GLOBAL, name = "Object")
  private static native @Nullable Object[] items(Object list);

  @JsMethod(namespace = "Math", name = "imul")
  private static native int bits(double value, int times);

  @JsMethod(namespace = "Reflect", name = "get")
  static native @Nullable Object property(Object target, Object key);

  @JsProperty(namespace = "Symbol", name = "toStringTag")
  private static native Object classTag();
}
