package com.example;

import dev.khrogen.vk.VkColorSpaceKHR;
import dev.khrogen.vk.VkCompositeAlphaFlagBitsKHR;
import dev.khrogen.vk.VkExtent2D;
import dev.khrogen.vk.VkFormat;
import dev.khrogen.vk.VkImage;
import dev.khrogen.vk.VkImageUsageFlagBits;
import dev.khrogen.vk.VkPresentModeKHR;
import dev.khrogen.vk.VkSemaphore;
import dev.khrogen.vk.VkSemaphoreCreateInfo;
import dev.khrogen.vk.VkSurfaceCapabilitiesKHR;
import dev.khrogen.vk.VkSwapchainCreateInfoKHR;
import dev.khrogen.vk.VkSwapchainKHR;
import java.util.List;

/** The images of a window at one size. */
final class Swapchain implements AutoCloseable {
  private static final VkFormat FORMAT = VkFormat.B8G8R8A8_UNORM;

  final Window.Size size;
  final VkSwapchainKHR handle;
  final List<VkImage> images;

  /** One for each image, since only acquiring an image again shows that its last wait is over. */
  final List<VkSemaphore> drawn;

  private final Gpu gpu;

  Swapchain(Gpu gpu, Window.Size wanted) {
    this.gpu = gpu;
    VkSurfaceCapabilitiesKHR limits =
        gpu.ofInstance.getPhysicalDeviceSurfaceCapabilitiesKHR(gpu.physical, gpu.surface);
    VkExtent2D min = limits.minImageExtent();
    VkExtent2D max = limits.maxImageExtent();
    size =
        new Window.Size(
            Math.clamp(wanted.width(), min.width(), max.width()),
            Math.clamp(wanted.height(), min.height(), max.height()));
    handle =
        gpu.vk.createSwapchainKHR(
            gpu.device,
            new VkSwapchainCreateInfoKHR()
                .surface(gpu.surface)
                .minImageCount(limits.minImageCount())
                .imageFormat(FORMAT)
                .imageColorSpace(VkColorSpaceKHR.SRGB_NONLINEAR_KHR)
                .imageExtent(new VkExtent2D().width(size.width()).height(size.height()))
                .imageArrayLayers(1)
                .imageUsage(VkImageUsageFlagBits.TRANSFER_DST)
                .preTransform(limits.currentTransform())
                .compositeAlpha(VkCompositeAlphaFlagBitsKHR.OPAQUE_KHR)
                .presentMode(VkPresentModeKHR.FIFO_KHR)
                .clipped(true));
    images = gpu.vk.getSwapchainImagesKHR(gpu.device, handle);
    drawn =
        images.stream()
            .map(image -> gpu.vk.createSemaphore(gpu.device, new VkSemaphoreCreateInfo()))
            .toList();
  }

  @Override
  public void close() {
    gpu.vk.deviceWaitIdle(gpu.device);
    gpu.vk.destroySwapchainKHR(gpu.device, handle);
    drawn.forEach(semaphore -> gpu.vk.destroySemaphore(gpu.device, semaphore));
  }
}
