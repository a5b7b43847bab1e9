package com.example;

import static dev.khrogen.vk.VulkanConstants.VK_API_VERSION_1_3;
import static dev.khrogen.vk.VulkanConstants.VK_EXT_DEBUG_UTILS_EXTENSION_NAME;

import dev.khrogen.vk.DeviceCommands;
import dev.khrogen.vk.InstanceCommands;
import dev.khrogen.vk.VkApplicationInfo;
import dev.khrogen.vk.VkCommandBuffer;
import dev.khrogen.vk.VkCommandBufferAllocateInfo;
import dev.khrogen.vk.VkCommandBufferBeginInfo;
import dev.khrogen.vk.VkCommandPool;
import dev.khrogen.vk.VkCommandPoolCreateInfo;
import dev.khrogen.vk.VkDebugUtilsMessageSeverityFlagBitsEXT;
import dev.khrogen.vk.VkDebugUtilsMessageTypeFlagBitsEXT;
import dev.khrogen.vk.VkDebugUtilsMessengerCreateInfoEXT;
import dev.khrogen.vk.VkDebugUtilsMessengerEXT;
import dev.khrogen.vk.VkDevice;
import dev.khrogen.vk.VkDeviceCreateInfo;
import dev.khrogen.vk.VkDeviceMemory;
import dev.khrogen.vk.VkDeviceQueueCreateInfo;
import dev.khrogen.vk.VkFence;
import dev.khrogen.vk.VkInstance;
import dev.khrogen.vk.VkInstanceCreateInfo;
import dev.khrogen.vk.VkMemoryAllocateInfo;
import dev.khrogen.vk.VkMemoryPropertyFlagBits;
import dev.khrogen.vk.VkMemoryRequirements;
import dev.khrogen.vk.VkMemoryType;
import dev.khrogen.vk.VkPhysicalDevice;
import dev.khrogen.vk.VkPhysicalDeviceVulkan13Features;
import dev.khrogen.vk.VkQueue;
import dev.khrogen.vk.VkSubmitInfo;
import dev.khrogen.vk.Vulkan;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;

/** A device of Vulkan 1.3 with one queue, under the validation layer. */
final class Gpu implements AutoCloseable {
  final VkInstance instance;
  final InstanceCommands ofInstance;
  final VkPhysicalDevice physical;
  final VkDevice device;
  final DeviceCommands vk;
  private final Deque<Runnable> cleanUps = new ArrayDeque<>();

  /** Takes what gets the warnings and the errors. */
  Gpu(Consumer<String> log) {
    Vulkan loader = new Vulkan();
    VkDebugUtilsMessengerCreateInfoEXT messages =
        new VkDebugUtilsMessengerCreateInfoEXT()
            .messageSeverity(
                VkDebugUtilsMessageSeverityFlagBitsEXT.WARNING_EXT,
                VkDebugUtilsMessageSeverityFlagBitsEXT.ERROR_EXT)
            .messageType(VkDebugUtilsMessageTypeFlagBitsEXT.VALIDATION_EXT)
            .pfnUserCallback(
                (severity, types, data, user) -> {
                  log.accept(data.pMessage());
                  return false;
                });
    instance =
        loader.createInstance(
            new VkInstanceCreateInfo()
                .pNext(messages)
                .pApplicationInfo(new VkApplicationInfo().apiVersion(VK_API_VERSION_1_3))
                .ppEnabledLayerNames("VK_LAYER_KHRONOS_validation")
                .ppEnabledExtensionNames(VK_EXT_DEBUG_UTILS_EXTENSION_NAME));
    ofInstance = loader.commands(instance);
    onClose(() -> ofInstance.destroyInstance(instance));
    VkDebugUtilsMessengerEXT messenger =
        ofInstance.createDebugUtilsMessengerEXT(instance, messages);
    onClose(() -> ofInstance.destroyDebugUtilsMessengerEXT(instance, messenger));
    physical = ofInstance.enumeratePhysicalDevices(instance).getLast();
    device =
        ofInstance.createDevice(
            physical,
            new VkDeviceCreateInfo()
                .pNext(new VkPhysicalDeviceVulkan13Features().dynamicRendering(true))
                .pQueueCreateInfos(new VkDeviceQueueCreateInfo().pQueuePriorities(1f)));
    vk = ofInstance.commands(device);
    onClose(() -> vk.destroyDevice(device));
  }

  /** Allocates memory that the host can read. */
  VkDeviceMemory allocate(VkMemoryRequirements needs) {
    List<VkMemoryType> types = ofInstance.getPhysicalDeviceMemoryProperties(physical).memoryTypes();
    int type = 0;
    while ((needs.memoryTypeBits() >> type & 1) == 0
        || !VkMemoryPropertyFlagBits.HOST_COHERENT.in(types.get(type).propertyFlags())) {
      type++;
    }
    VkDeviceMemory memory =
        vk.allocateMemory(
            device, new VkMemoryAllocateInfo().allocationSize(needs.size()).memoryTypeIndex(type));
    onClose(() -> vk.freeMemory(device, memory));
    return memory;
  }

  /** Records commands, runs them, and waits. */
  void run(Consumer<VkCommandBuffer> recorder) {
    VkCommandPool pool = vk.createCommandPool(device, new VkCommandPoolCreateInfo());
    onClose(() -> vk.destroyCommandPool(device, pool));
    VkCommandBuffer commands =
        vk.allocateCommandBuffers(
                device, new VkCommandBufferAllocateInfo().commandPool(pool).commandBufferCount(1))
            .getFirst();
    vk.beginCommandBuffer(commands, new VkCommandBufferBeginInfo());
    recorder.accept(commands);
    vk.endCommandBuffer(commands);
    VkQueue queue = vk.getDeviceQueue(device, 0, 0);
    vk.queueSubmit(queue, List.of(new VkSubmitInfo().pCommandBuffers(commands)), VkFence.NULL);
    vk.queueWaitIdle(queue);
  }

  void onClose(Runnable cleanUp) {
    cleanUps.push(cleanUp);
  }

  @Override
  public void close() {
    cleanUps.forEach(Runnable::run);
  }
}
