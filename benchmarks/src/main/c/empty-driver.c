/* A driver of Vulkan and OpenCL whose commands do nothing, so that all time is that of the binding. */
#include <stdint.h>
#include <string.h>

static int nothing(void) { return 0; }

static int version(uint32_t *packed) {
  *packed = 1 << 22 | 3 << 12;
  return 0;
}

static int no_devices(void *instance, uint32_t *count) {
  *count = 0;
  return 0;
}

void *vkGetInstanceProcAddr(void *owner, const char *name) {
  if (strstr(name, "ProcAddr")) return vkGetInstanceProcAddr;
  if (!strcmp(name, "vkEnumerateInstanceVersion")) return version;
  return strcmp(name, "vkEnumeratePhysicalDevices") ? (void *) nothing : no_devices;
}

int clSetKernelArg(void) { return 0; }
int clEnqueueNDRangeKernel(void) { return 0; }
int clFinish(void) { return 0; }
