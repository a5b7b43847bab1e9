package dev.khrogen.shipped.jsinterop;

import dev.khrogen.shipped.browser.PixelArrays;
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
    return copy(PixelArrays.forElements(type, own, "Java array"), data);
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
