package jotsum.sheet;

import java.time.Clock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** For the benchmark: prints the milliseconds that each hostile sheet takes, slowest first. */
public final class SlowestLines {
  private SlowestLines() {}

  public static void main(String[] arguments) {
    new Thread(null, SlowestLines::measure, "measure", 256L << 20).start();
  }

  private static void measure() {
    List<String> texts = new ArrayList<>(LimitsTest.hostileSheets().keySet());
    texts.addAll(LimitsTest.longLines());
    Environment environment = Environment.of(Clock.systemUTC(), Locale.US);
    Map<Long, String> times = new TreeMap<>(Comparator.reverseOrder());
    for (String text : texts) {
      long start = System.nanoTime();
      new Sheet(environment).calculate(Sheet.lines(text)).forEach(LineResult::answer);
      times.put(
          System.nanoTime() - start,
          text.substring(0, Math.min(40, text.length())).replace('\n', '|'));
    }
    times.forEach((nanos, text) -> System.out.println(nanos / 1_000_000 + " " + text));
  }
}
