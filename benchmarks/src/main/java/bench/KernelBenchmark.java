package bench;

import bench.cl.OpenCL;
import bench.cl.cl_command_queue;
import bench.cl.cl_context;
import bench.cl.cl_device_id;
import bench.cl.cl_device_type;
import bench.cl.cl_kernel;
import bench.cl.cl_mem;
import bench.cl.cl_program;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import org.lwjgl.opencl.CL;
import org.lwjgl.opencl.CL10;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.FunctionProviderLocal;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Sets three arguments of a kernel and enqueues it, through generated code and through LWJGL. */
@State(Scope.Thread)
public class KernelBenchmark {
  /** Whether the driver is the empty one, and not the machine's first. */
  @Param({"true", "false"})
  public boolean empty;

  private OpenCL cl;
  private cl_command_queue queue;
  private cl_kernel kernel;
  private cl_mem buffer;
  private int round;

  @Setup
  public void buildKernel() {
    cl = new OpenCL();
    cl_device_id device =
        cl.getDeviceIDs(cl.getPlatformIDs().getFirst(), cl_device_type.ALL).getFirst();
    cl_context context = cl.createContext(null, List.of(device));
    cl_program program =
        cl.createProgramWithSource(
            context, List.of("kernel void f(float a, int n, global float *y) { y[n] = a; }"));
    cl.buildProgram(program, null, null);
    queue = cl.createCommandQueueWithProperties(context, device, null);
    kernel = cl.createKernel(program, "f");
    buffer = cl.createBuffer(context, 0, 64L);
    Configuration.OPENCL_LIBRARY_NAME.set("libOpenCL.so.1");
    if (empty) {
      SymbolLookup driver =
          SymbolLookup.libraryLookup(Path.of("target/empty-driver.so"), Arena.global());
      cl = new OpenCL(driver);
      Configuration.OPENCL_EXPLICIT_INIT.set(true);
      CL.create(new Provider(driver));
    }
  }

  @Benchmark
  public void launch() {
    cl.setKernelArg(kernel, 0, (float) round);
    cl.setKernelArg(kernel, 1, round & 15);
    cl.setKernelArg(kernel, 2, buffer);
    cl.enqueueNDRangeKernel(queue, kernel, null, new long[] {1}, null);
    drain();
  }

  @Benchmark
  public void launchLwjgl() {
    check(CL10.clSetKernelArg1f(kernel.handle(), 0, round));
    check(CL10.clSetKernelArg1i(kernel.handle(), 1, round & 15));
    check(CL10.clSetKernelArg1p(kernel.handle(), 2, buffer.handle()));
    try (MemoryStack stack = MemoryStack.stackPush()) {
      check(
          CL10.clEnqueueNDRangeKernel(
              queue.handle(), kernel.handle(), 1, null, stack.pointers(1), null, null, null));
    }
    drain();
  }

  private static void check(int code) {
    if (code < 0) {
      throw new IllegalStateException("error " + code);
    }
  }

  private void drain() {
    if (++round % 256 == 0) {
      cl.finish(queue);
    }
  }

  private record Provider(SymbolLookup symbols) implements FunctionProviderLocal {
    @Override
    public long getFunctionAddress(ByteBuffer name) {
      return symbols
          .find(MemoryUtil.memASCII(MemoryUtil.memAddress(name)))
          .orElse(MemorySegment.NULL)
          .address();
    }

    @Override
    public long getFunctionAddress(long platform, ByteBuffer name) {
      return getFunctionAddress(name);
    }
  }
}
