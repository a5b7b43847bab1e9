package dev.khrogen.shipped.texture;

/**
 * The calls that make a compressed texture, each with the checks that it makes before all others.
 */
@SuppressWarnings({"EnumOrdinal", "ImmutableEnumChecker"})
enum TextureCall {
  IMAGE_2D,
  BUFFER_2D(TextureCheck.NEGATIVE_LEVEL, TextureCheck.NEGATIVE_SIZE),
  IMAGE_3D,
  SUB_IMAGE_2D(
      TextureCheck.TARGET,
      TextureCheck.FORMAT,
      TextureCheck.NEGATIVE_LEVEL,
      TextureCheck.NEGATIVE_SIZE,
      TextureCheck.LEVEL_LIMIT,
      TextureCheck.NO_SUB_IMAGE,
      TextureCheck.NO_ARRAY,
      TextureCheck.NO_3D,
      TextureCheck.NEGATIVE_OFFSET,
      TextureCheck.INSIDE_LEVEL),
  SUB_IMAGE_3D(SUB_IMAGE_2D.first),
  STORAGE_2D(
      TextureCheck.NEGATIVE_LEVEL,
      TextureCheck.NEGATIVE_SIZE,
      TextureCheck.TARGET,
      TextureCheck.FORMAT,
      TextureCheck.NO_ARRAY,
      TextureCheck.NO_3D),
  STORAGE_3D(STORAGE_2D.first);

  final int index = ordinal();
  final TextureCheck[] first;

  TextureCall(TextureCheck... first) {
    this.first = first;
  }

  boolean is3D() {
    return this == IMAGE_3D || this == SUB_IMAGE_3D || this == STORAGE_3D;
  }

  boolean isSubImage() {
    return this == SUB_IMAGE_2D || this == SUB_IMAGE_3D;
  }

  boolean isStorage() {
    return this == STORAGE_2D || this == STORAGE_3D;
  }
}
