package dev.khrogen.shipped.texture;

/**
 * What can be wrong with a call, in the order that holds unless a {@link TextureCall} has another.
 */
@SuppressWarnings("EnumOrdinal") // Sets of checks are the bits of an int, which allocates nothing.
enum TextureCheck {
  WEBGL_2(TextureRules.INVALID_OPERATION),
  TARGET(TextureRules.INVALID_ENUM),
  FORMAT(TextureRules.INVALID_ENUM),
  NEGATIVE_LEVEL(TextureRules.INVALID_VALUE),
  NEGATIVE_SIZE(TextureRules.INVALID_VALUE),
  LEVEL_LIMIT(TextureRules.INVALID_VALUE),
  EMPTY(TextureRules.INVALID_VALUE),
  SIZE_LIMIT(TextureRules.INVALID_VALUE),
  SQUARE(TextureRules.INVALID_VALUE),
  NO_SUB_IMAGE,
  NO_ARRAY,
  NO_3D,
  MIP_NOT_EMPTY,
  MIP_POWER_OF_TWO,
  POWER_OF_TWO,
  SHIFTED_MULTIPLE,
  BASE_MULTIPLE,
  MIP_MULTIPLE,
  LEVEL_COUNT,
  /** Fails only with {@link #LEVEL_COUNT}, but lets the layers of an array count as a side. */
  LEVEL_COUNT_ANY_SIDE,
  NO_LEVELS(TextureRules.INVALID_VALUE),
  NEGATIVE_OFFSET(TextureRules.INVALID_VALUE),
  INSIDE_LEVEL(TextureRules.INVALID_VALUE),
  WHOLE_IMAGE,
  OFFSET_MULTIPLE,
  MULTIPLE_OR_LEVEL,
  MULTIPLE_OR_EDGE,
  BYTE_LENGTH,
  BUFFER_OFFSET,
  BUFFER_BOUND,
  /**
   * Like {@link #BUFFER_BOUND}, for the bytes that the image needs and not those that are given.
   */
  BUFFER_NEEDED;

  /** The code, unless a format's rule or a browser's order gives another. */
  final int error;

  final int index = ordinal();
  final int bit = 1 << index;

  TextureCheck() {
    this(TextureRules.INVALID_OPERATION);
  }

  TextureCheck(int error) {
    this.error = error;
  }

  /** Returns this check's bit if it has failed. */
  int when(boolean failed) {
    return failed ? bit : 0;
  }
}
