package com.example;

import dev.khrogen.vk.DeviceCommands;
import dev.khrogen.vk.Flags;
import dev.khrogen.vk.VkAccessFlagBits;
import dev.khrogen.vk.VkAttachmentLoadOp;
import dev.khrogen.vk.VkColorComponentFlagBits;
import dev.khrogen.vk.VkDevice;
import dev.khrogen.vk.VkDeviceMemory;
import dev.khrogen.vk.VkExtent2D;
import dev.khrogen.vk.VkExtent3D;
import dev.khrogen.vk.VkFormat;
import dev.khrogen.vk.VkGraphicsPipelineCreateInfo;
import dev.khrogen.vk.VkImage;
import dev.khrogen.vk.VkImageAspectFlagBits;
import dev.khrogen.vk.VkImageCreateInfo;
import dev.khrogen.vk.VkImageLayout;
import dev.khrogen.vk.VkImageMemoryBarrier;
import dev.khrogen.vk.VkImageSubresource;
import dev.khrogen.vk.VkImageSubresourceRange;
import dev.khrogen.vk.VkImageTiling;
import dev.khrogen.vk.VkImageType;
import dev.khrogen.vk.VkImageUsageFlagBits;
import dev.khrogen.vk.VkImageView;
import dev.khrogen.vk.VkImageViewCreateInfo;
import dev.khrogen.vk.VkImageViewType;
import dev.khrogen.vk.VkMemoryBarrier;
import dev.khrogen.vk.VkPipeline;
import dev.khrogen.vk.VkPipelineBindPoint;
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
import dev.khrogen.vk.VkPipelineStageFlagBits;
import dev.khrogen.vk.VkPipelineVertexInputStateCreateInfo;
import dev.khrogen.vk.VkPipelineViewportStateCreateInfo;
import dev.khrogen.vk.VkPrimitiveTopology;
import dev.khrogen.vk.VkRect2D;
import dev.khrogen.vk.VkRenderingAttachmentInfo;
import dev.khrogen.vk.VkRenderingInfo;
import dev.khrogen.vk.VkSampleCountFlagBits;
import dev.khrogen.vk.VkShaderModule;
import dev.khrogen.vk.VkShaderModuleCreateInfo;
import dev.khrogen.vk.VkShaderStageFlagBits;
import dev.khrogen.vk.VkSubresourceLayout;
import dev.khrogen.vk.VkViewport;
import java.io.IOException;
import java.io.InputStream;
import java.lang.foreign.ValueLayout;
import java.util.List;

/** Draws a red triangle over the upper left half of a blue square. */
final class Triangle {
  private static final int SIZE = 8;
  private static final VkFormat FORMAT = VkFormat.R8G8B8A8_UNORM;

  private final Gpu gpu;
  private final DeviceCommands vk;
  private final VkDevice device;
  private final VkRect2D area = new VkRect2D().extent(new VkExtent2D().width(SIZE).height(SIZE));
  private final VkImageSubresourceRange all =
      new VkImageSubresourceRange()
          .aspectMask(VkImageAspectFlagBits.COLOR)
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
                .imageType(VkImageType._2D)
                .format(FORMAT)
                .extent(new VkExtent3D().width(SIZE).height(SIZE).depth(1))
                .mipLevels(1)
                .arrayLayers(1)
                .samples(VkSampleCountFlagBits._1)
                .tiling(VkImageTiling.LINEAR)
                .usage(VkImageUsageFlagBits.COLOR_ATTACHMENT));
    gpu.onClose(() -> vk.destroyImage(device, image));
    VkDeviceMemory memory = gpu.allocate(vk.getImageMemoryRequirements(device, image));
    vk.bindImageMemory(device, image, memory, 0);
    VkImageView view =
        vk.createImageView(
            device,
            new VkImageViewCreateInfo()
                .image(image)
                .viewType(VkImageViewType._2D)
                .format(FORMAT)
                .subresourceRange(all));
    gpu.onClose(() -> vk.destroyImageView(device, view));
    VkPipeline pipeline = pipeline();
    VkRenderingAttachmentInfo color =
        new VkRenderingAttachmentInfo()
            .imageView(view)
            .imageLayout(VkImageLayout.GENERAL)
            .loadOp(VkAttachmentLoadOp.CLEAR);
    color.clearValue().color().float32(0, 0, 1, 1);
    VkImageMemoryBarrier ready =
        new VkImageMemoryBarrier()
            .image(image)
            .subresourceRange(all)
            .newLayout(VkImageLayout.GENERAL)
            .dstAccessMask(VkAccessFlagBits.COLOR_ATTACHMENT_WRITE);
    VkMemoryBarrier done =
        new VkMemoryBarrier()
            .srcAccessMask(VkAccessFlagBits.COLOR_ATTACHMENT_WRITE)
            .dstAccessMask(VkAccessFlagBits.HOST_READ);
    VkPipelineStageFlagBits drawing = VkPipelineStageFlagBits.COLOR_ATTACHMENT_OUTPUT;
    gpu.run(
        commands -> {
          vk.cmdPipelineBarrier(
              commands, drawing, drawing, Flags.none(), null, null, List.of(ready));
          vk.cmdBeginRendering(
              commands,
              new VkRenderingInfo().renderArea(area).layerCount(1).pColorAttachments(color));
          vk.cmdBindPipeline(commands, VkPipelineBindPoint.GRAPHICS, pipeline);
          vk.cmdDraw(commands, 3, 1, 0, 0);
          vk.cmdEndRendering(commands);
          vk.cmdPipelineBarrier(
              commands,
              drawing,
              VkPipelineStageFlagBits.HOST,
              Flags.none(),
              List.of(done),
              null,
              null);
        });
    VkSubresourceLayout layout =
        vk.getImageSubresourceLayout(
            device, image, new VkImageSubresource().aspectMask(VkImageAspectFlagBits.COLOR));
    return vk.mapMemory(device, memory, layout.offset(), layout.size(), 0)
        .asSlice(y * layout.rowPitch() + x * FORMAT.blockSize(), FORMAT.blockSize())
        .toArray(ValueLayout.JAVA_BYTE);
  }

  private VkPipeline pipeline() throws IOException {
    VkPipelineLayout layout = vk.createPipelineLayout(device, new VkPipelineLayoutCreateInfo());
    gpu.onClose(() -> vk.destroyPipelineLayout(device, layout));
    VkGraphicsPipelineCreateInfo info =
        new VkGraphicsPipelineCreateInfo()
            .pNext(new VkPipelineRenderingCreateInfo().pColorAttachmentFormats(FORMAT))
            .pStages(
                stage(VkShaderStageFlagBits.VERTEX, "vert"),
                stage(VkShaderStageFlagBits.FRAGMENT, "frag"))
            .pVertexInputState(new VkPipelineVertexInputStateCreateInfo())
            .pInputAssemblyState(
                new VkPipelineInputAssemblyStateCreateInfo()
                    .topology(VkPrimitiveTopology.TRIANGLE_LIST))
            .pViewportState(
                new VkPipelineViewportStateCreateInfo()
                    .pViewports(new VkViewport().width(SIZE).height(SIZE))
                    .pScissors(area))
            .pRasterizationState(new VkPipelineRasterizationStateCreateInfo().lineWidth(1))
            .pMultisampleState(
                new VkPipelineMultisampleStateCreateInfo()
                    .rasterizationSamples(VkSampleCountFlagBits._1))
            .pColorBlendState(
                new VkPipelineColorBlendStateCreateInfo()
                    .pAttachments(
                        new VkPipelineColorBlendAttachmentState()
                            .colorWriteMask(VkColorComponentFlagBits.values())))
            .layout(layout);
    VkPipeline pipeline =
        vk.createGraphicsPipelines(device, VkPipelineCache.NULL, List.of(info)).value().getFirst();
    gpu.onClose(() -> vk.destroyPipeline(device, pipeline));
    return pipeline;
  }

  private VkPipelineShaderStageCreateInfo stage(VkShaderStageFlagBits stage, String file)
      throws IOException {
    try (InputStream code = Triangle.class.getResourceAsStream("/triangle." + file + ".spv")) {
      VkShaderModule module =
          vk.createShaderModule(device, new VkShaderModuleCreateInfo().pCode(code.readAllBytes()));
      gpu.onClose(() -> vk.destroyShaderModule(device, module));
      return new VkPipelineShaderStageCreateInfo().stage(stage).module(module).pName("main");
    }
  }
}
