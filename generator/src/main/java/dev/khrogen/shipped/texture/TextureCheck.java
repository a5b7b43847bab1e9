package dev.khrogen.shipped.texture;

/** The checks of an upload, in the order in which browsers make them. */
enum TextureCheck {
  WEBGL_2,
  TARGET,
  FORMAT,
  RANGE,
  NO_SUB_IMAGE,
  NO_ARRAY,
  NO_3D,
  MIP_POWER_OF_TWO,
  POWER_OF_TWO,
  SHIFTED_MULTIPLE,
  BASE_MULTIPLE,
  MIP_MULTIPLE,
  INSIDE_LEVEL,
  WHOLE_IMAGE,
  OFFSET_MULTIPLE,
  MULTIPLE_OR_LEVEL,
  MULTIPLE_OR_EDGE,
  BYTE_LENGTH,
  BUFFER_BOUND
}
