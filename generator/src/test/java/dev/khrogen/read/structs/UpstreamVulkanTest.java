package dev.khrogen.read.structs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.khrogen.testing.Bindings;
import dev.khrogen.testing.Fixtures;
import dev.khrogen.testing.Run;
import dev.khrogen.testing.Upstream;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("conformance")
class UpstreamVulkanTest {
  @TempDir Path scratch;

  @Test
  void everySizeOffsetValueAndCommandIsThatOfTheHeader() {
    Bindings vulkan = Bindings.of(scratch, Upstream.registry("vulkan/registry"), "vulkan");
    vulkan.equal("vulkan.tsv.gz", 13_550, "Vulkan", "InstanceCommands", "DeviceCommands");
    assertThat(
            vulkan
                .java("new VkDeviceCreateInfo().pNext(new VkPhysicalDeviceDriverProperties());")
                .exits(1)
                .err())
        .contains("ExtendsVkDeviceCreateInfo");
    assertThat(
            vulkan
                .java("new VkImageCreateInfo().usage(VkBufferUsageFlagBits.TRANSFER_DST);")
                .exits(1)
                .err())
        .contains("VkImageUsageFlagBits");
    assertThat(vulkan.sweep("VulkanSweep", Upstream.registry("vulkan/registry/vk.xml")))
        .containsExactly(
            "5 arrays in place",
            "27 commands that need a segment",
            "300 counts",
            "11 deferred commands",
            "853 enum members",
            "466 foreign devices",
            "1253 foreign links",
            "297 formats",
            "143 null lists",
            "90 optional arrays",
            "7 partial failures",
            "211 required arrays",
            "300 sized segments",
            "1450 texts of structs",
            "1008 valid calls");
  }

  @Test
  void anEditionOf2018CompilesWithTheValuesOfItsExpressions() {
    Bindings vulkan = Bindings.of(scratch, Upstream.registry("older/vk-2018.xml"), "vulkan");
    assertThat(
            vulkan
                .java(
"""
System.out.print(VulkanConstants.VK_QUEUE_FAMILY_EXTERNAL + " " + VulkanConstants.VK_QUEUE_FAMILY_FOREIGN_EXT);
""")
                .exits(0)
                .out())
        .isEqualTo("-2 -3");
  }

  /** Debian's libvulkan-dev has an older release, with its headers. */
  @Test
  void anOlderReleaseCompilesAndHasTheBitFieldsOfGcc() {
    Bindings vulkan = Bindings.of(scratch, Path.of("/usr/share/vulkan/registry/vk.xml"), "vulkan");
    Fixtures.write(
        scratch.resolve("bits.c"),
        """
        #include <stdio.h>
        #include <vulkan/vulkan_core.h>
        static VkAccelerationStructureInstanceKHR s = {.transform.matrix[0][1] = 2, .instanceCustomIndex = 0xABCDEF, .mask = 0x92,
            .instanceShaderBindingTableRecordOffset = 0x345678, .flags = 5, .accelerationStructureReference = 7};
        int main(void) { for (size_t i = 0; i < sizeof s; i++) printf("%02x", ((unsigned char *) &s)[i]); printf(" %u", s.mask); }
        """);
    Run.process(scratch, "gcc", "bits.c", "-o", "bits").exits(0);
    assertThat(
            vulkan
                .java(
                    """
                    var s = new VkAccelerationStructureInstanceKHR().mask(0xFF).instanceCustomIndex(0xABCDEF).mask(0x92)
                        .flags(5).instanceShaderBindingTableRecordOffset(0x345678).accelerationStructureReference(7);
                    s.transform().matrix(0, 2);
                    System.out.print(HexFormat.of().formatHex(s.segment().toArray(ValueLayout.JAVA_BYTE)) + " " + s.mask());
                    """)
                .exits(0)
                .out())
        .isEqualTo(Run.process(scratch, scratch.resolve("bits")).exits(0).out());
  }
}
