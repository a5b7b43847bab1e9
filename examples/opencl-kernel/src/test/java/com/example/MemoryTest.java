package com.example;

import static dev.khrogen.cl.OpenCLConstants.CL_COMPLETE;
import static dev.khrogen.cl.OpenCLConstants.CL_MEM_COPY_HOST_PTR;
import static dev.khrogen.cl.OpenCLConstants.CL_MEM_OBJECT_IMAGE2D;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.khrogen.cl.OpenCL;
import dev.khrogen.cl.OpenCLException;
import dev.khrogen.cl.cl_channel_order;
import dev.khrogen.cl.cl_channel_type;
import dev.khrogen.cl.cl_command_queue;
import dev.khrogen.cl.cl_event;
import dev.khrogen.cl.cl_event_info;
import dev.khrogen.cl.cl_image_desc;
import dev.khrogen.cl.cl_image_format;
import dev.khrogen.cl.cl_image_info;
import dev.khrogen.cl.cl_mem;
import dev.khrogen.cl.cl_mem_flags;
import dev.khrogen.cl.cl_mem_object_type;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** Lets the driver work after the caller has dropped, changed or closed its memory. */
class MemoryTest {
  private static final int MANY = 1 << 18;

  private final Device device = new Device();
  private final OpenCL cl = device.cl;
  private final cl_mem buffer =
      cl.createBuffer(device.context, cl_mem_flags.COPY_HOST_PTR, filled(7));

  @AfterEach
  void release() {
    device.close();
  }

  private static int[] filled(int value) {
    int[] values = new int[MANY];
    Arrays.fill(values, value);
    return values;
  }

  private int[] content() {
    int[] values = new int[MANY];
    cl.enqueueReadBuffer(device.queue, buffer, true, 0, values);
    return values;
  }

  private static void collectGarbage() {
    CountDownLatch freed = new CountDownLatch(1);
    MemorySegment.NULL.reinterpret(0, Arena.ofAuto(), segment -> freed.countDown());
    while (freed.getCount() > 0) {
      System.gc();
    }
  }

  private static String refusal(Executable call) {
    return assertThrows(IllegalArgumentException.class, call).getMessage();
  }

  @Test
  void aWriteOutlivesItsArrayAndItsArena() {
    for (int way = 1; way <= 3; way++) {
      cl_event gate = cl.createUserEvent(device.context);
      int[] values = filled(way);
      try (Arena confined = Arena.ofConfined()) {
        Arena arena = way == 2 ? confined : Arena.ofAuto();
        MemorySegment data =
            way == 1
                ? MemorySegment.ofArray(values)
                : arena.allocateFrom(ValueLayout.JAVA_INT, values);
        cl.enqueueWriteBuffer(device.queue, buffer, false, 0, data, List.of(gate));
      }
      Arrays.fill(values, 0);
      collectGarbage();
      cl.setUserEventStatus(gate, CL_COMPLETE);
      assertArrayEquals(filled(way), content());
    }
  }

  @Test
  void aWriteSendsWhatAnEarlierReadBrings() {
    cl_event gate = cl.createUserEvent(device.context);
    try (Arena arena = Arena.ofConfined()) {
      MemorySegment stage = arena.allocateFrom(ValueLayout.JAVA_INT, 1);
      cl.enqueueReadBuffer(device.queue, buffer, false, 0, stage, List.of(gate));
      cl.enqueueWriteBuffer(device.queue, buffer, false, 4, stage);
      cl.setUserEventStatus(gate, CL_COMPLETE);
      assertArrayEquals(filled(7), content());
    }
  }

  @Test
  void aFailedCommandGivesItsMemoryBack() {
    cl_event gate = cl.createUserEvent(device.context);
    Arena arena = Arena.ofAuto();
    WeakReference<MemorySegment.Scope> life = new WeakReference<>(arena.scope());
    cl_event read =
        cl.enqueueReadBufferWithEvent(
            device.queue, buffer, false, 0, arena.allocate(4), List.of(gate));
    arena = null;
    cl.setUserEventStatus(gate, -5);
    assertTrue(cl.getEventInfoInt(read, cl_event_info.COMMAND_EXECUTION_STATUS) < 0);
    assertTrue(
        refusal(() -> cl.getEventInfoLong(read, cl_event_info.COMMAND_EXECUTION_STATUS))
            .endsWith("call getEventInfoInt"));
    cl_event later = cl.createUserEvent(device.context);
    for (int i = 0; i < 5000; i++) {
      cl.enqueueWriteBuffer(device.queue, buffer, false, 0, new int[1], List.of(later));
    }
    cl.setUserEventStatus(later, CL_COMPLETE);
    collectGarbage();
    assertEquals(null, life.get());
  }

  @Test
  void virtualThreadsTransferWithoutBlocking() throws InterruptedException {
    List<Thread> threads = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      cl_command_queue queue = cl.createCommandQueueWithProperties(device.context, device.id, null);
      Runnable work =
          () -> {
            for (int round = 0; round < 500; round++) {
              cl.enqueueWriteBuffer(queue, buffer, false, 0, new int[64]);
              cl.enqueueReadBuffer(queue, buffer, false, 0, Arena.ofAuto().allocate(256));
              cl.finish(queue);
            }
          };
      threads.add((i % 2 == 0 ? Thread.ofVirtual() : Thread.ofPlatform().daemon()).start(work));
    }
    collectGarbage();
    for (Thread thread : threads) {
      assertTrue(thread.join(Duration.ofMinutes(1)));
    }
    assertEquals(0, content()[63]);
  }

  @Test
  void sharedVirtualMemoryIsFreedByTheQueue() {
    MemorySegment shared = cl.svmAlloc(device.context, 0, 64, 0);
    assertEquals(64, shared.byteSize());
    CompletableFuture<Long> freed = new CompletableFuture<>();
    cl.enqueueSVMFree(
        device.queue,
        List.of(shared),
        (queue, count, pointers, data) -> freed.complete((long) count));
    assertEquals(1, freed.join());
    cl.svmFree(device.context, shared);
  }

  @Test
  void anArenaWaitsForAReadWhenItIsClosed() throws InterruptedException {
    cl_event gate = cl.createUserEvent(device.context);
    Arena arena = Arena.ofShared();
    MemorySegment into = arena.allocate(ValueLayout.JAVA_INT, MANY);
    cl_event read =
        cl.enqueueReadBufferWithEvent(device.queue, buffer, false, 0, into, List.of(gate));
    Thread closer = Thread.ofPlatform().start(arena::close);
    while (arena.scope().isAlive()) {
      Thread.onSpinWait();
    }
    assertFalse(closer.join(Duration.ofMillis(100)));
    cl.setUserEventStatus(gate, CL_COMPLETE);
    closer.join();
    assertEquals(CL_COMPLETE, cl.getEventInfoInt(read, cl_event_info.COMMAND_EXECUTION_STATUS));
    cl.releaseEvent(read);
  }

  @Test
  void manyThreadsReadWithoutBlocking() {
    IntStream.range(0, 2000)
        .parallel()
        .forEach(
            i -> {
              try (Arena arena = Arena.ofConfined()) {
                MemorySegment into = arena.allocate(ValueLayout.JAVA_INT, 4);
                cl_event read =
                    cl.enqueueReadBufferWithEvent(device.queue, buffer, false, 4L * i, into);
                cl.waitForEvents(List.of(read));
                cl.releaseEvent(read);
                assertEquals(7, into.get(ValueLayout.JAVA_INT, 12));
              }
            });
  }

  @Test
  void aBufferKeepsTheMemoryThatItUses() {
    cl_mem own =
        cl.createBuffer(
            device.context,
            cl_mem_flags.USE_HOST_PTR,
            Arena.ofAuto().allocateFrom(ValueLayout.JAVA_INT, filled(9)));
    collectGarbage();
    cl.enqueueCopyBuffer(device.queue, own, buffer, 0, 0, 4L * MANY);
    assertArrayEquals(filled(9), content());
    cl.releaseMemObject(own);
  }

  @Test
  void aCallbackOutlivesItsLambda() {
    cl_event gate = cl.createUserEvent(device.context);
    cl_event marker = cl.enqueueMarkerWithWaitListWithEvent(device.queue, List.of(gate));
    CompletableFuture<String> heard = new CompletableFuture<>();
    cl.setEventCallback(
        marker,
        CL_COMPLETE,
        (event, status, data) -> heard.complete(event.equals(marker) + " " + status));
    collectGarbage();
    cl.setUserEventStatus(gate, CL_COMPLETE);
    assertEquals("true 0", heard.join());
  }

  @Test
  void theHeapIsRefusedWhereTheDriverKeepsIt() {
    assertTrue(
        refusal(() -> cl.enqueueReadBuffer(device.queue, buffer, false, 0, new int[4]))
            .endsWith("let it block"));
    assertTrue(
        refusal(() -> cl.createBuffer(device.context, cl_mem_flags.USE_HOST_PTR, new int[4]))
            .endsWith("let it copy the data"));
    assertEquals(
        "clEnqueueReadBuffer failed with CL_INVALID_VALUE",
        assertThrows(
                OpenCLException.class,
                () -> cl.enqueueReadBuffer(device.queue, buffer, true, 4, new int[MANY]))
            .getMessage());
  }

  @Test
  void anImageNeedsAllItsBytes() {
    cl_image_format format =
        new cl_image_format()
            .image_channel_order(cl_channel_order.RGBA)
            .image_channel_data_type(cl_channel_type.FLOAT);
    cl_image_desc size =
        new cl_image_desc().image_type(cl_mem_object_type.IMAGE2D).image_width(3).image_height(2);
    assertEquals(
        "clCreateImage needs 96 bytes for host_ptr, but it has 92",
        refusal(
            () ->
                cl.createImage(
                    device.context, cl_mem_flags.COPY_HOST_PTR, format, size, new float[23])));
    float[] pixels = new float[24];
    pixels[23] = 5;
    cl_mem image = cl.createImage(device.context, cl_mem_flags.COPY_HOST_PTR, format, size, pixels);
    long[] origin = {1, 0, 0};
    long[] region = {2, 2, 1};
    float[] read = new float[20];
    cl.enqueueReadImage(device.queue, image, true, origin, region, 48, 0, read);
    assertEquals(5, read[19]);
    assertEquals(format.toString(), cl.getImageInfoFormat(image, cl_image_info.FORMAT).toString());
    cl_mem lines =
        cl.createImage(
            device.context,
            0,
            format,
            new cl_image_desc()
                .image_type(cl_mem_object_type.IMAGE1D_ARRAY)
                .image_width(1)
                .image_array_size(3));
    assertEquals(
        "clEnqueueReadImage needs 144 bytes for ptr, but it has 80",
        refusal(
            () ->
                cl.enqueueReadImage(
                    device.queue, lines, true, new long[3], new long[] {1, 3, 1}, 64, 16, read)));
    assertEquals(
        "clEnqueueReadImage needs 80 bytes for ptr, but it has 76",
        refusal(
            () ->
                cl.enqueueReadImage(
                    device.queue, image, true, origin, region, 48, 0, new float[19])));
  }

  /** The driver knows the size of a pixel by itself, so it can check the table of formats. */
  @Test
  void everyFormatHasTheBytesThatTheDriverGivesIt() {
    cl_image_desc size =
        new cl_image_desc().image_type(cl_mem_object_type.IMAGE2D).image_width(2).image_height(1);
    List<cl_image_format> formats =
        cl.getSupportedImageFormats(device.context, 0, CL_MEM_OBJECT_IMAGE2D);
    assertTrue(formats.size() > 10);
    for (cl_image_format format : formats) {
      long bytes =
          2
              * cl.getImageInfoLong(
                  cl.createImage(device.context, 0, format, size), cl_image_info.ELEMENT_SIZE);
      assertEquals(
          "clCreateImage needs " + bytes + " bytes for host_ptr, but it has 1",
          refusal(
              () ->
                  cl.createImage(device.context, CL_MEM_COPY_HOST_PTR, format, size, new byte[1])),
          format::toString);
    }
  }
}
