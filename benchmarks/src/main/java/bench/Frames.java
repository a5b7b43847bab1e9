package bench;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Records four million frames, after as many to warm up. It prints the nanoseconds that all threads
 * spent on each, which JMH cannot tell, and the peak megabytes of the process.
 */
public final class Frames {
  private static final int FRAMES = 4_000_000;

  private Frames() {}

  /** Takes heap, nested, arena or lwjgl, and the path of the empty driver. */
  public static void main(String[] args) throws IOException {
    Runnable frame =
        switch (args[0]) {
          case "heap" -> new Frame(args[1])::onHeap;
          case "nested" -> new Frame(args[1])::nested;
          case "arena" -> new Frame(args[1])::inArena;
          default -> new LwjglFrame(args[1]);
        };
    OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    long start = 0;
    for (int round = 0; round < 2; round++) {
      start = system.getProcessCpuTime();
      for (int i = 0; i < FRAMES; i += 1000) {
        thousand(frame);
      }
    }
    long nanos = (system.getProcessCpuTime() - start) / FRAMES;
    String peak =
        Files.readAllLines(Path.of("/proc/self/status")).stream()
            .filter(line -> line.startsWith("VmHWM"))
            .findFirst()
            .orElseThrow();
    System.out.println(nanos + " " + Long.parseLong(peak.replaceAll("\\D", "")) / 1024);
  }

  private static void thousand(Runnable frame) {
    for (int i = 0; i < 1000; i++) {
      frame.run();
    }
  }
}
