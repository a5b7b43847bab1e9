package dev.khrogen.shipped.browser;

import dev.khrogen.shipped.Internal;

/** Knows the typed array that each type of pixel needs, by the name of its class. */
@Internal
public final class PixelArrays {
  private PixelArrays() {}

  /** Returns it, unless some data has elements of another size or kind. The sign does not count. */
  public static String forElements(int type, String own, String data) {
    String needed = of(type, own);
    if (!needed.equals(own) && !needed.equals("Ui" + own.substring(1))) {
      throw new IllegalArgumentException(
          "pixels of the type 0x"
              + Integer.toHexString(type)
              + " need the elements of "
              + needed
              + ", but this "
              + data
              + " has those of "
              + own);
    }
    return needed;
  }

  /** Returns it. An unknown type is left for the browser to refuse. */
  public static String of(int type, String otherwise) {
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
}
