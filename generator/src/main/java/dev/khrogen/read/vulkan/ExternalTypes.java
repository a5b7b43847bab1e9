package dev.khrogen.read.vulkan;

import dev.khrogen.model.vulkan.Primitive;
import dev.khrogen.model.vulkan.VulkanType;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The types that vk.xml takes from C and from the headers of platforms, as 64-bit systems have
 * them.
 */
final class ExternalTypes {
  private static final Map<Primitive, String> NAMES =
      Map.of(
          Primitive.VOID,
          "void",
          Primitive.CHAR,
          "char",
          Primitive.FLOAT,
          "float",
          Primitive.DOUBLE,
          "double",
          Primitive.BYTE,
          "int8_t uint8_t",
          Primitive.SHORT,
          "int16_t uint16_t",
          Primitive.BOOL,
          "VkBool32",
          Primitive.INT,
          "int int32_t uint32_t DWORD xcb_visualid_t xcb_window_t zx_handle_t GgpStreamDescriptor",
          Primitive.LONG,
          "int64_t uint64_t size_t VisualID Window RROutput GgpFrameToken",
          Primitive.POINTER,
          "HINSTANCE HWND HMONITOR HANDLE LPCWSTR NvSciSyncAttrList NvSciSyncObj NvSciBufAttrList"
              + " NvSciBufObj");

  private ExternalTypes() {}

  static Map<String, VulkanType> all() {
    Map<String, VulkanType> types = new HashMap<>();
    NAMES.forEach(
        (primitive, names) ->
            Stream.of(names.split(" "))
                .forEach(
                    name ->
                        types.put(name, new VulkanType.Scalar(name, primitive, Optional.empty()))));
    return types;
  }
}
