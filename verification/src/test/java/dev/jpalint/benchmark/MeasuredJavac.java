package dev.jpalint.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.spi.ToolProvider;

/** Runs javac once in this JVM, then writes down the CPU time and the memory that the JVM took. */
public final class MeasuredJavac {
  private MeasuredJavac() {}

  /** Takes the file for the two figures, then javac's arguments. */
  public static void main(String[] arguments) throws IOException {
    int status =
        ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(System.out, System.err, Arrays.copyOfRange(arguments, 1, arguments.length));
    long cpuMillis = ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis();
    Files.write(
        Path.of(arguments[0]), List.of(Long.toString(cpuMillis), Long.toString(peakBytes())));
    System.exit(status);
  }

  /** The peak resident size where Linux tells it, else the sum of the peaks of the JVM's pools. */
  private static long peakBytes() throws IOException {
    Path status = Path.of("/proc/self/status");
    for (String line : Files.exists(status) ? Files.readAllLines(status) : List.<String>of()) {
      if (line.startsWith("VmHWM:")) {
        return 1024 * Long.parseLong(line.replaceAll("\\D", ""));
      }
    }
    long sum = 0;
    for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
      sum += pool.getPeakUsage().getUsed();
    }
    return sum;
  }
}
