package com.example;

import static dev.khrogen.vk.VulkanConstants.VK_ERROR_OUT_OF_DATE_KHR;
import static dev.khrogen.vk.VulkanConstants.VK_SUBOPTIMAL_KHR;

import dev.khrogen.vk.DeviceCommands;
import dev.khrogen.vk.Flags;
import dev.khrogen.vk.VkAccessFlagBits;
import dev.khrogen.vk.VkCommandBuffer;
import dev.khrogen.vk.VkCommandBufferAllocateInfo;
import dev.khrogen.vk.VkCommandBufferBeginInfo;
import dev.khrogen.vk.VkCommandBufferUsageFlagBits;
import dev.khrogen.vk.VkCommandPool;
import dev.khrogen.vk.VkCommandPoolCreateFlagBits;
import dev.khrogen.vk.VkCommandPoolCreateInfo;
import dev.khrogen.vk.VkFence;
import dev.khrogen.vk.VkFenceCreateFlagBits;
import dev.khrogen.vk.VkFenceCreateInfo;
import dev.khrogen.vk.VkFilter;
import dev.khrogen.vk.VkImage;
import dev.khrogen.vk.VkImageAspectFlagBits;
import dev.khrogen.vk.VkImageBlit;
import dev.khrogen.vk.VkImageLayout;
import dev.khrogen.vk.VkImageMemoryBarrier;
import dev.khrogen.vk.VkImageSubresourceLayers;
import dev.khrogen.vk.VkPipelineStageFlagBits;
import dev.khrogen.vk.VkPresentInfoKHR;
import dev.khrogen.vk.VkSemaphore;
import dev.khrogen.vk.VkSemaphoreCreateInfo;
import dev.khrogen.vk.VkSubmitInfo;
import dev.khrogen.vk.VulkanException;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.lwjgl.glfw.GLFW;

/** Stretches the pattern over the window, with two frames in flight. */
final class Renderer {
  private static final int FRAMES_IN_FLIGHT = 2;
  private static final long FOREVER = -1;

  private final Window window;
  private final Gpu gpu;
  private final DeviceCommands vk;
  private final Pattern pattern;
  private final Deque<Frame> frames = new ArrayDeque<>();
  private Swapchain swapchain;

  private record Frame(VkCommandBuffer commands, VkSemaphore acquired, VkFence done) {}

  /** A way to use an image, on one side of a barrier. */
  private record Use(
      VkImageLayout layout, VkPipelineStageFlagBits stage, Flags<VkAccessFlagBits> access) {
    static final Use DISCARDED =
        new Use(VkImageLayout.UNDEFINED, VkPipelineStageFlagBits.TRANSFER, Flags.none());
    static final Use PAINTED =
        new Use(
            VkImageLayout.GENERAL,
            VkPipelineStageFlagBits.COMPUTE_SHADER,
            VkAccessFlagBits.SHADER_WRITE);
    static final Use SOURCE =
        new Use(
            VkImageLayout.TRANSFER_SRC_OPTIMAL,
            VkPipelineStageFlagBits.TRANSFER,
            VkAccessFlagBits.TRANSFER_READ);
    static final Use TARGET =
        new Use(
            VkImageLayout.TRANSFER_DST_OPTIMAL,
            VkPipelineStageFlagBits.TRANSFER,
            VkAccessFlagBits.TRANSFER_WRITE);
    static final Use SHOWN =
        new Use(
            VkImageLayout.PRESENT_SRC_KHR, VkPipelineStageFlagBits.BOTTOM_OF_PIPE, Flags.none());
  }

  Renderer(Window window, Gpu gpu) throws IOException {
    this.window = window;
    this.gpu = gpu;
    vk = gpu.vk;
    pattern = new Pattern(gpu);
    VkCommandPool pool =
        gpu.create(
            vk::createCommandPool,
            vk::destroyCommandPool,
            new VkCommandPoolCreateInfo()
                .flags(VkCommandPoolCreateFlagBits.RESET_COMMAND_BUFFER)
                .queueFamilyIndex(gpu.family));
    VkCommandBufferAllocateInfo buffers =
        new VkCommandBufferAllocateInfo().commandPool(pool).commandBufferCount(FRAMES_IN_FLIGHT);
    VkFenceCreateInfo signaled = new VkFenceCreateInfo().flags(VkFenceCreateFlagBits.SIGNALED);
    for (VkCommandBuffer commands : vk.allocateCommandBuffers(gpu.device, buffers)) {
      frames.add(
          new Frame(
              commands,
              gpu.create(vk::createSemaphore, vk::destroySemaphore, new VkSemaphoreCreateInfo()),
              gpu.create(vk::createFence, vk::destroyFence, signaled)));
    }
    gpu.onClose(this::dropSwapchain);
  }

  /** Presents a frame, unless the swapchain turns out to be out of date. */
  void draw(int time, int blue) {
    Window.Size size = window.size();
    if (size.isEmpty()) {
      GLFW.glfwWaitEvents();
      return;
    }
    // Not every platform reports a resize through Vulkan.
    if (swapchain == null || !swapchain.size.equals(size)) {
      dropSwapchain();
      swapchain = new Swapchain(gpu, size);
    }
    Frame frame = frames.remove();
    frames.add(frame);
    vk.waitForFences(gpu.device, List.of(frame.done()), true, FOREVER);
    try {
      int index =
          vk.acquireNextImageKHR(gpu.device, swapchain.handle, FOREVER, frame.acquired(), null)
              .value();
      record(frame.commands(), swapchain.images.get(index), time, blue);
      if (present(frame, index) == VK_SUBOPTIMAL_KHR) {
        dropSwapchain();
      }
    } catch (VulkanException e) {
      if (e.result() != VK_ERROR_OUT_OF_DATE_KHR) {
        throw e;
      }
      dropSwapchain();
    }
  }

  private void record(VkCommandBuffer commands, VkImage target, int time, int blue) {
    vk.beginCommandBuffer(
        commands,
        new VkCommandBufferBeginInfo().flags(VkCommandBufferUsageFlagBits.ONE_TIME_SUBMIT));
    // This waits for the blit of the frame before, so that both frames can share one image.
    barrier(commands, pattern.image, Use.DISCARDED, Use.PAINTED);
    pattern.paint(commands, time, blue);
    barrier(commands, pattern.image, Use.PAINTED, Use.SOURCE);
    barrier(commands, target, Use.DISCARDED, Use.TARGET);
    VkImageSubresourceLayers color =
        new VkImageSubresourceLayers().aspectMask(VkImageAspectFlagBits.COLOR).layerCount(1);
    VkImageBlit blit = new VkImageBlit().srcSubresource(color).dstSubresource(color);
    blit.srcOffsets().get(1).x(Pattern.SIZE).y(Pattern.SIZE).z(1);
    blit.dstOffsets().get(1).x(swapchain.size.width()).y(swapchain.size.height()).z(1);
    vk.cmdBlitImage(
        commands,
        pattern.image,
        Use.SOURCE.layout(),
        target,
        Use.TARGET.layout(),
        List.of(blit),
        VkFilter.NEAREST);
    barrier(commands, target, Use.TARGET, Use.SHOWN);
    vk.endCommandBuffer(commands);
  }

  private void barrier(VkCommandBuffer commands, VkImage image, Use from, Use to) {
    VkImageMemoryBarrier barrier =
        new VkImageMemoryBarrier()
            .image(image)
            .subresourceRange(Pattern.wholeImage())
            .oldLayout(from.layout())
            .newLayout(to.layout())
            .srcAccessMask(from.access())
            .dstAccessMask(to.access());
    vk.cmdPipelineBarrier(
        commands, from.stage(), to.stage(), Flags.none(), null, null, List.of(barrier));
  }

  private int present(Frame frame, int index) {
    VkSemaphore drawn = swapchain.drawn.get(index);
    VkSubmitInfo submit =
        new VkSubmitInfo()
            .pWaitSemaphores(frame.acquired())
            .pWaitDstStageMask(VkPipelineStageFlagBits.TRANSFER)
            .pCommandBuffers(frame.commands())
            .pSignalSemaphores(drawn);
    // Not before the acquire: if that failed, nothing would signal the fence again.
    vk.resetFences(gpu.device, List.of(frame.done()));
    vk.queueSubmit(gpu.queue, List.of(submit), frame.done());
    return vk.queuePresentKHR(
        gpu.queue,
        new VkPresentInfoKHR()
            .pWaitSemaphores(drawn)
            .pSwapchains(swapchain.handle)
            .pImageIndices(index));
  }

  private void dropSwapchain() {
    if (swapchain != null) {
      swapchain.close();
      swapchain = null;
    }
  }
}
