package com.example;

import static dev.khrogen.vk.VulkanConstants.VK_SUCCESS;

import dev.khrogen.vk.VkInstance;
import dev.khrogen.vk.VkResult;
import dev.khrogen.vk.VkSurfaceKHR;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.List;
import java.util.stream.IntStream;
import org.lwjgl.PointerBuffer;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWErrorCallback;
import org.lwjgl.glfw.GLFWVulkan;

/** A GLFW window. Only the main thread may use it. */
final class Window implements AutoCloseable {
  final long handle;

  Window(String title, int width, int height) {
    GLFWErrorCallback.createThrow().set();
    GLFW.glfwInit();
    GLFW.glfwWindowHint(GLFW.GLFW_CLIENT_API, GLFW.GLFW_NO_API);
    handle = GLFW.glfwCreateWindow(width, height, title, 0, 0);
  }

  /** Returns the instance extensions that a surface needs on this platform. */
  List<String> extensions() {
    PointerBuffer names = GLFWVulkan.glfwGetRequiredInstanceExtensions();
    return IntStream.range(0, names.remaining()).mapToObj(names::getStringUTF8).toList();
  }

  VkSurfaceKHR createSurface(VkInstance instance) {
    try (Arena arena = Arena.ofConfined()) {
      MemorySegment surface = arena.allocate(ValueLayout.JAVA_LONG);
      // The form with an n takes addresses, and so needs none of LWJGL's Vulkan classes.
      int result =
          GLFWVulkan.nglfwCreateWindowSurface(instance.handle(), handle, 0, surface.address());
      if (result != VK_SUCCESS) {
        throw new IllegalStateException("No surface: " + VkResult.name(result));
      }
      return new VkSurfaceKHR(surface.get(ValueLayout.JAVA_LONG, 0));
    }
  }

  /** Returns the size in pixels, which may be zero while the window is minimized. */
  Size size() {
    int[] width = new int[1];
    int[] height = new int[1];
    GLFW.glfwGetFramebufferSize(handle, width, height);
    return new Size(width[0], height[0]);
  }

  @Override
  public void close() {
    GLFW.glfwTerminate();
    GLFW.glfwSetErrorCallback(null).free();
  }

  record Size(int width, int height) {
    boolean isEmpty() {
      return width == 0 || height == 0;
    }
  }
}
