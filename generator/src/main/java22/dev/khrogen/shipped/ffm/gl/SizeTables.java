package dev.khrogen.shipped.ffm.gl;

/** Takes the place of the generated class, with a few of its rows for the tests of its users. */
final class SizeTables {
  private SizeTables() {}

  static int components(int format) {
    return format == 0x1907 ? 3 : 0;
  }

  static int componentBytes(int type) {
    return type == 0x1401 ? 1 : 0;
  }

  static int pixelBytes(int type) {
    return type == 0x8363 ? 2 : 0;
  }

  static int values(int name) {
    return name == 0x0BA2 ? 4 : 0;
  }

  static int countedBy(int name) {
    return name == 0x86A3 ? 0x86A2 : 0;
  }
}
