package com.example;

import static dev.khrogen.vk.VulkanConstants.VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT;
import static dev.khrogen.vk.VulkanConstants.VK_ACCESS_HOST_READ_BIT;
import static dev.khrogen.vk.VulkanConstants.VK_ATTACHMENT_LOAD_OP_CLEAR;
import static dev.khrogen.vk.VulkanConstants.VK_FORMAT_R8G8B8A8_UNORM;
import static dev.khrogen.vk.VulkanConstants.VK_IMAGE_ASPECT_COLOR_BIT;
import static dev.khrogen.vk.VulkanConstants.VK_IMAGE_LAYOUT_GENERAL;
import static dev.khrogen.vk.VulkanConstants.VK_IMAGE_TILING_LINEAR;
import static dev.khrogen.vk.VulkanConstants.VK_IMAGE_TYPE_2D;
import static dev.khrogen.vk.VulkanConstants.VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT;
import static dev.khrogen.vk.VulkanConstants.VK_IMAGE_VIEW_TYPE_2D;
import static dev.khrogen.vk.VulkanConstants.VK_PIPELINE_BIND_POINT_GRAPHICS;
import static dev.khrogen.vk.VulkanConstants.VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT;
import static dev.khrogen.vk.VulkanConstants.VK_PIPELINE_STAGE_HOST_BIT;
import static dev.khrogen.vk.VulkanConstants.VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST;
import static dev.khrogen.vk.VulkanConstants.VK_SAMPLE_COUNT_1_BIT;
import static dev.khrogen.vk.VulkanConstants.VK_SHADER_STAGE_FRAGMENT_BIT;
import static dev.khrogen.vk.VulkanConstants.VK_SHADER_STAGE_VERTEX_BIT;

import dev.khrogen.vk.DeviceCommands;
import dev.khrogen.vk.VkDevice;
import dev.khrogen.vk.VkDeviceMemory;
import dev.khrogen.vk.VkExtent2D;
import dev.khrogen.vk.VkExtent3D;
import dev.khrogen.vk.VkGraphicsPipelineCreateInfo;
import dev.khrogen.vk.VkImage;
import dev.khrogen.vk.VkImageCreateInfo;
import dev.khrogen.vk.VkImageMemoryBarrier;
import dev.khrogen.vk.VkImageSubresource;
import dev.khrogen.vk.VkImageSubresourceRange;
import dev.khrogen.vk.VkImageView;
import dev.khrogen.vk.VkImageViewCreateInfo;
import dev.khrogen.vk.VkMemoryBarrier;
import dev.khrogen.vk.VkPipeline;
import dev.khrogen.vk.VkPipelineCache;
import dev.khrogen.vk.VkPipelineColorBlendAttachmentState;
import dev.khrogen.vk.VkPipelineColorBlendStateCreateInfo;
import dev.khrogen.vk.VkPipelineInputAssemblyStateCreateInfo;
import dev.khrogen.vk.VkPipelineLayout;
import dev.khrogen.vk.VkPipelineLayoutCreateInfo;
import dev.khrogen.vk.VkPipelineMultisampleStateCreateInfo;
import dev.khrogen.vk.VkPipelineRasterizationStateCreateInfo;
import dev.khrogen.vk.VkPipelineRenderingCreateInfo;
import dev.khrogen.vk.VkPipelineShaderStageCreateInfo;
import dev.khrogen.vk.VkPipelineVertexInputStateCreateInfo;
import dev.khrogen.vk.VkPipelineViewportStateCreateInfo;
import dev.khrogen.vk.VkRect2D;
import dev.khrogen.vk.VkRenderingAttachmentInfo;
import dev.khrogen.vk.VkRenderingInfo;
import dev.khrogen.vk.VkShaderModule;
import dev.khrogen.vk.VkShaderModuleCreateInfo;
import dev.khrogen.vk.VkSubresourceLayout;
import dev.khrogen.vk.VkViewport;
import java.io.IOException;
import java.io.InputStream;
import java.lang.foreign.ValueLayout;
import java.util.List;

/** Draws a red triangle over the upper left half of a blue square. */
final class Triangle {
  private static final int SIZE = 8;
  private static final int FORMAT = VK_FORMAT_R8G8B8A8_UNORM;

  private final Gpu gpu;
  private final DeviceCommands vk;
  private final VkDevice device;
  private final VkRect2D area = new VkRect2D().extent(new VkExtent2D().width(SIZE).height(SIZE));
  private final VkImageSubresourceRange all =
      new VkImageSubresourceRange()
          .aspectMask(VK_IMAGE_ASPECT_COLOR_BIT)
          .levelCount(1)
          .layerCount(1);

  Triangle(Gpu gpu) {
    this.gpu = gpu;
    vk = gpu.vk;
    device = gpu.device;
  }

  /** Returns the pixel at a place as RGBA. */
  byte[] draw(int x, int y) throws IOException {
    VkImage image =
        vk.createImage(
            device,
            new VkImageCreateInfo()
                .imageType(VK_IMAGE_TYPE_2D)
                .format(FORMAT)
                .extent(new VkExtent3D().width(SIZE).height(SIZE).depth(1))
                .mipLevels(1)
                .arrayLayers(1)
                .samples(VK_SAMPLE_COUNT_1_BIT)
                .tiling(VK_IMAGE_TILING_LINEAR)
                .usage(VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT));
    gpu.onClose(() -> vk.destroyImage(device, image));
    VkDeviceMemory memory = gpu.allocate(vk.getImageMemoryRequirements(device, image));
    vk.bindImageMemory(device, image, memory, 0);
    VkImageView view =
        vk.createImageView(
            device,
            new VkImageViewCreateInfo()
                .image(image)
                .viewType(VK_IMAGE_VIEW_TYPE_2D)
                .format(FORMAT)
                .subresourceRange(all));
    gpu.onClose(() -> vk.destroyImageView(device, view));
    VkPipeline pipeline = pipeline();
    VkRenderingAttachmentInfo color =
        new VkRenderingAttachmentInfo()
            .imageView(view)
            .imageLayout(VK_IMAGE_LAYOUT_GENERAL)
            .loadOp(VK_ATTACHMENT_LOAD_OP_CLEAR);
    color.clearValue().color().float32(0, 0, 1, 1);
    VkImageMemoryBarrier ready =
        new VkImageMemoryBarrier()
            .image(image)
            .subresourceRange(all)
            .newLayout(VK_IMAGE_LAYOUT_GENERAL)
            .dstAccessMask(VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT);
    VkMemoryBarrier done =
        new VkMemoryBarrier()
            .srcAccessMask(VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT)
            .dstAccessMask(VK_ACCESS_HOST_READ_BIT);
    int drawing = VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT;
    gpu.run(
        commands -> {
          vk.cmdPipelineBarrier(
              commands, drawing, drawing, 0, List.of(), List.of(), List.of(ready));
          vk.cmdBeginRendering(
              commands,
              new VkRenderingInfo().renderArea(area).layerCount(1).pColorAttachments(color));
          vk.cmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
          vk.cmdDraw(commands, 3, 1, 0, 0);
          vk.cmdEndRendering(commands);
          vk.cmdPipelineBarrier(
              commands,
              drawing,
              VK_PIPELINE_STAGE_HOST_BIT,
              0,
              List.of(done),
              List.of(),
              List.of());
        });
    VkSubresourceLayout layout =
        vk.getImageSubresourceLayout(
            device, image, new VkImageSubresource().aspectMask(VK_IMAGE_ASPECT_COLOR_BIT));
    return vk.mapMemory(device, memory, layout.offset(), layout.size(), 0)
        .reinterpret(layout.size())
        .asSlice(y * layout.rowPitch() + x * 4, 4)
        .toArray(ValueLayout.JAVA_BYTE);
  }

  private VkPipeline pipeline() throws IOException {
    VkPipelineLayout layout = vk.createPipelineLayout(device, new VkPipelineLayoutCreateInfo());
    gpu.onClose(() -> vk.destroyPipelineLayout(device, layout));
    VkGraphicsPipelineCreateInfo info =
        new VkGraphicsPipelineCreateInfo()
            .pNext(new VkPipelineRenderingCreateInfo().pColorAttachmentFormats(FORMAT))
            .pStages(
                stage(VK_SHADER_STAGE_VERTEX_BIT, "vert"),
                stage(VK_SHADER_STAGE_FRAGMENT_BIT, "frag"))
            .pVertexInputState(new VkPipelineVertexInputStateCreateInfo())
            .pInputAssemblyState(
                new VkPipelineInputAssemblyStateCreateInfo()
                    .topology(VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST))
            .pViewportState(
                new VkPipelineViewportStateCreateInfo()
                    .pViewports(new VkViewport().width(SIZE).height(SIZE))
                    .pScissors(area))
            .pRasterizationState(new VkPipelineRasterizationStateCreateInfo().lineWidth(1))
            .pMultisampleState(
                new VkPipelineMultisampleStateCreateInfo()
                    .rasterizationSamples(VK_SAMPLE_COUNT_1_BIT))
            .pColorBlendState(
                new VkPipelineColorBlendStateCreateInfo()
                    .pAttachments(new VkPipelineColorBlendAttachmentState().colorWriteMask(0b1111)))
            .layout(layout);
    VkPipeline pipeline =
        vk.createGraphicsPipelines(device, VkPipelineCache.NULL, List.of(info)).value().getFirst();
    gpu.onClose(() -> vk.destroyPipeline(device, pipeline));
    return pipeline;
  }

  private VkPipelineShaderStageCreateInfo stage(int stage, String file) throws IOException {
    try (InputStream code = Triangle.class.getResourceAsStream("/triangle." + file + ".spv")) {
      VkShaderModule module =
          vk.createShaderModule(device, new VkShaderModuleCreateInfo().pCode(code.readAllBytes()));
      gpu.onClose(() -> vk.destroyShaderModule(device, module));
      return new VkPipelineShaderStageCreateInfo().stage(stage).module(module).pName("main");
    }
  }
}
