package dev.khrogen.shipped.jsinterop;

import jsinterop.annotations.JsMethod;
import jsinterop.annotations.JsPackage;
import jsinterop.annotations.JsProperty;
import org.jspecify.annotations.Nullable;

/** Copies Java's arrays to typed arrays, as WebGL takes no others. Other data passes as it is. */
final class JsUploads {
  private JsUploads() {}

  /** Converts data whose bytes alone count, or a size. */
  static @Nullable Object bytes(@Nullable Object data) {
    String own = typedArrayOf(data);
    return own.isEmpty() ? JsValues.fromAny(data) : copy(own, data);
  }

  /** Converts pixels to the typed array that their type needs. */
  static @Nullable Object pixels(@Nullable Object data, int type) {
    String own = typedArrayOf(data);
    if (own.isEmpty()) {
      return image(data);
    }
    String needed = typedArrayFor(type, own);
    if (!needed.equals(own) && !needed.equals("Ui" + own.substring(1))) {
      throw new IllegalArgumentException(
          "pixels of the type 0x"
              + Integer.toHexString(type)
              + " need the elements of "
              + needed
              + ", but this Java array has those of "
              + own);
    }
    return copy(needed, data);
  }

  /** Checks the source for a call that takes its size from it. */
  static @Nullable Object image(@Nullable Object source) {
    if (!typedArrayOf(source).isEmpty()) {
      throw new IllegalArgumentException(
          "an array is no image; pass it to the form that takes a width and a height");
    }
    if (source != null && JsValues.className(source).endsWith("ArrayBuffer")) {
      throw new IllegalArgumentException(
          "an ArrayBuffer is no image; pass a view of it, such as new Uint8Array(buffer), with a"
              + " width and a height");
    }
    return JsValues.fromAny(source);
  }

  /** Returns the class with the elements of a Java array, and "" for anything else. */
  private static String typedArrayOf(@Nullable Object data) {
    if (data instanceof byte[]) {
      return "Int8Array";
    }
    if (data instanceof short[] || data instanceof char[]) {
      return "Int16Array";
    }
    if (data instanceof int[]) {
      return "Int32Array";
    }
    if (data instanceof float[]) {
      return "Float32Array";
    }
    if (isArray(data)) {
      throw new IllegalArgumentException(
          "WebGL takes arrays of byte, short, char, int and float, and no others");
    }
    return "";
  }

  /** An unknown type is left for the browser to refuse. */
  private static String typedArrayFor(int type, String otherwise) {
    switch (type) {
      case 0x1400: // BYTE
        return "Int8Array";
      case 0x1401: // UNSIGNED_BYTE
        return "Uint8Array";
      case 0x1402: // SHORT
        return "Int16Array";
      case 0x1403: // UNSIGNED_SHORT
      case 0x140B: // HALF_FLOAT
      case 0x8033: // UNSIGNED_SHORT_4_4_4_4
      case 0x8034: // UNSIGNED_SHORT_5_5_5_1
      case 0x8363: // UNSIGNED_SHORT_5_6_5
      case 0x8D61: // HALF_FLOAT_OES
        return "Uint16Array";
      case 0x1404: // INT
        return "Int32Array";
      case 0x1405: // UNSIGNED_INT
      case 0x8368: // UNSIGNED_INT_2_10_10_10_REV
      case 0x84FA: // UNSIGNED_INT_24_8
      case 0x8C3B: // UNSIGNED_INT_10F_11F_11F_REV
      case 0x8C3E: // UNSIGNED_INT_5_9_9_9_REV
        return "Uint32Array";
      case 0x1406: // FLOAT
        return "Float32Array";
      default:
        return otherwise;
    }
  }

  private static Object copy(String type, @Nullable Object array) {
    return construct(JsValues.property(global(), type), new Object[] {array});
  }

  @JsProperty(namespace = JsPackage.GLOBAL, name = "globalThis")
  private static native Object global();

  @JsMethod(namespace = "Array")
  private static native boolean isArray(@Nullable Object value);

  @JsMethod(namespace = "Reflect")
  private static native Object construct(@Nullable Object type, @Nullable Object[] arguments);
}
