package dev.khrogen.shipped.ffm.gl;

import java.lang.foreign.MemorySegment;
import java.util.stream.Stream;

/** Where the memory of a parameter may be, besides the client's. */
enum Place {
  /** Nowhere else. */
  CLIENT(0, false, ""),
  /** Nowhere at all. */
  CLIENT_OR_NULL(0, true, ""),
  UNPACK(0x88EF, false, "GL_PIXEL_UNPACK_BUFFER"),
  UNPACK_OR_NULL(0x88EF, true, "GL_PIXEL_UNPACK_BUFFER"),
  PACK(0x88ED, false, "GL_PIXEL_PACK_BUFFER"),
  PACK_OR_NULL(0x88ED, true, "GL_PIXEL_PACK_BUFFER"),
  INDICES(0x8895, false, "GL_ELEMENT_ARRAY_BUFFER"),
  INDIRECT(0x8F43, false, "GL_DRAW_INDIRECT_BUFFER"),
  QUERY(0x9193, false, "GL_QUERY_BUFFER"),
  VERTICES(0x8894, true, "GL_ARRAY_BUFFER");

  /** The state that says which buffer an offset would be into; 0 if there is none. */
  final int binding;

  final boolean optional;
  final String target;

  Place(int binding, boolean optional, String target) {
    this.binding = binding;
    this.optional = optional;
    this.target = target;
  }

  /** Returns the place of an array that may be NULL only together with another. */
  static Place following(MemorySegment first) {
    return first.isNative() && first.address() == 0 ? CLIENT_OR_NULL : CLIENT;
  }

  /** Returns whether a context has such a buffer, so that asking for it is no error. */
  boolean existsIn(Capabilities offered) {
    return switch (this) {
      case INDICES, VERTICES -> !offered.has("GL_VERSION_1_0") || offered.has("GL_VERSION_1_5");
      case INDIRECT -> true;
      case QUERY ->
          any(
              offered,
              "GL_VERSION_4_4",
              "GL_ARB_query_buffer_object",
              "GL_AMD_query_buffer_object");
      default ->
          any(
              offered,
              "GL_VERSION_2_1",
              "GL_ES_VERSION_3_0",
              "GL_ARB_pixel_buffer_object",
              "GL_NV_pixel_buffer_object");
    };
  }

  private static boolean any(Capabilities offered, String... names) {
    return Stream.of(names).anyMatch(offered::has);
  }
}
