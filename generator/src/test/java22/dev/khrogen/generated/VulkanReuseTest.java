package dev.khrogen.generated;

import static dev.khrogen.generated.FakeDevice.DEVICE;
import static dev.khrogen.generated.FakeDevice.refused;
import static dev.khrogen.generated.FakeDevice.spot;
import static dev.khrogen.generated.FakeDriver.behind;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static java.lang.foreign.ValueLayout.JAVA_SHORT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.khrogen.vk.DeviceCommands;
import dev.khrogen.vk.Struct;
import dev.khrogen.vk.StructArray;
import dev.khrogen.vk.VkBatch;
import dev.khrogen.vk.VkLists;
import dev.khrogen.vk.VkSlot;
import dev.khrogen.vk.VkSpot;
import dev.khrogen.vk.VkThing;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SegmentAllocator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/**
 * A struct that is built in the usual way is sent without a check, and a list of one shares its
 * bytes. Neither shows, however the structs are changed and used again.
 */
class VulkanReuseTest {
  private static final String REFUSED = "refused";

  @AutoClose private final FakeDriver driver = new FakeDriver();
  private final DeviceCommands vk = FakeDevice.on(driver);
  private final List<String> seen = new ArrayList<>();

  VulkanReuseTest() {
    driver
        .on("void vkSend(void* device, memory batch)")
        .quietly()
        .does(call -> seen.add(batch(call.memory("batch"))));
    driver
        .on("void vkBind(void* device, memory slot)")
        .quietly()
        .does(call -> seen.add(slot(call.memory("slot"))));
  }

  /** Where a struct lies. All but the first two are always checked, and share nothing. */
  private enum Home {
    HEAP,
    ARENA,
    ARRAY,
    SEGMENT
  }

  @Test
  void aListOfOneKeepsWhatItsStructHadAndTheOtherWayRound() {
    VkSpot spot = spot(1, 2);
    VkSlot first = new VkSlot().pSpots(spot);
    VkSlot second = new VkSlot().pSpots(spot);
    VkSlot third = new VkSlot().pSpots(spot);

    second.pSpots().get(0).x(3);
    spot.y(4);
    VkSlot fourth = new VkSlot().pSpots(spot);
    spot.segment().set(JAVA_INT, 0, 5);
    List.of(first, second, third, fourth).forEach(slot -> vk.bind(DEVICE, slot));

    assertThat(seen)
        .containsExactly("1 null [1, 2]", "1 null [3, 2]", "1 null [1, 2]", "1 null [1, 4]");
    assertThat(List.of(spot.x(), spot.y())).containsExactly(5, 4);
  }

  @Test
  void aCopyKeepsItsPointersWhenTheOriginalGetsOthers() {
    VkLists lists = new VkLists().ppNames("a", "b");
    VkBatch batch = new VkBatch().pLists(lists);

    lists.ppNames("c");
    send(batch);
    send(batch.pLists(lists));
    lists.nameCount(2);
    send(batch);

    assertThat(seen)
        .containsExactly(
            "[[a, b] []] null 0 null null",
            "[[c] []] null 0 null null",
            "[[c] []] null 0 null null");
    batch.pLists().get(0).nameCount(2);
    refused("VkLists.ppNames has 1 element, but nameCount is 2", () -> send(batch));
  }

  @Test
  void aCountOfTheUsersIsCheckedUnlessItsArrayMatches() {
    VkThing thing = new VkThing(7);

    vk.bind(DEVICE, new VkSlot().count(1).pThings(thing));
    vk.bind(DEVICE, new VkSlot().pThings(thing).count(1));
    vk.bind(DEVICE, new VkSlot().count(1).pThings(thing).pThings(List.of()));
    vk.bind(DEVICE, new VkSlot().count(1).pThings(thing).pThings(thing, thing).pThings(List.of()));

    assertThat(seen).containsExactly("1 [7] null", "1 [7] null", "1 null null", "0 null null");
    refused(
        "pThings has 1 element",
        () -> vk.bind(DEVICE, new VkSlot().pThings(thing).count(2).pSpots(spot(1, 2), spot(3, 4))));
    refused(
        "pThings has 1 element",
        () -> vk.bind(DEVICE, new VkSlot().count(1).pThings(thing).count(2)));
    refused(
        "pThings has 1 element",
        () -> vk.bind(DEVICE, new VkSlot().pThings(thing).count(0).pSpots(spot(1, 2), spot(3, 4))));
    refused("pLists is missing", () -> send(new VkBatch().listCount(1).pOne(new VkLists())));
  }

  @Test
  void aCountThatCameWithForeignBytesIsChecked() {
    MemorySegment bytes = driver.arena.allocate(VkLists.LAYOUT);
    bytes.set(JAVA_INT, 40, 3);

    refused("ppNames is missing", () -> send(new VkBatch().pLists(VkLists.at(bytes))));
  }

  @Test
  void threadsThatLookIntoOneListFindTheSameStruct() throws Exception {
    try (ExecutorService threads = Executors.newFixedThreadPool(4)) {
      for (int round = 0; round < 200; round++) {
        VkSlot slot = new VkSlot().pSpots(spot(round, 0));
        Callable<VkSpot> look = () -> slot.pSpots().get(0);
        for (Future<VkSpot> found : threads.invokeAll(Collections.nCopies(4, look))) {
          assertThat(found.get()).isEqualTo(slot.pSpots().get(0)).returns(round, VkSpot::x);
        }
      }
    }
  }

  @Test
  void aCountOfTheUsersGoesWithTheStructThatItWasIn() {
    VkBatch batch = new VkBatch();
    batch.slot().count(4);

    batch.slot(new VkSlot()).slot().pSpots(spot(1, 2)).pSpots(driver.arena.allocate(32, 8));

    assertThat(batch.slot().count()).isEqualTo(4);
  }

  @Test
  void threadsFillDifferentElementsOfAMembersArray() throws Exception {
    List<VkBatch> batches =
        Stream.generate(() -> new VkBatch().pLists(new VkLists(), new VkLists()))
            .limit(20_000)
            .toList();

    CyclicBarrier together = new CyclicBarrier(2);
    IntFunction<Callable<Object>> filler =
        own ->
            () -> {
              for (int i = 0; i < batches.size(); i++) {
                if (i % 50 == 0) {
                  together.await(10, TimeUnit.SECONDS);
                }
                batches.get(i).pLists().get(own).nameCount(1).ppNames("n" + own);
              }
              return own;
            };

    try (ExecutorService threads = Executors.newFixedThreadPool(2)) {
      for (Future<Object> job : threads.invokeAll(List.of(filler.apply(0), filler.apply(1)))) {
        job.get();
      }
    }

    assertThat(batches)
        .flatMap(VkBatch::pLists)
        .flatMap(VkLists::ppNames)
        .hasSize(2 * batches.size());
  }

  @Test
  void theDriverGetsTheSameWhereverTheStructsLie() {
    int refusals = 0;
    int calls = 0;
    for (int seed = 0; seed < 600; seed++) {
      List<String> checked = play(seed, Home.ARRAY);
      for (Home home : List.of(Home.HEAP, Home.ARENA, Home.SEGMENT)) {
        assertThat(play(seed, home)).as("seed %d, %s", seed, home).isEqualTo(checked);
      }
      refusals += Collections.frequency(checked, REFUSED);
      calls += checked.size();
    }
    assertThat(refusals).isBetween(calls / 20, calls / 2);
  }

  /** Uses some structs at random, and returns what the driver has seen and what was refused. */
  private List<String> play(int seed, Home home) {
    Random random = new Random(seed);
    VkSpot spot = make(home, VkSpot::new, VkSpot::new, VkSpot::array);
    VkSlot slot = make(home, VkSlot::new, VkSlot::new, VkSlot::array);
    VkLists lists = make(home, VkLists::new, VkLists::new, VkLists::array);
    VkBatch batch = make(home, VkBatch::new, VkBatch::new, VkBatch::array);
    List<Runnable> steps =
        List.of(
            () -> spot.x(random.nextInt(9)),
            () -> slot.count(random.nextInt(3)),
            () -> slot.pSpots(some(random, spot)),
            () -> slot.pThings(some(random, new VkThing(random.nextInt(9)))),
            () -> slot.pSpots().forEach(one -> one.y(random.nextInt(9))),
            () -> lists.nameCount(random.nextInt(3)),
            () -> lists.ppNames(some(random, "n" + random.nextInt(9))),
            () -> lists.pSpots(some(random, spot)),
            () -> batch.listCount(random.nextInt(3)),
            () -> batch.pLists(some(random, lists)),
            () -> batch.pLists().forEach(one -> one.ppNames(some(random, "inner"))),
            () -> batch.pLists().forEach(one -> one.nameCount(random.nextInt(3))),
            () -> batch.pOne(random.nextInt(4) == 0 ? null : lists),
            () -> batch.slot(slot),
            () -> batch.slot().count(random.nextInt(3)),
            () -> List.of(spot, slot, lists, batch).get(random.nextInt(4)).segment());
    // Few kinds of step make the runs in which a struct stays unchecked for long.
    List<Runnable> chosen =
        random.ints(3 + seed % 6, 0, steps.size()).mapToObj(steps::get).toList();
    seen.clear();
    for (int i = 0; i < 12; i++) {
      chosen.get(random.nextInt(chosen.size())).run();
      attempt(() -> vk.bind(DEVICE, slot));
      attempt(() -> send(batch));
    }
    return List.copyOf(seen);
  }

  private <T extends Struct> T make(
      Home home,
      Supplier<T> heap,
      Function<SegmentAllocator, T> arena,
      IntFunction<StructArray<T>> array) {
    T struct =
        switch (home) {
          case HEAP, SEGMENT -> heap.get();
          case ARENA -> arena.apply(driver.arena);
          case ARRAY -> array.apply(2).get(1);
        };
    if (home == Home.SEGMENT) {
      struct.segment();
    }
    return struct;
  }

  private static <T> List<T> some(Random random, T element) {
    return Collections.nCopies(new int[] {0, 1, 1, 1, 2}[random.nextInt(5)], element);
  }

  private void attempt(Runnable command) {
    try {
      command.run();
    } catch (IllegalArgumentException refusal) {
      // Of two faults, either may be named.
      seen.add(REFUSED);
    }
  }

  private void send(VkBatch batch) {
    vk.send(DEVICE, batch, null, null, null, null);
  }

  private static String batch(MemorySegment batch) {
    List<String> all =
        IntStream.range(0, batch.get(JAVA_INT, 0))
            .mapToObj(i -> lists(behind(batch, 8).asSlice(88L * i)))
            .toList();
    return all
        + " "
        + (batch.get(JAVA_LONG, 16) == 0 ? null : lists(behind(batch, 16)))
        + " "
        + slot(batch.asSlice(24));
  }

  private static String lists(MemorySegment lists) {
    List<String> names =
        IntStream.range(0, lists.get(JAVA_INT, 40))
            .mapToObj(i -> behind(behind(lists, 48), 8 * i).getString(0))
            .toList();
    int spots = lists.get(JAVA_SHORT, 24);
    return names + " " + (spots == 0 ? "[]" : spots(lists, 32, spots));
  }

  private static String slot(MemorySegment slot) {
    int count = slot.get(JAVA_INT, 0);
    String things =
        slot.get(JAVA_LONG, 8) == 0
            ? "null"
            : Arrays.toString(behind(slot, 8).asSlice(0, 8L * count).toArray(JAVA_LONG));
    return count
        + " "
        + things
        + " "
        + (slot.get(JAVA_LONG, 16) == 0 ? null : spots(slot, 16, count));
  }

  private static String spots(MemorySegment struct, int pointer, int count) {
    return Arrays.toString(behind(struct, pointer).asSlice(0, 8L * count).toArray(JAVA_INT));
  }
}
