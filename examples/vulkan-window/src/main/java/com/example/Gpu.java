package com.example;

import static dev.khrogen.vk.VulkanConstants.VK_EXT_DEBUG_UTILS_EXTENSION_NAME;
import static dev.khrogen.vk.VulkanConstants.VK_KHR_SWAPCHAIN_EXTENSION_NAME;

import dev.khrogen.vk.DeviceCommands;
import dev.khrogen.vk.Flags;
import dev.khrogen.vk.InstanceCommands;
import dev.khrogen.vk.VkDebugUtilsMessageSeverityFlagBitsEXT;
import dev.khrogen.vk.VkDebugUtilsMessageTypeFlagBitsEXT;
import dev.khrogen.vk.VkDebugUtilsMessengerCreateInfoEXT;
import dev.khrogen.vk.VkDebugUtilsMessengerEXT;
import dev.khrogen.vk.VkDevice;
import dev.khrogen.vk.VkDeviceCreateInfo;
import dev.khrogen.vk.VkDeviceQueueCreateInfo;
import dev.khrogen.vk.VkInstance;
import dev.khrogen.vk.VkInstanceCreateInfo;
import dev.khrogen.vk.VkPhysicalDevice;
import dev.khrogen.vk.VkQueue;
import dev.khrogen.vk.VkQueueFamilyProperties;
import dev.khrogen.vk.VkQueueFlagBits;
import dev.khrogen.vk.VkSurfaceKHR;
import dev.khrogen.vk.Vulkan;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A device with one queue that presents to a window, under the validation layer. */
final class Gpu implements AutoCloseable {
  final InstanceCommands ofInstance;
  final VkSurfaceKHR surface;
  final VkPhysicalDevice physical;
  final int family;
  final VkDevice device;
  final DeviceCommands vk;
  final VkQueue queue;
  private final Deque<Runnable> cleanUps = new ArrayDeque<>();

  /** Takes what gets the warnings and the errors. */
  Gpu(Window window, Consumer<String> log) {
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
    List<String> extensions = new ArrayList<>(window.extensions());
    extensions.add(VK_EXT_DEBUG_UTILS_EXTENSION_NAME);
    VkInstance instance =
        loader.createInstance(
            new VkInstanceCreateInfo()
                .pNext(messages)
                .ppEnabledLayerNames("VK_LAYER_KHRONOS_validation")
                .ppEnabledExtensionNames(extensions));
    ofInstance = loader.commands(instance);
    onClose(() -> ofInstance.destroyInstance(instance));
    VkDebugUtilsMessengerEXT messenger =
        ofInstance.createDebugUtilsMessengerEXT(instance, messages);
    onClose(() -> ofInstance.destroyDebugUtilsMessengerEXT(instance, messenger));
    surface = window.createSurface(instance);
    onClose(() -> ofInstance.destroySurfaceKHR(instance, surface));
    physical =
        ofInstance.enumeratePhysicalDevices(instance).stream()
            .filter(candidate -> findFamily(candidate).isPresent())
            .findFirst()
            .orElseThrow(() -> new IllegalStateException("No device can present to the window"));
    family = findFamily(physical).orElseThrow();
    device =
        ofInstance.createDevice(
            physical,
            new VkDeviceCreateInfo()
                .pQueueCreateInfos(
                    new VkDeviceQueueCreateInfo().queueFamilyIndex(family).pQueuePriorities(1f))
                .ppEnabledExtensionNames(VK_KHR_SWAPCHAIN_EXTENSION_NAME));
    vk = ofInstance.commands(device);
    onClose(() -> vk.destroyDevice(device));
    queue = vk.getDeviceQueue(device, family, 0);
  }

  /** Finds queues that can compute, blit and present. */
  private OptionalInt findFamily(VkPhysicalDevice candidate) {
    List<VkQueueFamilyProperties> families =
        ofInstance.getPhysicalDeviceQueueFamilyProperties(candidate);
    Flags<VkQueueFlagBits> needed = VkQueueFlagBits.GRAPHICS.or(VkQueueFlagBits.COMPUTE);
    return IntStream.range(0, families.size())
        .filter(i -> needed.in(families.get(i).queueFlags()))
        .filter(i -> ofInstance.getPhysicalDeviceSurfaceSupportKHR(candidate, i, surface))
        .findFirst();
  }

  /** Makes an object that lasts until the device is closed. */
  <I, T> T create(BiFunction<VkDevice, I, T> create, BiConsumer<VkDevice, T> destroy, I info) {
    T object = create.apply(device, info);
    onClose(() -> destroy.accept(device, object));
    return object;
  }

  void onClose(Runnable cleanUp) {
    cleanUps.push(cleanUp);
  }

  @Override
  public void close() {
    vk.deviceWaitIdle(device);
    cleanUps.forEach(Runnable::run);
  }
}
