package dev.khrogen.shipped.ffm.structs;

import dev.khrogen.shipped.ffm.CStrings;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Gathers what the compiler of OpenCL said. It never throws, as another error is on its way. */
final class BuildLogs {
  private static final int PROGRAM_DEVICES = 0x1163;
  private static final int PROGRAM_BUILD_LOG = 0x1183;

  private BuildLogs() {}

  /** Returns the logs of a program's devices, each text once. */
  static String of(OwnedFunctions table, long program) {
    try (Arena arena = Arena.ofConfined()) {
      MemorySegment devices =
          Answers.ask(table, "clGetProgramInfo", arena, code -> {}, program, PROGRAM_DEVICES);
      return Arrays.stream(devices.toArray(ValueLayout.JAVA_LONG))
          .mapToObj(
              device ->
                  Answers.ask(
                      table,
                      "clGetProgramBuildInfo",
                      arena,
                      code -> {},
                      program,
                      device,
                      PROGRAM_BUILD_LOG))
          .map(CStrings::written)
          .filter(log -> !log.isBlank())
          .distinct()
          .collect(Collectors.joining("\n"));
    } catch (UnsupportedOperationException e) {
      return "";
    }
  }

  /** Returns those of a program that nobody else gets, and releases it. */
  static String take(OwnedFunctions table, long program) {
    if (program == 0) {
      return "";
    }
    String log = of(table, program);
    table.call("clReleaseProgram", program);
    return log;
  }
}
