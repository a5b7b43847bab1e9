package dev.khrogen.generated;

import static dev.khrogen.generated.FakeDevice.DEVICE;
import static dev.khrogen.generated.FakeDevice.refused;
import static dev.khrogen.generated.FakeDriver.behind;
import static dev.khrogen.vk.VulkanConstants.VK_ERROR_TIRED;
import static dev.khrogen.vk.VulkanConstants.VK_WHOLE;
import static java.lang.foreign.MemorySegment.NULL;
import static java.lang.foreign.MemorySegment.ofAddress;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.khrogen.vk.Columns;
import dev.khrogen.vk.DeviceCommands;
import dev.khrogen.vk.VkDevice;
import dev.khrogen.vk.VkGeometry;
import dev.khrogen.vk.VkLists;
import dev.khrogen.vk.VkMemory;
import dev.khrogen.vk.VkMemoryInfo;
import dev.khrogen.vk.VkMoodInfo;
import dev.khrogen.vk.VkNestInfoACME;
import dev.khrogen.vk.VkPointers;
import dev.khrogen.vk.VkReport;
import dev.khrogen.vk.VkSpot;
import dev.khrogen.vk.VkThingInfo;
import dev.khrogen.vk.VulkanException;
import java.lang.foreign.MemorySegment;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** All that the driver writes has room, and reaches the caller. */
@SuppressWarnings("restricted")
class VulkanOutputsTest {
  @AutoClose private final FakeDriver driver = new FakeDriver();
  private final DeviceCommands vk = FakeDevice.on(driver);

  @Test
  void whatWasMadeBeforeAnErrorIsDestroyed() {
    driver
        .on(
            "int vkCreatePipelines(void* device, void* operation, int count, memory infos, memory"
                + " out)")
        .writes("out", new long[] {0xA, 0, 0xC})
        .returns(VK_ERROR_TIRED)
        .quietly();
    driver.on("void vkDestroyPipeline(void* device, void* pipeline, memory allocator)");

    assertThatExceptionOfType(VulkanException.class)
        .isThrownBy(() -> vk.createPipelines(DEVICE, null, VkPointers.array(4)));

    assertThat(driver.calls())
        .containsExactly(
            "vkDestroyPipeline(0x30, 0xa, NULL)", "vkDestroyPipeline(0x30, 0xc, NULL)");
  }

  @Test
  void anOutputOfABaseTypeIsTheCallersStruct() {
    driver
        .on("void vkGetAny(void* device, int pAny[1])")
        .does(call -> call.memory("pAny").set(JAVA_INT, 32, 1));

    assertThat(vk.getAny(DEVICE, new VkNestInfoACME()).inner().mood()).isOne();
    assertThat(vk.getAny(DEVICE).segment().reinterpret(40).get(JAVA_INT, 32)).isOne();
    assertThat(driver.calls()).containsOnly("vkGetAny(0x30, [1000002000])");
  }

  @Test
  void outputsInTheArraysOfAStructComeBackAtEachCall() {
    int[] next = {0};
    driver
        .on("void vkSend(void* device, memory a, memory b, memory c, memory d, memory report)")
        .does(
            call -> {
              behind(call.memory("report"), 8).set(JAVA_INT, 4, ++next[0]);
              behind(call.memory("report"), 16).set(JAVA_INT, 8, ++next[0]);
            });
    int[] results = new int[2];
    VkSpot second = new VkSpot();
    VkReport report = new VkReport().pResults(results).pSpots(new VkSpot(), second);

    vk.send(DEVICE, null, null, null, null, report);
    assertThat(List.of(results[1], second.x())).containsExactly(1, 2);
    vk.send(DEVICE, null, null, null, null, report);

    assertThat(List.of(results[1], second.x())).containsExactly(3, 4);
    assertThat(report.pResults()).containsExactly(0, 3);
    assertThat(report.pSpots()).map(VkSpot::x).containsExactly(0, 4);
  }

  @Test
  void theElementsOfAReturnedListCanHaveChains() {
    driver
        .on("void vkGetInfos(void* device, memory pCount, memory infos)")
        .writes("pCount", new int[] {2})
        .does(
            call -> {
              if (call.get("infos") != 0) {
                behind(call.memory("infos"), 24 + 8).set(JAVA_INT, 16, 1);
              }
            });

    assertThat(vk.getInfos(DEVICE, info -> info.pNext(new VkMoodInfo())))
        .map(info -> info.chained(VkMoodInfo.class).orElseThrow().mood())
        .containsExactly(0, 1);
  }

  @Test
  void aMappingHasTheSizeThatWasAskedFor() {
    driver
        .on("int vkAllocateMemory(void* device, memory info, memory out)")
        .writes("out", new long[] {5});
    driver
        .on("int vkMapMemory(void* device, void* memory, long offset, long size, memory out)")
        .writes("out", new long[] {0x1000});
    driver.on("void vkFreeMemory()");
    VkMemory memory = vk.allocateMemory(DEVICE, new VkMemoryInfo().allocationSize(1L << 33));

    assertThat(vk.mapMemory(DEVICE, memory, 8, 24).byteSize()).isEqualTo(24);
    assertThat(vk.mapMemory(DEVICE, memory, 8, VK_WHOLE).byteSize()).isEqualTo((1L << 33) - 8);
    refused("but the memory has 8589934592 bytes", () -> vk.mapMemory(DEVICE, memory, 8, 1L << 33));
    refused("but the memory has", () -> vk.mapMemory(DEVICE, memory, 1L << 33, VK_WHOLE));
    vk.vkFreeMemory(DEVICE, memory);
    assertThat(vk.mapMemory(DEVICE, memory, 8, VK_WHOLE))
        .returns(0L, MemorySegment::byteSize)
        .returns(0x1000L, MemorySegment::address);
  }

  @Test
  void bytesGoInAndOutAsArraysOfAnyNumbers() {
    driver.on("int vkUpdate(void* device, long size, float pData[2])");
    driver
        .on(
            "void vkGetQueryPoolResults(void* device, int count, long size, memory pData, long"
                + " stride)")
        .writes("pData", new long[] {1, 2});
    long[] results = new long[2];

    vk.update(DEVICE, new float[] {1, 2});
    vk.update(DEVICE, (int[]) null);
    vk.getQueryPoolResults(DEVICE, 2, results, 8, 0);

    assertThat(results).containsExactly(1, 2);
    assertThat(new VkLists().pData(new float[3]).dataSize()).isEqualTo(12);
    refused("needs 20 bytes for pData", () -> vk.getQueryPoolResults(DEVICE, 3, results, 8, 0));
    refused("needs pData", () -> vk.getQueryPoolResults(DEVICE, 1, new long[0], 8, 0));
    refused("needs pData", () -> vk.vkGetQueryPoolResults(DEVICE, 1, 0, NULL, 8, 0));
    refused("needs 32 bytes for pData", () -> vk.getQueryPoolResults(DEVICE, 2, results, 16, 5));
    refused(
        "read-only",
        () -> vk.getQueryPoolResults(DEVICE, 1, MemorySegment.ofArray(results).asReadOnly(), 8, 0));
    refused("a bare address", () -> vk.update(DEVICE, ofAddress(8)));
    assertThat(driver.calls())
        .containsExactly(
            "vkUpdate(0x30, 8, [1.0, 2.0])",
            "vkUpdate(0x30, 0, NULL)",
            "vkGetQueryPoolResults(0x30, 2, 16, memory, 8)");
  }

  @Test
  void furtherOutputsAreArraysListsAndResults() {
    driver
        .on("void vkGetTimes(void* device, int count, memory times)")
        .writes("times", new long[] {1, 2});
    driver
        .on("void vkGetRange(void* device, memory low, memory high)")
        .writes("low", new int[] {3})
        .writes("high", new int[] {4});
    driver
        .on("void vkFillSpots(void* device, int count, memory spots)")
        .writes("spots", new int[] {0, 0, 5, 0});
    driver.on("void vkGetLargest(void* device, memory spot)").writes("spot", new int[] {6, 0});
    driver.on("void vkGetWindow(void* device, memory window)").writes("window", new long[] {7});
    long[] times = new long[2];
    int[] low = new int[1];
    List<VkSpot> spots = List.of(new VkSpot(), new VkSpot());

    vk.getTimes(DEVICE, times);
    vk.fillSpots(DEVICE, spots);

    assertThat(times).containsExactly(1, 2);
    assertThat(
            List.of(vk.getRange(DEVICE, low), low[0], spots.get(1).x(), vk.getLargest(DEVICE).x()))
        .containsExactly(4, 3, 5, 6);
    assertThat(vk.getWindow(DEVICE).address()).isEqualTo(7);
    refused("got -1 for count", () -> vk.allocateThings(DEVICE, new VkThingInfo().count(-1)));
    refused("needs pLow", () -> vk.getRange(DEVICE, new int[0]));
  }

  @Test
  void twoListsWithOneCountComeTogether() {
    driver
        .on("void vkGetPairs(void* device, memory pCount, memory spots, memory geometries)")
        .writes("pCount", new int[] {2})
        .does(
            call -> {
              if (call.get("spots") != 0) {
                call.write("spots", new int[] {1, 2, 3, 4});
                call.write("geometries", new int[] {5, 6});
              }
            });

    Columns<VkSpot, VkGeometry> both = vk.getPairs(DEVICE);

    assertThat(both.first()).map(VkSpot::x).containsExactly(1, 3);
    assertThat(both.second()).map(VkGeometry::geometryCount).containsExactly(5, 6);
  }

  @Test
  void aDeviceOfOthersIsRefusedAndANullListIsEmpty() {
    driver.on("void vkBindThings(void* device, int count, memory things, memory sizes)");
    driver.on("void vkSubmit(void* device, int count, memory infos)");

    vk.bindThings(DEVICE, null, null);
    vk.submit(DEVICE, null);

    refused(
        "got the device 0x31, but these commands are those of 0x30",
        () -> vk.submit(new VkDevice(0x31), null));
    refused("got the device 0x31", () -> vk.vkSubmit(new VkDevice(0x31), 0, NULL));
    assertThat(driver.calls())
        .containsExactly("vkBindThings(0x30, 0, NULL, NULL)", "vkSubmit(0x30, 0, NULL)");
  }
}
