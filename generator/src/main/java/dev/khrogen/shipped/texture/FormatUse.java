package dev.khrogen.shipped.texture;

/** What a program can do with an image of an uncompressed format. */
public enum FormatUse {
  /** The call that makes the image takes the format. */
  UPLOAD,
  /** A framebuffer with nothing but the image is complete. */
  RENDER,
  /** A draw with blending goes into it. */
  BLEND,
  /**
   * A shader sees its data through a linear filter. Depth formats, which need a comparison, count
   * as not filtered.
   */
  FILTER,
  /** generateMipmap takes it. */
  MIPMAP
}
