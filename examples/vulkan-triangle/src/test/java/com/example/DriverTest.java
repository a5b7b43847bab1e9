package com.example;

import static dev.khrogen.vk.VulkanConstants.VK_DEBUG_UTILS_MESSAGE_SEVERITY_WARNING_BIT_EXT;
import static dev.khrogen.vk.VulkanConstants.VK_DEBUG_UTILS_MESSAGE_TYPE_VALIDATION_BIT_EXT;
import static dev.khrogen.vk.VulkanConstants.VK_EXT_DEBUG_UTILS_EXTENSION_NAME;
import static dev.khrogen.vk.VulkanConstants.VK_TIMEOUT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.khrogen.vk.Versions;
import dev.khrogen.vk.VkDebugUtilsMessengerCallbackDataEXT;
import dev.khrogen.vk.VkDeviceCreateInfo;
import dev.khrogen.vk.VkDriverId;
import dev.khrogen.vk.VkFence;
import dev.khrogen.vk.VkFenceCreateInfo;
import dev.khrogen.vk.VkInstanceCreateInfo;
import dev.khrogen.vk.VkPhysicalDeviceDriverProperties;
import dev.khrogen.vk.VkPhysicalDeviceFeatures2;
import dev.khrogen.vk.VkPhysicalDeviceProperties2;
import dev.khrogen.vk.VkPhysicalDeviceVulkan13Features;
import dev.khrogen.vk.VkQueueFlagBits;
import dev.khrogen.vk.VkSemaphore;
import dev.khrogen.vk.VkSubmitInfo;
import dev.khrogen.vk.Vulkan;
import dev.khrogen.vk.VulkanException;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class DriverTest {
  private final List<String> log = new ArrayList<>();
  private final Gpu gpu = new Gpu(log::add);

  @AfterEach
  void theValidationLayerReportsNothing() {
    gpu.close();
    assertEquals(List.of(), log);
  }

  private static String refusal(Executable call) {
    return assertThrows(IllegalArgumentException.class, call).getMessage();
  }

  @Test
  void drawsATriangle() throws IOException {
    assertEquals("ff0000ff", HexFormat.of().formatHex(new Triangle(gpu).draw(1, 1)));
    assertEquals("0000ffff", HexFormat.of().formatHex(new Triangle(gpu).draw(6, 6)));
  }

  @Test
  void receivesAMessageThatItSubmits() {
    gpu.ofInstance.submitDebugUtilsMessageEXT(
        gpu.instance,
        VK_DEBUG_UTILS_MESSAGE_SEVERITY_WARNING_BIT_EXT,
        VK_DEBUG_UTILS_MESSAGE_TYPE_VALIDATION_BIT_EXT,
        new VkDebugUtilsMessengerCallbackDataEXT().pMessage("caf\u00e9"));
    assertEquals("caf\u00e9", log.getFirst());
    log.clear();
  }

  @Test
  void anErrorThrowsAndAnotherSuccessComesBack() {
    assertEquals(
        "vkCreateInstance failed with VK_ERROR_LAYER_NOT_PRESENT",
        assertThrows(
                VulkanException.class,
                () ->
                    new Vulkan()
                        .createInstance(new VkInstanceCreateInfo().ppEnabledLayerNames("none")))
            .getMessage());
    VkFence fence = gpu.vk.createFence(gpu.device, new VkFenceCreateInfo());
    assertEquals(VK_TIMEOUT, gpu.vk.waitForFences(gpu.device, List.of(fence), true, 0));
    gpu.vk.destroyFence(gpu.device, fence);
  }

  @Test
  void aMissingCommandNamesWhatItNeeds() {
    assertEquals(
        "vkDestroySwapchainKHR is not available; it needs VK_KHR_swapchain to be enabled",
        assertThrows(
                UnsupportedOperationException.class,
                () -> gpu.vk.destroySwapchainKHR(gpu.device, null))
            .getMessage());
  }

  @Test
  void queriesFillListsAndChains() {
    assertTrue(
        new Vulkan()
            .enumerateInstanceExtensionProperties(null).stream()
                .anyMatch(one -> one.extensionName().equals(VK_EXT_DEBUG_UTILS_EXTENSION_NAME)));
    VkPhysicalDeviceDriverProperties driver = new VkPhysicalDeviceDriverProperties();
    VkPhysicalDeviceProperties2 properties =
        gpu.ofInstance.getPhysicalDeviceProperties2(
            gpu.physical, new VkPhysicalDeviceProperties2().pNext(driver));
    assertEquals(1, Versions.major(properties.properties().apiVersion()));
    assertTrue(VkDriverId.name(driver.driverID()).startsWith("VK_DRIVER_ID_"));
    assertEquals("VK_QUEUE_GRAPHICS_BIT | VK_QUEUE_COMPUTE_BIT", VkQueueFlagBits.name(3));
  }

  @Test
  void whatWouldCrashIsRefused() {
    assertEquals(
        "vkCreateFence needs pCreateInfo, but it is null",
        refusal(() -> gpu.vk.createFence(gpu.device, null)));
    assertEquals(
        "vkResetFences needs 16 bytes for pFences, but it has 8",
        refusal(() -> gpu.vk.vkResetFences(gpu.device, 2, Arena.ofAuto().allocate(8))));
    VkSubmitInfo unequal =
        new VkSubmitInfo().pWaitSemaphores(VkSemaphore.NULL).pWaitDstStageMask(1, 2);
    assertEquals(
        "VkSubmitInfo.pWaitSemaphores has 1 element, but waitSemaphoreCount is 2",
        refusal(
            () ->
                gpu.vk.queueSubmit(
                    gpu.vk.getDeviceQueue(gpu.device, 0, 0), List.of(unequal), null)));
    VkPhysicalDeviceVulkan13Features twice = new VkPhysicalDeviceVulkan13Features();
    assertTrue(
        refusal(
                () ->
                    new VkDeviceCreateInfo()
                        .pNext(twice, new VkPhysicalDeviceFeatures2().pNext(twice)))
            .contains("stands twice"));
  }
}
