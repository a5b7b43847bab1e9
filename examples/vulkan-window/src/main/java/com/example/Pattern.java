package com.example;

import dev.khrogen.vk.DeviceCommands;
import dev.khrogen.vk.VkCommandBuffer;
import dev.khrogen.vk.VkComputePipelineCreateInfo;
import dev.khrogen.vk.VkDescriptorImageInfo;
import dev.khrogen.vk.VkDescriptorPool;
import dev.khrogen.vk.VkDescriptorPoolCreateInfo;
import dev.khrogen.vk.VkDescriptorPoolSize;
import dev.khrogen.vk.VkDescriptorSet;
import dev.khrogen.vk.VkDescriptorSetAllocateInfo;
import dev.khrogen.vk.VkDescriptorSetLayout;
import dev.khrogen.vk.VkDescriptorSetLayoutBinding;
import dev.khrogen.vk.VkDescriptorSetLayoutCreateInfo;
import dev.khrogen.vk.VkDescriptorType;
import dev.khrogen.vk.VkDeviceMemory;
import dev.khrogen.vk.VkExtent3D;
import dev.khrogen.vk.VkFormat;
import dev.khrogen.vk.VkImage;
import dev.khrogen.vk.VkImageAspectFlagBits;
import dev.khrogen.vk.VkImageCreateInfo;
import dev.khrogen.vk.VkImageLayout;
import dev.khrogen.vk.VkImageSubresourceRange;
import dev.khrogen.vk.VkImageType;
import dev.khrogen.vk.VkImageUsageFlagBits;
import dev.khrogen.vk.VkImageView;
import dev.khrogen.vk.VkImageViewCreateInfo;
import dev.khrogen.vk.VkImageViewType;
import dev.khrogen.vk.VkMemoryAllocateInfo;
import dev.khrogen.vk.VkMemoryRequirements;
import dev.khrogen.vk.VkPipeline;
import dev.khrogen.vk.VkPipelineBindPoint;
import dev.khrogen.vk.VkPipelineCache;
import dev.khrogen.vk.VkPipelineLayout;
import dev.khrogen.vk.VkPipelineLayoutCreateInfo;
import dev.khrogen.vk.VkPushConstantRange;
import dev.khrogen.vk.VkSampleCountFlagBits;
import dev.khrogen.vk.VkShaderModuleCreateInfo;
import dev.khrogen.vk.VkShaderStageFlagBits;
import dev.khrogen.vk.VkWriteDescriptorSet;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** A compute pass, and the image that it paints. */
final class Pattern {
  static final int SIZE = 64;
  private static final int GROUP_SIZE = 8;
  private static final VkFormat FORMAT = VkFormat.R8G8B8A8_UNORM;

  final VkImage image;
  private final Gpu gpu;
  private final DeviceCommands vk;
  private final VkDescriptorSet set;
  private final VkPipelineLayout layout;
  private final VkPipeline pipeline;

  Pattern(Gpu gpu) throws IOException {
    this.gpu = gpu;
    vk = gpu.vk;
    image = createImage();
    VkDescriptorSetLayout setLayout =
        gpu.create(
            vk::createDescriptorSetLayout,
            vk::destroyDescriptorSetLayout,
            new VkDescriptorSetLayoutCreateInfo()
                .pBindings(
                    new VkDescriptorSetLayoutBinding()
                        .descriptorType(VkDescriptorType.STORAGE_IMAGE)
                        .descriptorCount(1)
                        .stageFlags(VkShaderStageFlagBits.COMPUTE)));
    set = createSet(setLayout);
    layout =
        gpu.create(
            vk::createPipelineLayout,
            vk::destroyPipelineLayout,
            new VkPipelineLayoutCreateInfo()
                .pSetLayouts(setLayout)
                .pPushConstantRanges(
                    new VkPushConstantRange()
                        .stageFlags(VkShaderStageFlagBits.COMPUTE)
                        .size(2 * Integer.BYTES)));
    pipeline = createPipeline();
  }

  /** Records the pass. The image must be in the general layout. */
  void paint(VkCommandBuffer commands, int time, int blue) {
    vk.cmdBindPipeline(commands, VkPipelineBindPoint.COMPUTE, pipeline);
    vk.cmdBindDescriptorSets(commands, VkPipelineBindPoint.COMPUTE, layout, 0, List.of(set), null);
    vk.cmdPushConstants(commands, layout, VkShaderStageFlagBits.COMPUTE, 0, new int[] {time, blue});
    vk.cmdDispatch(commands, SIZE / GROUP_SIZE, SIZE / GROUP_SIZE, 1);
  }

  static VkImageSubresourceRange wholeImage() {
    return new VkImageSubresourceRange()
        .aspectMask(VkImageAspectFlagBits.COLOR)
        .levelCount(1)
        .layerCount(1);
  }

  private VkImage createImage() {
    VkImage created =
        gpu.create(
            vk::createImage,
            vk::destroyImage,
            new VkImageCreateInfo()
                .imageType(VkImageType._2D)
                .format(FORMAT)
                .extent(new VkExtent3D().width(SIZE).height(SIZE).depth(1))
                .mipLevels(1)
                .arrayLayers(1)
                .samples(VkSampleCountFlagBits._1)
                .usage(VkImageUsageFlagBits.STORAGE, VkImageUsageFlagBits.TRANSFER_SRC));
    VkMemoryRequirements needs = vk.getImageMemoryRequirements(gpu.device, created);
    VkDeviceMemory memory =
        gpu.create(
            vk::allocateMemory,
            vk::freeMemory,
            new VkMemoryAllocateInfo()
                .allocationSize(needs.size())
                .memoryTypeIndex(Integer.numberOfTrailingZeros(needs.memoryTypeBits())));
    vk.bindImageMemory(gpu.device, created, memory, 0);
    return created;
  }

  private VkDescriptorSet createSet(VkDescriptorSetLayout setLayout) {
    VkImageView view =
        gpu.create(
            vk::createImageView,
            vk::destroyImageView,
            new VkImageViewCreateInfo()
                .image(image)
                .viewType(VkImageViewType._2D)
                .format(FORMAT)
                .subresourceRange(wholeImage()));
    VkDescriptorPool pool =
        gpu.create(
            vk::createDescriptorPool,
            vk::destroyDescriptorPool,
            new VkDescriptorPoolCreateInfo()
                .maxSets(1)
                .pPoolSizes(
                    new VkDescriptorPoolSize()
                        .type(VkDescriptorType.STORAGE_IMAGE)
                        .descriptorCount(1)));
    VkDescriptorSet created =
        vk.allocateDescriptorSets(
                gpu.device,
                new VkDescriptorSetAllocateInfo().descriptorPool(pool).pSetLayouts(setLayout))
            .getFirst();
    VkWriteDescriptorSet write =
        new VkWriteDescriptorSet()
            .dstSet(created)
            .descriptorType(VkDescriptorType.STORAGE_IMAGE)
            .pImageInfo(
                new VkDescriptorImageInfo().imageView(view).imageLayout(VkImageLayout.GENERAL));
    vk.updateDescriptorSets(gpu.device, List.of(write), null);
    return created;
  }

  private VkPipeline createPipeline() throws IOException {
    VkShaderModuleCreateInfo shader = new VkShaderModuleCreateInfo();
    try (InputStream code = Pattern.class.getResourceAsStream("/pattern.comp.spv")) {
      shader.pCode(code.readAllBytes());
    }
    VkComputePipelineCreateInfo info = new VkComputePipelineCreateInfo().layout(layout);
    info.stage()
        .stage(VkShaderStageFlagBits.COMPUTE)
        .module(gpu.create(vk::createShaderModule, vk::destroyShaderModule, shader))
        .pName("main");
    VkPipeline created =
        vk.createComputePipelines(gpu.device, VkPipelineCache.NULL, List.of(info))
            .value()
            .getFirst();
    gpu.onClose(() -> vk.destroyPipeline(gpu.device, created));
    return created;
  }
}
