package com.example;

import static dev.khrogen.cl.OpenCLConstants.CL_BUILD_PROGRAM_FAILURE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.khrogen.cl.OpenCL;
import dev.khrogen.cl.OpenCLException;
import dev.khrogen.cl.PlatformCommands;
import dev.khrogen.cl.Versions;
import dev.khrogen.cl.cl_context_info;
import dev.khrogen.cl.cl_device_info;
import dev.khrogen.cl.cl_kernel;
import dev.khrogen.cl.cl_kernel_info;
import dev.khrogen.cl.cl_map_flags;
import dev.khrogen.cl.cl_mem;
import dev.khrogen.cl.cl_mem_flags;
import dev.khrogen.cl.cl_platform_info;
import dev.khrogen.cl.cl_program;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SaxpyTest {
  private final Device device = new Device();
  private final OpenCL cl = device.cl;

  @AfterEach
  void release() {
    device.close();
  }

  @Test
  void computesEveryElement() {
    float[] x = new float[100_000];
    float[] y = new float[x.length];
    float[] expected = new float[x.length];
    for (int i = 0; i < x.length; i++) {
      x[i] = i;
      y[i] = 1;
      expected[i] = 3 * i + 1;
    }
    assertTrue(Saxpy.run(device, 3, x, y) > 0);
    assertArrayEquals(expected, y);
  }

  @Test
  void aKernelThatDoesNotCompileThrowsWithItsLog() {
    OpenCLException thrown =
        assertThrows(
            OpenCLException.class,
            () -> device.build(Saxpy.SOURCE.replace("x[i]", "z[i]"), "saxpy"));
    assertEquals(CL_BUILD_PROGRAM_FAILURE, thrown.result());
    assertTrue(
        thrown.getMessage().startsWith("clBuildProgram failed with CL_BUILD_PROGRAM_FAILURE:\n"));
    assertTrue(thrown.log().contains("undeclared identifier 'z'"), thrown.log());
    assertEquals(
        "clCreateKernel failed with CL_INVALID_KERNEL_NAME",
        assertThrows(OpenCLException.class, () -> device.build(Saxpy.SOURCE, "other"))
            .getMessage());
  }

  @Test
  void queriesHaveTheirTypes() {
    assertEquals(device.platform, cl.getDeviceInfoPlatform(device.id, cl_device_info.PLATFORM));
    assertEquals(
        List.of(device.id), cl.getContextInfoDevices(device.context, cl_context_info.DEVICES));
    assertEquals(3, cl.getDeviceInfoLongs(device.id, cl_device_info.MAX_WORK_ITEM_SIZES).length);
    assertEquals(3, cl.getDeviceInfoLong(device.id, cl_device_info.MAX_WORK_ITEM_DIMENSIONS));
    assertTrue(
        cl.getDeviceInfoVersions(device.id, cl_device_info.OPENCL_C_ALL_VERSIONS).stream()
            .anyMatch(
                one -> one.name().equals("OpenCL C") && one.version() == Versions.make(1, 2, 0)));
    assertTrue(cl.getDeviceInfoBoolean(device.id, cl_device_info.AVAILABLE));
    assertTrue(
        cl.getPlatformInfoString(device.platform, cl_platform_info.VERSION).startsWith("OpenCL 3"));
    assertEquals(
        3,
        Versions.major(cl.getPlatformInfoInt(device.platform, cl_platform_info.NUMERIC_VERSION)));
    assertThrows(
        IllegalArgumentException.class,
        () -> cl.getDeviceInfoInt(device.id, cl_device_info.GLOBAL_MEM_SIZE));
    assertThrows(
        IllegalArgumentException.class,
        () -> cl.getDeviceInfoString(device.id, cl_device_info.MAX_COMPUTE_UNITS));
  }

  @Test
  void aBinaryBuildsAgain() {
    cl_kernel kernel = device.build(Saxpy.SOURCE, "saxpy");
    List<byte[]> binaries =
        cl.getProgramInfoBinaries(cl.getKernelInfoProgram(kernel, cl_kernel_info.PROGRAM));
    cl_program again =
        cl.createProgramWithBinary(device.context, List.of(device.id), binaries, null);
    cl.buildProgram(again, null, null);
    assertEquals(
        List.of("saxpy"),
        cl.createKernelsInProgram(again).stream()
            .map(one -> cl.getKernelInfoString(one, cl_kernel_info.FUNCTION_NAME))
            .toList());
  }

  @Test
  void aKernelTakesVectorsAndLocalMemory() {
    cl_kernel kernel =
        device.build(
            "kernel void f(int2 v, long n, local int *l, global long *o) { l[0] = v.y; o[0] = n +"
                + " l[0]; }",
            "f");
    cl_mem out = cl.createBuffer(device.context, cl_mem_flags.WRITE_ONLY, 8L);
    cl.setKernelArg(kernel, 0, new int[] {1, 2});
    cl.setKernelArg(kernel, 1, 1L << 40);
    cl.setKernelArgLocal(kernel, 2, 4);
    cl.setKernelArg(kernel, 3, out);
    cl.enqueueNDRangeKernel(device.queue, kernel, null, new long[] {1}, new long[] {1});
    MemorySegment mapped = cl.enqueueMapBuffer(device.queue, out, true, cl_map_flags.READ, 0, 8);
    assertArrayEquals(new long[] {(1L << 40) + 2}, mapped.toArray(ValueLayout.JAVA_LONG));
    cl.enqueueUnmapMemObject(device.queue, out, mapped);
    assertEquals(
        "clSetKernelArg failed with CL_INVALID_ARG_SIZE",
        assertThrows(OpenCLException.class, () -> cl.setKernelArg(kernel, 1, 5)).getMessage());
  }

  @Test
  void anExtensionComesFromItsPlatform() {
    PlatformCommands platform = cl.commands(device.platform);
    platform.setContentSizeBufferPoCL(
        cl.createBuffer(device.context, 0, 64L), cl.createBuffer(device.context, 0, 8L));
    assertEquals(
        "clCancelCommandsIMG is not available; it needs cl_img_cancel_command",
        assertThrows(
                UnsupportedOperationException.class, () -> platform.cancelCommandsIMG(List.of()))
            .getMessage());
  }
}
