package dev.khrogen.shipped.teavm;

import dev.khrogen.shipped.browser.PixelArrays;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.ShortBuffer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSNumber;
import org.teavm.jso.typedarrays.Int8Array;

/** Views a buffer as a typed array, from its position to its limit, and without a copy. */
final class JsBuffers {
  private JsBuffers() {}

  static @Nullable JSObject ints(@Nullable IntBuffer buffer) {
    if (buffer == null) {
      return null;
    }
    checkOrder(buffer.order());
    return asInts(all(buffer), buffer.position(), buffer.remaining());
  }

  static @Nullable JSObject unsignedInts(@Nullable IntBuffer buffer) {
    if (buffer == null) {
      return null;
    }
    checkOrder(buffer.order());
    return asUnsignedInts(all(buffer), buffer.position(), buffer.remaining());
  }

  static @Nullable JSObject floats(@Nullable FloatBuffer buffer) {
    if (buffer == null) {
      return null;
    }
    checkOrder(buffer.order());
    return asFloats(all(buffer), buffer.position(), buffer.remaining());
  }

  /** Converts data whose bytes alone count, or a size. Offsets into it count its own elements. */
  static @Nullable JSObject bytes(@Nullable Object data) {
    if (data instanceof Number) {
      return JSNumber.valueOf(((Number) data).doubleValue());
    }
    if (data == null) {
      return null;
    }
    String own = typedArrayOf(data);
    return view((Buffer) data, own, own);
  }

  /** Converts pixels to the typed array that their type needs. Bytes can hold any type. */
  static @Nullable JSObject pixels(@Nullable Object data, int type) {
    if (data == null) {
      return null;
    }
    String own = typedArrayOf(data);
    String needed =
        data instanceof ByteBuffer
            ? PixelArrays.of(type, own)
            : PixelArrays.forElements(type, own, "buffer");
    return view((Buffer) data, own, needed);
  }

  private static JSObject view(Buffer buffer, String own, String wanted) {
    Int8Array all = all(buffer);
    int size = elementBytes(wanted);
    int start = all.getByteOffset() + buffer.position() * elementBytes(own);
    if (start % size != 0) {
      throw new IllegalArgumentException(
          "these pixels must start at a multiple of " + size + " bytes in their buffer");
    }
    return construct(wanted, all, start, buffer.remaining() * elementBytes(own) / size);
  }

  private static String typedArrayOf(Object data) {
    if (data instanceof ByteBuffer) {
      return "Int8Array";
    }
    if (data instanceof ShortBuffer) {
      checkOrder(((ShortBuffer) data).order());
      return "Int16Array";
    }
    if (data instanceof CharBuffer) {
      checkOrder(((CharBuffer) data).order());
      return "Int16Array";
    }
    if (data instanceof IntBuffer) {
      checkOrder(((IntBuffer) data).order());
      return "Int32Array";
    }
    if (data instanceof FloatBuffer) {
      checkOrder(((FloatBuffer) data).order());
      return "Float32Array";
    }
    throw new IllegalArgumentException(
        "this call takes a typed array, or a java.nio buffer of bytes, shorts, chars, ints or"
            + " floats");
  }

  private static void checkOrder(ByteOrder order) {
    if (order != ByteOrder.LITTLE_ENDIAN) {
      throw new IllegalArgumentException(
          "this buffer is big-endian; call order(ByteOrder.nativeOrder()) on its ByteBuffer first");
    }
  }

  private static Int8Array all(Buffer buffer) {
    try {
      return Int8Array.fromJavaBuffer(buffer);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "WebAssembly passes only direct buffers; make this one with ByteBuffer.allocateDirect",
          e);
    }
  }

  @JSBody(params = "type", script = "return globalThis[type].BYTES_PER_ELEMENT;")
  private static native int elementBytes(String type);

  @JSBody(
      params = {"type", "all", "start", "length"},
      script = "return new globalThis[type](all.buffer, start, length);")
  private static native JSObject construct(String type, Int8Array all, int start, int length);

  @JSBody(
      params = {"all", "from", "length"},
      script = "return new Int32Array(all.buffer, all.byteOffset + 4 * from, length);")
  private static native JSObject asInts(Int8Array all, int from, int length);

  @JSBody(
      params = {"all", "from", "length"},
      script = "return new Uint32Array(all.buffer, all.byteOffset + 4 * from, length);")
  private static native JSObject asUnsignedInts(Int8Array all, int from, int length);

  @JSBody(
      params = {"all", "from", "length"},
      script = "return new Float32Array(all.buffer, all.byteOffset + 4 * from, length);")
  private static native JSObject asFloats(Int8Array all, int from, int length);
}
