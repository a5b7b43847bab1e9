package dev.khrogen.model.c;

import dev.khrogen.model.Api;
import dev.khrogen.model.Version;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The dialect of each API. */
public final class Dialects {
  /** Vulkan's. */
  public static final Dialect.Structs VULKAN =
      new Dialect.Structs(
          Api.Kind.VULKAN,
          URI.create("https://registry.khronos.org/vulkan/specs/latest/man/html/"),
          List.of("libvulkan.so.1", "vulkan-1.dll", "libvulkan.1.dylib", "libMoltenVK.dylib"),
          List.of(
              new Dialect.Level(
                  "Vulkan", Optional.empty(), "vkGetInstanceProcAddr", "that need no instance"),
              new Dialect.Level(
                  "InstanceCommands",
                  Optional.of("VkInstance"),
                  "vkGetInstanceProcAddr",
                  "of one instance and its physical devices"),
              new Dialect.Level(
                  "DeviceCommands",
                  Optional.of("VkDevice"),
                  "vkGetDeviceProcAddr",
                  "of one device, its queues and its command buffers")),
          new Dialect.Names(
              "sType",
              "pNext",
              "pAllocator",
              "VK_INCOMPLETE",
              "VK_NULL_HANDLE",
              "VulkanException"));

  private static final URI OPENGL = URI.create("https://registry.khronos.org/OpenGL/");
  private static final URI EGL = URI.create("https://registry.khronos.org/EGL/");

  private Dialects() {}

  /** Returns the dialect of an API. */
  public static Dialect of(Api.Kind kind) {
    return kind == Api.Kind.VULKAN ? VULKAN : openGl(kind);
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
