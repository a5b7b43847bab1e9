package dev.khrogen.generated;

import static dev.khrogen.cl.OpenCLConstants.CL_OUT_OF_TOYS;
import static dev.khrogen.generated.FakeDevice.collectGarbage;
import static dev.khrogen.generated.FakeDevice.refused;
import static dev.khrogen.generated.FakeDriver.at;
import static dev.khrogen.generated.FakePlatform.CONTEXT;
import static dev.khrogen.generated.FakePlatform.EVENTS;
import static dev.khrogen.generated.FakePlatform.QUEUE;
import static java.lang.foreign.MemorySegment.NULL;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.khrogen.cl.OpenCL;
import dev.khrogen.cl.clSetEventCallback_notify;
import dev.khrogen.cl.cl_event;
import dev.khrogen.cl.cl_mem_flags;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Lets a driver use memory and callbacks after the call that brought them. */
class OpenClLifetimesTest {
  private static final long EVENT = 0x50;

  private final FakeDriver driver = new FakeDriver();
  private final OpenCL cl = FakePlatform.on(driver);
  private final List<Runnable> callbacks = new ArrayList<>();
  private final FakeDriver.FakeFunction setCallback;
  private long pointer;

  OpenClLifetimesTest() {
    for (String way : List.of("Read", "Write")) {
      driver
          .on(
              "int clEnqueue"
                  + way
                  + "Buffer(void* queue, int blocking, long size, memory ptr"
                  + EVENTS)
          .quietly()
          .does(
              call -> {
                pointer = call.get("ptr");
                if (call.get("event") != 0) {
                  call.write("event", new long[] {EVENT});
                }
              });
    }
    setCallback =
        driver
            .on("int clSetEventCallback(void* event, int when, memory notify, memory data)")
            .quietly()
            .does(
                call ->
                    callbacks.add(
                        () ->
                            FakeDriver.call(
                                call.get("notify"), null, call.get("event"), 0, call.get("data"))));
    driver.on("int clRetainEvent(void* event)");
    driver.on("int clReleaseEvent(void* event)");
    driver.on("int clWaitForEvents(int n, void* events[n])");
  }

  @AfterEach
  void close() {
    finish();
    driver.close();
  }

  private void finish() {
    callbacks.forEach(Runnable::run);
    callbacks.clear();
  }

  @Test
  void aWriteThatDoesNotBlockHasACopyUntilItsEventIsComplete() {
    int[] data = {1, 2, 3};
    cl.enqueueWriteBuffer(QUEUE, false, data);
    data[2] = 0;
    long first = pointer;
    cl.enqueueWriteBuffer(QUEUE, true, data);
    collectGarbage();
    assertThat(at(first).get(JAVA_INT, 8)).isEqualTo(3);
    assertThat(driver.calls()).isEmpty();
    finish();
    assertThat(driver.calls()).containsExactly("clReleaseEvent(0x50)");
  }

  @Test
  void confinedMemoryIsCopiedUnlessAReadHasYetToFillIt() {
    try (Arena arena = Arena.ofConfined()) {
      MemorySegment stage = arena.allocate(16);
      cl.enqueueReadBuffer(QUEUE, false, stage.asSlice(8));
      cl.enqueueWriteBuffer(QUEUE, false, stage.asSlice(0, 8));
      assertThat(pointer).isNotEqualTo(stage.address());
      cl.enqueueWriteBuffer(QUEUE, false, stage);
      assertThat(pointer).isEqualTo(stage.address());
      finish();
    }
  }

  @Test
  void theCallersEventIsStillTheCallersToRelease() {
    assertThat(cl.enqueueWriteBufferWithEvent(QUEUE, false, new int[1]).handle()).isEqualTo(EVENT);
    finish();
    assertThat(driver.calls()).containsExactly("clRetainEvent(0x50)", "clReleaseEvent(0x50)");
  }

  @Test
  void memoryThatIsDroppedLastsInTheFormOfCToo() {
    cl.clEnqueueWriteBuffer(
        QUEUE, false, 4, Arena.ofAuto().allocateFrom(JAVA_INT, 42), 0, NULL, NULL);
    collectGarbage();
    assertThat(at(pointer).get(JAVA_INT, 0)).isEqualTo(42);
  }

  @Test
  void anArenaWaitsForAReadThatIsNotDone() {
    try (Arena arena = Arena.ofShared()) {
      cl.enqueueReadBuffer(QUEUE, false, arena.allocate(8));
      finish();
    }
    assertThat(driver.calls()).containsExactly("clReleaseEvent(0x50)");
    try (Arena arena = Arena.ofShared()) {
      cl.enqueueReadBuffer(QUEUE, false, arena.allocate(8));
    }
    assertThat(driver.calls()).contains("clWaitForEvents(1, [0x50])");
  }

  @Test
  void aDriverThatTakesNoCallbackIsWaitedFor() {
    setCallback.returns(CL_OUT_OF_TOYS);
    cl.enqueueWriteBuffer(QUEUE, false, new int[1]);
    assertThat(driver.calls())
        .containsExactly("clWaitForEvents(1, [0x50])", "clReleaseEvent(0x50)");
  }

  @Test
  void memoryThatCannotLastIsRefused() {
    driver.on(
        "void* clCreateBuffer(void* context, long flags, long size, memory ptr, memory code)");
    refused("uses ptr after the call", () -> cl.enqueueReadBuffer(QUEUE, false, new int[1]));
    refused(
        "uses host_ptr after the call",
        () -> cl.createBuffer(CONTEXT, cl_mem_flags.USE_HOST_PTR, new int[1]));
    Arena closed = Arena.ofShared();
    MemorySegment gone = closed.allocate(8);
    closed.close();
    assertThatThrownBy(() -> cl.enqueueReadBuffer(QUEUE, false, gone))
        .isInstanceOf(IllegalStateException.class);
    assertThat(pointer).isZero();
    assertThat(driver.calls()).isEmpty();
  }

  @Test
  void aBufferHasItsHostMemoryUntilItIsDestroyed() {
    driver
        .on("void* clCreateBuffer(void* context, long flags, long size, memory ptr, memory code)")
        .does(call -> pointer = call.get("ptr"))
        .returns(0x60);
    driver
        .on("int clSetMemObjectDestructorCallback(void* buffer, memory notify, memory data)")
        .does(
            call ->
                callbacks.add(
                    () ->
                        FakeDriver.call(
                            call.get("notify"), null, call.get("buffer"), call.get("data"))));
    MemorySegment memory = Arena.ofAuto().allocateFrom(JAVA_INT, 42);
    WeakReference<MemorySegment.Scope> life = new WeakReference<>(memory.scope());
    cl.createBuffer(CONTEXT, cl_mem_flags.USE_HOST_PTR, memory);
    memory = null;
    collectGarbage();
    assertThat(at(pointer).get(JAVA_INT, 0)).isEqualTo(42);
    finish();
    collectGarbage();
    assertThat(life.get()).isNull();
  }

  @Test
  void aCallbackIsKeptUntilItHasBeenCalled() {
    List<String> heard = new ArrayList<>();
    clSetEventCallback_notify listener =
        (event, status, data) -> heard.add(event.handle() + " " + status);
    WeakReference<Object> kept = new WeakReference<>(listener);
    cl.setEventCallback(new cl_event(7), 0, listener);
    listener = null;
    collectGarbage();
    finish();
    assertThat(heard).containsExactly("7 0");
    collectGarbage();
    assertThat(kept.get()).isNull();
  }
}
