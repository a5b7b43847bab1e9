package com.example;

import static dev.khrogen.xr.OpenXRConstants.XR_REFERENCE_SPACE_TYPE_LOCAL;
import static dev.khrogen.xr.OpenXRConstants.XR_REFERENCE_SPACE_TYPE_VIEW;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.khrogen.xr.OpenXR;
import dev.khrogen.xr.OpenXRException;
import dev.khrogen.xr.Versions;
import dev.khrogen.xr.XrCommands;
import dev.khrogen.xr.XrCompositionLayerQuad;
import dev.khrogen.xr.XrDebugUtilsMessageSeverityFlagBitsEXT;
import dev.khrogen.xr.XrDebugUtilsMessageTypeFlagBitsEXT;
import dev.khrogen.xr.XrDebugUtilsMessengerCallbackDataEXT;
import dev.khrogen.xr.XrFrameEndInfo;
import dev.khrogen.xr.XrPath;
import dev.khrogen.xr.XrReferenceSpaceCreateInfo;
import dev.khrogen.xr.XrResult;
import dev.khrogen.xr.XrSwapchainImageVulkanKHR;
import dev.khrogen.xr.XrVector2f;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SessionTest {
  /** The layer of release 1.0.20 tells no messenger what it finds, so it writes to a file. */
  private static final Path FINDINGS = Path.of(System.getenv("XR_CORE_VALIDATION_FILE_NAME"));

  private final List<String> log = new ArrayList<>();
  private final Headset headset = new Headset(log::add);
  private final XrCommands xr = headset.xr;

  @AfterEach
  void theValidationLayerReportsNothing() throws IOException {
    headset.close();
    assertEquals("", takeFindings());
    assertEquals(List.of(), log);
  }

  private static String takeFindings() throws IOException {
    String findings = Files.exists(FINDINGS) ? Files.readString(FINDINGS) : "";
    Files.deleteIfExists(FINDINGS);
    return findings;
  }

  @Test
  void framesFollowTheHandUntilTheSessionEnds() {
    Scene scene = new Scene(headset);
    XrPath device = headset.path(Scene.HAND);
    long last = 1L << 40;
    for (int frame = 1; headset.poll(); frame++) {
      xr.setInputDeviceStateVector2fEXT(
          headset.session, device, headset.path(Scene.STICK), new XrVector2f().x(frame).y(-0.5f));
      xr.setInputDeviceLocationEXT(
          headset.session,
          device,
          headset.path(Scene.GRIP),
          headset.world,
          Headset.at(1, 2, frame));
      Scene.Input input = scene.frame();
      assertEquals("XrVector2f[x=" + frame + ".0, y=-0.5]", input.stick().toString());
      assertEquals("XrVector3f[x=1.0, y=2.0, z=" + frame + ".0]", input.hand().toString());
      assertEquals(-1, input.velocity().y());
      assertTrue(input.time() > last);
      last = input.time();
      if (frame % 100 == 0) {
        System.gc();
      }
      if (frame == 1000) {
        xr.requestExitSession(headset.session);
      }
    }
    assertEquals(
        "[IDLE, READY, SYNCHRONIZED, VISIBLE, FOCUSED, STOPPING, EXITING]",
        headset.states.toString());
  }

  @Test
  void listsAndStringsComeWhole() {
    assertTrue(
        new OpenXR()
            .enumerateApiLayerProperties().stream()
                .anyMatch(layer -> layer.layerName().endsWith("core_validation")));
    assertEquals(
        "2.3.4000000000",
        Versions.text(xr.getInstanceProperties(headset.instance).runtimeVersion()));
    assertEquals(Scene.STICK, xr.pathToString(headset.instance, headset.path(Scene.STICK)));
    assertEquals("result 3", xr.resultToString(headset.instance, XrResult.SESSION_LOSS_PENDING));
    assertArrayEquals(
        new int[] {XR_REFERENCE_SPACE_TYPE_VIEW, XR_REFERENCE_SPACE_TYPE_LOCAL},
        xr.enumerateReferenceSpaces(headset.session));
    assertEquals(
        List.of(0xA00000000L, 0xA00000001L, 0xA00000002L),
        xr.enumerateSwapchainImagesVulkanKHR(new Scene(headset).swapchain).stream()
            .map(XrSwapchainImageVulkanKHR::image)
            .toList());
  }

  @Test
  void mistakesHaveNames() {
    assertEquals(
        "xrStringToPath failed with XR_ERROR_PATH_FORMAT_INVALID",
        assertThrows(OpenXRException.class, () -> headset.path("user")).getMessage());
    assertEquals(
        "XrFrameEndInfo.layers has 1 element, but layerCount is 2",
        assertThrows(
                IllegalArgumentException.class,
                () ->
                    xr.endFrame(
                        headset.session,
                        new XrFrameEndInfo().layers(new XrCompositionLayerQuad()).layerCount(2)))
            .getMessage());
    assertEquals(
        "xrGetPerformanceMetricsStateMETA is not available; it needs XR_META_performance_metrics to"
            + " be enabled",
        assertThrows(
                UnsupportedOperationException.class,
                () -> xr.getPerformanceMetricsStateMETA(headset.session))
            .getMessage());
  }

  @Test
  void theValidationLayerIsListening() throws IOException {
    assertThrows(
        OpenXRException.class,
        () ->
            xr.createReferenceSpace(
                headset.session, new XrReferenceSpaceCreateInfo().referenceSpaceType(77)));
    assertTrue(takeFindings().contains("VUID-XrReferenceSpaceCreateInfo-referenceSpaceType"));
  }

  @Test
  void theMessengerOutlivesACollection() {
    System.gc();
    xr.submitDebugUtilsMessageEXT(
        headset.instance,
        XrDebugUtilsMessageSeverityFlagBitsEXT.ERROR_EXT,
        XrDebugUtilsMessageTypeFlagBitsEXT.VALIDATION_EXT,
        new XrDebugUtilsMessengerCallbackDataEXT()
            .messageId("id")
            .functionName("test")
            .message("héllo"));
    assertEquals(List.of("héllo"), log);
    log.clear();
  }
}
