package com.example;

import dev.khrogen.cl.OpenCL;
import dev.khrogen.cl.OpenCLException;
import dev.khrogen.cl.cl_event;
import dev.khrogen.cl.cl_kernel;
import dev.khrogen.cl.cl_mem;
import dev.khrogen.cl.cl_mem_flags;
import dev.khrogen.cl.cl_profiling_info;
import java.util.Arrays;
import java.util.List;

/** Computes a * x + y on a device, and shows what a kernel with a fault gives. */
public final class Saxpy {
  static final String SOURCE =
      """
      kernel void saxpy(float a, global const float *x, global float *y) {
        size_t i = get_global_id(0);
        y[i] += a * x[i];
      }
      """;

  private Saxpy() {}

  /** Takes no arguments. */
  public static void main(String[] args) {
    try (Device device = new Device()) {
      float[] y = {10, 20, 30};
      long nanos = run(device, 2, new float[] {1, 2, 3}, y);
      System.out.println(Arrays.toString(y) + " in " + nanos + " ns on " + device.name());
      device.build(SOURCE.replace("x[i]", "z[i]"), "saxpy");
    } catch (OpenCLException e) {
      System.out.println(e.getMessage());
    }
  }

  /** Leaves the result in y, and returns the nanoseconds that the kernel took. */
  static long run(Device device, float a, float[] x, float[] y) {
    OpenCL cl = device.cl;
    cl_kernel kernel = device.build(SOURCE, "saxpy");
    cl_mem xs =
        cl.createBuffer(device.context, cl_mem_flags.READ_ONLY, (long) x.length * Float.BYTES);
    cl_mem ys = cl.createBuffer(device.context, cl_mem_flags.COPY_HOST_PTR, y);
    cl_event written = cl.enqueueWriteBufferWithEvent(device.queue, xs, false, 0, x);

    cl.setKernelArg(kernel, 0, a);
    cl.setKernelArg(kernel, 1, xs);
    cl.setKernelArg(kernel, 2, ys);
    cl_event computed =
        cl.enqueueNDRangeKernelWithEvent(
            device.queue, kernel, null, new long[] {y.length}, null, List.of(written));
    cl.enqueueReadBuffer(device.queue, ys, true, 0, y, List.of(computed));

    long nanos =
        cl.getEventProfilingInfoLong(computed, cl_profiling_info.COMMAND_END)
            - cl.getEventProfilingInfoLong(computed, cl_profiling_info.COMMAND_START);
    List.of(written, computed).forEach(cl::releaseEvent);
    List.of(xs, ys).forEach(cl::releaseMemObject);
    cl.releaseKernel(kernel);
    return nanos;
  }
}
