package dev.khrogen.shipped.ffm.gl;

import dev.khrogen.shipped.ffm.Linkage;
import dev.khrogen.shipped.ffm.Sizes;
import dev.khrogen.shipped.signature.Signature;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.List;

/** Checks the sizes of one call that depend on its enums and on the state of the context. */
final class ComputedSizes {
  private static final int TEXTURE_WIDTH = 0x1000;
  private static final int TEXTURE_HEIGHT = 0x1001;
  private static final int TEXTURE_DEPTH = 0x8071;

  /** The names of the pixel-store state, for reading and for writing. */
  private record Store(
      int alignment,
      int rowLength,
      int skipRows,
      int skipPixels,
      int imageHeight,
      int skipImages) {}

  private static final Store UNPACK = new Store(0x0CF5, 0x0CF2, 0x0CF3, 0x0CF4, 0x806E, 0x806D);
  private static final Store PACK = new Store(0x0D05, 0x0D02, 0x0D03, 0x0D04, 0x806C, 0x806B);

  private final Driver driver;
  private final Capabilities version;
  private final Signature function;
  private final Object[] arguments;

  ComputedSizes(Driver driver, Capabilities version, Signature function, Object[] arguments) {
    this.driver = driver;
    this.version = version;
    this.function = function;
    this.arguments = arguments;
  }

  void check() {
    for (int i = 0; i < function.parameters().size(); i++) {
      Signature.Parameter parameter = function.parameters().get(i);
      if (!parameter.sizedBy().isEmpty()
          && arguments[i] instanceof MemorySegment memory
          && !Sizes.isAddress(memory)) {
        Sizes.need(memory, bytes(parameter), function.name(), parameter.name());
      }
    }
  }

  /** Returns the least that a parameter needs; 0 where that is not known. */
  private long bytes(Signature.Parameter parameter) {
    List<String> by = parameter.sizedBy();
    if (by.contains("format") && by.contains("type")) {
      return image(parameter.use() == Signature.Use.WRITES ? PACK : UNPACK, by);
    }
    if (by.size() == 2 && by.get(1).equals("type") && List.of("count", "n").contains(by.get(0))) {
      return (long) value(by.get(0)) * SizeTables.componentBytes(value("type"));
    }
    boolean named =
        by.contains("pname") || by.equals(List.of("target")) || by.equals(List.of("buffer"));
    if (!named) {
      return 0;
    }
    int name = value(by.contains("pname") ? "pname" : by.get(0));
    int counter = SizeTables.countedBy(name);
    // A first parameter that is a count, as in glGetActiveUniformsiv, repeats the values.
    long times = by.size() == 2 && by.get(0).endsWith("Count") ? value(by.get(0)) : 1;
    return times
        * parameter.elementBytes()
        * (counter != 0 ? driver.integer(counter) : Math.max(1, SizeTables.values(name)));
  }

  private long image(Store store, List<String> by) {
    int packed = SizeTables.pixelBytes(value("type"));
    long pixel =
        packed != 0
            ? packed
            : (long) SizeTables.components(value("format"))
                * SizeTables.componentBytes(value("type"));
    if (by.contains("level") && by.contains("target")) {
      int depth = ofLevel(TEXTURE_DEPTH);
      return image(store, pixel, ofLevel(TEXTURE_WIDTH), ofLevel(TEXTURE_HEIGHT), depth, depth > 1);
    }
    if (!by.contains("width")) {
      return pixel;
    }
    return image(
        store,
        pixel,
        value("width"),
        by.contains("height") ? value("height") : 1,
        by.contains("depth") ? value("depth") : 1,
        by.contains("depth"));
  }

  /** The last row needs no padding. */
  private long image(Store store, long pixel, int width, int height, int depth, boolean layered) {
    if (pixel == 0 || width <= 0 || height <= 0 || depth <= 0) {
      return 0;
    }
    boolean desktop = version.has("GL_VERSION_1_2");
    boolean rows = desktop || version.has("GL_ES_VERSION_3_0");
    boolean images = layered && (desktop || (rows && store.equals(UNPACK)));
    int alignment = Math.max(1, driver.integer(store.alignment));
    double row =
        Math.ceil((double) state(rows, store.rowLength, width) * pixel / alignment) * alignment;
    double image = row * state(images, store.imageHeight, height);
    // Doubles are exact for any real image, and cannot overflow for an absurd one.
    return (long)
        ((state(images, store.skipImages, 0) + depth - 1.0) * image
            + (state(rows, store.skipRows, 0) + height - 1.0) * row
            + ((double) state(rows, store.skipPixels, 0) + width) * pixel);
  }

  private int state(boolean exists, int name, int ifZero) {
    int value = exists ? driver.integer(name) : 0;
    return value > 0 ? value : ifZero;
  }

  private int ofLevel(int name) {
    MemorySegment query = driver.find("glGetTexLevelParameteriv");
    // With a texture or a unit of its own, the function is not about the bound texture.
    if (query == null || function.indexOf("target") != 0) {
      return 0;
    }
    try (Scratch scratch = Scratch.open()) {
      MemorySegment result = scratch.result(Integer.BYTES);
      Linkage.call(query, value("target"), value("level"), name, result.address(), 0, 0);
      return result.get(ValueLayout.JAVA_INT, 0);
    }
  }

  private int value(String parameter) {
    int index = function.indexOf(parameter);
    return index >= 0 && arguments[index] instanceof Integer value ? value : 0;
  }
}
