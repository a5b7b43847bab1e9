package dev.khrogen.shipped.texture;

/**
 * Knows the ordinary calls of one format in a few instructions, however many browsers count. It
 * accepts less than their rules do, and what it does not know goes on to the checkers.
 *
 * <p>It takes the arguments one by one, in the order of the GL call, since filling in {@link
 * TextureArguments} would take longer than the check.
 */
final class TextureShortcut {
  /** Up to this side, multiplying by a block's reciprocal gives the same as dividing by it. */
  private static final int RECIPROCAL_LIMIT = (1 << 17) - 1;

  /** Stands for no answer in place of an error code. */
  static final int UNKNOWN = -1;

  final int value;
  private final int blockWidth;
  private final int blockHeight;
  private final int blockBytes;

  /** 2<sup>32</sup> over the block's width, rounded up. */
  private final long perWidth;

  private final long perHeight;

  /** The bits that must be clear in the sides of level 0. */
  private final int xMask;

  private final int yMask;
  private final boolean mipsArePowersOfTwo;
  private final boolean wholeLevelOnly;

  /** The largest sides, or 0 where no such call is accepted. */
  private final int max2D;

  private final int maxCube;
  private final int maxArray;
  private final int max3D;
  private final int maxLayers;
  private final boolean subImages;
  private final boolean webgl2;
  private final boolean blocksArePowersOfTwo;

  /** The codes of a 2D upload with a wrong length, wrong sides, or both. */
  private final int lengthError;

  private final int sidesError;
  private final int bothError;

  TextureShortcut(
      CompressedFormat format,
      TextureChecker[] checkers,
      TextureSettings settings,
      boolean webgl2) {
    this.webgl2 = webgl2;
    value = format.value();
    blockWidth = format.blockWidth();
    blockHeight = format.blockHeight();
    blockBytes = format.blockBytes();
    perWidth = ((1L << Integer.SIZE) + blockWidth - 1) / blockWidth;
    perHeight = ((1L << Integer.SIZE) + blockHeight - 1) / blockHeight;
    boolean simple = format.countsBlocks();
    boolean arrays = webgl2;
    boolean volumes = webgl2;
    boolean parts = true;
    boolean mips = false;
    boolean whole = false;
    boolean sameSides = true;
    int xBits = 0;
    int yBits = 0;
    for (TextureChecker checker : checkers) {
      TextureRules rules = checker.rules(value);
      int x = Math.max(1, rules.x(TextureCheck.SHIFTED_MULTIPLE));
      int y = Math.max(1, rules.y(TextureCheck.SHIFTED_MULTIPLE));
      sameSides &= checker == checkers[0] || (xBits == x - 1 && yBits == y - 1);
      xBits |= x - 1;
      yBits |= y - 1;
      simple &=
          Integer.bitCount(x) == 1
              && Integer.bitCount(y) == 1
              && !rules.has(TextureCheck.POWER_OF_TWO)
              && !rules.has(TextureCheck.BASE_MULTIPLE)
              && !rules.has(TextureCheck.MIP_MULTIPLE);
      mips |= rules.has(TextureCheck.MIP_POWER_OF_TWO) || rules.has(TextureCheck.MIP_NOT_EMPTY);
      whole |= rules.has(TextureCheck.WHOLE_IMAGE) || rules.has(TextureCheck.MULTIPLE_OR_LEVEL);
      parts &=
          !rules.has(TextureCheck.NO_SUB_IMAGE)
              && blocksMeet(rules, TextureCheck.OFFSET_MULTIPLE)
              && blocksMeet(rules, TextureCheck.MULTIPLE_OR_EDGE);
      arrays &= !rules.has(TextureCheck.NO_ARRAY);
      volumes &= !rules.has(TextureCheck.NO_3D);
    }
    xMask = xBits;
    yMask = yBits;
    mipsArePowersOfTwo = mips;
    wholeLevelOnly = whole;
    subImages = parts;
    blocksArePowersOfTwo = Integer.bitCount(blockWidth * blockHeight) == 1;
    lengthError = error(checkers, TextureCheck.BYTE_LENGTH.bit);
    sidesError = sameSides ? error(checkers, TextureCheck.SHIFTED_MULTIPLE.bit) : UNKNOWN;
    bothError =
        sameSides
            ? error(checkers, TextureCheck.SHIFTED_MULTIPLE.bit | TextureCheck.BYTE_LENGTH.bit)
            : UNKNOWN;
    max2D = limit(simple, settings.maxSize);
    maxCube = limit(simple, settings.maxCubeSize);
    maxArray = limit(simple && arrays, settings.maxSize);
    max3D = limit(simple && volumes, settings.max3DSize);
    // More layers than this could overflow the size.
    maxLayers = Math.min(settings.maxLayers, (Integer.MAX_VALUE / blockBytes) >> 3);
  }

  private int error(TextureChecker[] checkers, int faults) {
    int error = 0;
    for (int i = 0; i < checkers.length && error == 0; i++) {
      error =
          checkers[i].error(TextureCall.IMAGE_2D, value, checkers[i].rules(value).among(faults));
    }
    return error;
  }

  private static int limit(boolean accepted, int max) {
    return accepted ? Math.max(0, Math.min(max, RECIPROCAL_LIMIT)) : 0;
  }

  private boolean blocksMeet(TextureRules rules, TextureCheck check) {
    return blockWidth % Math.max(1, rules.x(check)) == 0
        && blockHeight % Math.max(1, rules.y(check)) == 0;
  }

  int image2D(int target, int level, int width, int height, long byteLength) {
    int max = maxSide(target, TextureChecker.isFace(target) && width == height);
    if (!fits(max, level, width, height) || !isMip(level, width, height)) {
      return UNKNOWN;
    }
    if (size(width, height) == byteLength) {
      return hasWholeBlocks(level, width, height) ? 0 : sidesError;
    }
    return hasWholeBlocks(level, width, height) ? lengthError : bothError;
  }

  boolean buffer2D(
      int target, int level, int width, int height, long byteLength, long offset, long bufferSize) {
    return webgl2
        && (offset | bufferSize) >= 0
        && byteLength <= bufferSize - offset
        && image2D(target, level, width, height, byteLength) == 0;
  }

  boolean image3D(int target, int level, int width, int height, int depth, long byteLength) {
    return fits3D(target, level, width, height, depth)
        && hasWholeBlocks(level, width, height)
        && isMip(level, width, height)
        && size(width, height) * depth == byteLength;
  }

  boolean subImage2D(
      int target,
      int level,
      int xoffset,
      int yoffset,
      int width,
      int height,
      int levelWidth,
      int levelHeight,
      long byteLength) {
    int max = maxSide(target, TextureChecker.isFace(target));
    return fits(max, level, levelWidth, levelHeight)
        && isPart(xoffset, yoffset, width, height, levelWidth, levelHeight)
        && size(width, height) == byteLength;
  }

  boolean subImage3D(
      int target,
      int level,
      int xoffset,
      int yoffset,
      int zoffset,
      int width,
      int height,
      int depth,
      int levelWidth,
      int levelHeight,
      int levelDepth,
      long byteLength) {
    return fits3D(target, level, levelWidth, levelHeight, levelDepth)
        && (zoffset | depth) >= 0
        && depth <= levelDepth - zoffset
        && isPart(xoffset, yoffset, width, height, levelWidth, levelHeight)
        && size(width, height) * depth == byteLength;
  }

  boolean storage2D(int target, int levels, int width, int height) {
    int max = maxSide(target, target == TextureChecker.CUBE_MAP && width == height);
    return webgl2 && width <= max && height <= max && isChain(levels, width, height);
  }

  boolean storage3D(int target, int levels, int width, int height, int depth) {
    return depth > 0 && fits3D(target, 0, width, height, depth) && isChain(levels, width, height);
  }

  private int maxSide(int target, boolean validCube) {
    if (target == TextureChecker.TEXTURE_2D) {
      return max2D;
    }
    return validCube ? maxCube : 0;
  }

  private static boolean fits(int max, int level, int width, int height) {
    return (level | width | height) >= 0
        && level < Integer.SIZE
        && Math.max(1, Math.max(width, height)) <= max >> level;
  }

  private boolean fits3D(int target, int level, int width, int height, int depth) {
    return depth >= 0
        && depth <= maxLayers
        && (target == TextureChecker.TEXTURE_2D_ARRAY
            ? fits(maxArray, level, width, height)
            : target == TextureChecker.TEXTURE_3D
                && fits(max3D, level, width, height)
                && depth <= max3D >> level);
  }

  private boolean hasWholeBlocks(int level, int width, int height) {
    return ((width & (xMask >> level)) | (height & (yMask >> level))) == 0;
  }

  private boolean isMip(int level, int width, int height) {
    return !mipsArePowersOfTwo
        || level == 0
        || (Integer.bitCount(width) == 1 && Integer.bitCount(height) == 1);
  }

  private boolean isChain(int levels, int width, int height) {
    return width > 0
        && height > 0
        && ((width & xMask) | (height & yMask)) == 0
        && levels > 0
        && levels <= TextureChecker.levels(width | height);
  }

  /** The level is known to fit the limit. */
  private boolean isPart(
      int xoffset, int yoffset, int width, int height, int levelWidth, int levelHeight) {
    int right = levelWidth - xoffset - width;
    int below = levelHeight - yoffset - height;
    if (!subImages
        || (xoffset
                | yoffset
                | width
                | height
                | (levelWidth - xoffset)
                | (levelHeight - yoffset)
                | right
                | below)
            < 0) {
      return false;
    }
    if (wholeLevelOnly) {
      return (xoffset | yoffset | right | below) == 0;
    }
    int innerWidth = right == 0 ? 0 : width;
    int innerHeight = below == 0 ? 0 : height;
    if (blocksArePowersOfTwo) {
      return (((xoffset | innerWidth) & (blockWidth - 1))
              | ((yoffset | innerHeight) & (blockHeight - 1)))
          == 0;
    }
    return isMultiple(xoffset, perWidth)
        && isMultiple(yoffset, perHeight)
        && isMultiple(innerWidth, perWidth)
        && isMultiple(innerHeight, perHeight);
  }

  /** The low half of the product is the fraction of a block, which is tiny for a multiple. */
  private static boolean isMultiple(int side, long reciprocal) {
    return ((side * reciprocal) & 0xFFFFFFFFL) < reciprocal;
  }

  private long size(int width, int height) {
    long columns = ((width + blockWidth - 1) * perWidth) >>> Integer.SIZE;
    long rows = ((height + blockHeight - 1) * perHeight) >>> Integer.SIZE;
    return columns * rows * blockBytes;
  }
}
