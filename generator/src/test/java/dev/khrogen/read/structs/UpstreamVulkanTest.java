package dev.khrogen.read.structs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.khrogen.testing.Expected;
import dev.khrogen.testing.Fixtures;
import dev.khrogen.testing.Run;
import dev.khrogen.testing.Upstream;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("conformance")
class UpstreamVulkanTest {
  private static final Path JDK = Path.of(System.getProperty("khrogen.jdk25", ""), "bin");

  @TempDir Path scratch;

  private void compile(Path registry) {
    Run.generate(
            scratch.resolve("out"), "--registry", registry, "--api", "vulkan", "--package", "vk")
        .isClean();
    Fixtures.write(
        scratch.resolve("files"),
        Fixtures.tree(scratch.resolve("out"), ".java").keySet().stream()
            .map(file -> "out/" + file)
            .collect(Collectors.joining("\n")));
    Run.process(
            scratch,
            JDK.resolve("javac"),
            "--release",
            "22",
            "-Xlint:all",
            "-Xdoclint:all/protected",
            "-Werror",
            "-d",
            "classes",
            "@files")
        .isClean();
  }

  private Run java(String body) {
    Fixtures.write(
        scratch.resolve("Main.java"),
        "import vk.*; import java.lang.foreign.*; import java.util.*; import java.util.stream.*;"
            + " void main() throws Exception {"
            + body
            + "}");
    return Run.process(scratch, JDK.resolve("java"), "-cp", "classes", "Main.java");
  }

  @Test
  void everySizeOffsetValueAndCommandIsThatOfTheHeader() {
    compile(Upstream.registry("vulkan/registry"));
    List<String> expected =
        Expected.lines("vulkan.tsv.gz").stream().skip(1).map(String::strip).toList();
    Fixtures.write(scratch.resolve("rows"), String.join("\n", expected));
    assertThat(
            java("""
            Set<String> commands = Stream.of(Vulkan.class, InstanceCommands.class, DeviceCommands.class)
                .flatMap(type -> Stream.of(type.getMethods())).map(method -> method.getName()).collect(Collectors.toSet());
            for (String row : Files.readAllLines(Path.of("rows"))) {
              String[] cells = row.split("[\\t.]");
              GroupLayout layout = cells[1].startsWith("Vk") ? (GroupLayout) Class.forName("vk." + cells[1]).getField("LAYOUT").get(null) : null;
              System.out.println(row.replaceFirst("\\t-?\\\\d+$", "") + switch (cells[0]) {
                case "size" -> "\\t" + layout.byteSize();
                case "offset" -> "\\t" + layout.byteOffset(MemoryLayout.PathElement.groupElement(cells[2]));
                case "constant" -> "\\t" + VulkanConstants.class.getField(cells[1]).get(null);
                default -> commands.contains(cells[1]) ? "" : " is missing";
              });
            }
            """)
                .exits(0)
                .out()
                .lines()
                .filter(Predicate.not(new HashSet<>(expected)::contains)))
        .isEmpty();
    assertThat(expected).hasSize(13_550);
    assertThat(
            java("new VkDeviceCreateInfo().pNext(new VkPhysicalDeviceDriverProperties());")
                .exits(1)
                .err())
        .contains("ExtendsVkDeviceCreateInfo");
    assertThat(
            java("new VkImageCreateInfo().usage(VkBufferUsageFlagBits.TRANSFER_DST);")
                .exits(1)
                .err())
        .contains("VkImageUsageFlagBits");
    assertThat(sweep(Upstream.registry("vulkan/registry/vk.xml")))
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

  /** Returns the faults that the sweep finds, and how many cases of each kind it has checked. */
  private List<String> sweep(Path registry) {
    return Run.process(
            scratch,
            JDK.resolve("java"),
            "--enable-native-access=ALL-UNNAMED",
            "-cp",
            "classes",
            Path.of("src/test/java22/dev/khrogen/sweep/VulkanSweep.java").toAbsolutePath(),
            registry)
        .exits(0)
        .out()
        .lines()
        .toList();
  }

  @Test
  void anEditionOf2018CompilesWithTheValuesOfItsExpressions() {
    compile(Upstream.registry("older/vk-2018.xml"));
    assertThat(
            java(
"""
System.out.print(VulkanConstants.VK_QUEUE_FAMILY_EXTERNAL + " " + VulkanConstants.VK_QUEUE_FAMILY_FOREIGN_EXT);
""")
                .exits(0)
                .out())
        .isEqualTo("-2 -3");
  }

  @Test
  void theRegistryOfOpenClIsRefusedByName() {
    assertThat(
            Run.generate(scratch, "--registry", Upstream.registry("opencl/xml/cl.xml"))
                .exits(1)
                .err())
        .contains("a registry of OpenCL");
  }

  /** Debian's libvulkan-dev has an older release, with its headers. */
  @Test
  void anOlderReleaseCompilesAndHasTheBitFieldsOfGcc() {
    compile(Path.of("/usr/share/vulkan/registry/vk.xml"));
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
            java("""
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
