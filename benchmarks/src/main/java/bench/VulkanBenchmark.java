package bench;

import bench.vk.DeviceCommands;
import bench.vk.InstanceCommands;
import bench.vk.VkDevice;
import bench.vk.VkDeviceCreateInfo;
import bench.vk.VkDeviceQueueCreateInfo;
import bench.vk.VkEvent;
import bench.vk.VkEventCreateInfo;
import bench.vk.VkInstance;
import bench.vk.VkInstanceCreateInfo;
import bench.vk.VkPhysicalDevice;
import bench.vk.Vulkan;
import org.lwjgl.vulkan.VK10;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One cheap command, called through generated code and through LWJGL on the same device. */
@State(Scope.Thread)
public class VulkanBenchmark {
  private DeviceCommands vk;
  private VkDevice device;
  private VkEvent event;
  private org.lwjgl.vulkan.VkDevice theirs;
  private long theirEvent;

  @Setup
  public void createDevice() {
    Vulkan loader = new Vulkan();
    VkInstance instance = loader.createInstance(new VkInstanceCreateInfo());
    InstanceCommands commands = loader.commands(instance);
    VkPhysicalDevice physical = commands.enumeratePhysicalDevices(instance).getLast();
    device =
        commands.createDevice(
            physical,
            new VkDeviceCreateInfo()
                .pQueueCreateInfos(new VkDeviceQueueCreateInfo().pQueuePriorities(1f)));
    vk = commands.commands(device);
    event = vk.createEvent(device, new VkEventCreateInfo());
    theirEvent = event.handle();
    theirs =
        new org.lwjgl.vulkan.VkDevice(
            device.handle(),
            new org.lwjgl.vulkan.VkPhysicalDevice(
                physical.handle(),
                new org.lwjgl.vulkan.VkInstance(
                    instance.handle(), org.lwjgl.vulkan.VkInstanceCreateInfo.calloc())),
            org.lwjgl.vulkan.VkDeviceCreateInfo.calloc());
  }

  @Benchmark
  public int getEventStatus() {
    return vk.getEventStatus(device, event);
  }

  @Benchmark
  public int getEventStatusLwjgl() {
    return VK10.vkGetEventStatus(theirs, theirEvent);
  }
}
