package dev.khrogen.generated;

import static dev.khrogen.generated.FakeDriver.behind;
import static dev.khrogen.vk.VulkanConstants.VK_ERROR_FALLEN_ACME;
import static dev.khrogen.vk.VulkanConstants.VK_INCOMPLETE;
import static dev.khrogen.vk.VulkanConstants.VK_LATE;
import static dev.khrogen.vk.VulkanConstants.VK_MOOD_WILD;
import static dev.khrogen.vk.VulkanConstants.VK_SUCCESS;
import static dev.khrogen.vk.VulkanConstants.VK_WHOLE;
import static java.lang.foreign.MemorySegment.NULL;
import static java.lang.foreign.MemorySegment.ofAddress;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static java.lang.foreign.ValueLayout.JAVA_SHORT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.khrogen.vk.DeviceCommands;
import dev.khrogen.vk.InstanceCommands;
import dev.khrogen.vk.Outcome;
import dev.khrogen.vk.StructArray;
import dev.khrogen.vk.VkAllocationCallbacks;
import dev.khrogen.vk.VkDevice;
import dev.khrogen.vk.VkGpu;
import dev.khrogen.vk.VkInstance;
import dev.khrogen.vk.VkMoodInfo;
import dev.khrogen.vk.VkSpot;
import dev.khrogen.vk.VkThing;
import dev.khrogen.vk.VkThingInfo;
import dev.khrogen.vk.Vulkan;
import dev.khrogen.vk.VulkanException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Calls each kind of command of the made-up vk.xml, as C has it and in its form for Java. */
class VulkanCommandsTest {
  private static final VkInstance INSTANCE = new VkInstance(0x10);
  private static final VkGpu GPU = new VkGpu(0x20);
  private static final VkDevice DEVICE = new VkDevice(0x30);

  @AutoClose private final FakeDriver driver = new FakeDriver();
  private final List<String> lookUps = new ArrayList<>();
  private final Vulkan loader;
  private final InstanceCommands instance;
  private final DeviceCommands device;

  VulkanCommandsTest() {
    for (String level : List.of("Instance", "Device")) {
      driver
          .on("void* vkGet" + level + "ProcAddr(void* owner, char* name)")
          .quietly()
          .answers(
              call -> {
                String name = call.memory("name").getString(0);
                lookUps.add("%s 0x%x %s".formatted(level, call.get("owner"), name));
                return driver.find(name);
              });
    }
    loader = new Vulkan(driver.find("vkGetInstanceProcAddr"));
    instance = loader.commands(INSTANCE);
    device = instance.commands(DEVICE);
  }

  @Test
  void theLoaderHandsOnItsLookUp() {
    assertThat(loader.procAddr()).isEqualTo(driver.find("vkGetInstanceProcAddr"));
  }

  @Test
  void aCommandIsLookedUpOnceAndAtItsLevel() {
    driver.on("int vkEnumerateSpots()");
    driver.on("int vkCanShow()");
    driver.on("void vkCheck()");
    driver.on("void vkSetColor()");
    loader.enumerateSpots(null);
    instance.canShow(GPU, ofAddress(1), NULL);
    device.vkCheck(DEVICE);
    device.check_(DEVICE);
    device.setColor(new VkThing(1), new float[4]);
    assertThat(lookUps)
        .containsExactlyInAnyOrder(
            "Instance 0x10 vkGetDeviceProcAddr",
            "Instance 0x0 vkEnumerateSpots",
            "Instance 0x10 vkCanShow",
            "Device 0x30 vkCheck",
            "Device 0x30 vkSetColor");
  }

  @Test
  void aMissingCommandNamesWhatItNeedsAndAnAliasStandsIn() {
    assertThatExceptionOfType(UnsupportedOperationException.class)
        .isThrownBy(() -> device.trim(DEVICE, 1))
        .withMessageContainingAll("vkTrim is not available", "VK_VERSION_1_1 or VK_ACME_trim");
    driver.on("void vkTrimACME(void* device, int flags)");
    device.trim(DEVICE, 2);
    assertThat(driver.calls()).containsExactly("vkTrimACME(0x30, 2)");
  }

  @Test
  void valuesArriveWidenedByTheirSign() {
    driver.on(
        "void vkSetValues(void* device, int tiny, int small, int tilt, int on, float ratio, long"
            + " wide, void* thing)");
    device.vkSetValues(
        DEVICE, (byte) 200, (short) 60000, (short) -3, true, 0.5f, 1L << 40, new VkThing(0x40));
    device.setValues(DEVICE, (byte) 1, (short) 2, (short) 3, false, 0, 0, null);
    assertThat(driver.calls())
        .containsExactly(
            "vkSetValues(0x30, 200, 60000, -3, 1, 0.5, 1099511627776, 0x40)",
            "vkSetValues(0x30, 1, 2, 3, 0, 0.0, 0, NULL)");
  }

  @Test
  void resultsThatAreNoCodesAreReturned() {
    driver.on("int vkCanShow(void* gpu, void* dpy, void* window)").returns(1);
    driver.on("long vkGetSize(void* device, int pSpot[2])").returns(-1L << 40);
    driver.on("void* vkGetHome(void* device)").returns(0x50);
    assertThat(instance.canShow(GPU, ofAddress(0x60), ofAddress(0x70))).isTrue();
    assertThat(device.getSize(DEVICE, new VkSpot().x(1).y(2))).isEqualTo(-1L << 40);
    assertThat(device.vkGetSize(DEVICE, null)).isEqualTo(-1L << 40);
    assertThat(device.getHome(DEVICE)).isEqualTo(ofAddress(0x50));
    assertThat(instance.getInstanceProcAddr(INSTANCE, "vkGetHome"))
        .isEqualTo(driver.find("vkGetHome"));
    assertThat(driver.calls())
        .containsExactly(
            "vkCanShow(0x20, 0x60, 0x70)",
            "vkGetSize(0x30, [1, 2])",
            "vkGetSize(0x30, NULL)",
            "vkGetHome(0x30)");
  }

  @Test
  void aHandleThatIsCreatedIsTheResultAndTheAllocatorIsTheDefault() {
    driver
        .on("int vkCreateInstance(long pInfo[3], memory pAllocator, memory pInstance)")
        .writes("pInstance", new long[] {1L << 40});
    MemorySegment room = driver.arena.allocate(JAVA_LONG);
    assertThat(loader.createInstance(new VkThingInfo().count(4)))
        .isEqualTo(new VkInstance(1L << 40));
    assertThat(loader.vkCreateInstance(new VkThingInfo(), new VkAllocationCallbacks(), room))
        .isZero();
    assertThat(room.get(JAVA_LONG, 0)).isEqualTo(1L << 40);
    assertThat(driver.calls())
        .containsExactly(
            "vkCreateInstance([11, 0, 4], NULL, memory)",
            "vkCreateInstance([11, 0, 0], memory, memory)");
  }

  @Test
  void anErrorThrowsOnlyInTheFormForJava() {
    driver.on("int vkUpdate()").returns(-1000002004);
    assertThat(device.vkUpdate(DEVICE, 0, NULL)).isEqualTo(VK_ERROR_FALLEN_ACME);
    assertThatExceptionOfType(VulkanException.class)
        .isThrownBy(() -> device.update(DEVICE, NULL))
        .withMessage("vkUpdate failed with VK_ERROR_FALLEN_ACME")
        .returns(-1000002004, VulkanException::result);
  }

  @Test
  void oneOfSeveralSuccessesIsTheResultOrComesWithIt() {
    driver.on("int vkWait(void* device, long result)").returns(2);
    driver
        .on("int vkAcquire(void* device, memory pIndex)")
        .writes("pIndex", new int[] {5})
        .returns(2);
    assertThat(device.wait_(DEVICE, VK_WHOLE)).isEqualTo(VK_LATE);
    assertThat(device.acquire(DEVICE)).isEqualTo(new Outcome<>(VK_LATE, 5));
    assertThat(driver.calls()).containsExactly("vkWait(0x30, -1)", "vkAcquire(0x30, memory)");
  }

  @Test
  void arraysBringTheirCountAndAnEmptyOneIsNull() {
    driver.on(
        "void vkBindThings(void* device, int count, void* pThings[count], long pSizes[count])");
    driver.on("void vkSetColor(void* thing, float color[4])");
    List<VkThing> things = List.of(new VkThing(0xA), new VkThing(0xB));
    device.bindThings(DEVICE, things, new long[] {1, 2});
    device.bindThings(DEVICE, things, new long[0]);
    device.bindThings(DEVICE, List.of(), new long[0]);
    device.setColor(things.get(0), new float[] {1, 2, 3, 4});
    assertThat(driver.calls())
        .containsExactly(
            "vkBindThings(0x30, 2, [0xa, 0xb], [1, 2])",
            "vkBindThings(0x30, 2, [0xa, 0xb], NULL)",
            "vkBindThings(0x30, 0, NULL, NULL)",
            "vkSetColor(0xa, [1.0, 2.0, 3.0, 4.0])");
  }

  @Test
  void bytesComeFromNativeMemoryOrFromTheHeap() {
    driver.on("int vkUpdate(void* device, long size, byte pData[size])");
    driver.on("void vkSetMask(void* device, int samples, int pMask[1])");
    device.update(DEVICE, driver.arena.allocateFrom(JAVA_SHORT, (short) 0x0102));
    device.update(DEVICE, MemorySegment.ofArray(new byte[] {3, 4, 5}));
    device.setMask(DEVICE, 16, driver.arena.allocateFrom(JAVA_INT, 6));
    assertThat(driver.calls())
        .containsExactly(
            "vkUpdate(0x30, 2, [2, 1])",
            "vkUpdate(0x30, 3, [3, 4, 5])",
            "vkSetMask(0x30, 16, [6])");
  }

  @Test
  void oneValueThatIsWrittenIsTheResult() {
    driver.on("void vkIsReady(void* device, memory pReady)").writes("pReady", new int[] {1});
    driver.on("int vkMap(void* device, memory ppData)").writes("ppData", new long[] {1L << 40});
    driver.on("void vkGetSpot(void* device, memory pSpot)").writes("pSpot", new int[] {3, 4});
    assertThat(device.isReady(DEVICE)).isTrue();
    assertThat(device.map(DEVICE)).isEqualTo(ofAddress(1L << 40));
    assertThat(device.getSpot(DEVICE)).returns(3, VkSpot::x).returns(4, VkSpot::y);
  }

  @Test
  void aStructThatMayHaveAChainIsPassedInToBeFilled() {
    driver
        .on("void vkGetInfo(void* device, memory pInfo)")
        .does(
            call -> {
              call.memory("pInfo").set(JAVA_INT, 16, 7);
              behind(call.memory("pInfo"), 8).set(JAVA_INT, 16, 1);
            });
    VkMoodInfo mood = new VkMoodInfo();
    VkThingInfo info = new VkThingInfo().pNext(mood);
    assertThat(device.getInfo(DEVICE, info)).isSameAs(info).returns(7, VkThingInfo::count);
    assertThat(mood.mood()).isEqualTo(VK_MOOD_WILD);
  }

  @Test
  void asManyHandlesComeBackAsAListOrAMemberAsksFor() {
    driver
        .on("int vkCreateThings(void* device, int count, int pSpots[4], memory pThings)")
        .writes("pThings", new long[] {5})
        .returns(2);
    driver
        .on("int vkAllocateThings(void* device, memory pInfo, memory pThings)")
        .writes("pThings", new long[] {6, 7, 8});
    assertThat(device.allocateThings(DEVICE, new VkThingInfo().count(3)))
        .map(VkThing::handle)
        .containsExactly(6L, 7L, 8L);
    assertThat(device.createThings(DEVICE, List.of(new VkSpot().x(1).y(2), new VkSpot().x(3).y(4))))
        .isEqualTo(new Outcome<>(VK_LATE, List.of(new VkThing(5), VkThing.NULL)));
    assertThat(driver.calls()).endsWith("vkCreateThings(0x30, 2, [1, 2, 3, 4], memory)");
  }

  @Test
  void aListIsAskedForItsCountAndThenFilled() {
    listing(
        driver.on("int vkEnumerateSpots(char* pLayer, int pCount[1], memory items)"),
        new int[] {2},
        new int[] {1, 2, 3, 4});
    listing(
        driver.on("void vkGetGpuMoods(void* gpu, int pCount[1], memory items)"),
        new int[] {3},
        new int[] {1, 0, 1});
    listing(
        driver.on("int vkGetData(void* device, long pCount[1], memory items)"),
        new long[] {2},
        new byte[] {8, 9});
    assertThat(loader.enumerateSpots("top")).map(VkSpot::y).containsExactly(2, 4);
    assertThat(instance.getGpuMoods(GPU)).containsExactly(1, 0, 1);
    assertThat(device.getData(DEVICE)).containsExactly(8, 9);
    assertThat(driver.calls())
        .containsExactly(
            "vkEnumerateSpots('top', [0], NULL)",
            "vkEnumerateSpots('top', [2], memory)",
            "vkGetGpuMoods(0x20, [0], NULL)",
            "vkGetGpuMoods(0x20, [3], memory)",
            "vkGetData(0x30, [0], NULL)",
            "vkGetData(0x30, [2], memory)");
  }

  /** The driver has 1 and then 3 at the first try, and 3 and then 2 at the second. */
  @Test
  void aListMayGrowAndShrinkBetweenTheCalls() {
    Iterator<Integer> present = List.of(1, 3, 3, 2).iterator();
    driver
        .on("int vkEnumerateGpus(void* instance, memory pCount, memory pGpus)")
        .answers(
            call -> {
              int count = present.next();
              boolean fills = call.get("pGpus") != 0;
              int written = fills ? Math.min(count, call.memory("pCount").get(JAVA_INT, 0)) : count;
              call.write("pCount", new int[] {written});
              for (int i = 0; fills && i < written; i++) {
                call.memory("pGpus").set(JAVA_LONG, 8L * i, 0x100 + i);
              }
              return written < count ? VK_INCOMPLETE : VK_SUCCESS;
            });
    assertThat(instance.enumerateGpus(INSTANCE))
        .containsExactly(new VkGpu(0x100), new VkGpu(0x101));
    assertThat(driver.calls()).hasSize(4);
  }

  @Test
  void severalArraysAreFilledThroughSegments() {
    driver
        .on("void vkGetBoth(void* device, int pCount[1], memory pSpots, memory pWeights)")
        .writes("pSpots", new int[] {1, 2, 3, 4});
    StructArray<VkSpot> spots = VkSpot.array(2);
    device.getBoth(DEVICE, driver.arena.allocateFrom(JAVA_INT, 2), spots.segment(), NULL);
    assertThat(spots).map(VkSpot::x).containsExactly(1, 3);
    assertThat(driver.calls()).containsExactly("vkGetBoth(0x30, [2], memory, NULL)");
  }

  @Test
  void whatWouldCrashADriverIsRefused() {
    List.of(
            "Check",
            "CreateInstance",
            "BindThings",
            "SetColor",
            "GetBoth",
            "AllocateThings",
            "SetMask")
        .forEach(name -> driver.on("int vk" + name + "()"));
    MemorySegment eight = driver.arena.allocate(8, 8);
    MemorySegment two = driver.arena.allocateFrom(JAVA_INT, 2);
    refused("vkCheck needs device", () -> device.vkCheck(VkDevice.NULL));
    refused("vkCheck needs device", () -> device.check_(null));
    refused("needs VkInstance", () -> loader.commands(VkInstance.NULL));
    refused("vkCreateInstance needs pInfo", () -> loader.createInstance(null));
    refused("needs pInstance", () -> loader.vkCreateInstance(new VkThingInfo(), null, NULL));
    refused("needs pThings", () -> device.vkBindThings(DEVICE, 1, NULL, NULL));
    refused("needs 16 bytes for pThings", () -> device.vkBindThings(DEVICE, 2, eight, NULL));
    refused(
        "needs 16 bytes for pThings",
        () -> device.bindThings(DEVICE, List.of(new VkThing(1)), new long[2]));
    refused("needs 16 bytes for color", () -> device.setColor(new VkThing(1), new float[3]));
    refused("needs 16 bytes for pSpots", () -> device.vkGetBoth(DEVICE, two, eight, NULL));
    refused(
        "needs 24 bytes for pThings",
        () -> device.vkAllocateThings(DEVICE, new VkThingInfo().count(3), eight));
    refused(
        "needs native memory for pMask",
        () -> device.setMask(DEVICE, 1, MemorySegment.ofArray(new int[1])));
  }

  @Test
  void aStructThatWasFreedIsRefused() {
    driver.on("long vkGetSize()");
    VkSpot spot;
    try (Arena arena = Arena.ofConfined()) {
      spot = new VkSpot(arena);
    }
    assertThatIllegalStateException().isThrownBy(() -> device.getSize(DEVICE, spot));
    assertThat(driver.calls()).isEmpty();
  }

  private static void listing(FakeDriver.FakeFunction command, Object count, Object items) {
    command
        .writes("pCount", count)
        .does(
            call -> {
              if (call.get("items") != 0) {
                call.write("items", items);
              }
            });
  }

  private void refused(String message, Runnable call) {
    assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(message);
    assertThat(driver.calls()).isEmpty();
  }
}
