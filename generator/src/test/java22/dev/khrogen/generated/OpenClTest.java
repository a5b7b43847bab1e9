package dev.khrogen.generated;

import static dev.khrogen.cl.OpenCLConstants.CL_BROKEN_TOY_ACME;
import static dev.khrogen.cl.OpenCLConstants.CL_BUILD_PROGRAM_FAILURE;
import static dev.khrogen.cl.OpenCLConstants.CL_PROGRAM_AGE;
import static dev.khrogen.cl.OpenCLConstants.CL_PROGRAM_CONTEXT;
import static dev.khrogen.cl.OpenCLConstants.CL_PROGRAM_DEVICES;
import static dev.khrogen.cl.OpenCLConstants.CL_PROGRAM_SOURCE;
import static dev.khrogen.generated.FakeDevice.refused;
import static dev.khrogen.generated.FakePlatform.CONTEXT;
import static dev.khrogen.generated.FakePlatform.EVENTS;
import static dev.khrogen.generated.FakePlatform.QUEUE;
import static java.lang.foreign.MemorySegment.NULL;
import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.khrogen.cl.OpenCL;
import dev.khrogen.cl.OpenCLException;
import dev.khrogen.cl.cl_event;
import dev.khrogen.cl.cl_kernel;
import dev.khrogen.cl.cl_mem;
import dev.khrogen.cl.cl_platform_id;
import dev.khrogen.cl.cl_program;
import dev.khrogen.cl.cl_program_info;
import dev.khrogen.cl.cl_toy_desc;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Calls the code for the made-up cl.xml, rightly and wrongly. */
class OpenClTest {
  private static final cl_program PROGRAM = new cl_program(0x30);
  private static final cl_kernel KERNEL = new cl_kernel(0x40);

  private final FakeDriver driver = new FakeDriver();
  private final OpenCL cl = FakePlatform.on(driver);

  @AfterEach
  void close() {
    driver.close();
  }

  /** Adds a query whose parameter "name" chooses among some strings and arrays of ints. */
  private void query(String head, Map<Integer, Object> answers) {
    driver
        .on(head + ", int name, long size, memory value, memory needed)")
        .does(
            call -> {
              Object answer = answers.get((int) call.get("name"));
              long bytes =
                  answer instanceof String text ? text.length() + 1 : 4L * ((int[]) answer).length;
              if (call.get("needed") != 0) {
                call.write("needed", new long[] {bytes});
              }
              if (call.get("value") != 0) {
                assertThat(call.get("size")).isGreaterThanOrEqualTo(bytes);
                call.write("value", answer);
              }
            });
  }

  @Test
  void theCodeOfAnErrorIsThrownByName() {
    int[] code = {0};
    driver
        .on(
            "void* clCreateProgramWithSource(void* context, int count, char* strings[count], memory"
                + " lengths, memory code)")
        .does(call -> call.write("code", code))
        .returns(0x30);
    assertThat(cl.createProgramWithSource(CONTEXT, List.of("a", "bc"))).isEqualTo(PROGRAM);
    assertThat(driver.calls())
        .containsExactly("clCreateProgramWithSource(0x10, 2, ['a', 'bc'], NULL, memory)");
    code[0] = CL_BROKEN_TOY_ACME;
    assertThatThrownBy(() -> cl.createProgramWithSource(CONTEXT, List.of("a")))
        .isInstanceOf(OpenCLException.class)
        .hasMessage("clCreateProgramWithSource failed with CL_BROKEN_TOY_ACME");
  }

  @Test
  void aFailedBuildThrowsWithItsLog() {
    driver
        .on("int clBuildProgram(void* program, char* options, memory notify, memory data)")
        .returns(CL_BUILD_PROGRAM_FAILURE);
    assertThatThrownBy(() -> cl.buildProgram(PROGRAM, null))
        .hasMessage("clBuildProgram failed with CL_BUILD_PROGRAM_FAILURE");
    query("int clGetProgramInfo(void* program", Map.of(CL_PROGRAM_DEVICES, new int[] {1, 0, 2, 0}));
    query(
        "int clGetProgramBuildInfo(void* program, void* device",
        Map.of(0x1183, "1:2: no such toy"));
    assertThatThrownBy(() -> FakePlatform.on(driver).buildProgram(PROGRAM, "-w"))
        .hasMessage("clBuildProgram failed with CL_BUILD_PROGRAM_FAILURE:\n1:2: no such toy");
  }

  @Test
  void aQueryOfTheWrongKindThrows() {
    query(
        "int clGetProgramInfo(void* program",
        Map.of(
            CL_PROGRAM_AGE,
            new int[] {-1},
            CL_PROGRAM_SOURCE,
            "abc",
            CL_PROGRAM_CONTEXT,
            new int[] {0x10, 0},
            CL_PROGRAM_DEVICES,
            new int[0],
            9,
            new int[] {1, 2, 3}));
    assertThat(cl.getProgramInfoLong(PROGRAM, cl_program_info.AGE)).isEqualTo(0xFFFFFFFFL);
    assertThat(cl.getProgramInfoString(PROGRAM, cl_program_info.SOURCE)).isEqualTo("abc");
    assertThat(cl.getProgramInfoContext(PROGRAM, cl_program_info.CONTEXT)).isEqualTo(CONTEXT);
    assertThat(cl.getProgramInfoDevices(PROGRAM, cl_program_info.DEVICES)).isEmpty();
    assertThat(cl.getProgramInfoInts(PROGRAM, 9)).containsExactly(1, 2, 3);
    refused(
        "cannot give 0x1164; call getProgramInfoString",
        () -> cl.getProgramInfoInt(PROGRAM, cl_program_info.SOURCE));
    refused(
        "which is of another type",
        () -> cl.getProgramInfoContext(PROGRAM, cl_program_info.DEVICES));
    refused(
        "call getProgramInfoBinaries", () -> cl.getProgramInfo(PROGRAM, cl_program_info.BINARIES));
    refused(
        "got 4 bytes, which are no string",
        () -> cl.getProgramInfoString(PROGRAM, cl_program_info.AGE));
    refused(
        "for param_value, but it has 4",
        () -> cl.clGetProgramInfo(PROGRAM, 9, -1, driver.arena.allocate(4), NULL));
    refused("got 12 bytes, which are no longs", () -> cl.getProgramInfoLongs(PROGRAM, 9));
  }

  @Test
  void anArgumentOfAKernelHasTheSizeOfItsType() {
    driver.on("int clSetKernelArg(void* kernel, int index, long size, byte value[size])");
    cl.setKernelArg(KERNEL, 0, (short) 258);
    cl.setKernelArg(KERNEL, 1, 2f);
    cl.setKernelArg(KERNEL, 2, new cl_mem(5));
    cl.setKernelArg(KERNEL, 3, new byte[] {1, 2, 3});
    cl.setKernelArgLocal(KERNEL, 4, 64);
    cl.setKernelArg(KERNEL, 5, (cl_mem) null);
    assertThat(driver.calls())
        .containsExactly(
            "clSetKernelArg(0x40, 0, 2, [2, 1])", "clSetKernelArg(0x40, 1, 4, [0, 0, 0, 64])",
            "clSetKernelArg(0x40, 2, 8, [5, 0, 0, 0, 0, 0, 0, 0])",
                "clSetKernelArg(0x40, 3, 3, [1, 2, 3])",
            "clSetKernelArg(0x40, 4, 64, NULL)",
                "clSetKernelArg(0x40, 5, 8, [0, 0, 0, 0, 0, 0, 0, 0])");
  }

  @Test
  void arraysBringTheirCountsAndAnEventIsMadeOnlyOnRequest() {
    driver
        .on("int clEnqueueRun(void* queue, int n, long global[n], long local[n]" + EVENTS)
        .does(
            call -> {
              if (call.get("event") != 0) {
                call.write("event", new long[] {0x50});
              }
            });
    cl_event event = cl.enqueueRunWithEvent(QUEUE, new long[] {4, 6}, null, List.of());
    cl.enqueueRun(QUEUE, new long[] {4}, new long[] {2}, List.of(event));
    refused(
        "needs 16 bytes for local_work_size, but it has 8",
        () -> cl.enqueueRun(QUEUE, new long[2], new long[1]));
    refused("command_queue", () -> cl.enqueueRun(null, new long[1], null));
    refused(
        "needs 16 bytes for global_work_size",
        () -> cl.clEnqueueRun(QUEUE, 2, driver.arena.allocate(8), NULL, 0, NULL, NULL));
    refused("event_wait_list", () -> cl.clEnqueueRun(QUEUE, 0, NULL, NULL, 1, NULL, NULL));
    assertThat(driver.calls())
        .containsExactly(
            "clEnqueueRun(0x20, 2, [4, 6], NULL, 0, NULL, memory)",
            "clEnqueueRun(0x20, 1, [4], [2], 1, [0x50], NULL)");
  }

  @Test
  void aRectangleNeedsMemoryUpToItsLastByte() {
    driver
        .on(
            "int clEnqueueReadBufferRect(void* queue, int blocking, memory origin, memory region,"
                + " long row, long slice, memory ptr"
                + EVENTS)
        .does(call -> call.memory("ptr").set(JAVA_BYTE, 123, (byte) 7));
    long[] origin = {1, 1, 0};
    long[] region = {3, 2, 2};
    byte[] enough = new byte[124];
    cl.enqueueReadBufferRect(QUEUE, true, origin, region, 10, 100, enough);
    assertThat(enough).endsWith(7);
    refused(
        "needs 124 bytes for ptr, but it has 123",
        () -> cl.enqueueReadBufferRect(QUEUE, true, origin, region, 10, 100, new byte[123]));
    refused(
        "ptr", () -> cl.enqueueReadBufferRect(QUEUE, true, origin, region, 10, 100, (byte[]) null));
    refused("ptr", () -> cl.enqueueReadBufferRect(QUEUE, true, origin, region, -1, 0, enough));
    refused(
        "needs 24 bytes for region",
        () -> cl.enqueueReadBufferRect(QUEUE, true, origin, new long[2], 10, 100, enough));
    refused(
        "ptr",
        () ->
            cl.enqueueReadBufferRect(
                QUEUE, true, origin, region, 10, 100, driver.arena.allocate(200).asReadOnly()));
    assertThat(driver.calls()).hasSize(1);
  }

  @Test
  void anExtensionComesFromItsPlatformAndPropertiesGetTheirEnd() {
    driver
        .on("void* clGetExtensionFunctionAddressForPlatform(void* platform, char* name)")
        .quietly()
        .answers(
            call ->
                call.get("platform") == 1 ? driver.find(call.memory("name").getString(0)) : null);
    driver.on("int clPlayACME(void* context, long properties[3], long toy[2])");
    cl_toy_desc toy = new cl_toy_desc().wheels(4).spark(new cl_event(9));
    cl.commands(new cl_platform_id(1)).playACME(CONTEXT, new long[] {5, 0}, toy);
    assertThat(driver.calls()).containsExactly("clPlayACME(0x10, [5, 0, 0], [4, 9])");
    assertThat(toy.body().handle()).isEqualTo(9);
    assertThatThrownBy(() -> cl.commands(new cl_platform_id(2)).playACME(CONTEXT, null, toy))
        .hasMessage("clPlayACME is not available; it needs cl_acme_toys");
    assertThatThrownBy(() -> cl.releaseEvent(new cl_event(1)))
        .hasMessageContaining("clReleaseEvent is not available; it needs CL_VERSION_1_0");
  }
}
