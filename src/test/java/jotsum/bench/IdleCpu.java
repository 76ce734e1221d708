package jotsum.bench;

import java.time.Duration;
import java.util.Locale;

/** Measures the processor time of a window that is left alone. The argument is a line for it. */
public final class IdleCpu {
  private static final int SETTLING_SECONDS = 15;
  private static final int SECONDS = 60;

  private IdleCpu() {}

  public static void main(String[] args) throws Exception {
    String line = args.length > 0 ? args[0] : "1 + 1";
    BenchWindow.open(line).awaitAnswer(0);
    Thread.sleep(SETTLING_SECONDS * 1000L);
    Duration before = used();
    Thread.sleep(SECONDS * 1000L);
    long millis = used().minus(before).toMillis();
    System.out.printf(
        Locale.ROOT,
        "\"%s\": %d ms of processor time in %d s, the JVM's own included%n",
        line,
        millis,
        SECONDS);
    System.exit(0);
  }

  private static Duration used() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
  }
}
