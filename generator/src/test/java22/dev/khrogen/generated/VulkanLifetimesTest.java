package dev.khrogen.generated;

import static dev.khrogen.generated.FakeDevice.DEVICE;
import static dev.khrogen.generated.FakeDevice.collectGarbage;
import static dev.khrogen.generated.FakeDevice.refused;
import static dev.khrogen.generated.FakeDevice.spot;
import static dev.khrogen.generated.FakeDriver.behind;
import static dev.khrogen.vk.VulkanConstants.VK_NOT_READY;
import static dev.khrogen.vk.VulkanConstants.VK_OPERATION_DEFERRED_KHR;
import static java.lang.foreign.MemorySegment.NULL;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static java.nio.channels.FileChannel.MapMode.READ_WRITE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.khrogen.vk.DeviceCommands;
import dev.khrogen.vk.PFN_vkReport;
import dev.khrogen.vk.Struct;
import dev.khrogen.vk.StructArray;
import dev.khrogen.vk.VkBatch;
import dev.khrogen.vk.VkLists;
import dev.khrogen.vk.VkMoodInfo;
import dev.khrogen.vk.VkNestInfoACME;
import dev.khrogen.vk.VkOperation;
import dev.khrogen.vk.VkPipeline;
import dev.khrogen.vk.VkPointers;
import dev.khrogen.vk.VkSpot;
import dev.khrogen.vk.VkThingInfo;
import dev.khrogen.vk.VkValues;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SegmentAllocator;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a struct points to is there when the driver reads it, whoever else uses that struct. */
class VulkanLifetimesTest {
  private static final VkOperation OPERATION = new VkOperation(0x77);

  @AutoClose private final FakeDriver driver = new FakeDriver();
  private final DeviceCommands vk = FakeDevice.on(driver);

  @Test
  void whatAStructPointsToLivesAsLongAsItsSegment() {
    List<MemorySegment> segments =
        List.of(
            new VkLists(driver.arena).ppNames("kept").pSpots(spot(1, 2)).segment(),
            new VkLists().ppNames("kept").pSpots(spot(1, 2)).segment(),
            VkLists.array(2, driver.arena).get(1).ppNames("kept").pSpots(spot(1, 2)).segment(),
            VkLists.at(driver.arena.allocate(VkLists.LAYOUT))
                .ppNames("kept")
                .pSpots(spot(1, 2))
                .segment());

    collectGarbage();

    for (MemorySegment lists : segments) {
      assertThat(behind(behind(lists, 48), 0).getString(0)).isEqualTo("kept");
      assertThat(behind(lists, 32).get(JAVA_INT, 4)).isEqualTo(2);
    }
  }

  @Test
  void aSegmentAndItsStructSeeEachOthersChanges() {
    VkSpot spot = spot(1, 2);
    VkPointers pointers = new VkPointers().pSpot(spot);
    MemorySegment bytes = pointers.segment();

    spot.y(3);
    pointers.pName("later");
    bytes.set(JAVA_INT, 40, 9);

    assertThat(behind(bytes, 8).get(JAVA_INT, 4)).isEqualTo(3);
    assertThat(behind(bytes, 0).getString(0)).isEqualTo("later");
    assertThat(pointers.samples()).isEqualTo(9);
  }

  @Test
  void plainDataGoesStraightIntoAnAllocatorsMemory() {
    MemorySegment mapped = driver.arena.allocate(16, 4);

    VkSpot.array(2, SegmentAllocator.prefixAllocator(mapped)).get(1).x(5);

    assertThat(mapped.toArray(JAVA_INT)).containsExactly(0, 0, 5, 0);
  }

  @Test
  void plainDataOfAnySizeStartsAsZerosAndLeavesItsNeighboursAlone() {
    for (int count = 0; count < 7; count++) {
      MemorySegment block = driver.arena.allocate(64, 4).fill((byte) -1);
      int[] expected = new int[16];
      Arrays.fill(expected, -1);
      Arrays.fill(expected, 1, 1 + 2 * count, 0);

      VkSpot.array(count, SegmentAllocator.prefixAllocator(block.asSlice(4)));

      assertThat(block.toArray(JAVA_INT)).isEqualTo(expected);
    }
  }

  @Test
  void aSegmentIsTheRoomThatTheAllocatorGaveAtTheStart(@TempDir Path folder) throws IOException {
    try (FileChannel file = FileChannel.open(folder.resolve("file"), CREATE, READ, WRITE)) {
      for (MemorySegment block :
          List.of(driver.arena.allocate(48, 8), file.map(READ_WRITE, 0, 48, driver.arena))) {
        SegmentAllocator slices = SegmentAllocator.slicingAllocator(block);
        VkThingInfo first = new VkThingInfo(slices).count(1);
        VkThingInfo second = new VkThingInfo(slices).count(2);

        assertThat(List.of(second.segment(), first.segment()))
            .containsExactly(block.asSlice(24), block)
            .allMatch(
                one -> one.scope().equals(block.scope()) && one.isMapped() == block.isMapped());
        assertThat(block.toArray(JAVA_LONG)).containsExactly(11, 0, 1, 11, 0, 2);
      }
    }
  }

  @Test
  void anAllocatorThatGivesNoUsableMemoryIsRefusedAtOnce() {
    MemorySegment closed;
    try (Arena arena = Arena.ofConfined()) {
      closed = arena.allocate(24, 8);
    }
    for (Function<SegmentAllocator, Struct> make :
        List.<Function<SegmentAllocator, Struct>>of(VkSpot::new, VkThingInfo::new)) {
      refused("has 4", () -> make.apply((size, alignment) -> driver.arena.allocate(4)));
      refused("has 0", () -> make.apply((size, alignment) -> MemorySegment.NULL));
      refused(
          "native memory",
          () -> make.apply((size, alignment) -> MemorySegment.ofArray(new long[3])));
      refused(
          "read-only",
          () -> make.apply((size, alignment) -> driver.arena.allocate(size).asReadOnly()));
      assertThatIllegalStateException()
          .isThrownBy(() -> make.apply((size, alignment) -> closed))
          .withMessage("the arena of this struct is already closed");
    }
  }

  @Test
  void onlyTheThreadOfAConfinedArenaGetsASegment() {
    try (Arena arena = Arena.ofConfined()) {
      VkThingInfo info = new VkThingInfo(arena).count(3);

      assertThatThrownBy(
              CompletableFuture.supplyAsync(info::segment, work -> new Thread(work).start())::join)
          .cause()
          .isInstanceOf(WrongThreadException.class)
          .hasMessage("the arena of this struct belongs to another thread");
      assertThat(info.segment().get(JAVA_INT, 16)).isEqualTo(3);
    }
  }

  @Test
  void theMemoryOfAClosedArenaIsRefused() {
    driver.on("void vkSend()");
    VkLists own;
    VkLists sliced;
    VkLists pointing = new VkLists();
    try (Arena arena = Arena.ofConfined()) {
      own = new VkLists(arena);
      sliced = new VkLists(SegmentAllocator.slicingAllocator(arena.allocate(VkLists.LAYOUT)));
      pointing.pData(arena.allocate(4));
    }

    assertThatIllegalStateException().isThrownBy(() -> own.nameCount(1));
    assertThatIllegalStateException().isThrownBy(() -> own.dataSize(1));
    for (VkLists lists : List.of(own, sliced)) {
      assertThatIllegalStateException().isThrownBy(lists::count);
      assertThatIllegalStateException().isThrownBy(lists::segment);
      assertThatIllegalStateException().isThrownBy(() -> lists.ppNames("late"));
      assertThatIllegalStateException().isThrownBy(() -> new VkBatch().pLists(lists));
    }
    for (VkLists lists : List.of(own, sliced, pointing)) {
      assertThatIllegalStateException()
          .isThrownBy(() -> vk.send(DEVICE, new VkBatch().pOne(lists), null, null, null, null))
          .withMessageContaining("closed");
    }
  }

  /** One of the threads asks for the segment meanwhile, which moves the bytes. */
  @Test
  void threadsFillDifferentElementsOfOneArray() throws Exception {
    try (ExecutorService threads = Executors.newFixedThreadPool(4)) {
      for (int round = 0; round < 30; round++) {
        StructArray<VkPointers> array = VkPointers.array(400);
        List<Callable<Object>> jobs =
            IntStream.range(0, 4)
                .mapToObj(first -> Executors.callable(() -> fill(array, first)))
                .toList();
        for (Future<Object> job : threads.invokeAll(jobs)) {
          job.get();
        }

        MemorySegment bytes = array.segment();
        for (int i = 0; i < array.size(); i++) {
          assertThat(behind(bytes, 64L * i).getString(0) + " " + array.get(i).samples())
              .isEqualTo("name" + i + " " + i);
        }
      }
    }
  }

  @Test
  void eachHeadSendsTheChainThatItWasGiven() {
    List<List<Integer>> chains = chainsOfSubmit();
    VkMoodInfo mood = new VkMoodInfo();
    VkNestInfoACME nest = new VkNestInfoACME();
    VkThingInfo both = new VkThingInfo().pNext(mood, nest);
    VkThingInfo one = new VkThingInfo().pNext(mood);

    vk.submit(DEVICE, List.of(both, one));
    both.segment();
    vk.submit(DEVICE, List.of(one, both));
    mood.pNext(new VkNestInfoACME());
    vk.submit(DEVICE, List.of(both, one.pNext(new VkMoodInfo[0])));

    assertThat(chains).map(List::size).containsExactly(3, 2, 2, 3, 4, 1);
    assertThat(chains.get(4)).containsExactly(11, 1000001001, 1000002000, 1000002000);
    assertThat(both.chained(VkMoodInfo.class)).containsSame(mood);
    assertThat(one.chained(VkMoodInfo.class)).isEmpty();
  }

  @Test
  void aLinkOfAnUnknownTypeIsGivenAsASegment() {
    List<List<Integer>> chains = chainsOfSubmit();
    MemorySegment foreign = driver.arena.allocateFrom(JAVA_LONG, 99, 0);

    vk.submit(
        DEVICE,
        List.of(
            new VkThingInfo().pNext(foreign),
            new VkThingInfo().pNext(new VkMoodInfo().pNext(foreign), new VkNestInfoACME())));

    assertThat(chains).containsExactly(List.of(11, 99), List.of(11, 1000001001, 1000002000, 99));
    refused("needs 16 bytes", () -> new VkThingInfo().pNext(foreign.asSlice(0, 8)));
  }

  @Test
  void aDeferredCommandKeepsItsArgumentsAndResultsUntilItIsDone() {
    long[] kept = new long[2];
    driver
        .on(
            "int vkCreatePipelines(void* device, void* operation, int count, memory infos, memory"
                + " out)")
        .does(call -> Arrays.setAll(kept, i -> call.get(i == 0 ? "infos" : "out")))
        .returns(VK_OPERATION_DEFERRED_KHR);
    driver.on("void vkSubmit()");
    driver.on("int vkGetDeferredOperationResultKHR()").returns(VK_NOT_READY);
    driver.on("void vkDestroyDeferredOperationKHR()");
    driver
        .on("int vkDeferredOperationJoinKHR()")
        .does(
            call ->
                FakeDriver.at(kept[1])
                    .set(JAVA_LONG, 0, behind(FakeDriver.at(kept[0]), 0).getString(0).length()));

    List<VkPipeline> pipelines =
        vk.createPipelines(DEVICE, OPERATION, List.of(new VkPointers().pName("seven.."))).value();
    vk.submit(DEVICE, VkThingInfo.array(50));
    assertThat(vk.getDeferredOperationResultKHR(DEVICE, OPERATION)).isEqualTo(VK_NOT_READY);
    collectGarbage();
    assertThat(pipelines).containsExactly(VkPipeline.NULL);
    vk.deferredOperationJoinKHR(DEVICE, OPERATION);
    vk.destroyDeferredOperationKHR(DEVICE, OPERATION);
    collectGarbage();

    assertThat(pipelines).containsExactly(new VkPipeline(7));
  }

  @Test
  void whatACallbackKeepsThrowsAfterwards() {
    List<VkSpot> kept = new ArrayList<>();
    long report =
        PFN_vkReport.allocate((thing, spot, text, weight) -> kept.add(spot), driver.arena)
            .address();

    FakeDriver.call(report, JAVA_INT, 0L, driver.arena.allocateFrom(JAVA_INT, 1, 2), NULL, 0f);

    assertThatIllegalStateException()
        .isThrownBy(() -> kept.getFirst().x())
        .withMessageContaining("a struct that a callback got is gone");
    assertThatIllegalStateException().isThrownBy(() -> new VkValues().spot(kept.getFirst()));
  }

  @Test
  void aCallFromACallbackLeavesTheOuterCallsArgumentsAlone() {
    driver
        .on("long vkGetSize(void* device, memory pSpot)")
        .answers(
            call -> {
              int x = call.memory("pSpot").get(JAVA_INT, 0);
              long inner = x < 3 ? vk.getSize(DEVICE, spot(x + 1, 0)) : 0;
              return inner * 10 + call.memory("pSpot").get(JAVA_INT, 0);
            });

    assertThat(vk.getSize(DEVICE, spot(1, 0))).isEqualTo(321);
  }

  @Test
  void argumentsMayBeLargerThanTheScratchMemory() {
    driver
        .on("void vkSubmit(void* device, int count, memory infos)")
        .does(
            call ->
                assertThat(call.memory("infos").get(JAVA_INT, 24 * (call.get("count") - 1) + 16))
                    .isEqualTo(5));

    for (int count : new int[] {100_000, 1, 400}) {
      vk.submit(
          DEVICE, Collections.nCopies(count, new VkThingInfo().count(5).pNext(new VkMoodInfo())));
    }

    assertThat(driver.calls()).hasSize(3);
  }

  /** The threads call one after the other, and all stay alive. */
  @Test
  void virtualThreadsShareTheirScratchMemory() throws InterruptedException {
    Set<Long> places = ConcurrentHashMap.newKeySet();
    driver
        .on("long vkGetSize(void* device, memory pSpot)")
        .quietly()
        .does(call -> places.add(call.get("pSpot")));
    vk.getSize(DEVICE, null);
    CompletableFuture<Void> end = new CompletableFuture<>();
    Semaphore called = new Semaphore(0);

    for (int i = 0; i < 1000; i++) {
      Thread.startVirtualThread(
          () -> {
            try {
              vk.getSize(DEVICE, spot(1, 2));
            } finally {
              called.release();
            }
            end.join();
          });
      called.acquire();
    }
    end.complete(null);

    assertThat(places).hasSizeBetween(2, 100);
  }

  private static void fill(StructArray<VkPointers> array, int first) {
    for (int i = first; i < array.size(); i += 4) {
      array.get(i).pName("name" + i).samples(i);
      if (i == 200) {
        array.segment();
      }
    }
  }

  private List<List<Integer>> chainsOfSubmit() {
    List<List<Integer>> chains = new ArrayList<>();
    driver
        .on("void vkSubmit(void* device, int count, memory infos)")
        .does(
            call -> {
              for (int i = 0; i < call.get("count"); i++) {
                chains.add(
                    LongStream.iterate(
                            call.get("infos") + 24L * i,
                            link -> link != 0,
                            link -> FakeDriver.at(link).get(JAVA_LONG, 8))
                        .mapToObj(link -> FakeDriver.at(link).get(JAVA_INT, 0))
                        .toList());
              }
            });
    return chains;
  }
}
