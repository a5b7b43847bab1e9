package dev.khrogen.shipped.teavm;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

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

  /** Returns the result of a query, unless it is of another kind than the caller asked for. */
  static @Nullable JSObject expect(@Nullable JSObject value, String kind, String query) {
    if (value != null && !kind(value).equals(kind)) {
      throw new IllegalArgumentException(
          query
              + " was to return "
              + kind
              + ", but returned "
              + kind(value)
              + "; the Javadoc of the constant names the query for it");
    }
    return value;
  }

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
  private static native int length(JSObject list);

  @JSBody(
      params = {"list", "index"},
      script = "return list[index];")
  private static native @Nullable JSObject item(JSObject list, int index);
}
