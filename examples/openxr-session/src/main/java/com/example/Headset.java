package com.example;

import static dev.khrogen.xr.OpenXRConstants.XR_API_VERSION_1_0;
import static dev.khrogen.xr.OpenXRConstants.XR_EXT_CONFORMANCE_AUTOMATION_EXTENSION_NAME;
import static dev.khrogen.xr.OpenXRConstants.XR_EXT_DEBUG_UTILS_EXTENSION_NAME;
import static dev.khrogen.xr.OpenXRConstants.XR_KHR_VULKAN_ENABLE_EXTENSION_NAME;
import static dev.khrogen.xr.OpenXRConstants.XR_MND_HEADLESS_EXTENSION_NAME;

import dev.khrogen.xr.OpenXR;
import dev.khrogen.xr.XrApplicationInfo;
import dev.khrogen.xr.XrCommands;
import dev.khrogen.xr.XrDebugUtilsMessageSeverityFlagBitsEXT;
import dev.khrogen.xr.XrDebugUtilsMessageTypeFlagBitsEXT;
import dev.khrogen.xr.XrDebugUtilsMessengerCreateInfoEXT;
import dev.khrogen.xr.XrDebugUtilsMessengerEXT;
import dev.khrogen.xr.XrEventDataSessionStateChanged;
import dev.khrogen.xr.XrFormFactor;
import dev.khrogen.xr.XrInstance;
import dev.khrogen.xr.XrInstanceCreateInfo;
import dev.khrogen.xr.XrPath;
import dev.khrogen.xr.XrPosef;
import dev.khrogen.xr.XrQuaternionf;
import dev.khrogen.xr.XrReferenceSpaceCreateInfo;
import dev.khrogen.xr.XrReferenceSpaceType;
import dev.khrogen.xr.XrSession;
import dev.khrogen.xr.XrSessionBeginInfo;
import dev.khrogen.xr.XrSessionCreateInfo;
import dev.khrogen.xr.XrSessionState;
import dev.khrogen.xr.XrSpace;
import dev.khrogen.xr.XrSystemGetInfo;
import dev.khrogen.xr.XrSystemId;
import dev.khrogen.xr.XrVector3f;
import dev.khrogen.xr.XrViewConfigurationType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** An instance under the core validation layer, with a session that needs no graphics. */
final class Headset implements AutoCloseable {
  final XrInstance instance;
  final XrCommands xr;
  final XrSession session;
  final XrSpace world;

  /** The states that the session has been in. */
  final List<XrSessionState> states = new ArrayList<>();

  private final XrDebugUtilsMessengerEXT messenger;

  /** Takes what gets the messenger's warnings and errors. */
  Headset(Consumer<String> log) {
    OpenXR loader = new OpenXR();
    instance =
        loader.createInstance(
            new XrInstanceCreateInfo()
                .applicationInfo(
                    new XrApplicationInfo()
                        .applicationName("example")
                        .apiVersion(XR_API_VERSION_1_0))
                .enabledApiLayerNames("XR_APILAYER_LUNARG_core_validation")
                .enabledExtensionNames(
                    XR_EXT_DEBUG_UTILS_EXTENSION_NAME,
                    XR_EXT_CONFORMANCE_AUTOMATION_EXTENSION_NAME,
                    XR_KHR_VULKAN_ENABLE_EXTENSION_NAME,
                    XR_MND_HEADLESS_EXTENSION_NAME));
    xr = loader.commands(instance);
    messenger =
        xr.createDebugUtilsMessengerEXT(
            instance,
            new XrDebugUtilsMessengerCreateInfoEXT()
                .messageSeverities(
                    XrDebugUtilsMessageSeverityFlagBitsEXT.WARNING_EXT,
                    XrDebugUtilsMessageSeverityFlagBitsEXT.ERROR_EXT)
                .messageTypes(XrDebugUtilsMessageTypeFlagBitsEXT.VALIDATION_EXT)
                .userCallback(
                    (severity, type, data, user) -> {
                      log.accept(data.message());
                      return false;
                    }));
    XrSystemId system =
        xr.getSystem(instance, new XrSystemGetInfo().formFactor(XrFormFactor.HEAD_MOUNTED_DISPLAY));
    session = xr.createSession(instance, new XrSessionCreateInfo().systemId(system));
    world =
        xr.createReferenceSpace(
            session,
            new XrReferenceSpaceCreateInfo()
                .referenceSpaceType(XrReferenceSpaceType.LOCAL)
                .poseInReferenceSpace(at(0, 0, 0)));
  }

  static XrPosef at(float x, float y, float z) {
    return new XrPosef()
        .orientation(new XrQuaternionf().w(1))
        .position(new XrVector3f().x(x).y(y).z(z));
  }

  XrPath path(String text) {
    return xr.stringToPath(instance, text);
  }

  /** Handles the events, and returns whether the session goes on. */
  boolean poll() {
    for (var event = xr.pollEvent(instance); event.isPresent(); event = xr.pollEvent(instance)) {
      if (event.get() instanceof XrEventDataSessionStateChanged changed) {
        XrSessionState state = XrSessionState.of(changed.state()).orElseThrow();
        states.add(state);
        if (state == XrSessionState.READY) {
          xr.beginSession(
              session,
              new XrSessionBeginInfo()
                  .primaryViewConfigurationType(XrViewConfigurationType.PRIMARY_STEREO));
        } else if (state == XrSessionState.STOPPING) {
          xr.endSession(session);
        }
      }
    }
    return !states.contains(XrSessionState.EXITING);
  }

  @Override
  public void close() {
    xr.destroySession(session);
    xr.destroyDebugUtilsMessengerEXT(messenger);
    xr.destroyInstance(instance);
  }
}
