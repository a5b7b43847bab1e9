package dev.khrogen.generated;

import static dev.khrogen.generated.FakeDevice.DEVICE;
import static dev.khrogen.generated.FakeDevice.refused;
import static dev.khrogen.generated.FakeDevice.spot;
import static dev.khrogen.generated.FakeDriver.behind;
import static java.lang.foreign.MemorySegment.NULL;
import static java.lang.foreign.MemorySegment.ofAddress;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static org.assertj.core.api.Assertions.assertThat;

import dev.khrogen.vk.DeviceCommands;
import dev.khrogen.vk.StructArray;
import dev.khrogen.vk.VkBatch;
import dev.khrogen.vk.VkGeometry;
import dev.khrogen.vk.VkLayerSettingEXT;
import dev.khrogen.vk.VkLayerSettingTypeEXT;
import dev.khrogen.vk.VkLists;
import dev.khrogen.vk.VkPointers;
import dev.khrogen.vk.VkShelf;
import dev.khrogen.vk.VkSlot;
import dev.khrogen.vk.VkSpot;
import dev.khrogen.vk.VkThing;
import dev.khrogen.vk.VkTyped;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Counts follow their arrays in any order of setters, and a wrong one never reaches the driver. */
class VulkanCountsTest {
  private static final VkThing A = new VkThing(0xA);
  private static final VkThing B = new VkThing(0xB);

  @AutoClose private final FakeDriver driver = new FakeDriver();
  private final DeviceCommands vk = FakeDevice.on(driver);
  private final FakeDriver.FakeFunction send =
      driver.on(
          "void vkSend(void* device, memory batch, memory pointers, memory typed, memory shelf,"
              + " memory report)");

  @Test
  void aSizedSegmentSetsTheCountUnlessTheUserSetOneThatFits() {
    MemorySegment twenty = driver.arena.allocate(20, 4);

    assertThat(new VkLists().pCode(twenty).codeSize()).isEqualTo(20);
    assertThat(new VkLists().pCode(new int[9]).pCode(twenty).codeSize()).isEqualTo(20);
    assertThat(new VkLists().pCode(1).pCode(twenty).codeSize()).isEqualTo(20);
    assertThat(new VkLists().codeSize(8).pCode(twenty).codeSize()).isEqualTo(8);
    assertThat(new VkLists().pCode(1).codeSize(4).pCode(twenty).codeSize()).isEqualTo(4);
    assertThat(new VkLists().codeSize(40).pCode(twenty).codeSize()).isEqualTo(20);
    assertThat(new VkLists().codeSize(40).pCode(ofAddress(twenty.address())).codeSize())
        .isEqualTo(40);
    assertThat(new VkLists().pCode(twenty).pCode(NULL).codeSize()).isZero();
  }

  @Test
  void anEmptyOptionalArrayLeavesTheUsersCount() {
    assertThat(new VkSlot().count(4).pThings(List.of()).count()).isEqualTo(4);
    assertThat(new VkSlot().pThings(List.of()).count(4).count()).isEqualTo(4);
    assertThat(new VkSlot().count(2).pThings(A, B).pThings(List.of()).count()).isEqualTo(2);
    assertThat(new VkSlot().pThings(A, B).pThings(List.of()).count()).isZero();
    assertThat(new VkSlot().pSpots(spot(1, 2)).pThings((List<VkThing>) null).count()).isOne();
  }

  @Test
  void arraysWithOneCountCanBeRefilledInAnyOrder() {
    List<String> seen = new ArrayList<>();
    send.does(
        call -> {
          VkLists got = VkLists.at(ofAddress(call.memory("batch").get(JAVA_LONG, 16)));
          seen.add(got.pThings().size() + " " + Arrays.toString(got.pWeights()));
        });
    VkLists lists = new VkLists().pThings(A).pWeights(1f);

    send(new VkBatch().pOne(lists));
    send(new VkBatch().pOne(lists.pThings(A, B).pWeights(2f, 3f)));
    send(new VkBatch().pOne(lists.pWeights(4f).pThings(B)));
    send(new VkBatch().pOne(lists.pThings(List.of()).pWeights(new float[0])));

    assertThat(seen).containsExactly("1 [1.0]", "2 [2.0, 3.0]", "1 [4.0]", "0 []");
  }

  @Test
  void aWrongCountIsRefusedAtAnyDepthAndInCopies() {
    Map<String, Supplier<VkLists>> faults =
        Map.of(
            "VkLists.pWeights has 1 element, but count is 2",
                () -> new VkLists().pThings(A, B).pWeights(1f),
            "VkLists.pThings is missing, but count is 1",
                () -> new VkLists().pThings(A).pWeights(1f).pThings(List.of()),
            "VkLists.pSpots has 1 element, but spotCount is 65535",
                () -> new VkLists().pSpots(spot(1, 2)).spotCount((short) -1),
            "VkLists.ppNames is missing", () -> new VkLists().nameCount(1),
            "VkLists.pData has 8 elements, but dataSize is 9",
                () -> new VkLists().pData(driver.arena.allocate(8)).dataSize(9),
            "VkLists.pCode is missing", () -> new VkLists(driver.arena).codeSize(4));

    faults.forEach(
        (message, fault) -> {
          refused(message, () -> send(new VkBatch().pOne(fault.get())));
          refused(message, () -> send(new VkBatch().pLists(new VkLists(), fault.get())));
          VkLists exposed = fault.get();
          exposed.segment();
          refused(message, () -> send(new VkBatch(driver.arena).pLists(exposed)));
        });
    refused(
        "VkSlot.pThings has 1 element",
        () -> send(new VkBatch().slot(new VkSlot().pThings(A).count(2))));
    refused("element 1 of VkBatch.pLists is null", () -> new VkBatch().pLists(new VkLists(), null));
    refused("than spotCount can count", () -> new VkLists().pSpots(VkSpot.array(70_000)));
    assertThat(driver.calls()).isEmpty();
  }

  @Test
  void aLengthThatIsAFormulaIsChecked() {
    VkPointers pointers = new VkPointers().pMask(1).samples(32);
    VkTyped typed = new VkTyped().pVersion(new byte[12]);
    driver.on("void vkSetMask(void* device, int samples, int pMask[2])");

    vk.send(DEVICE, null, pointers.ppSpots(ofAddress(8)), typed, null, null);
    vk.setMask(DEVICE, 64, new int[] {1, 2});

    assertThat(driver.calls()).hasSize(2).endsWith("vkSetMask(0x30, 64, [1, 2])");
    refused(
        "VkPointers.pMask has 1 element, but samples is 64, which takes 2",
        () -> vk.send(DEVICE, null, pointers.samples(64), null, null, null));
    refused(
        "VkTyped.pVersion needs 12 bytes",
        () -> vk.send(DEVICE, null, null, typed.pVersion(new byte[11]), null, null));
    refused(
        "VkTyped.pVersion is missing",
        () -> vk.send(DEVICE, null, null, new VkTyped(), null, null));
    refused("needs 8 bytes for pMask", () -> vk.setMask(DEVICE, 64, new int[1]));
    refused("needs 8 bytes for pMask", () -> vk.vkSetMask(DEVICE, 33, driver.arena.allocate(4)));
    refused("needs pMask", () -> vk.setMask(DEVICE, 1, (int[]) null));
  }

  @Test
  void anArrayInPlaceIsCutToItsCountAndSetsIt() {
    VkShelf shelf = new VkShelf().spots(spot(1, 2), spot(3, 4)).ids((byte) 7);

    assertThat(shelf.spots()).map(VkSpot::x).containsExactly(1, 3);
    assertThat(shelf.ids()).containsExactly(7);
    assertThat(List.of(shelf.spotCount(), shelf.idCount())).containsExactly(2, 1);
    assertThat(shelf.spotCount(9).spots()).hasSize(3);
    refused(
        "VkShelf.spots has 3 elements, but spotCount is 9",
        () -> vk.send(DEVICE, null, null, null, shelf, null));
    assertThat(shelf.spots(List.of()).spotCount()).isZero();
  }

  @Test
  void elementsLieAStrideApart() {
    driver
        .on("void vkDrawMany(void* device, int count, memory pSpots, int stride)")
        .does(
            call ->
                assertThat(call.memory("pSpots").get(JAVA_INT, call.get("stride") + 4))
                    .isEqualTo(4));
    StructArray<VkSpot> array = VkSpot.array(2);
    array.get(1).y(4);

    for (int stride : new int[] {8, 16}) {
      vk.drawMany(DEVICE, List.of(spot(1, 2), spot(3, 4)), stride);
      vk.drawMany(DEVICE, array, stride);
    }

    assertThat(driver.calls()).hasSize(4);
    refused("have 8 bytes, but the stride is 4", () -> vk.drawMany(DEVICE, array, 4));
    refused("needs 24 bytes for pSpots", () -> vk.vkDrawMany(DEVICE, 2, array.segment(), 16));
  }

  @Test
  void aSettingCountsValuesOfItsTypeWhicheverIsSetFirst() {
    VkLayerSettingEXT texts =
        new VkLayerSettingEXT().pValues("a", "bc").type(VkLayerSettingTypeEXT.STRING_EXT);

    assertThat(
            new VkLayerSettingEXT()
                .type(VkLayerSettingTypeEXT.INT32_EXT)
                .pValues(new byte[12])
                .valueCount())
        .isEqualTo(3);
    assertThat(
            new VkLayerSettingEXT()
                .pValues(new double[2])
                .type(VkLayerSettingTypeEXT.FLOAT64_EXT)
                .valueCount())
        .isEqualTo(2);
    assertThat(texts.valueCount()).isEqualTo(2);
    assertThat(behind(behind(texts.segment(), 8), 8).getString(0)).isEqualTo("bc");
  }

  @Test
  void rowsAreAsLongAsTheirStructsSay() {
    driver
        .on("void vkBuild(void* device, int count, memory infos, memory ranges, memory most)")
        .does(
            call -> {
              assertThat(behind(call.memory("ranges"), 8).asSlice(0, 16).toArray(JAVA_INT))
                  .containsExactly(3, 4, 5, 6);
              assertThat(behind(call.memory("most"), 0).get(JAVA_INT, 0)).isEqualTo(7);
            });
    List<VkGeometry> infos =
        List.of(new VkGeometry().geometryCount(1), new VkGeometry().geometryCount(2));
    List<List<VkSpot>> ranges = List.of(List.of(spot(1, 2)), List.of(spot(3, 4), spot(5, 6)));
    List<int[]> most = List.of(new int[] {7}, new int[] {8, 9});

    vk.build(DEVICE, infos, ranges, most);

    refused(
        "needs 2 elements in a row of ppBuildRangeInfos",
        () ->
            vk.build(DEVICE, infos, ranges.stream().map(row -> row.subList(0, 1)).toList(), most));
    refused("for ppMaxPrimitiveCounts", () -> vk.build(DEVICE, infos, ranges, most.subList(0, 1)));
    refused("needs ppMaxPrimitiveCounts", () -> vk.build(DEVICE, infos, ranges, null));
    assertThat(driver.calls()).hasSize(1);
  }

  private void send(VkBatch batch) {
    vk.send(DEVICE, batch, null, null, null, null);
  }
}
