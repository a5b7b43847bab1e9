package dev.khrogen.generated;

import static dev.khrogen.generated.FakeDevice.DEVICE;
import static dev.khrogen.generated.FakeDevice.refused;
import static java.lang.foreign.MemorySegment.ofAddress;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.khrogen.vk.DeviceCommands;
import dev.khrogen.vk.Flags;
import dev.khrogen.vk.VkFormat;
import dev.khrogen.vk.VkMood;
import dev.khrogen.vk.VkMoodInfo;
import dev.khrogen.vk.VkPointers;
import dev.khrogen.vk.VkResult;
import dev.khrogen.vk.VkThingInfo;
import dev.khrogen.vk.VkTyped;
import dev.khrogen.vk.VkUseFlagBits;
import dev.khrogen.vk.VkValues;
import dev.khrogen.vk.VkWideFlagBits;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Enums stand for the numbers that the made-up vk.xml gives them. */
class VulkanEnumsTest {
  @AutoClose private final FakeDriver driver = new FakeDriver();

  @Test
  void constantsLoseThePrefixOfTheirTypeAndBit() {
    assertThat(VkUseFlagBits.values())
        .extracting(Enum::name)
        .containsExactlyInAnyOrder("NONE", "READ", "TOP", "SOME", "NEST_ACME");
    assertThat(VkFormat._2_TONES.value()).isOne();
    assertThat(VkWideFlagBits.TOP.value()).isEqualTo(Long.MIN_VALUE);
    assertThat(VkResult.ERROR_TIRED.value()).isEqualTo(-1);
    assertThat(VkMood.WILD_ACME).isSameAs(VkMood.WILD);
  }

  @Test
  void aNumberFindsItsConstant() {
    assertThat(VkResult.of(-1)).contains(VkResult.ERROR_TIRED);
    assertThat(VkUseFlagBits.of(1 << 31)).contains(VkUseFlagBits.TOP);
    assertThat(VkMood.of(7)).isEmpty();
    assertThat(VkUseFlagBits.TOP.or(VkUseFlagBits.READ).in(0x80000003)).isTrue();
    assertThat(VkUseFlagBits.SOME.in(1)).isFalse();
  }

  @Test
  void settersTakeThem() {
    VkTyped typed =
        new VkTyped()
            .format(VkFormat.SPLIT)
            .use(VkUseFlagBits.READ, VkUseFlagBits.TOP)
            .pMoods(VkMood.WILD, VkMood.CALM)
            .pWides(List.of(VkWideFlagBits.LOW.or(VkWideFlagBits.TOP), Flags.none()));

    assertThat(List.of(typed.format(), typed.use(), typed.count()))
        .containsExactly(3, 0x80000001, 2);
    assertThat(typed.pMoods()).containsExactly(1, 0);
    assertThat(typed.pWides()).containsExactly(Long.MIN_VALUE | 2, 0);
    assertThat(new VkValues().high(VkUseFlagBits.SOME).high()).isEqualTo(3);
  }

  @Test
  void commandsTakeThem() {
    driver.on("void vkSetMoods(void* device, int mood, int count, int uses[count], long wide)");
    DeviceCommands vk = FakeDevice.on(driver);

    vk.setMoods(
        DEVICE, VkMood.WILD, List.of(VkUseFlagBits.TOP), VkWideFlagBits.LOW, VkWideFlagBits.TOP);
    vk.setMoods(DEVICE, VkMood.CALM, null, Flags.none());

    assertThat(driver.calls())
        .containsExactly(
            "vkSetMoods(0x30, 1, 1, [-2147483648], -9223372036854775806)",
            "vkSetMoods(0x30, 0, 0, NULL, 0)");
  }

  @Test
  void aFormatKnowsItsLayout() {
    VkFormat packed = VkFormat.PACKED_5x4_BLOCK;

    assertThat(
            List.of(
                packed.blockSize(), packed.blockWidth(), packed.blockHeight(), packed.blockDepth()))
        .containsExactly(16, 5, 4, 1);
    assertThat(packed.compression()).contains("ACME LDR");
    assertThat(packed.byteLength(6, 4, 3)).isEqualTo(2 * 3 * 16);
    assertThat(VkFormat._2_TONES.compression()).isEmpty();
    assertThat(VkFormat._2_TONES.byteLength(1 << 16, 1 << 16, 1)).isEqualTo(3L << 32);
    assertThat(VkFormat._2_TONES.components())
        .containsExactly(
            new VkFormat.Component("R", 16, "SFLOAT", 0),
            new VkFormat.Component("A", 8, "UNORM", 0));
    assertThat(VkFormat.SPLIT.planes())
        .last()
        .isEqualTo(new VkFormat.Plane(2, 1, VkFormat._2_TONES));
    refused("cannot be -1 x 1 x 1", () -> packed.byteLength(-1, 1, 1));
    for (VkFormat sizeless : List.of(VkFormat.SPLIT, VkFormat.UNDEFINED)) {
      assertThatExceptionOfType(UnsupportedOperationException.class)
          .isThrownBy(() -> sizeless.byteLength(1, 1, 1));
    }
  }

  @Test
  void aStructShowsItsMembersAndFollowsNoBareAddress() {
    assertThat(new VkThingInfo().count(2).pNext(new VkMoodInfo().mood(VkMood.WILD)))
        .hasToString(
            "VkThingInfo[sType=VK_STRUCTURE_TYPE_THING_INFO,"
                + " pNext=[VkMoodInfo[sType=VK_STRUCTURE_TYPE_MOOD_INFO, pNext=NULL,"
                + " mood=VK_MOOD_WILD]], count=2]");
    assertThat(new VkTyped().use(5).pMoods(1, 9).pVersion(new byte[12]))
        .hasToString(
            "VkTyped[format=VK_FORMAT_UNDEFINED, use=VK_USE_READ_BIT | 0x4, count=2,"
                + " pMoods=[VK_MOOD_WILD, 9], pWides=NULL, pVersion=12 bytes]");
    assertThat(new VkPointers().pName("a").pSpot(ofAddress(8)).toString())
        .startsWith("VkPointers[pName=\"a\", pSpot=0x8, ");
  }
}
