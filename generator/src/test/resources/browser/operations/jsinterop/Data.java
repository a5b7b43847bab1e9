package app;

import dev.khrogen.webgl.Float32Array;
import dev.khrogen.webgl.Int32Array;
import dev.khrogen.webgl.Uint16Array;
import dev.khrogen.webgl.Uint32Array;
import dev.khrogen.webgl.Uint8Array;
import jsinterop.annotations.JsMethod;
import jsinterop.annotations.JsPackage;

/** GWT's way to the recorder, and its kinds of data. */
final class Data {
  private Data() {}

  @JsMethod(namespace = JsPackage.GLOBAL)
  static native Object begin(String kind, String run);

  @JsMethod(namespace = JsPackage.GLOBAL)
  static native void finish();

  @JsMethod(namespace = JsPackage.GLOBAL)
  static native Object image();

  @JsMethod(namespace = JsPackage.GLOBAL)
  static native boolean hasDrawingBufferStorage();

  @JsMethod(namespace = JsPackage.GLOBAL, name = "say")
  static native void number(double value);

  @JsMethod(namespace = JsPackage.GLOBAL, name = "say")
  static native void truth(boolean value);

  @JsMethod(namespace = JsPackage.GLOBAL, name = "say")
  static native void text(String value);

  @JsMethod(namespace = JsPackage.GLOBAL, name = "say")
  static native void object(Object value);

  private static byte[] byteArray(int[] values) {
    byte[] copy = new byte[values.length];
    for (int i = 0; i < copy.length; i++) {
      copy[i] = (byte) values[i];
    }
    return copy;
  }

  private static short[] shortArray(int[] values) {
    short[] copy = new short[values.length];
    for (int i = 0; i < copy.length; i++) {
      copy[i] = (short) values[i];
    }
    return copy;
  }

  /** All data is in typed arrays. */
  static final class Typed {
    static Float32Array floats(float... values) {
      return new Float32Array(values);
    }

    static Int32Array ints(int... values) {
      return new Int32Array(values);
    }

    static Uint32Array uints(int... values) {
      return new Uint32Array(values);
    }

    static Uint8Array bytes(int... values) {
      return new Uint8Array(values);
    }

    static Uint16Array shorts(int... values) {
      return new Uint16Array(values);
    }

    static Float32Array floatData(float... values) {
      return floats(values);
    }

    static Uint8Array room(int length) {
      return new Uint8Array(length);
    }
  }

  /** All that WebGL reads is in Java's arrays. */
  static final class Arrays {
    static float[] floats(float... values) {
      return values;
    }

    static int[] ints(int... values) {
      return values;
    }

    static int[] uints(int... values) {
      return values;
    }

    static byte[] bytes(int... values) {
      return byteArray(values);
    }

    static short[] shorts(int... values) {
      return shortArray(values);
    }

    static float[] floatData(float... values) {
      return values;
    }

    static Uint8Array room(int length) {
      return Typed.room(length);
    }
  }
}
