package app;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.ShortBuffer;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.typedarrays.Float32Array;
import org.teavm.jso.typedarrays.Int32Array;
import org.teavm.jso.typedarrays.Uint16Array;
import org.teavm.jso.typedarrays.Uint32Array;
import org.teavm.jso.typedarrays.Uint8Array;

/** TeaVM's way to the recorder, and its kinds of data. */
final class Data {
  private Data() {}

  @JSBody(
      params = {"kind", "run"},
      script = "return window.begin(kind, run);")
  static native JSObject begin(String kind, String run);

  @JSBody(script = "window.finish();")
  static native void finish();

  @JSBody(script = "return window.hasDrawingBufferStorage();")
  static native boolean hasDrawingBufferStorage();

  @JSBody(script = "return window.image();")
  static native JSObject image();

  @JSBody(params = "value", script = "window.say(value);")
  static native void number(double value);

  @JSBody(params = "value", script = "window.say(value);")
  static native void truth(boolean value);

  @JSBody(params = "value", script = "window.say(value);")
  static native void text(String value);

  @JSBody(params = "value", script = "window.say(value);")
  private static native void own(JSObject value);

  static void object(Object value) {
    if (value instanceof ByteBuffer bytes) {
      number(bytes.remaining());
      while (bytes.hasRemaining()) {
        number(bytes.get() & 0xFF);
      }
    } else {
      own((JSObject) value);
    }
  }

  @JSBody(
      params = {"type", "values"},
      script = "return new window[type](values);")
  private static native JSObject typed(String type, int[] values);

  /** Returns a buffer with other bytes before and after its own. */
  private static ByteBuffer amid(int bytes) {
    ByteBuffer all = ByteBuffer.allocateDirect(bytes + 16).order(ByteOrder.nativeOrder());
    while (all.hasRemaining()) {
      all.put((byte) 0x55);
    }
    return all.position(8).limit(8 + bytes);
  }

  private static ByteBuffer filled(int size, int[] values) {
    ByteBuffer buffer = amid(size * values.length);
    for (int i = 0; i < size * values.length; i++) {
      buffer.put(8 + i, (byte) (values[i / size] >> 8 * (i % size)));
    }
    return buffer;
  }

  /** All data is in typed arrays. */
  static final class Typed {
    static Float32Array floats(float... values) {
      return Float32Array.copyFromJavaArray(values);
    }

    static Int32Array ints(int... values) {
      return Int32Array.copyFromJavaArray(values);
    }

    static Uint32Array uints(int... values) {
      return (Uint32Array) typed("Uint32Array", values);
    }

    static Uint8Array bytes(int... values) {
      return (Uint8Array) typed("Uint8Array", values);
    }

    static Uint16Array shorts(int... values) {
      return (Uint16Array) typed("Uint16Array", values);
    }

    static Float32Array floatData(float... values) {
      return floats(values);
    }

    static Uint8Array room(int length) {
      return new Uint8Array(length);
    }
  }

  /** Lists are Java's arrays. */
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

    static Uint8Array bytes(int... values) {
      return Typed.bytes(values);
    }

    static Uint16Array shorts(int... values) {
      return Typed.shorts(values);
    }

    static Float32Array floatData(float... values) {
      return Typed.floats(values);
    }

    static Uint8Array room(int length) {
      return Typed.room(length);
    }
  }

  /** All data is in direct buffers. */
  static final class Buffers {
    static FloatBuffer floats(float... values) {
      return amid(4 + 4 * values.length).asFloatBuffer().put(9).put(values).position(1);
    }

    static IntBuffer ints(int... values) {
      return amid(8 + 4 * values.length).asIntBuffer().put(9).put(values).flip().position(1);
    }

    static IntBuffer uints(int... values) {
      return ints(values);
    }

    static ByteBuffer bytes(int... values) {
      return filled(1, values);
    }

    static ShortBuffer shorts(int... values) {
      return filled(2, values).asShortBuffer();
    }

    static FloatBuffer floatData(float... values) {
      return floats(values);
    }

    static ByteBuffer room(int length) {
      return filled(1, new int[length]);
    }
  }
}
