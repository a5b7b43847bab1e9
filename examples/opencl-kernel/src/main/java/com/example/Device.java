package com.example;

import static dev.khrogen.cl.OpenCLConstants.CL_QUEUE_PROFILING_ENABLE;
import static dev.khrogen.cl.OpenCLConstants.CL_QUEUE_PROPERTIES;

import dev.khrogen.cl.OpenCL;
import dev.khrogen.cl.cl_command_queue;
import dev.khrogen.cl.cl_context;
import dev.khrogen.cl.cl_device_id;
import dev.khrogen.cl.cl_device_info;
import dev.khrogen.cl.cl_device_type;
import dev.khrogen.cl.cl_kernel;
import dev.khrogen.cl.cl_platform_id;
import dev.khrogen.cl.cl_program;
import java.util.List;

/** The first device of the first platform, with a context and a queue. */
final class Device implements AutoCloseable {
  final OpenCL cl = new OpenCL();
  final cl_platform_id platform = cl.getPlatformIDs().getFirst();
  final cl_device_id id = cl.getDeviceIDs(platform, cl_device_type.ALL).getFirst();
  final cl_context context = cl.createContext(null, List.of(id));
  final cl_command_queue queue =
      cl.createCommandQueueWithProperties(
          context, id, new long[] {CL_QUEUE_PROPERTIES, CL_QUEUE_PROFILING_ENABLE});

  String name() {
    return cl.getDeviceInfoString(id, cl_device_info.NAME);
  }

  /** Throws with the compiler's message if the source has a fault. */
  cl_kernel build(String source, String kernel) {
    cl_program program = cl.createProgramWithSource(context, List.of(source));
    try {
      cl.buildProgram(program, List.of(id), "");
      return cl.createKernel(program, kernel);
    } finally {
      cl.releaseProgram(program);
    }
  }

  @Override
  public void close() {
    cl.finish(queue);
    cl.releaseCommandQueue(queue);
    cl.releaseContext(context);
  }
}
