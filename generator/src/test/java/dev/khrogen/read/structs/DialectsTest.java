package dev.khrogen.read.structs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.khrogen.testing.Fixtures;
import dev.khrogen.testing.Run;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reads the made-up xr.xml and cl.xml, whole and with faults. */
class DialectsTest {
  private static final Path MADE_UP = Path.of("src/test/resources/made-up");

  @TempDir Path scratch;

  private Path changed(String file, String from, String to) {
    String text = Fixtures.read(MADE_UP.resolve(file));
    assertThat(text).contains(from);
    return Fixtures.write(scratch.resolve(file), text.replace(from, to));
  }

  @Test
  void anExtensionBringsWhatItDependsOn() {
    assertThat(
            Run.generate(
                    scratch, "--registry", MADE_UP.resolve("xr.xml"), "--extensions", "XR_ACME_dim")
                .isClean()
                .out())
        .contains("openxr=1.0 and 2 extensions");
    assertThat(scratch.resolve("dev/khrogen/xr/XrPictureVulkanACME.java"))
        .content()
        .contains("long image()", "int format()");
  }

  @Test
  void amongSeveralApisTheUserChooses() {
    Object[] both = {
      "--registry", MADE_UP.resolve("xr.xml"), "--registry", MADE_UP.resolve("cl.xml")
    };
    assertThat(Run.generate(scratch, both).exits(1).err())
        .contains("the registries describe opencl and openxr; choose with --api");
    Run.generate(scratch, both, "--api", "opencl,openxr", "--package", "my").isClean();
    assertThat(scratch.resolve("my/opencl/OpenCL.java")).exists();
    assertThat(scratch.resolve("my/openxr/OpenXR.java")).exists();
  }

  @ParameterizedTest
  @CsvSource({
    "xr.xml, XrPath, typedef uint64_t XrPath;",
    "cl.xml, cl_mem, typedef struct _cl_mem *cl_mem;",
    "cl.xml, cl_toy_desc, cl_event spark;  // 8 bytes at offset 8",
    "cl.xml, CL_PROGRAM_AGE, cl_program_info"
  })
  void showExplainsAName(String file, String name, String answer) {
    assertThat(Run.khrogen("show", name, "--registry", MADE_UP.resolve(file)).isClean().out())
        .contains(answer);
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          <type>cl_program</type> <name>program, <type>cl_int</type> <name>program, > getProgramInfoBinaries
          <param>const <type>cl_event</type>* <name>event_wait_list</name></param>, '', enqueueRunWithEvent[^{]*local_work_size[)]
          """)
  void aHintThatDoesNotFitGivesNoForm(String from, String to, String form) {
    Path commands = scratch.resolve("out/dev/khrogen/cl/OpenCL.java");
    Run.generate(scratch.resolve("out"), "--registry", MADE_UP.resolve("cl.xml")).isClean();
    assertThat(commands).content().containsPattern(form);
    Run.generate(scratch.resolve("out"), "--registry", changed("cl.xml", from, to)).isClean();
    assertThat(commands).content().doesNotContainPattern(form);
  }

  @Test
  void diffSaysWhenOnlyTheTypeOfAConstantChanges() {
    Path newer = changed("cl.xml", "comment=\"cl_program_info\"", "comment=\"cl_toy_properties\"");
    assertThat(Run.khrogen("diff", MADE_UP.resolve("cl.xml"), newer).exits(0).out())
        .contains("BREAKING: constant CL_PROGRAM_AGE has another type in Java: 0x1160");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          xr.xml | parentstruct="XrLampBaseHeader" | parentstruct="XrPose" | 0 | XrLampBulb does not start with a header XrPose
          xr.xml | parentstruct="XrLampBaseHeader" | parentstruct="XrLampBulb" | 0 | so it is no subtype of that
          xr.xml | <name>y</name> | <name>y</name>[99] | 0 | xrPoint passes a struct by value; it is left out
          cl.xml | cl_event spark; | cl_event | 1 | cl_event
          cl.xml | (cl_mem gone, | (cl_none gone, | 1 | cl_none
          """)
  void aFaultIsNamedWithItsPlace(String file, String from, String to, int status, String message) {
    Path registry = changed(file, from, to);
    assertThat(Run.generate(scratch.resolve("out"), "--registry", registry).exits(status).err())
        .containsPattern(file + ":\\d+:\\d+: ")
        .contains(message);
  }
}
