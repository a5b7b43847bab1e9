package dev.khrogen.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.khrogen.testing.Fixtures;
import dev.khrogen.testing.Run;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Asks diff, show and the site about an API of structs. */
class CReportTest {
  private static final String REGISTRY =
      """
      <registry><types>
      <type category="define">#define <name>VK_HEADER_VERSION</name> 7</type>
      <type category="handle"><type>VK_DEFINE_HANDLE</type>(<name>VkToolACME</name>)</type>
      <type category="enum" name="VkMood"/>
      <type category="struct" name="VkSizeACME"><member><type>uint32_t</type> <name>width</name></member><member><type>uint32_t</type> <name>height</name></member></type>
      <type category="struct" name="VkPacked">
        <member>const <type>char</type>* const* <name>ppNames</name></member>
        <member><type>VkSizeACME</type> <name>size</name></member>
        <member><type>float</type> <name>grid</name>[2][3]</member>
        <member><type>uint32_t</type> <name>low</name>:24</member><member><type>uint32_t</type> <name>high</name>:8</member>
      </type></types>
      <enums name="VkMood" type="enum"><enum name="VK_MOOD_CALM" value="1"/></enums>
      <commands><command><proto><type>void</type> <name>vkResize</name></proto><param><type>VkToolACME</type> <name>tool</name></param>
      <param>const <type>VkSizeACME</type>* <name>pSize</name></param></command></commands>
      <feature api="vulkan" name="VK_VERSION_1_0" number="1.0"><require><type name="VK_HEADER_VERSION"/><type name="VkMood"/></require></feature>
      <extensions><extension name="VK_ACME_size" number="2" supported="vulkan" ratified="vulkan"><require>
        <enum name="VK_ACME_SIZE_SPEC_VERSION" value="3"/><enum name="VK_ACME_SIZE_LIMIT" value="9"/>
        <type name="VkPacked"/><type name="VkSizeACME"/><type name="VkToolACME"/><command name="vkResize"/></require></extension>
      <extension name="VK_ACME_bare" number="3" supported="vulkan"/></extensions></registry>
      """;

  @TempDir Path folder;

  private Path file() {
    return Fixtures.write(folder.resolve("vk.xml"), REGISTRY);
  }

  private String diff(String newer) {
    assertThat(newer).isNotEqualTo(REGISTRY);
    return Run.khrogen("diff", file(), Fixtures.write(folder.resolve("newer.xml"), newer))
        .isClean()
        .out();
  }

  private String show(String name) {
    return Run.khrogen("show", name, "--registry", file()).isClean().out();
  }

  @Test
  void swappedMembersBreak() {
    assertThat(
            diff(
                REGISTRY.replace("width", "#").replace("height", "width").replace("#<", "height<")))
        .contains(
            "BREAKING: member VkSizeACME.width changed from uint32_t width, 4 bytes at offset 0 to"
                + " uint32_t width, 4 bytes at offset 4",
            "2 changes, 2 breaking");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          </name>:8                  | </name>:4                     | member VkPacked.high
          </name>:24                 | </name>:23                    | member VkPacked.high
          [2][3]                     | [3][2]                        | member VkPacked.grid
          <type>float                | <type>int32_t                 | member VkPacked.grid
          "struct" name="VkSizeACME" | "union" name="VkSizeACME"     | type VkSizeACME
          :8</member>                | :8</member><member>int <name>inPadding</name></member> | type VkPacked
          value="9"                  | value="10"                    | constant VK_ACME_SIZE_LIMIT
          <type>VkSizeACME</type>*   | <type>VkPacked</type>*        | function vkResize
          """)
  void everyChangeOfLayoutOrValueBreaks(String was, String now, String subject) {
    assertThat(diff(REGISTRY.replace(was, now))).contains("BREAKING: " + subject + " changed");
  }

  @Test
  void newRevisionNumbersDoNotBreak() {
    assertThat(
            diff(REGISTRY.replace("value=\"3\"", "value=\"4\"").replace("</name> 7", "</name> 8")))
        .contains(
            "VK_ACME_SIZE_SPEC_VERSION changed from 0x0003 to 0x0004", "2 changes, 0 breaking");
  }

  @Test
  void typesThatAreRenamedOnPromotionDoNotBreakWhileTheOldNamesStay() {
    String renamed = REGISTRY.replaceAll("(>Vk(Size|Tool)|struct\" name=\"VkSize)ACME", "$1");
    String aliases =
        "<type name=\"VkSizeACME\" alias=\"VkSize\"/><type name=\"VkToolACME\""
            + " alias=\"VkTool\"/></types>";
    assertThat(diff(renamed.replace("</types>", aliases)))
        .contains("function vkResize changed", "type VkSize added", " 0 breaking");
    assertThat(diff(renamed.replace("SizeACME", "Size").replace("ToolACME", "Tool")))
        .contains("BREAKING: type VkSizeACME removed", "BREAKING: function vkResize changed");
  }

  @Test
  void showGivesTheCAndTheLayout() {
    assertThat(show("VkPacked"))
        .startsWith(
            """
            struct VkPacked {
              const char *const *ppNames;  // 8 bytes at offset 0
              VkSizeACME size;  // 8 bytes at offset 8
              float grid[2][3];  // 24 bytes at offset 16
              uint32_t low:24;  // bits 0 to 23 at offset 40
              uint32_t high:8;  // bits 24 to 31 at offset 40
            };  // 48 bytes
              from:        VK_ACME_size (ratified), https://
            """
                .strip());
    assertThat(show("VkMood")).startsWith("enum VkMood {\n  VK_MOOD_CALM = 1,\n};");
    assertThat(show("vkResize"))
        .startsWith("void vkResize(VkToolACME tool, const VkSizeACME *pSize);");
  }

  @Test
  void theSiteHasTheStatedStatusAndTheJava() {
    Run.khrogen("site", "--registry", file(), "--output", folder.resolve("site")).isClean();
    assertThat(folder.resolve("site/extensions/VK_ACME_size.html"))
        .content()
        .contains(
            "Status: ratified.",
            "uint32_t high:8;",
            "int VK_ACME_SIZE_LIMIT = 9;",
            "void resize(VkToolACME tool, VkSizeACME pSize);",
            "public class VkPacked {",
            "float[] grid();");
    assertThat(folder.resolve("site/extensions/VK_ACME_bare.html"))
        .content()
        .doesNotContain("Status");
    assertThat(folder.resolve("site/index.html")).content().doesNotContain("community");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <feature api="opencl" name="CL_VERSION_1_0" number="1.0"/> | no function and no constant, as none of its versions
          <feature api="acme" name="ACME_1_0" number="1.0"/>         | this is a registry of the API acme
          <enums><enum name="GL_A" value="1"/></enums>               | no function and no constant for gl:compatibility, as it has no version
          <feature api="egl" name="EGL_VERSION_1_0" number="1.0"/>   | no function and no constant for egl=1.0, as none of its versions
          <feature api="vulkan" name="VK_VERSION_1_0" number="1.0"/> | no function and no constant, as none of its versions
          """)
  void aRegistryThatGivesNothingIsAnErrorWithItsCause(String content, String cause) {
    Path file =
        Fixtures.write(folder.resolve("in/api.xml"), "<registry>" + content + "</registry>");
    for (Path registry : List.of(file, file.getParent())) {
      assertThat(Run.generate(folder.resolve("out"), "--registry", registry).exits(1).err())
          .contains(file.toString(), cause);
      assertThat(folder.resolve("out")).doesNotExist();
    }
  }
}
