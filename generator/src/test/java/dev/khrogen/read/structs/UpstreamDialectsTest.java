package dev.khrogen.read.structs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.khrogen.testing.Bindings;
import dev.khrogen.testing.Run;
import dev.khrogen.testing.Upstream;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compiles all of OpenXR and OpenCL, and holds it against their headers. */
@Tag("conformance")
class UpstreamDialectsTest {
  @TempDir Path scratch;

  @Test
  void openXrIsThatOfItsHeaderAndEveryFormWorks() {
    Path registry = Upstream.registry("openxr/specification/registry/xr.xml");
    Bindings openXr = Bindings.of(scratch, registry, "openxr");
    openXr.equal("openxr.tsv.gz", 5583, "OpenXR", "XrCommands");
    assertThat(openXr.java("new XrFrameEndInfo().layers(new XrHapticVibration());").exits(1).err())
        .contains("XrCompositionLayerBaseHeader");
    assertThat(openXr.sweep("FormSweep", registry))
        .containsExactly(
            "1 arrays in place",
            "175 counts",
            "247 enum members",
            "539 errors",
            "562 foreign links",
            "1042 lesser arguments",
            "82 optional arrays",
            "93 required arrays",
            "175 sized segments",
            "650 texts of structs",
            "539 valid calls");
  }

  @Test
  void openClIsThatOfItsHeadersAndEveryFormWorks() {
    Path registry = Upstream.registry("opencl/xml/cl.xml");
    Bindings openCl = Bindings.of(scratch, registry, "opencl");
    openCl.equal("opencl.tsv.gz", 1278, "OpenCL", "PlatformCommands");
    assertThat(openCl.sweep("FormSweep", registry))
        .containsExactly(
            "6 enum members",
            "1250 errors",
            "5013 lesser arguments",
            "18 texts of structs",
            "1258 valid calls");
  }

  @ParameterizedTest
  @CsvSource({
    "xr-1.0.20.xml, openxr, Versions.text(OpenXRConstants.XR_CURRENT_API_VERSION), 1.0.20",
    "cl-2021.xml, opencl, cl_image_desc.LAYOUT.byteSize(), 72"
  })
  void anOlderEditionCompiles(String file, String api, String expression, String value) {
    assertThat(
            Bindings.of(scratch, Upstream.registry("older/" + file), api)
                .java("System.out.print(" + expression + ");")
                .exits(0)
                .out())
        .isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource({
    "openxr, xr-1.0.20.xml, XR_EXT_future, pollFutureEXT(",
    "opencl, cl-2021.xml, cl_khr_command_buffer, createCommandBufferKHR("
  })
  void theOtherCommandsWork(String api, String older, String extension, String method) {
    Path registry = Upstream.registry(api);
    assertThat(Run.khrogen("check", "--registry", registry).isClean().out())
        .contains("0 errors, 0 warnings");
    assertThat(Run.khrogen("diff", Upstream.registry("older/" + older), registry).exits(0).out())
        .contains(extension + "\n  added");
    Run.khrogen("site", "--registry", registry, "--output", scratch).isClean();
    assertThat(scratch.resolve("extensions/" + extension + ".html")).content().contains(method);
  }
}
