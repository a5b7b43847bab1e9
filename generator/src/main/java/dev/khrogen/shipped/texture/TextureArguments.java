package dev.khrogen.shipped.texture;

import org.jspecify.annotations.Nullable;

/**
 * The arguments of one call. What a call does not have is 0, or 1 for a depth.
 *
 * <p>So that a check allocates nothing, each thread has one instance, which holds its latest call.
 * Nothing may keep it.
 */
final class TextureArguments {
  private static final ThreadLocal<@Nullable TextureArguments> OF_THREAD = new ThreadLocal<>();

  TextureCall call = TextureCall.IMAGE_2D;
  int target;
  int format;
  int level;

  /** The number of levels that texStorage is asked for. */
  int levels;

  int xoffset;
  int yoffset;
  int zoffset;
  int width;
  int height;
  int depth;

  /** The size of the existing level that a sub-image goes into. */
  int levelWidth;

  int levelHeight;
  int levelDepth;
  long byteLength;

  /** Where the data starts in the unpack buffer. */
  long bufferOffset;

  long bufferSize;

  private TextureArguments() {}

  /** Starts a call, in place of this thread's previous one. */
  static TextureArguments of(TextureCall call, int target, int format) {
    TextureArguments args = OF_THREAD.get();
    if (args == null) {
      args = new TextureArguments();
      OF_THREAD.set(args);
    }
    args.call = call;
    args.target = target;
    args.format = format;
    return args.level(0)
        .levels(0)
        .offset(0, 0, 0)
        .size(0, 0, 1)
        .levelSize(0, 0, 1)
        .byteLength(0)
        .buffer(0, 0);
  }

  TextureArguments level(int level) {
    this.level = level;
    return this;
  }

  TextureArguments levels(int levels) {
    this.levels = levels;
    return this;
  }

  TextureArguments offset(int xoffset, int yoffset, int zoffset) {
    this.xoffset = xoffset;
    this.yoffset = yoffset;
    this.zoffset = zoffset;
    return this;
  }

  TextureArguments size(int width, int height, int depth) {
    this.width = width;
    this.height = height;
    this.depth = depth;
    return this;
  }

  TextureArguments levelSize(int width, int height, int depth) {
    levelWidth = width;
    levelHeight = height;
    levelDepth = depth;
    return this;
  }

  TextureArguments byteLength(long byteLength) {
    this.byteLength = byteLength;
    return this;
  }

  TextureArguments buffer(long offset, long size) {
    bufferOffset = offset;
    bufferSize = size;
    return this;
  }

  boolean hasNegativeSize() {
    return (width | height | depth) < 0;
  }

  /** Returns the bytes that the image takes, or -1 if that overflows. Its size is not negative. */
  long bytesIn(CompressedFormat known) {
    long layer = known.size(width, height);
    return layer < 0 || (depth > 1 && layer > Long.MAX_VALUE / depth) ? -1 : layer * depth;
  }
}
