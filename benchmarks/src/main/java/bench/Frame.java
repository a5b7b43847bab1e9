package bench;

import bench.vk.DeviceCommands;
import bench.vk.VkAccessFlagBits2;
import bench.vk.VkAttachmentLoadOp;
import bench.vk.VkAttachmentStoreOp;
import bench.vk.VkBuffer;
import bench.vk.VkClearColorValue;
import bench.vk.VkClearDepthStencilValue;
import bench.vk.VkClearValue;
import bench.vk.VkCommandBuffer;
import bench.vk.VkCommandBufferBeginInfo;
import bench.vk.VkCommandBufferUsageFlagBits;
import bench.vk.VkDependencyInfo;
import bench.vk.VkDescriptorBufferInfo;
import bench.vk.VkDescriptorSet;
import bench.vk.VkDescriptorType;
import bench.vk.VkDevice;
import bench.vk.VkExtent2D;
import bench.vk.VkImage;
import bench.vk.VkImageAspectFlagBits;
import bench.vk.VkImageLayout;
import bench.vk.VkImageMemoryBarrier2;
import bench.vk.VkImageSubresourceRange;
import bench.vk.VkImageView;
import bench.vk.VkInstance;
import bench.vk.VkPipelineBindPoint;
import bench.vk.VkPipelineLayout;
import bench.vk.VkPipelineStageFlagBits2;
import bench.vk.VkRect2D;
import bench.vk.VkRenderingAttachmentInfo;
import bench.vk.VkRenderingInfo;
import bench.vk.VkShaderStageFlagBits;
import bench.vk.VkViewport;
import bench.vk.VkWriteDescriptorSet;
import bench.vk.Vulkan;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SegmentAllocator;
import java.lang.foreign.SymbolLookup;
import java.util.List;

/**
 * An ordinary frame, whose structs are new. As with LWJGL's, a nested one is filled through its
 * parent, except in {@link #nested}.
 */
@SuppressWarnings("restricted")
final class Frame {
  private final VkDevice device = new VkDevice(1);
  private final VkCommandBuffer commands = new VkCommandBuffer(2);
  private final VkDescriptorSet set = new VkDescriptorSet(3);
  private final VkBuffer buffer = new VkBuffer(4);
  private final VkImage image = new VkImage(5);
  private final VkImageView view = new VkImageView(6);
  private final VkPipelineLayout layout = new VkPipelineLayout(7);
  private final float[] matrix = new float[16];
  private final MemorySegment block = Arena.ofConfined().allocate(4096, 8);
  private final DeviceCommands vk;

  Frame(String driver) {
    MemorySegment lookUp =
        SymbolLookup.libraryLookup(driver, Arena.global())
            .find("vkGetInstanceProcAddr")
            .orElseThrow();
    vk = new Vulkan(lookUp).commands(new VkInstance(1)).commands(device);
  }

  void onHeap() {
    vk.updateDescriptorSets(
        device,
        List.of(
            new VkWriteDescriptorSet()
                .dstSet(set)
                .descriptorType(VkDescriptorType.UNIFORM_BUFFER)
                .pBufferInfo(new VkDescriptorBufferInfo().buffer(buffer).range(256))),
        List.of());
    vk.beginCommandBuffer(
        commands,
        new VkCommandBufferBeginInfo().flags(VkCommandBufferUsageFlagBits.ONE_TIME_SUBMIT));
    barrier(
        new VkDependencyInfo(),
        new VkImageMemoryBarrier2(),
        VkImageLayout.COLOR_ATTACHMENT_OPTIMAL);
    barrier(
        new VkDependencyInfo(),
        new VkImageMemoryBarrier2(),
        VkImageLayout.DEPTH_ATTACHMENT_OPTIMAL);
    VkRenderingAttachmentInfo color =
        attachment(new VkRenderingAttachmentInfo(), VkImageLayout.COLOR_ATTACHMENT_OPTIMAL);
    color.clearValue().color().float32(0, 0, 0, 1);
    VkRenderingAttachmentInfo depth =
        attachment(new VkRenderingAttachmentInfo(), VkImageLayout.DEPTH_ATTACHMENT_OPTIMAL);
    depth.clearValue().depthStencil().depth(1);
    VkRect2D area = new VkRect2D();
    area.extent().width(1280).height(720);
    vk.cmdBeginRendering(
        commands,
        new VkRenderingInfo()
            .renderArea(area)
            .layerCount(1)
            .pColorAttachments(color)
            .pDepthAttachment(depth));
    vk.cmdSetViewport(commands, 0, List.of(new VkViewport().width(1280).height(720).maxDepth(1)));
    vk.cmdSetScissor(commands, 0, List.of(area));
    finish();
  }

  /** The nested structs are new too, and are copied into their parents. */
  void nested() {
    vk.updateDescriptorSets(
        device,
        List.of(
            new VkWriteDescriptorSet()
                .dstSet(set)
                .descriptorType(VkDescriptorType.UNIFORM_BUFFER)
                .pBufferInfo(new VkDescriptorBufferInfo().buffer(buffer).range(256))),
        List.of());
    vk.beginCommandBuffer(
        commands,
        new VkCommandBufferBeginInfo().flags(VkCommandBufferUsageFlagBits.ONE_TIME_SUBMIT));
    nestedBarrier(VkImageLayout.COLOR_ATTACHMENT_OPTIMAL);
    nestedBarrier(VkImageLayout.DEPTH_ATTACHMENT_OPTIMAL);
    VkRenderingAttachmentInfo color =
        attachment(new VkRenderingAttachmentInfo(), VkImageLayout.COLOR_ATTACHMENT_OPTIMAL)
            .clearValue(new VkClearValue().color(new VkClearColorValue().float32(0, 0, 0, 1)));
    VkRenderingAttachmentInfo depth =
        attachment(new VkRenderingAttachmentInfo(), VkImageLayout.DEPTH_ATTACHMENT_OPTIMAL)
            .clearValue(new VkClearValue().depthStencil(new VkClearDepthStencilValue().depth(1)));
    VkRect2D area = new VkRect2D().extent(new VkExtent2D().width(1280).height(720));
    vk.cmdBeginRendering(
        commands,
        new VkRenderingInfo()
            .renderArea(area)
            .layerCount(1)
            .pColorAttachments(color)
            .pDepthAttachment(depth));
    vk.cmdSetViewport(commands, 0, List.of(new VkViewport().width(1280).height(720).maxDepth(1)));
    vk.cmdSetScissor(commands, 0, List.of(area));
    finish();
  }

  /** Each frame uses the same native memory again. */
  void inArena() {
    SegmentAllocator arena = SegmentAllocator.slicingAllocator(block);
    vk.updateDescriptorSets(
        device,
        List.of(
            new VkWriteDescriptorSet(arena)
                .dstSet(set)
                .descriptorType(VkDescriptorType.UNIFORM_BUFFER)
                .pBufferInfo(new VkDescriptorBufferInfo(arena).buffer(buffer).range(256))),
        List.of());
    vk.beginCommandBuffer(
        commands,
        new VkCommandBufferBeginInfo(arena).flags(VkCommandBufferUsageFlagBits.ONE_TIME_SUBMIT));
    barrier(
        new VkDependencyInfo(arena),
        new VkImageMemoryBarrier2(arena),
        VkImageLayout.COLOR_ATTACHMENT_OPTIMAL);
    barrier(
        new VkDependencyInfo(arena),
        new VkImageMemoryBarrier2(arena),
        VkImageLayout.DEPTH_ATTACHMENT_OPTIMAL);
    VkRenderingAttachmentInfo color =
        attachment(new VkRenderingAttachmentInfo(arena), VkImageLayout.COLOR_ATTACHMENT_OPTIMAL);
    color.clearValue().color().float32(0, 0, 0, 1);
    VkRenderingAttachmentInfo depth =
        attachment(new VkRenderingAttachmentInfo(arena), VkImageLayout.DEPTH_ATTACHMENT_OPTIMAL);
    depth.clearValue().depthStencil().depth(1);
    VkRect2D area = new VkRect2D(arena);
    area.extent().width(1280).height(720);
    vk.cmdBeginRendering(
        commands,
        new VkRenderingInfo(arena)
            .renderArea(area)
            .layerCount(1)
            .pColorAttachments(color)
            .pDepthAttachment(depth));
    vk.cmdSetViewport(
        commands, 0, List.of(new VkViewport(arena).width(1280).height(720).maxDepth(1)));
    vk.cmdSetScissor(commands, 0, List.of(area));
    finish();
  }

  private void barrier(VkDependencyInfo info, VkImageMemoryBarrier2 barrier, VkImageLayout to) {
    transition(barrier, to)
        .subresourceRange()
        .aspectMask(VkImageAspectFlagBits.COLOR)
        .levelCount(1)
        .layerCount(1);
    vk.cmdPipelineBarrier2(commands, info.pImageMemoryBarriers(barrier));
  }

  private void nestedBarrier(VkImageLayout to) {
    VkImageMemoryBarrier2 barrier =
        transition(new VkImageMemoryBarrier2(), to)
            .subresourceRange(
                new VkImageSubresourceRange()
                    .aspectMask(VkImageAspectFlagBits.COLOR)
                    .levelCount(1)
                    .layerCount(1));
    vk.cmdPipelineBarrier2(commands, new VkDependencyInfo().pImageMemoryBarriers(barrier));
  }

  private VkImageMemoryBarrier2 transition(VkImageMemoryBarrier2 barrier, VkImageLayout to) {
    return barrier
        .srcStageMask(VkPipelineStageFlagBits2.ALL_COMMANDS)
        .dstStageMask(VkPipelineStageFlagBits2.ALL_GRAPHICS)
        .dstAccessMask(VkAccessFlagBits2.MEMORY_WRITE)
        .oldLayout(VkImageLayout.UNDEFINED)
        .newLayout(to)
        .image(image);
  }

  private VkRenderingAttachmentInfo attachment(VkRenderingAttachmentInfo info, VkImageLayout in) {
    return info.imageView(view)
        .imageLayout(in)
        .loadOp(VkAttachmentLoadOp.CLEAR)
        .storeOp(VkAttachmentStoreOp.STORE);
  }

  private void finish() {
    vk.cmdBindDescriptorSets(commands, VkPipelineBindPoint.GRAPHICS, layout, 0, List.of(set), null);
    vk.cmdPushConstants(commands, layout, VkShaderStageFlagBits.VERTEX, 0, matrix);
    vk.cmdEndRendering(commands);
    vk.endCommandBuffer(commands);
  }
}
