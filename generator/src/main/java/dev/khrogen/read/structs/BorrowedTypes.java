package dev.khrogen.read.structs;

import dev.khrogen.diagnostic.Location;
import dev.khrogen.model.c.CType;
import dev.khrogen.model.c.Declaration;
import dev.khrogen.model.c.Definition;
import dev.khrogen.model.c.Primitive;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The types that a registry takes from the header of another API without defining them. They are
 * plain numbers and addresses, so that the generated packages need not know each other.
 */
final class BorrowedTypes {
  private static final Map<String, Primitive> NUMBERS =
      Map.of(
          "VkInstance|VkPhysicalDevice|VkDevice|VkImage|LUID|LARGE_INTEGER", Primitive.INT64,
          "Vk(Format|Filter|Result|ComponentSwizzle|Sampler\\w+Mode|\\w+Flags)|D3D_FEATURE_LEVEL|D3DFORMAT|DXGI_FORMAT|VASurfaceID|xcb_glx_\\w+",
              Primitive.INT32,
          // As on Windows, which alone has commands with it.
          "wchar_t", Primitive.UINT16);
  private static final Pattern ADDRESSES = Pattern.compile("PFN\\w+|jobject|CGLContextObj");

  private BorrowedTypes() {}

  /** Returns a type, which is opaque unless its size is known. */
  static Definition of(String name, Location location) {
    if (ADDRESSES.matcher(name).matches()) {
      return new Definition.Typedef(name, CType.Pointer.ANY, Optional.empty());
    }
    if (name.equals("MLCoordinateFrameUID")) {
      CType halves = new CType.Array(CType.named("uint64_t"), 2, "2");
      Declaration data = new Declaration("data", halves, 0, Declaration.Usage.NONE, location);
      return new Definition.Struct(
          name,
          false,
          List.of(new Definition.Member(data, 0, 0, Optional.empty())),
          List.of(),
          Optional.empty(),
          2 * Long.BYTES,
          Long.BYTES);
    }
    return NUMBERS.entrySet().stream()
        .filter(known -> name.matches(known.getKey()))
        .<Definition>map(known -> new Definition.Scalar(name, known.getValue()))
        .findAny()
        .orElse(new Definition.Opaque(name));
  }
}
