package bench;

import static org.lwjgl.vulkan.VK13.VK_ACCESS_2_MEMORY_WRITE_BIT;
import static org.lwjgl.vulkan.VK13.VK_API_VERSION_1_3;
import static org.lwjgl.vulkan.VK13.VK_ATTACHMENT_LOAD_OP_CLEAR;
import static org.lwjgl.vulkan.VK13.VK_ATTACHMENT_STORE_OP_STORE;
import static org.lwjgl.vulkan.VK13.VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT;
import static org.lwjgl.vulkan.VK13.VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER;
import static org.lwjgl.vulkan.VK13.VK_IMAGE_ASPECT_COLOR_BIT;
import static org.lwjgl.vulkan.VK13.VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL;
import static org.lwjgl.vulkan.VK13.VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL;
import static org.lwjgl.vulkan.VK13.VK_IMAGE_LAYOUT_UNDEFINED;
import static org.lwjgl.vulkan.VK13.VK_PIPELINE_BIND_POINT_GRAPHICS;
import static org.lwjgl.vulkan.VK13.VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT;
import static org.lwjgl.vulkan.VK13.VK_PIPELINE_STAGE_2_ALL_GRAPHICS_BIT;
import static org.lwjgl.vulkan.VK13.VK_SHADER_STAGE_VERTEX_BIT;
import static org.lwjgl.vulkan.VK13.vkBeginCommandBuffer;
import static org.lwjgl.vulkan.VK13.vkCmdBeginRendering;
import static org.lwjgl.vulkan.VK13.vkCmdBindDescriptorSets;
import static org.lwjgl.vulkan.VK13.vkCmdEndRendering;
import static org.lwjgl.vulkan.VK13.vkCmdPipelineBarrier2;
import static org.lwjgl.vulkan.VK13.vkCmdPushConstants;
import static org.lwjgl.vulkan.VK13.vkCmdSetScissor;
import static org.lwjgl.vulkan.VK13.vkCmdSetViewport;
import static org.lwjgl.vulkan.VK13.vkEndCommandBuffer;
import static org.lwjgl.vulkan.VK13.vkUpdateDescriptorSets;

import org.lwjgl.system.Configuration;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkApplicationInfo;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkCommandBufferBeginInfo;
import org.lwjgl.vulkan.VkDependencyInfo;
import org.lwjgl.vulkan.VkDescriptorBufferInfo;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkDeviceCreateInfo;
import org.lwjgl.vulkan.VkImageMemoryBarrier2;
import org.lwjgl.vulkan.VkInstance;
import org.lwjgl.vulkan.VkInstanceCreateInfo;
import org.lwjgl.vulkan.VkPhysicalDevice;
import org.lwjgl.vulkan.VkRect2D;
import org.lwjgl.vulkan.VkRenderingAttachmentInfo;
import org.lwjgl.vulkan.VkRenderingInfo;
import org.lwjgl.vulkan.VkViewport;
import org.lwjgl.vulkan.VkWriteDescriptorSet;

/** The same frame with LWJGL, whose structs lie on its stack. */
final class LwjglFrame implements Runnable {
  private final VkDevice device;
  private final VkCommandBuffer commands;
  private final float[] matrix = new float[16];

  LwjglFrame(String driver) {
    Configuration.VULKAN_LIBRARY_NAME.set(driver);
    VkApplicationInfo application = VkApplicationInfo.calloc().apiVersion(VK_API_VERSION_1_3);
    VkInstance instance =
        new VkInstance(1, VkInstanceCreateInfo.calloc().pApplicationInfo(application));
    device =
        new VkDevice(
            1, new VkPhysicalDevice(1, instance), VkDeviceCreateInfo.calloc(), VK_API_VERSION_1_3);
    commands = new VkCommandBuffer(2, device);
  }

  @Override
  public void run() {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      vkUpdateDescriptorSets(
          device,
          VkWriteDescriptorSet.calloc(1, stack)
              .sType$Default()
              .dstSet(3)
              .descriptorType(VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER)
              .descriptorCount(1)
              .pBufferInfo(VkDescriptorBufferInfo.calloc(1, stack).buffer(4).range(256)),
          null);
      vkBeginCommandBuffer(
          commands,
          VkCommandBufferBeginInfo.calloc(stack)
              .sType$Default()
              .flags(VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT));
      barrier(stack, VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL);
      barrier(stack, VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL);
      VkRenderingAttachmentInfo.Buffer color = VkRenderingAttachmentInfo.calloc(1, stack);
      attachment(color.get(0), VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL)
          .clearValue()
          .color()
          .float32(3, 1);
      VkRenderingAttachmentInfo depth = VkRenderingAttachmentInfo.calloc(stack);
      attachment(depth, VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL)
          .clearValue()
          .depthStencil()
          .depth(1);
      VkRect2D.Buffer area = VkRect2D.calloc(1, stack);
      area.extent().set(1280, 720);
      vkCmdBeginRendering(
          commands,
          VkRenderingInfo.calloc(stack)
              .sType$Default()
              .renderArea(area.get(0))
              .layerCount(1)
              .pColorAttachments(color)
              .pDepthAttachment(depth));
      vkCmdSetViewport(
          commands, 0, VkViewport.calloc(1, stack).width(1280).height(720).maxDepth(1));
      vkCmdSetScissor(commands, 0, area);
      vkCmdBindDescriptorSets(
          commands, VK_PIPELINE_BIND_POINT_GRAPHICS, 7, 0, stack.longs(3), null);
      vkCmdPushConstants(commands, 7, VK_SHADER_STAGE_VERTEX_BIT, 0, stack.floats(matrix));
      vkCmdEndRendering(commands);
      vkEndCommandBuffer(commands);
    }
  }

  private void barrier(MemoryStack stack, int to) {
    VkImageMemoryBarrier2.Buffer barrier =
        VkImageMemoryBarrier2.calloc(1, stack)
            .sType$Default()
            .srcStageMask(VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT)
            .dstStageMask(VK_PIPELINE_STAGE_2_ALL_GRAPHICS_BIT)
            .dstAccessMask(VK_ACCESS_2_MEMORY_WRITE_BIT)
            .oldLayout(VK_IMAGE_LAYOUT_UNDEFINED)
            .newLayout(to)
            .image(5);
    barrier.subresourceRange().aspectMask(VK_IMAGE_ASPECT_COLOR_BIT).levelCount(1).layerCount(1);
    vkCmdPipelineBarrier2(
        commands, VkDependencyInfo.calloc(stack).sType$Default().pImageMemoryBarriers(barrier));
  }

  private static VkRenderingAttachmentInfo attachment(VkRenderingAttachmentInfo info, int in) {
    return info.sType$Default()
        .imageView(6)
        .imageLayout(in)
        .loadOp(VK_ATTACHMENT_LOAD_OP_CLEAR)
        .storeOp(VK_ATTACHMENT_STORE_OP_STORE);
  }
}
