package dev.khrogen.model.asset;

/** The size of a texture. Each number is at least 1. */
public record Dimensions(int width, int height, int depth, int layers, int faces, int levels) {
  /** The faces of a cube map. */
  public static final int CUBE = 6;

  /** Returns the number of levels from this size down to one pixel. */
  public int fullChain() {
    return Integer.SIZE - Integer.numberOfLeadingZeros(width | height | depth);
  }

  /** Returns the number of levels that the texture has and can have. */
  public int usableLevels() {
    return Math.min(levels, fullChain());
  }

  /** Returns the size of one of the usable levels. */
  public Dimensions level(int level) {
    return new Dimensions(
        Math.max(1, width >> level),
        Math.max(1, height >> level),
        Math.max(1, depth >> level),
        layers,
        faces,
        1);
  }

  /** Returns this with other sides. A whole chain of levels stays whole. */
  public Dimensions resized(int newWidth, int newHeight) {
    int full = new Dimensions(newWidth, newHeight, depth, layers, faces, 1).fullChain();
    boolean whole = levels > 1 && levels >= fullChain();
    return new Dimensions(
        newWidth, newHeight, depth, layers, faces, whole ? full : Math.min(levels, full));
  }

  /** Returns a text such as 256x128, with the depth if there is one. */
  public String sides() {
    return width + "x" + height + (depth > 1 ? "x" + depth : "");
  }
}
