package jotsum.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import jotsum.value.Rates;
import org.junit.jupiter.api.Test;

class SheetTest {
  private final Map<String, String> files = new HashMap<>();
  private final Environment environment = Cases.environment().withFiles(this::read, "main");

  private Source read(String from, String path) throws IOException {
    if (!files.containsKey(path)) {
      throw new IOException("there is no such file");
    }
    return new Source(path, files.get(path));
  }

  private List<LineResult> calculate(String text) {
    return new Sheet(environment).calculate(Sheet.lines(text));
  }

  private static List<String> answers(List<LineResult> results) {
    return results.stream().map(LineResult::answer).toList();
  }

  @Test
  void redoesOnlyWhatAnEditTouched() {
    int[] calls = {0};
    Extensions counting =
        Extensions.NONE.withFunction(
            "counted",
            1,
            "",
            figures -> {
              calls[0]++;
              return figures.get(0);
            });
    Sheet sheet = new Sheet(environment.withExtensions(counting));
    sheet.calculate(List.of("a = 1", "b = 2", "counted(a)", "counted(b)"));
    List<LineResult> results =
        sheet.calculate(List.of("new = 0", "a = 1", "b = 5", "counted(a)", "counted(b)"));
    assertThat(answers(results)).endsWith("1", "5");
    assertThat(calls[0]).isEqualTo(3);
  }

  @Test
  void canBeCancelled() {
    assertThatExceptionOfType(CancellationException.class)
        .isThrownBy(() -> new Sheet(environment).calculate(List.of("1 + 1"), () -> true));
  }

  @Test
  void aRandomLineKeepsItsValueUntilItIsEditedOrRedrawn() {
    Sheet sheet = new Sheet(environment);
    String first = sheet.calculate(List.of("rnd()")).get(0).plainValue();
    assertThat(sheet.calculate(List.of("5", "rnd()", "6")).get(1).plainValue()).isEqualTo(first);
    sheet.redraw();
    String redrawn = sheet.calculate(List.of("rnd()")).get(0).plainValue();
    assertThat(redrawn).isNotEqualTo(first);
    assertThat(sheet.calculate(List.of("rnd() ")).get(0).plainValue()).isNotEqualTo(redrawn);
  }

  @Test
  void followsTheClockAndTheRates() {
    Sheet sheet = new Sheet(environment);
    List<String> lines = List.of("today", "euro = €1 in USD", "euro * 2", "3");
    List<LineResult> results = sheet.calculate(lines);
    assertThat(results)
        .extracting(LineResult::usesClock)
        .containsExactly(true, false, false, false);
    LocalDate rated = LocalDate.of(2026, 3, 9);
    assertThat(results).extracting(LineResult::rateDate).containsExactly(null, rated, rated, null);
    sheet.setEnvironment(later(environment));
    assertThat(answers(sheet.calculate(lines)))
        .containsExactly("April 19, 2026", "$3.00", "$6.00", "3");
  }

  private static Environment later(Environment environment) {
    return environment
        .withClock(Clock.offset(environment.clock(), java.time.Duration.ofDays(40)))
        .withRates(Rates.of(LocalDate.of(2026, 4, 19), Map.of("USD", new BigDecimal("3"))));
  }

  @Test
  void tellsHowEachPartWasReadAndWhichLinesWereUsed() {
    List<LineResult> results =
        calculate("fee = $5\nBudget 2026\nLunch: fee for me + 10% // note\ntotal");
    LineResult lunch = results.get(2);
    assertThat(lunch.spans())
        .extracting(
            span -> span.reading() + " " + lunch.input().substring(span.start(), span.end()))
        .containsExactly(
            "LABEL Lunch:",
            "NAME fee",
            "IGNORED for",
            "IGNORED me",
            "OPERATOR +",
            "NUMBER 10",
            "NUMBER %",
            "COMMENT // note");
    assertThat(lunch.definitionAt(8)).isZero();
    assertThat(results.get(3).uses()).containsExactly(0, 2);
  }

  @Test
  void placesAnErrorAndOffersItsMend() {
    assertThat(calculate("23 kg in pouds").get(0).problem())
        .extracting(Problem::start, Problem::end, Problem::suggestion)
        .containsExactly(9, 14, "pounds");
    assertThat(calculate("(4 +").get(0).problem().unfinished()).isTrue();
  }

  @Test
  void usesTheNamesFunctionsAndUnitsOfAnotherFile() {
    files.put(
        "prices",
        "!use \"base\"\ntile = 2 * base\nwith tax(n) = 1\ngross(n) = n + 10%\n1 pallet = 40 kg\nbad = 1/0");
    files.put("base", "base = $20");
    Sheet sheet = new Sheet(environment);
    List<String> lines = List.of("!use \"prices\"", "gross(tile)", "2 pallets in kg", "bad");
    List<LineResult> results = sheet.calculate(lines);
    assertThat(answers(results)).containsExactly("", "$44.00", "80 kg", "");
    assertThat(results.get(3).problem().message()).contains("line 6 of prices");
    files.put("base", "base = $30");
    assertThat(sheet.calculate(lines).get(1).answer()).isEqualTo("$66.00");
  }

  @Test
  void aMissingFileOrACycleIsAnErrorOnThatLine() {
    files.put("a", "!use \"b\"");
    files.put("b", "!use \"a\"");
    List<LineResult> results = calculate("!use \"nowhere\"\n!use \"a\"\n1 + 1");
    assertThat(results.get(0).problem().message()).contains("nowhere", "no such file");
    assertThat(results.get(1).problem().message()).contains("cycle");
    assertThat(results.get(2).answer()).isEqualTo("2");
  }

  @Test
  void aFrozenCopyKeepsItsAnswersAnywhereAndTakesOnlyWhatItNeeds() {
    files.put(
        "prices",
        "secret margin = 40%\nmarkup = 10%\ngross(n) = n + markup\n1 pallet = 40 kg\nload = 2 pallets\nShed:\n  roof = €100/3");
    Environment home =
        environment.withDefinitions(List.of(new Source("constants", "day rate = $400.125")));
    List<String> lines =
        Sheet.lines(
            "today + 3 days\nroll(1000000)\n+ 1\n!use \"prices\"\ngross(Shed\\roof) in USD\nload in kg\nday rate * 2\n#5 + line 7\n1,500 + rnd()\n9am in London");
    Sheet sheet = new Sheet(home);
    List<LineResult> live = sheet.calculate(lines);
    assertThat(live).noneMatch(line -> line.kind() == LineResult.Kind.ERROR);

    String frozen = sheet.freeze(lines);
    Environment elsewhere =
        later(Cases.environment("locale=de-DE zone=Asia/Tokyo")).withOption("decimals", "0");
    List<LineResult> copy = new Sheet(elsewhere).calculate(Sheet.lines(frozen));
    assertThat(shown(copy)).as(frozen).isEqualTo(shown(live));
    assertThat(frozen).doesNotContain("secret");
  }

  private static List<String> shown(List<LineResult> results) {
    return results.stream()
        .filter(line -> line.kind() != LineResult.Kind.TEXT && line.role() != LineResult.Role.ASIDE)
        .map(line -> Cases.describe(line) + line.rateDate())
        .toList();
  }
}
