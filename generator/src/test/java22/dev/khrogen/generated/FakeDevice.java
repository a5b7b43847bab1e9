package dev.khrogen.generated;

import static java.lang.foreign.MemorySegment.NULL;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.khrogen.vk.DeviceCommands;
import dev.khrogen.vk.VkDevice;
import dev.khrogen.vk.VkInstance;
import dev.khrogen.vk.VkSpot;
import dev.khrogen.vk.Vulkan;
import java.lang.foreign.Arena;
import java.util.List;
import java.util.concurrent.CountDownLatch;

/** What the tests of an engine's use of Vulkan have in common. */
@SuppressWarnings("restricted")
final class FakeDevice {
  static final VkDevice DEVICE = new VkDevice(0x30);

  private FakeDevice() {}

  static DeviceCommands on(FakeDriver driver) {
    for (String level : List.of("Instance", "Device")) {
      driver
          .on("void* vkGet" + level + "ProcAddr(void* owner, char* name)")
          .quietly()
          .answers(call -> driver.find(call.memory("name").getString(0)));
    }
    return new Vulkan(driver.find("vkGetInstanceProcAddr"))
        .commands(new VkInstance(0x10))
        .commands(DEVICE);
  }

  static VkSpot spot(int x, int y) {
    return new VkSpot().x(x).y(y);
  }

  static void refused(String message, Runnable use) {
    assertThatIllegalArgumentException().isThrownBy(use::run).withMessageContaining(message);
  }

  /**
   * Returns once the memory of automatic arenas that nothing keeps has been freed and written over.
   */
  static void collectGarbage() {
    CountDownLatch freed = new CountDownLatch(1);
    NULL.reinterpret(0, Arena.ofAuto(), segment -> freed.countDown());
    while (freed.getCount() > 0) {
      System.gc();
      Thread.yield();
    }
    for (int size = 1; size < 2000; size++) {
      Arena.ofAuto().allocate(size % 100 + 1).fill((byte) 0x55);
    }
  }
}
