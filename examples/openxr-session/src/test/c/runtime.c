/* A runtime of OpenXR without a headset: one session, one stick and one hand, which the test moves. */
#include <openxr/openxr.h>
#include <stdio.h>
#include <string.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))
#define PERIOD 11111111

/* The start of each call with a capacity: it returns unless the caller has given enough room. */
#define LIST(length) \
  *count = (length); \
  if (capacity < *count) return capacity ? XR_ERROR_SIZE_INSUFFICIENT : XR_SUCCESS

/* The header has this only together with Vulkan's own. */
typedef struct { XrStructureType type; void *next; uint64_t image; } VulkanImage;

static uintptr_t last_handle = 0x1000;
static XrSession session;
static XrSessionState states[16];
static uint32_t queued, polled, path_count;
static char paths[32][XR_MAX_PATH_LENGTH];
static XrTime now = 1LL << 40;
static XrVector2f stick, synced;
static XrPosef hand;

static XrResult nothing(void) { return XR_SUCCESS; }

static XrResult create(void *owner, const void *info, uintptr_t *made) {
  *made = ++last_handle;
  return XR_SUCCESS;
}

static XrResult enter(XrSessionState first, XrSessionState last) {
  for (XrSessionState state = first; state <= last; state++) states[queued++ % COUNT(states)] = state;
  return XR_SUCCESS;
}

static XrResult EnumerateInstanceExtensionProperties(const char *layer, uint32_t capacity, uint32_t *count, XrExtensionProperties *out) {
  static const char *names[] = {"XR_MND_headless", "XR_EXT_conformance_automation", "XR_KHR_vulkan_enable", "XR_KHR_composition_layer_depth"};
  LIST(COUNT(names));
  for (uint32_t i = 0; i < *count; i++) {
    strcpy(out[i].extensionName, names[i]);
    out[i].extensionVersion = 1;
  }
  return XR_SUCCESS;
}

static XrResult CreateInstance(const XrInstanceCreateInfo *info, uintptr_t *made) {
  queued = polled = path_count = 0;
  return XR_VERSION_MAJOR(info->applicationInfo.apiVersion) == 1 ? create(NULL, info, made) : XR_ERROR_API_VERSION_UNSUPPORTED;
}

static XrResult GetInstanceProperties(XrInstance instance, XrInstanceProperties *out) {
  out->runtimeVersion = XR_MAKE_VERSION(2, 3, 4000000000u);
  strcpy(out->runtimeName, "Test runtime");
  return XR_SUCCESS;
}

static XrResult ResultToString(XrInstance instance, XrResult value, char *out) {
  snprintf(out, XR_MAX_RESULT_STRING_SIZE, "result %d", value);
  return XR_SUCCESS;
}

static XrResult GetSystem(XrInstance instance, const XrSystemGetInfo *info, XrSystemId *out) {
  *out = 1ULL << 33;
  return info->formFactor == XR_FORM_FACTOR_HEAD_MOUNTED_DISPLAY ? XR_SUCCESS : XR_ERROR_FORM_FACTOR_UNSUPPORTED;
}

static XrResult CreateSession(XrInstance instance, const XrSessionCreateInfo *info, XrSession *made) {
  if (info->systemId != 1ULL << 33) return XR_ERROR_SYSTEM_INVALID;
  *made = session = (XrSession) ++last_handle;
  return enter(XR_SESSION_STATE_IDLE, XR_SESSION_STATE_READY);
}

static XrResult BeginSession(void) { return enter(XR_SESSION_STATE_SYNCHRONIZED, XR_SESSION_STATE_FOCUSED); }

static XrResult RequestExitSession(void) { return enter(XR_SESSION_STATE_STOPPING, XR_SESSION_STATE_STOPPING); }

static XrResult EndSession(void) { return enter(XR_SESSION_STATE_EXITING, XR_SESSION_STATE_EXITING); }

static XrResult PollEvent(XrInstance instance, XrEventDataBuffer *buffer) {
  if (polled == queued) return XR_EVENT_UNAVAILABLE;
  *(XrEventDataSessionStateChanged *) buffer = (XrEventDataSessionStateChanged) {
      XR_TYPE_EVENT_DATA_SESSION_STATE_CHANGED, NULL, session, states[polled++ % COUNT(states)], now};
  return XR_SUCCESS;
}

static XrResult StringToPath(XrInstance instance, const char *text, XrPath *path) {
  if (text[0] != '/' || strlen(text) >= XR_MAX_PATH_LENGTH) return XR_ERROR_PATH_FORMAT_INVALID;
  for (*path = 1; *path <= path_count; ++*path) {
    if (!strcmp(paths[*path - 1], text)) return XR_SUCCESS;
  }
  if (path_count == COUNT(paths)) return XR_ERROR_PATH_COUNT_EXCEEDED;
  strcpy(paths[path_count++], text);
  return XR_SUCCESS;
}

static XrResult PathToString(XrInstance instance, XrPath path, uint32_t capacity, uint32_t *count, char *out) {
  if (path == XR_NULL_PATH || path > path_count) return XR_ERROR_PATH_INVALID;
  LIST(strlen(paths[path - 1]) + 1);
  strcpy(out, paths[path - 1]);
  return XR_SUCCESS;
}

static XrResult EnumerateReferenceSpaces(XrSession owner, uint32_t capacity, uint32_t *count, XrReferenceSpaceType *out) {
  LIST(2);
  out[0] = XR_REFERENCE_SPACE_TYPE_VIEW;
  out[1] = XR_REFERENCE_SPACE_TYPE_LOCAL;
  return XR_SUCCESS;
}

static XrResult EnumerateSwapchainImages(XrSwapchain swapchain, uint32_t capacity, uint32_t *count, VulkanImage *out) {
  LIST(3);
  for (uint32_t i = 0; i < *count; i++) {
    if (out[i].type != XR_TYPE_SWAPCHAIN_IMAGE_VULKAN_KHR) return XR_ERROR_VALIDATION_FAILURE;
    out[i].image = 0xA00000000 + i;
  }
  return XR_SUCCESS;
}

static XrResult SetInputDeviceStateVector2fEXT(XrSession owner, XrPath device, XrPath source, XrVector2f state) {
  stick = state;
  return XR_SUCCESS;
}

static XrResult SetInputDeviceLocationEXT(XrSession owner, XrPath device, XrPath source, XrSpace space, XrPosef pose) {
  hand = pose;
  return XR_SUCCESS;
}

static XrResult SyncActions(XrSession owner, const XrActionsSyncInfo *info) {
  synced = stick;
  return info->countActiveActionSets == 1 && info->activeActionSets[0].actionSet ? XR_SUCCESS : XR_ERROR_ACTIONSET_NOT_ATTACHED;
}

static XrResult GetActionStateVector2f(XrSession owner, const XrActionStateGetInfo *info, XrActionStateVector2f *out) {
  out->currentState = synced;
  out->isActive = XR_TRUE;
  return XR_SUCCESS;
}

static XrResult ApplyHapticFeedback(XrSession owner, const XrHapticActionInfo *info, const XrHapticVibration *vibration) {
  return vibration->type == XR_TYPE_HAPTIC_VIBRATION && vibration->amplitude > 0 ? XR_SUCCESS : XR_ERROR_VALIDATION_FAILURE;
}

static XrResult LocateSpace(XrSpace space, XrSpace base, XrTime time, XrSpaceLocation *out) {
  XrSpaceVelocity *velocity = out->next;
  if (velocity) velocity->linearVelocity.y = -1;
  out->locationFlags = XR_SPACE_LOCATION_POSITION_VALID_BIT;
  out->pose = hand;
  return time == now ? XR_SUCCESS : XR_ERROR_TIME_INVALID;
}

static XrResult WaitFrame(XrSession owner, const XrFrameWaitInfo *info, XrFrameState *out) {
  out->predictedDisplayTime = now += PERIOD;
  out->predictedDisplayPeriod = PERIOD;
  out->shouldRender = XR_TRUE;
  return XR_SUCCESS;
}

static XrResult LocateViews(XrSession owner, const XrViewLocateInfo *info, XrViewState *state, uint32_t capacity, uint32_t *count, XrView *out) {
  LIST(2);
  state->viewStateFlags = XR_VIEW_STATE_POSITION_VALID_BIT;
  for (int eye = 0; eye < 2; eye++) {
    out[eye].pose = (XrPosef) {{0, 0, 0, 1}, {eye - .5f, 1.5f, 0}};
    out[eye].fov = (XrFovf) {-1, 1, 1, -1};
  }
  return XR_SUCCESS;
}

/* It wants the views that it has given out, and then a quad. */
static XrResult EndFrame(XrSession owner, const XrFrameEndInfo *info) {
  if (info->displayTime != now) return XR_ERROR_TIME_INVALID;
  if (info->layerCount != 2) return XR_ERROR_LAYER_INVALID;
  const XrCompositionLayerProjection *scene = (const void *) info->layers[0];
  const XrCompositionLayerQuad *panel = (const void *) info->layers[1];
  return scene->type == XR_TYPE_COMPOSITION_LAYER_PROJECTION && scene->viewCount == 2 && scene->views[1].pose.position.x == .5f
      && scene->views[1].subImage.imageArrayIndex == 1 && panel->type == XR_TYPE_COMPOSITION_LAYER_QUAD && panel->size.height == .25f
      ? XR_SUCCESS : XR_ERROR_LAYER_INVALID;
}

static XrResult GetInstanceProcAddr(XrInstance instance, const char *name, void **function) {
#define OWN(command) {"xr" #command, command}
  static const struct { const char *start; void *function; } all[] = {
      OWN(GetInstanceProcAddr), OWN(EnumerateInstanceExtensionProperties), OWN(CreateInstance), OWN(GetInstanceProperties),
      OWN(ResultToString), {"xrGetSystemProperties", NULL}, OWN(GetSystem), OWN(CreateSession), OWN(BeginSession),
      OWN(RequestExitSession), OWN(EndSession), OWN(PollEvent), OWN(StringToPath), OWN(PathToString), OWN(EnumerateReferenceSpaces),
      OWN(EnumerateSwapchainImages), OWN(SetInputDeviceStateVector2fEXT), OWN(SetInputDeviceLocationEXT), OWN(SyncActions),
      OWN(GetActionStateVector2f), OWN(ApplyHapticFeedback), OWN(LocateSpace), OWN(WaitFrame), OWN(LocateViews), OWN(EndFrame),
      {"xrCreateDebug", NULL}, {"xrDestroyDebug", NULL}, {"xrCreate", create}, {"xrDestroy", nothing}, {"xrBeginFrame", nothing},
      {"xrSuggest", nothing}, {"xrAttach", nothing}};
  *function = NULL;
  for (size_t i = 0; i < COUNT(all); i++) {
    if (!strncmp(name, all[i].start, strlen(all[i].start))) {
      *function = all[i].function;
      break;
    }
  }
  return *function ? XR_SUCCESS : XR_ERROR_FUNCTION_UNSUPPORTED;
}

/* The loader's entry, whose struct the headers of 1.0 do not have. */
typedef struct { int type; uint32_t version; size_t size; uint32_t interface; XrVersion api; void *lookUp; } Request;

XrResult xrNegotiateLoaderRuntimeInterface(const void *loader, Request *request) {
  request->interface = 1;
  request->api = XR_MAKE_VERSION(1, 0, 0);
  request->lookUp = GetInstanceProcAddr;
  return XR_SUCCESS;
}
