package dev.khrogen.model.c;

import dev.khrogen.model.Api;
import dev.khrogen.model.Version;
import dev.khrogen.model.c.Dialect.Finding;
import dev.khrogen.model.c.Dialect.Level;
import dev.khrogen.model.c.Dialect.Names;
import dev.khrogen.model.c.Dialect.Packing;
import dev.khrogen.model.c.Dialect.Results;
import dev.khrogen.model.c.Dialect.Trait;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The dialect of each API. */
public final class Dialects {
  /** Vulkan's. */
  public static final Dialect.Structs VULKAN =
      new Dialect.Structs(
          Api.Kind.VULKAN,
          URI.create("https://registry.khronos.org/vulkan/specs/latest/man/html/"),
          List.of("libvulkan.so.1", "vulkan-1.dll", "libvulkan.1.dylib", "libMoltenVK.dylib"),
          List.of(
              new Level(
                  "Vulkan",
                  Optional.empty(),
                  Finding.RETURNED,
                  "vkGetInstanceProcAddr",
                  "that need no instance"),
              new Level(
                  "InstanceCommands",
                  Optional.of("VkInstance"),
                  Finding.RETURNED,
                  "vkGetInstanceProcAddr",
                  "of one instance and its physical devices"),
              new Level(
                  "DeviceCommands",
                  Optional.of("VkDevice"),
                  Finding.RETURNED,
                  "vkGetDeviceProcAddr",
                  "of one device, its queues and its command buffers")),
          new Names(
              "sType", "pNext", Optional.of("pAllocator"), "VK_NULL_HANDLE", Optional.empty()),
          new Results(
              "VkResult",
              "VkResult",
              "VK_SUCCESS",
              Optional.of("VK_INCOMPLETE"),
              Optional.empty(),
              Optional.empty()),
          new Packing(3, 7, 10, 12, true),
          Set.of(Trait.SIMPLE_FORMS));

  /** OpenXR's. */
  public static final Dialect.Structs OPENXR =
      new Dialect.Structs(
          Api.Kind.OPENXR,
          URI.create("https://registry.khronos.org/OpenXR/specs/1.1/man/html/"),
          List.of("libopenxr_loader.so.1", "openxr_loader.dll", "libopenxr_loader.dylib"),
          List.of(
              new Level(
                  "OpenXR",
                  Optional.empty(),
                  Finding.WRITTEN,
                  "xrGetInstanceProcAddr",
                  "that need no instance"),
              new Level(
                  "XrCommands",
                  Optional.of("XrInstance"),
                  Finding.WRITTEN,
                  "xrGetInstanceProcAddr",
                  "of one instance and all that is made from it")),
          new Names(
              "type",
              "next",
              Optional.empty(),
              "XR_NULL_HANDLE",
              Optional.of(Pattern.compile(".*[cC]ountOutput"))),
          new Results(
              "XrResult",
              "XrResult",
              "XR_SUCCESS",
              Optional.of("XR_ERROR_SIZE_INSUFFICIENT"),
              Optional.of("XR_SESSION_LOSS_PENDING"),
              Optional.empty()),
          new Packing(0, 16, 16, 32, true),
          Set.of(Trait.RARE_CHAINS));

  /** OpenCL's. */
  public static final Dialect.Structs OPENCL =
      new Dialect.Structs(
          Api.Kind.OPENCL,
          URI.create("https://registry.khronos.org/OpenCL/sdk/3.0/docs/man/html/"),
          List.of(
              "libOpenCL.so.1", "OpenCL.dll", "/System/Library/Frameworks/OpenCL.framework/OpenCL"),
          List.of(
              new Level(
                  "OpenCL",
                  Optional.empty(),
                  Finding.EXPORTED,
                  "clGetPlatformIDs",
                  "of the core, which serve every platform"),
              new Level(
                  "PlatformCommands",
                  Optional.of("cl_platform_id"),
                  Finding.RETURNED,
                  "clGetExtensionFunctionAddressForPlatform",
                  "of the extensions of one platform")),
          new Names(
              "type",
              "next",
              Optional.empty(),
              "NULL",
              Optional.of(Pattern.compile("num_.*|.*_size_ret"))),
          new Results(
              "cl_int",
              "cl_error_code",
              "CL_SUCCESS",
              Optional.empty(),
              Optional.empty(),
              Optional.of("errcode_ret")),
          new Packing(0, 10, 10, 12, false),
          Set.of(Trait.PLAIN_HEADER));

  private static final URI OPENGL = URI.create("https://registry.khronos.org/OpenGL/");
  private static final URI EGL = URI.create("https://registry.khronos.org/EGL/");

  private Dialects() {}

  /** Returns the dialect of an API. */
  public static Dialect of(Api.Kind kind) {
    return switch (kind) {
      case VULKAN -> VULKAN;
      case OPENXR -> OPENXR;
      case OPENCL -> OPENCL;
      default -> openGl(kind);
    };
  }

  /** Returns the dialect of an API that gl.xml or one of its kin describes. */
  public static Dialect.OpenGl openGl(Api.Kind kind) {
    boolean egl = kind == Api.Kind.EGL;
    return new Dialect.OpenGl(
        kind,
        egl ? EGL : OPENGL,
        egl ? Optional.of("EGLDisplay") : Optional.empty(),
        /* loadable= */ kind != Api.Kind.GLX && kind != Api.Kind.WGL,
        /* vast= */ kind == Api.Kind.GL,
        kind == Api.Kind.GLES1 ? Map.of(new Version(1, 1), new Version(1, 0)) : Map.of());
  }
}
