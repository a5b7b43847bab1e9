package dev.khrogen.shipped.ffm.gl;

import dev.khrogen.shipped.ffm.Sizes;
import java.lang.foreign.MemorySegment;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;

/** Checks the sizes of images, which depend on the pixel-store state. */
final class Images {
  private static final int TEXTURE_WIDTH = 0x1000;
  private static final int TEXTURE_HEIGHT = 0x1001;
  private static final int TEXTURE_DEPTH = 0x8071;
  private static final int COMPRESSED_IMAGE_SIZE = 0x86A0;
  private static final int COMPRESSED = 0x86A1;
  private static final int WIDEST_ALIGNMENT = 8;

  /** The targets whose images have layers: 3D, 2D arrays and arrays of cube maps. */
  private static final Set<Integer> LAYERED = Set.of(0x806F, 0x8C1A, 0x9009);

  /**
   * Counts the calls that may change a store. It is one for all, as a context may have several
   * instances.
   */
  private static final AtomicInteger CHANGES = new AtomicInteger();

  private final Guards guards;
  private final Driver driver;
  private final boolean strict;
  private final Store unpack = new Store(0x0CF5, 0x0CF2, 0x0CF3, 0x0CF4, 0x806E, 0x806D);
  private final Store pack = new Store(0x0D05, 0x0D02, 0x0D03, 0x0D04, 0x806C, 0x806B);

  /** The state for reading or for writing, as it was last asked for. */
  private static final class Store {
    final int[] names;
    int rowLength;
    int skipRows;
    int skipPixels;
    int imageHeight;
    int skipImages;
    int askedAt = -1;

    Store(int... names) {
      this.names = names;
    }

    /** The last row needs no padding. Doubles are exact for any real image, and cannot overflow. */
    long bytes(int align, int pixel, int width, int height, int depth) {
      double row = ((long) (rowLength > 0 ? rowLength : width) * pixel + align - 1) & -align;
      int rows = imageHeight > 0 ? imageHeight : height;
      double layers = depth < 0 ? 0 : (skipImages + depth - 1.0) * rows;
      return (long)
          ((layers + skipRows + height - 1.0) * row + ((double) skipPixels + width) * pixel);
    }
  }

  Images(Guards guards, Driver driver, boolean strict) {
    this.guards = guards;
    this.driver = driver;
    this.strict = strict;
  }

  /** Notes that the state is about to change. */
  void change() {
    CHANGES.incrementAndGet();
  }

  void pixel(
      MemorySegment memory, int format, int type, Place place, String function, String parameter) {
    guards.memory(memory, pixelBytes(format, type), place, function, parameter);
  }

  /** Checks an image. Its depth is negative if it has no layers. */
  void image(
      MemorySegment memory,
      int format,
      int type,
      int width,
      int height,
      int depth,
      Place place,
      String function,
      String parameter) {
    int pixel = pixelBytes(format, type);
    long bytes = width <= 0 || height <= 0 || depth == 0 ? 0 : Math.max(1, pixel);
    if (bytes != 0 && pixel != 0 && !Sizes.isAddress(memory)) {
      Store store = place.binding == Place.PACK.binding ? pack : unpack;
      if (strict || store.askedAt != CHANGES.get()) {
        ask(store);
      }
      bytes = store.bytes(WIDEST_ALIGNMENT, pixel, width, height, depth);
      if (memory.byteSize() < bytes) {
        bytes = store.bytes(alignment(store), pixel, width, height, depth);
      }
      if (memory.byteSize() < bytes) {
        // Other code may have changed the state.
        ask(store);
        bytes = store.bytes(alignment(store), pixel, width, height, depth);
      }
    }
    guards.memory(memory, bytes, place, function, parameter);
  }

  /** Checks an image of bits, as if its rows had no padding. */
  void bitmap(MemorySegment memory, int width, int height, String function, String parameter) {
    guards.memory(
        memory,
        (Math.max(0, width) + Byte.SIZE - 1L) / Byte.SIZE * height,
        Place.UNPACK_OR_NULL,
        function,
        parameter);
  }

  /** Checks the room for a whole level of the bound texture. */
  void level(
      MemorySegment memory,
      int target,
      int level,
      int format,
      int type,
      String function,
      String parameter) {
    if (Sizes.isAddress(memory)) {
      pixel(memory, format, type, Place.PACK, function, parameter);
      return;
    }
    int depth = LAYERED.contains(target) ? ofLevel(target, level, TEXTURE_DEPTH) : -1;
    image(
        memory,
        format,
        type,
        ofLevel(target, level, TEXTURE_WIDTH),
        ofLevel(target, level, TEXTURE_HEIGHT),
        depth,
        Place.PACK,
        function,
        parameter);
  }

  void compressedLevel(
      MemorySegment memory, int target, int level, String function, String parameter) {
    boolean known = !Sizes.isAddress(memory) && ofLevel(target, level, COMPRESSED) != 0;
    guards.memory(
        memory,
        known ? ofLevel(target, level, COMPRESSED_IMAGE_SIZE) : 1,
        Place.PACK,
        function,
        parameter);
  }

  private static int pixelBytes(int format, int type) {
    int packed = SizeTables.pixelBytes(type);
    return packed != 0 ? packed : SizeTables.components(format) * SizeTables.componentBytes(type);
  }

  private int ofLevel(int target, int level, int name) {
    return driver.ask("glGetTexLevelParameteriv", target, level, name);
  }

  private int alignment(Store store) {
    return Math.max(1, driver.integer(store.names[0]));
  }

  @SuppressWarnings("ReferenceEquality")
  private void ask(Store store) {
    String version = driver.version();
    Capabilities offered = Driver.ofVersion(version);
    boolean rows = offered.has("GL_VERSION_1_0") || offered.has("GL_ES_VERSION_3_0");
    boolean layers =
        offered.has("GL_VERSION_1_2") || (offered.has("GL_ES_VERSION_3_0") && store == unpack);
    store.askedAt = version == null && driver.canTell() ? -1 : CHANGES.get();
    store.rowLength = rows ? driver.integer(store.names[1]) : 0;
    store.skipRows = rows ? driver.integer(store.names[2]) : 0;
    store.skipPixels = rows ? driver.integer(store.names[3]) : 0;
    store.imageHeight = layers ? driver.integer(store.names[4]) : 0;
    store.skipImages = layers ? driver.integer(store.names[5]) : 0;
  }
}
