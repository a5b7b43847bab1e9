package com.example;

import static dev.khrogen.xr.OpenXRConstants.XR_MIN_HAPTIC_DURATION;

import dev.khrogen.xr.XrAction;
import dev.khrogen.xr.XrActionCreateInfo;
import dev.khrogen.xr.XrActionSet;
import dev.khrogen.xr.XrActionSetCreateInfo;
import dev.khrogen.xr.XrActionSpaceCreateInfo;
import dev.khrogen.xr.XrActionStateGetInfo;
import dev.khrogen.xr.XrActionSuggestedBinding;
import dev.khrogen.xr.XrActionType;
import dev.khrogen.xr.XrActionsSyncInfo;
import dev.khrogen.xr.XrActiveActionSet;
import dev.khrogen.xr.XrCommands;
import dev.khrogen.xr.XrCompositionLayerProjection;
import dev.khrogen.xr.XrCompositionLayerProjectionView;
import dev.khrogen.xr.XrCompositionLayerQuad;
import dev.khrogen.xr.XrEnvironmentBlendMode;
import dev.khrogen.xr.XrExtent2Df;
import dev.khrogen.xr.XrFrameEndInfo;
import dev.khrogen.xr.XrHapticActionInfo;
import dev.khrogen.xr.XrHapticVibration;
import dev.khrogen.xr.XrInteractionProfileSuggestedBinding;
import dev.khrogen.xr.XrSession;
import dev.khrogen.xr.XrSessionActionSetsAttachInfo;
import dev.khrogen.xr.XrSpace;
import dev.khrogen.xr.XrSpaceLocation;
import dev.khrogen.xr.XrSpaceVelocity;
import dev.khrogen.xr.XrSwapchain;
import dev.khrogen.xr.XrSwapchainCreateInfo;
import dev.khrogen.xr.XrSwapchainSubImage;
import dev.khrogen.xr.XrSwapchainUsageFlagBits;
import dev.khrogen.xr.XrVector2f;
import dev.khrogen.xr.XrVector3f;
import dev.khrogen.xr.XrView;
import dev.khrogen.xr.XrViewConfigurationType;
import dev.khrogen.xr.XrViewLocateInfo;
import dev.khrogen.xr.XrViewState;
import java.util.ArrayList;
import java.util.List;

/** The actions and the frames of a game with one hand. It draws nothing into its swapchain. */
final class Scene {
  static final String HAND = "/user/hand/right";
  static final String STICK = HAND + "/input/thumbstick";
  static final String GRIP = HAND + "/input/grip/pose";

  final XrSwapchain swapchain;
  private final Headset headset;
  private final XrCommands xr;
  private final XrSession session;
  private final XrActionSet actions;
  private final XrAction move;
  private final XrAction rumble;
  private final XrSpace hand;

  /** What the player did in one frame. */
  record Input(long time, XrVector2f stick, XrVector3f hand, XrVector3f velocity) {}

  Scene(Headset headset) {
    this.headset = headset;
    xr = headset.xr;
    session = headset.session;
    actions =
        xr.createActionSet(
            headset.instance,
            new XrActionSetCreateInfo().actionSetName("game").localizedActionSetName("Game"));
    move = action("move", XrActionType.VECTOR2F_INPUT);
    rumble = action("rumble", XrActionType.VIBRATION_OUTPUT);
    XrAction grip = action("grip", XrActionType.POSE_INPUT);
    xr.suggestInteractionProfileBindings(
        headset.instance,
        new XrInteractionProfileSuggestedBinding()
            .interactionProfile(headset.path("/interaction_profiles/oculus/touch_controller"))
            .suggestedBindings(
                new XrActionSuggestedBinding().action(move).binding(headset.path(STICK)),
                new XrActionSuggestedBinding().action(grip).binding(headset.path(GRIP))));
    xr.attachSessionActionSets(session, new XrSessionActionSetsAttachInfo().actionSets(actions));
    hand =
        xr.createActionSpace(
            session,
            new XrActionSpaceCreateInfo().action(grip).poseInActionSpace(Headset.at(0, 0, 0)));
    swapchain =
        xr.createSwapchain(
            session,
            new XrSwapchainCreateInfo()
                .usageFlags(XrSwapchainUsageFlagBits.COLOR_ATTACHMENT)
                .sampleCount(1)
                .width(64)
                .height(64)
                .faceCount(1)
                .arraySize(2)
                .mipCount(1));
  }

  private XrAction action(String name, XrActionType type) {
    return xr.createAction(
        actions,
        new XrActionCreateInfo()
            .actionName(name)
            .localizedActionName(name)
            .actionType(type)
            .subactionPaths(headset.path(HAND)));
  }

  Input frame() {
    long time = xr.waitFrame(session, null).predictedDisplayTime();
    xr.beginFrame(session, null);
    xr.syncActions(
        session,
        new XrActionsSyncInfo().activeActionSets(new XrActiveActionSet().actionSet(actions)));
    XrVector2f stick =
        xr.getActionStateVector2f(session, new XrActionStateGetInfo().action(move)).currentState();
    XrSpaceVelocity velocity = new XrSpaceVelocity();
    XrSpaceLocation location =
        xr.locateSpace(hand, headset.world, time, new XrSpaceLocation().next(velocity));
    xr.applyHapticFeedback(
        session,
        new XrHapticActionInfo().action(rumble),
        new XrHapticVibration().duration(XR_MIN_HAPTIC_DURATION).amplitude(0.5f));

    List<XrCompositionLayerProjectionView> eyes = new ArrayList<>();
    XrViewLocateInfo where =
        new XrViewLocateInfo()
            .viewConfigurationType(XrViewConfigurationType.PRIMARY_STEREO)
            .displayTime(time)
            .space(headset.world);
    for (XrView view : xr.locateViews(session, where, new XrViewState())) {
      eyes.add(
          new XrCompositionLayerProjectionView()
              .pose(view.pose())
              .fov(view.fov())
              .subImage(image(eyes.size())));
    }
    xr.endFrame(
        session,
        new XrFrameEndInfo()
            .displayTime(time)
            .environmentBlendMode(XrEnvironmentBlendMode.OPAQUE)
            .layers(
                new XrCompositionLayerProjection().space(headset.world).views(eyes),
                new XrCompositionLayerQuad()
                    .space(hand)
                    .subImage(image(0))
                    .pose(Headset.at(0, 0, -1))
                    .size(new XrExtent2Df().width(1).height(0.25f))));
    return new Input(time, stick, location.pose().position(), velocity.linearVelocity());
  }

  private XrSwapchainSubImage image(int layer) {
    XrSwapchainSubImage image =
        new XrSwapchainSubImage().swapchain(swapchain).imageArrayIndex(layer);
    image.imageRect().extent().width(64).height(64);
    return image;
  }
}
