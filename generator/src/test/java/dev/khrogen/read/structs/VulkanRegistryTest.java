package dev.khrogen.read.structs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.khrogen.testing.Fixtures;
import dev.khrogen.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VulkanRegistryTest {
  private static final String REGISTRY =
      """
      <registry><types><type name="uint32_t" requires="vk_platform"/><type name="Unheard" requires="unheard.h"/>
      <type category="enum" name="VkKind"/><type category="enum" name="VkWideBits"/>
      <type category="handle"><type>VK_DEFINE_HANDLE</type>(<name>VkInstance</name>)</type>
      <type category="struct" name="VkThing">
      <member values="VK_KIND_THING"><type>VkKind</type> <name>sType</name></member>
      <member>const <type>void</type>* <name>pNext</name></member>
      <member api="vulkansc"><type>double</type> <name>onlyThere</name></member>
      <member><type>uint8_t</type> <name>grid</name>[2][<enum>VK_SIDE</enum>]<comment>[9]</comment></member>
      <member><type>uint32_t</type> <name>low</name>:24</member><member><type>uint32_t</type> <name>high</name>:8</member>
      </type><type category="struct" name="VkThingACME" alias="VkThing"/></types>
      <enums name="API Constants"><enum name="VK_SIDE" value="3"/><enum name="VK_WHOLE" value="(~0ULL)"/></enums>
      <enums name="VkKind" type="enum"><enum name="VK_KIND_THING" value="5"/></enums>
      <enums name="VkWideBits" type="bitmask" bitwidth="64"><enum name="VK_WIDE_TOP" bitpos="63"/></enums>
      <commands><command><proto><type>void</type> <name>vkUse</name></proto><param><type>VkInstance</type> <name>instance</name></param>
      <param>const <type>VkThing</type>* <name>pThing</name></param></command><command name="vkUseACME" alias="vkUse"/></commands>
      <feature api="vulkan" name="VK_VERSION_1_0" number="1.0"><require><enum name="VK_WHOLE"/><type name="VkWideBits"/></require></feature>
      <feature api="vulkan" name="VK_VERSION_1_1" number="1.1"><require><command name="vkUse"/></require></feature>
      <extensions><extension name="VK_ACME_base" number="2" supported="vulkan"><require><command name="vkUseACME"/><type name="VkThingACME"/></require></extension>
      <extension name="VK_ACME_top" number="3" supported="vulkan" depends="(VK_ACME_base,VK_VERSION_1_1)+VK_VERSION_1_0">
      <require><enum name="VK_KIND_BAD_ACME" extends="VkKind" offset="4" dir="-"/></require>
      <require depends="VK_VERSION_1_1"><enum name="VK_KIND_LATE_ACME" extends="VkKind" extnumber="9" offset="0"/></require></extension>
      <extension name="VK_ACME_off" number="4" supported="disabled"><require><type name="VkNowhere"/></require></extension>
      </extensions></registry>
      """;

  @TempDir Path folder;

  private Run generate(String registry, Object... options) {
    return Run.generate(
        folder.resolve("out"),
        "--registry",
        Fixtures.write(folder.resolve("vk.xml"), registry),
        options);
  }

  private String source(String type) {
    return Fixtures.read(folder.resolve("out/dev/khrogen/vk/" + type + ".java"));
  }

  @Test
  void aSelectionBringsWhatItDependsOnAndTheBlocksThatHold() {
    assertThat(
            generate(REGISTRY, "--api", "vulkan=1.0", "--extensions", "ACME_top").isClean().out())
        .contains("2 extensions");
    assertThat(source("VulkanConstants"))
        .contains(
            "int VK_KIND_BAD_ACME = -1000002004;",
            "long VK_WHOLE = -1L;",
            "long VK_WIDE_TOP = 0x8000000000000000L;")
        .doesNotContain("LATE");

    assertThat(generate(REGISTRY, "--extensions", "VK_ACME_top").isClean().out())
        .contains("vulkan=1.1 and 1 extension");
    assertThat(source("VulkanConstants")).contains("VK_KIND_LATE_ACME = 1000008000;");
  }

  @Test
  void membersLieWhereCHasThem() {
    generate(REGISTRY).isClean();
    assertThat(
            Run.khrogen("show", "VkThing", "--registry", folder.resolve("vk.xml")).isClean().out())
        .contains(
            "uint8_t grid[2][VK_SIDE];  // 6 bytes at offset 16",
            "high:8;  // bits 24 to 31 at offset 24",
            "// 32 bytes")
        .doesNotContain("onlyThere");
  }

  @Test
  void theHabitsOfEarlyEditionsAreRead() {
    String early =
        REGISTRY
            .replace("<types>", "<vendorids><vendorid name='A' id='1'/></vendorids><types>")
            .replace("(~0ULL)", "(~0U-1)")
            .replace("value=\"3\"", "value=\"(VK_KIND_THING - 2)\"")
            .replace(
                "</enums>\n<enums name=\"VkWide",
                "<enum name='VK_KIND_OLD' value='VK_KIND_THING'/></enums><enums name=\"VkWide");
    generate(early).isClean();
    assertThat(source("VulkanConstants")).contains("int VK_WHOLE = -2;", "int VK_KIND_OLD = 5;");
    assertThat(source("VkThing")).contains("sequenceLayout(3, ");
  }

  @Test
  void theOtherCommandsKnowVulkan() {
    assertThat(generate(REGISTRY, "--target", "plain").exits(1).err())
        .contains("vulkan has no target plain; choose from ffm");
    Path file = folder.resolve("vk.xml");

    assertThat(Run.khrogen("check", "--registry", file).exits(0).out())
        .contains("2 extensions: 0 errors");
    Path newer =
        Fixtures.write(folder.resolve("newer.xml"), REGISTRY.replace("<name>pNext", "<name>pMore"));
    assertThat(Run.khrogen("diff", file, newer).exits(0).out())
        .contains("BREAKING: member VkThing.pNext removed");
    Fixtures.write(
        newer,
        REGISTRY
            .replace("<enum name=\"VK_WHOLE\"/>", "")
            .replace(
                "<command name=\"vkUse\"/>", "<command name=\"vkUse\"/><enum name=\"VK_WHOLE\"/>"));
    assertThat(Run.khrogen("diff", file, newer).exits(0).out()).startsWith("No changes");
    assertThat(
            Run.khrogen("catalog", "--registry", file, "--output", folder.resolve("catalog.xml"))
                .exits(1)
                .err())
        .contains("cannot hold Vulkan");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<type>uint8_t | <type>VkThing | 8:1: error: VkThing holds itself",
        "<type>uint8_t | <type>uint9_t | 8:1: error: the type uint9_t is defined in none",
        "<type>uint8_t | <type>Unheard | 8:1: warning: the size of Unheard is unknown, so VkThing"
            + " is left out",
        "value=\"3\" | value=\"-3\" | 8:1: error: the size VK_SIDE of grid is no number",
        ":24 | :40 | 9:1: error: the bit field low",
        "value=\"3\" | value=\"VK_SIDE+1\" | error: VK_SIDE is defined in terms of itself",
        "bitpos=\"63\" | bitpos=\"64\" | error: VK_WIDE_TOP = 0x10000000000000000 does not fit",
        "_1_1)+ | _1_1+ | 19:1: error: cannot read the condition",
        "alias=\"vkUse\" | alias=\"vkUseACME\" | error: the command vkUseACME has no prototype",
        "</extensions></registry> | <ext | error"
      })
  void aFaultIsLocated(String good, String bad, String message) {
    assertThat(generate(REGISTRY.replace(good, bad)).err())
        .containsPattern("vk.xml:\\d+:\\d+: ")
        .contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          blockSize="3"       | blockSize="many"       | blockSize must be a number from 1 to 9999, not 'many'
          blockExtent="5,4,1" | blockExtent="5,4"      | blockExtent must be three numbers
          blockExtent="5,4,1" | blockExtent="5,0,1"    | blockExtent must be a number from 1
          "ACME LDR"          | "&quot;);"             | is no name of a compression
          "SFLOAT"            | "*/"                   | */
          widthDivisor="2"    | widthDivisor="0"       | widthDivisor must be a number from 1
          """)
  void aFaultInTheTableOfFormatsIsLocated(String good, String bad, String message)
      throws IOException {
    String madeUp = Files.readString(Path.of("src/test/resources/made-up/vk.xml"));
    assertThat(generate(madeUp.replace(good, bad)).exits(1).err())
        .containsPattern("vk.xml:\\d+:\\d+: ")
        .contains(message);
  }

  @Test
  void aMutatedFileEndsInOutputOrInALocatedError() {
    Random random = new Random(2026);
    List<String> words =
        Pattern.compile("\\w+").matcher(REGISTRY).results().map(found -> found.group()).toList();
    for (int i = 0; i < 150; i++) {
      String damaged =
          REGISTRY.replaceFirst(
              "\\b" + words.get(random.nextInt(words.size())) + "\\b",
              i % 5 == 0 ? "" : words.get(random.nextInt(words.size())));
      Run run = generate(damaged, "--api", "vulkan", "--keep-going");
      assertThat(run.err())
          .as(damaged)
          .doesNotContain("Exception")
          .matches(text -> run.status() == 0 || text.contains("error: "));
    }
  }
}
