package dev.khrogen.generated;

import static dev.khrogen.generated.FakeDevice.refused;
import static dev.khrogen.generated.FakeDevice.spot;
import static dev.khrogen.generated.FakeDriver.behind;
import static dev.khrogen.vk.VulkanConstants.VK_API_VERSION_1_1;
import static dev.khrogen.vk.VulkanConstants.VK_MOOD_WILD;
import static dev.khrogen.vk.VulkanConstants.VK_MOOD_WILD_ACME;
import static dev.khrogen.vk.VulkanConstants.VK_WIDE_TOP_BIT;
import static java.lang.foreign.MemorySegment.NULL;
import static java.lang.foreign.MemorySegment.ofAddress;
import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static java.lang.foreign.ValueLayout.JAVA_SHORT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.khrogen.vk.PFN_vkTake;
import dev.khrogen.vk.StructArray;
import dev.khrogen.vk.Versions;
import dev.khrogen.vk.VkArrays;
import dev.khrogen.vk.VkEither;
import dev.khrogen.vk.VkLists;
import dev.khrogen.vk.VkMood;
import dev.khrogen.vk.VkMoodInfo;
import dev.khrogen.vk.VkNestInfoACME;
import dev.khrogen.vk.VkPointers;
import dev.khrogen.vk.VkSpot;
import dev.khrogen.vk.VkSpotACME;
import dev.khrogen.vk.VkThing;
import dev.khrogen.vk.VkThingInfo;
import dev.khrogen.vk.VkUseFlagBits;
import dev.khrogen.vk.VkValues;
import dev.khrogen.vk.VkWideFlagBits;
import java.lang.foreign.Arena;
import java.lang.foreign.GroupLayout;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/**
 * Uses each kind of member of the made-up vk.xml. The offsets follow from C's rules on a 64-bit,
 * little-endian system: a member starts at a multiple of its alignment, a struct is padded to a
 * multiple of the largest, and bit fields fill their integer from its lowest bit.
 */
class VulkanStructsTest {
  @AutoClose private final Arena arena = Arena.ofConfined();

  @Test
  void layoutsHaveTheSizesAndAlignmentsOfC() {
    assertThat(
            List.of(
                VkSpot.LAYOUT,
                VkEither.LAYOUT,
                VkValues.LAYOUT,
                VkArrays.LAYOUT,
                VkPointers.LAYOUT,
                VkLists.LAYOUT,
                VkThingInfo.LAYOUT,
                VkNestInfoACME.LAYOUT))
        .map(
            layout ->
                layout.name().orElseThrow()
                    + " "
                    + layout.byteSize()
                    + " "
                    + layout.byteAlignment())
        .containsExactly(
            "VkSpot 8 4",
            "VkEither 16 8",
            "VkValues 72 8",
            "VkArrays 96 8",
            "VkPointers 64 8",
            "VkLists 88 8",
            "VkThingInfo 24 8",
            "VkNestInfoACME 40 8");
    assertThat(
            offsets(
                VkValues.LAYOUT, "tiny small on ratio precise mood wide thing window spot segment"))
        .containsExactly(0, 2, 4, 8, 16, 24, 32, 40, 48, 56, 68);
    assertThat(offsets(VkArrays.LAYOUT, "name grid corners things addresses pSpots"))
        .containsExactly(0, 8, 32, 48, 64, 80);
  }

  @Test
  void settersPutValuesWhereCHasThem() {
    MemorySegment bytes =
        new VkValues()
            .tiny((byte) 200)
            .small((short) -2)
            .on(true)
            .ratio(0.5f)
            .precise(0.25)
            .mood(VK_MOOD_WILD)
            .wide(VK_WIDE_TOP_BIT)
            .thing(new VkThing(1L << 40))
            .window(ofAddress(0x77))
            .spot(spot(3, 4))
            .low(0xABCDEF)
            .high(0x12)
            .segment_(9)
            .segment();
    assertThat(bytes.toArray(JAVA_BYTE)).isEqualTo(values().toArray(JAVA_BYTE));
  }

  @Test
  void gettersReadValuesWhereCHasThem() {
    VkValues values = VkValues.at(values());
    assertThat(
            List.<Object>of(
                values.tiny(),
                values.small(),
                values.on(),
                values.ratio(),
                values.precise(),
                values.mood(),
                values.wide()))
        .containsExactly((byte) 200, (short) -2, true, 0.5f, 0.25, 1, Long.MIN_VALUE);
    assertThat(values.thing()).isEqualTo(new VkThing(1L << 40));
    assertThat(values.window()).isEqualTo(ofAddress(0x77));
    assertThat(List.of(values.spot().y(), values.low(), values.high(), values.segment_()))
        .containsExactly(4, 0xABCDEF, 0x12, 9);
  }

  @Test
  void aBitFieldLeavesItsNeighbourAloneAndRefusesWhatDoesNotFit() {
    VkValues values = new VkValues().high(0xFF).low(0xFFFFFF).low(1);
    refused("VkValues.high has 8 bits", () -> values.high(0x100));
    assertThat(values.segment().get(JAVA_INT, 64)).isEqualTo(0xFF000001);
    assertThat(values.high()).isEqualTo(0xFF);
  }

  @Test
  void aNestedStructIsCopiedInAndViewedInPlace() {
    VkSpot given = spot(1, 2);
    VkValues values = new VkValues().spot(given);
    given.x(5);
    values.spot().y(6);
    assertThat(values.segment().asSlice(56, 8).toArray(JAVA_INT)).containsExactly(1, 6);
  }

  @Test
  void theMembersOfAUnionOverlap() {
    VkEither either = new VkEither().real(2);
    assertThat(either.bytes()).containsExactly(0, 0, 0, 0, 0, 0, 0, 0x40, 0);
    assertThat(either.spot().y()).isEqualTo(0x40000000);
  }

  @Test
  void fixedArraysAreFlatAndTheirRestBecomesZero() {
    VkArrays arrays =
        new VkArrays()
            .name("abcde")
            .grid(9, 9, 9, 9, 9, 9)
            .name("é")
            .grid(1, 2, 3, 4)
            .corners(spot(5, 6), spot(7, 8))
            .things(List.of(new VkThing(9)));
    MemorySegment bytes = arrays.segment();
    assertThat(bytes.asSlice(0, 6).toArray(JAVA_BYTE)).containsExactly(0xC3, 0xA9, 0, 0, 0, 0);
    assertThat(bytes.asSlice(8, 24).toArray(JAVA_FLOAT)).containsExactly(1, 2, 3, 4, 0, 0);
    assertThat(bytes.asSlice(32, 16).toArray(JAVA_INT)).containsExactly(5, 6, 7, 8);
    assertThat(bytes.asSlice(48, 16).toArray(JAVA_LONG)).containsExactly(9, 0);
    assertThat(arrays.name()).isEqualTo("é");
    assertThat(arrays.grid()).containsExactly(1, 2, 3, 4, 0, 0);
    assertThat(arrays.corners()).map(VkSpot::x).containsExactly(5, 7);
    assertThat(arrays.things()).containsExactly(new VkThing(9), VkThing.NULL);
    assertThat(arrays.addresses())
        .isEqualTo(bytes.asSlice(64))
        .returns(16L, MemorySegment::byteSize);
    assertThat(arrays.pSpots()).isEqualTo(bytes.asSlice(80)).returns(16L, MemorySegment::byteSize);
  }

  @Test
  void aFixedArrayRefusesTooMuch() {
    refused("VkArrays.name has room for 6 bytes", () -> new VkArrays().name("abcdef"));
    refused("VkArrays.grid has room for 24 bytes", () -> new VkArrays().grid(new float[7]));
    refused(
        "VkArrays.corners has room for 16 bytes", () -> new VkArrays().corners(VkSpot.array(3)));
  }

  @Test
  void pointersLeadToWhatTheyWereGiven() {
    VkSpot spot = spot(1, 2);
    VkPointers pointers =
        new VkPointers()
            .pName("né")
            .pSpot(spot)
            .pUserData(ofAddress(0x10))
            .dpy(ofAddress(0x20))
            .pMask(3, 4)
            .ppSpots(ofAddress(0x30));
    MemorySegment bytes = pointers.segment();
    assertThat(behind(bytes, 0).getString(0)).isEqualTo("né");
    assertThat(behind(bytes, 32).asSlice(0, 8).toArray(JAVA_INT)).containsExactly(3, 4);
    assertThat(bytes.asSlice(8, 24).toArray(JAVA_LONG))
        .containsExactly(spot.segment().address(), 0x10, 0x20);
    assertThat(bytes.asSlice(40, 16).toArray(JAVA_LONG)).containsExactly(0, 0x30);
    assertThat(pointers.pName()).isEqualTo("né");
    assertThat(pointers.pSpot().y()).isEqualTo(2);
    assertThat(pointers.pUserData()).isEqualTo(ofAddress(0x10));
  }

  @Test
  void nullIsNullAndTheHeapIsRefused() {
    VkPointers pointers =
        new VkPointers().pName("a").pSpot(spot(1, 2)).pName((String) null).pSpot((VkSpot) null);
    assertThat(pointers.segment().toArray(JAVA_LONG)).containsOnly(0);
    assertThat(pointers.pName()).isNull();
    assertThat(pointers.pSpot()).isNull();
    refused("VkPointers.pUserData", () -> pointers.pUserData(MemorySegment.ofArray(new int[1])));
  }

  @Test
  void listsSetTheirCounts() {
    VkLists lists =
        new VkLists()
            .pThings(new VkThing(1), new VkThing(2))
            .pWeights(0.5f, 1.5f)
            .pSpots(List.of(spot(3, 4)))
            .ppNames("a", "bc", "")
            .pData(new byte[] {5, 6, 7, 8, 9})
            .pCode(10, 11);
    MemorySegment bytes = lists.segment();
    assertThat(bytes.get(JAVA_INT, 0)).isEqualTo(2);
    assertThat(behind(bytes, 8).asSlice(0, 16).toArray(JAVA_LONG)).containsExactly(1, 2);
    assertThat(behind(bytes, 16).asSlice(0, 8).toArray(JAVA_FLOAT)).containsExactly(0.5f, 1.5f);
    assertThat(bytes.get(JAVA_SHORT, 24)).isEqualTo((short) 1);
    assertThat(behind(bytes, 32).asSlice(0, 8).toArray(JAVA_INT)).containsExactly(3, 4);
    assertThat(bytes.get(JAVA_INT, 40)).isEqualTo(3);
    assertThat(behind(behind(bytes, 48), 8).getString(0)).isEqualTo("bc");
    assertThat(bytes.get(JAVA_LONG, 56)).isEqualTo(5);
    assertThat(behind(bytes, 64).asSlice(0, 5).toArray(JAVA_BYTE)).containsExactly(5, 6, 7, 8, 9);
    assertThat(bytes.get(JAVA_LONG, 72)).isEqualTo(8);
    assertThat(behind(bytes, 80).asSlice(0, 8).toArray(JAVA_INT)).containsExactly(10, 11);

    // A view from the bare address knows no more than C does.
    VkLists view = VkLists.at(ofAddress(bytes.address()));
    assertThat(view.pThings()).containsExactly(new VkThing(1), new VkThing(2));
    assertThat(view.pWeights()).containsExactly(0.5f, 1.5f);
    assertThat(view.pSpots()).map(VkSpot::y).containsExactly(4);
    assertThat(view.ppNames()).containsExactly("a", "bc", "");
    assertThat(view.pData().toArray(JAVA_BYTE)).containsExactly(5, 6, 7, 8, 9);
    assertThat(view.pCode()).containsExactly(10, 11);
    Reference.reachabilityFence(lists);
  }

  @Test
  void codeMayComeAsBytesThatMakeWholeWords() {
    VkLists lists = new VkLists().pCode(new byte[] {1, 2, 0, 0});
    assertThat(lists.codeSize()).isEqualTo(4);
    assertThat(lists.pCode()).containsExactly(0x0201);
    refused("a multiple of 4 bytes", () -> lists.pCode(new byte[5]));
  }

  @Test
  void aListIsCopiedButAStructArrayIsNot() {
    VkSpot spot = spot(1, 2);
    StructArray<VkSpot> array = VkSpot.array(2);
    VkLists copied = new VkLists().pSpots(spot);
    VkLists shared = new VkLists().pSpots(array);
    spot.x(7);
    array.get(1).x(7);
    assertThat(copied.pSpots()).map(VkSpot::x).containsExactly(1);
    assertThat(behind(shared.segment(), 32).asSlice(0, 16).toArray(JAVA_INT))
        .containsExactly(0, 0, 7, 0);
  }

  @Test
  void aStructKeepsAliveWhatItPointsTo() {
    VkSpot spot = spot(1, 2);
    WeakReference<MemorySegment.Scope> life = new WeakReference<>(spot.segment().scope());
    VkPointers pointers = new VkPointers().pSpot(spot);
    spot = null;
    System.gc();
    assertThat(life.get()).isNotNull();
    assertThat(pointers.pSpot().y()).isEqualTo(2);
  }

  @Test
  void eachSTypeIsFilledInAndTheRestIsZero() {
    MemorySegment dirty = arena.allocate(48, 8).fill((byte) -1);
    assertThat(VkThingInfo.array(2, (size, alignment) -> dirty).segment().toArray(JAVA_LONG))
        .containsExactly(11, 0, 0, 11, 0, 0);
    assertThat(new VkNestInfoACME(arena).segment().toArray(JAVA_LONG))
        .containsExactly(1000002000, 0, 1000001001, 0, 0);
  }

  @Test
  void aChainLinksEachStructAndThenItsOwnChain() {
    VkNestInfoACME first = new VkNestInfoACME();
    VkNestInfoACME last = new VkNestInfoACME();
    VkMoodInfo mood = new VkMoodInfo().pNext(first);
    VkThingInfo head = new VkThingInfo().pNext(mood, last);
    assertThat(List.of(head.segment(), mood.segment(), first.segment(), last.segment()))
        .map(link -> ofAddress(link.get(JAVA_LONG, 8)))
        .containsExactly(mood.segment(), first.segment(), last.segment(), NULL);
    assertThat(head.pNext()).isEqualTo(mood.segment());
    refused("stands twice", () -> head.pNext(mood, first));
  }

  @Test
  void aViewNeedsMemoryEnough() {
    refused("cannot be at NULL", () -> VkSpot.at(NULL));
    refused("needs 8 bytes", () -> VkSpot.at(arena.allocate(4, 4)));
    refused("native memory", () -> VkSpot.at(MemorySegment.ofArray(new int[2])));
  }

  @Test
  void anArrayFindsItsElements() {
    StructArray<VkSpot> spots = VkSpot.array(2);

    assertThat(spots.indexOf(spots.get(1))).isOne();
    assertThat(spots).doesNotContain(new VkSpot()).hasSameHashCodeAs(spots.subList(0, 2));
  }

  @Test
  void anAliasIsItsStruct() {
    assertThat(new VkValues().spot(new VkSpotACME(arena).y(3)).segment().get(JAVA_INT, 60))
        .isEqualTo(3);
  }

  @Test
  void aCallbackInAMemberGetsHandlesStructsAndStrings() {
    List<String> heard = new ArrayList<>();
    VkPointers pointers =
        new VkPointers()
            .pfnReport(
                (thing, spot, text, weight) -> {
                  heard.add(
                      thing.handle()
                          + " "
                          + (spot == null ? null : spot.y())
                          + " "
                          + text
                          + " "
                          + weight);
                  return spot != null;
                });
    long report = pointers.segment().get(JAVA_LONG, 56);
    assertThat(
            FakeDriver.call(
                report,
                JAVA_INT,
                7L,
                arena.allocateFrom(JAVA_INT, 1, 2),
                arena.allocateFrom("hi"),
                0.5f))
        .isEqualTo(1);
    assertThat(FakeDriver.call(report, JAVA_INT, 0L, NULL, NULL, 0f)).isEqualTo(0);
    assertThat(heard).containsExactly("7 2 hi 0.5", "0 null null 0.0");
  }

  @Test
  void aCallbackReturnsAPointerOrNullIfItThrows() {
    long take =
        PFN_vkTake.allocate((user, size) -> ofAddress(user.address() / size), arena).address();
    List<Throwable> uncaught = new ArrayList<>();
    Thread thread = Thread.currentThread();
    Thread.UncaughtExceptionHandler usual = thread.getUncaughtExceptionHandler();
    thread.setUncaughtExceptionHandler((where, thrown) -> uncaught.add(thrown));
    try {
      assertThat(FakeDriver.call(take, JAVA_LONG, 1L << 40, 2L)).isEqualTo(1L << 39);
      assertThat(FakeDriver.call(take, JAVA_LONG, 1L, 0L)).isEqualTo(0L);
    } finally {
      thread.setUncaughtExceptionHandler(usual);
    }
    assertThat(uncaught).singleElement().isInstanceOf(ArithmeticException.class);
  }

  @Test
  void valuesHaveNames() {
    assertThat(VkMood.name(VK_MOOD_WILD_ACME)).isEqualTo("VK_MOOD_WILD");
    assertThat(VkMood.name(-7)).isEqualTo("-7");
    assertThat(VkUseFlagBits.name(0)).isEqualTo("VK_USE_NONE");
    assertThat(VkUseFlagBits.name(0x80000005)).isEqualTo("VK_USE_READ_BIT | 0x4 | VK_USE_TOP_BIT");
    assertThat(VkWideFlagBits.name(Long.MIN_VALUE | 2))
        .isEqualTo("VK_WIDE_LOW_BIT | VK_WIDE_TOP_BIT");
    assertThat(Versions.text(VK_API_VERSION_1_1)).isEqualTo("1.1.0");
  }

  private MemorySegment values() {
    MemorySegment bytes = arena.allocate(72, 8);
    bytes.set(JAVA_BYTE, 0, (byte) 200);
    bytes.set(JAVA_SHORT, 2, (short) -2);
    bytes.set(JAVA_INT, 4, 1);
    bytes.set(JAVA_FLOAT, 8, 0.5f);
    bytes.set(JAVA_DOUBLE, 16, 0.25);
    bytes.set(JAVA_INT, 24, 1);
    bytes.set(JAVA_LONG, 32, Long.MIN_VALUE);
    bytes.set(JAVA_LONG, 40, 1L << 40);
    bytes.set(JAVA_LONG, 48, 0x77);
    bytes.set(JAVA_INT, 56, 3);
    bytes.set(JAVA_INT, 60, 4);
    bytes.set(JAVA_INT, 64, 0x12ABCDEF);
    bytes.set(JAVA_INT, 68, 9);
    return bytes;
  }

  private static long[] offsets(GroupLayout layout, String members) {
    return Stream.of(members.split(" "))
        .mapToLong(name -> layout.byteOffset(MemoryLayout.PathElement.groupElement(name)))
        .toArray();
  }
}
