package jotsum.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jotsum.value.CalcException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Hostile lines, in a real process with a small heap. How quick they are is the benchmark's job.
 */
class LimitsTest {
  @TempDir Path folder;

  private static String repeated(String first, String next, int count) {
    return first + ("\n" + next).repeat(count);
  }

  /** Each sheet, and words of the refusal that one of its lines must get. */
  static Map<String, String> hostileSheets() {
    Map<String, String> sheets = new LinkedHashMap<>();
    sheets.put("9^9^9^9", "too large");
    sheets.put("1000000000!", "too large");
    sheets.put("1e999999999 + 1", "too large");
    sheets.put("1e-99999999999999 + 1", "too small");
    sheets.put("sum(1..10^15)", "too long");
    sheets.put("f(n) = f(n + 1)\nf(1)", "too deeply");
    sheets.put("f(n) = if n < 1 then 1 else f(n - 1) + f(n - 1)\nf(200)", "too long");
    sheets.put(repeated("a = 7", "a = a * a", 40), "too large");
    sheets.put(repeated("a = [1, 2]", "a = [a, a]", 40), "too large");
    sheets.put(repeated("a = 2 m", "a = a * a / 2", 40), "too large");
    sheets.put(repeated("a = x + 1", "a = a * a", 40), "degree");
    sheets.put("1 + ".repeat(250_000) + "1", "too long");
    sheets.put("(".repeat(4_000) + "1" + ")".repeat(4_000), "too deeply");
    sheets.put(
        IntStream.range(0, 300)
            .mapToObj(i -> " ".repeat(i) + "G:")
            .collect(Collectors.joining("\n")),
        "too deeply");
    return sheets;
  }

  /** Lines just inside the limits, in the shapes that cost the scanner and the rules most. */
  static List<String> longLines() {
    return Stream.of(
            "1+",
            "2^",
            "-",
            "1 m ",
            "a ",
            "in ",
            "of 5 ",
            "1,",
            "$1 for tea and ",
            "(1)",
            "x*",
            "5 kg to g ",
            "1%",
            "\"",
            "#",
            "one ",
            "1 pt ",
            "total ",
            "1;",
            "a.",
            "@",
            "√",
            "9:00 ",
            "May 1 ")
        .flatMap(
            part -> Stream.of(part.repeat(9_990 / part.length()) + "1", part.repeat(330) + "1"))
        .toList();
  }

  @Test
  void eachIsRefusedOrAnsweredAndTheNextLineWorks() throws Exception {
    List<String> texts = new ArrayList<>(hostileSheets().keySet());
    texts.addAll(longLines());
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(
            List.of(
                java,
                "-Xmx256m",
                "-cp",
                System.getProperty("java.class.path"),
                "jotsum.cli.Main",
                "run",
                "--format",
                "json",
                "--locale",
                "en-US",
                "--home",
                folder.resolve("home").toString()));
    for (int i = 0; i < texts.size(); i++) {
      command.add(
          Files.writeString(folder.resolve(i + ".jotsum"), texts.get(i) + "\n\n40 + 2\n")
              .toString());
    }
    Path output = folder.resolve("output");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(output.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      assertThat(process.waitFor(4, TimeUnit.MINUTES)).as("it ends").isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(process.exitValue()).isEqualTo(1);
    List<String> rows = Files.readAllLines(output);
    for (int i = 0; i < texts.size(); i++) {
      int number = i;
      List<String> own =
          rows.stream()
              .filter(row -> row.matches("\\{\"file\":\"[^\"]*[/\\\\]" + number + "\\.jotsum\".*"))
              .map(row -> row.substring(row.lastIndexOf("\"kind\":")))
              .toList();
      String start = texts.get(i).substring(0, Math.min(30, texts.get(i).length()));
      assertThat(own.get(own.size() - 1)).as(start).contains("\"answer\":\"42\"");
      assertThat(String.join("\n", own))
          .as(start)
          .contains(hostileSheets().getOrDefault(texts.get(i), ""))
          .doesNotContain(CalcException.UNFORESEEN);
    }
  }
}
