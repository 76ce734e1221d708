package jotsum.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import jotsum.api.Builtin;
import jotsum.api.Catalogue;
import jotsum.value.CalcException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FunctionsTest {
  private static final List<String> ODD_VALUES =
      List.of(
          "0",
          "1",
          "-1",
          "2",
          "0.5",
          "-2.5",
          "7",
          "10^40",
          "-10^-40",
          "pi",
          "3 kg",
          "20 °C",
          "$5",
          "15%",
          "90°",
          "true",
          "2i",
          "infinity",
          "MINF",
          "(4 ± 0.1)",
          "x",
          "sin(x)",
          "x * y",
          "[]",
          "[1, 2, 3]",
          "[[1, 2], [3, 4]]",
          "[1, [2 m]]",
          "'a'",
          "2026-03-10",
          "1:3");

  private static List<LineResult> calculate(String... lines) {
    return new Sheet(Cases.environment()).calculate(List.of(lines));
  }

  @Test
  void noTwoNamesDifferOnlyInLetterCase() {
    assertThat(
            Catalogue.all().stream()
                .flatMap(builtin -> builtin.names().stream())
                .map(name -> name.toLowerCase(Locale.ROOT)))
        .doesNotHaveDuplicates();
  }

  @Test
  void anyKindOfArgumentGetsAnAnswerOrAPlainError() {
    SplittableRandom random = new SplittableRandom(5);
    List<String> lines = new ArrayList<>();
    for (Builtin builtin : Catalogue.all()) {
      for (int i = 0; builtin.use() != Builtin.Use.CONSTANT && i < ODD_VALUES.size(); i++) {
        String first = builtin.name() + "(" + ODD_VALUES.get(i);
        String second = first + ", " + ODD_VALUES.get(random.nextInt(ODD_VALUES.size()));
        lines.add((builtin.takesOneArgument() ? first : second) + ")");
        if (!builtin.takesOneArgument()) {
          lines.add(
              (i % 2 == 0
                      ? first
                      : second + ", " + ODD_VALUES.get(random.nextInt(ODD_VALUES.size())))
                  + ")");
        }
      }
    }
    assertThat(unforeseen(lines)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"+", "*", "/", "^", "mod", "==", "<", "±", ".."})
  void anyTwoKindsMeetInAnAnswerOrAPlainError(String operator) {
    List<String> lines = new ArrayList<>();
    for (String left : ODD_VALUES) {
      ODD_VALUES.forEach(right -> lines.add("(" + left + ") " + operator + " (" + right + ")"));
    }
    assertThat(unforeseen(lines)).isEmpty();
  }

  private static List<String> unforeseen(List<String> lines) {
    List<LineResult> results = calculate(lines.toArray(String[]::new));
    List<String> found = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      if (Cases.describe(results.get(i)).contains(CalcException.UNFORESEEN)) {
        found.add(lines.get(i));
      }
    }
    return found;
  }

  /** The expected means and deviations are those of each distribution's formula. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "rand(2, 4 + zeros) | 3 | 0.577",
        "rand_range(1, 6 + zeros) | 3.5 | 1.708",
        "roll(2, 6 + zeros) | 7 | 2.415",
        "chance(0.3 + zeros) | 0.3 | 0.458",
        "rand_normal(10 + zeros, 2) | 10 | 2",
        "rand_exponential(2 + zeros) | 2 | 2"
      })
  void drawsFollowTheirDistribution(String draw, double mean, double deviation) {
    List<LineResult> results =
        calculate(
            "!set seed 1",
            "zeros = (1..4000) * 0",
            "draws = " + draw,
            "mean(draws)",
            "stdev(draws)");
    assertThat(Double.parseDouble(results.get(3).plainValue()))
        .isCloseTo(mean, within(deviation / 15));
    assertThat(Double.parseDouble(results.get(4).plainValue()))
        .isCloseTo(deviation, within(deviation / 10));
  }
}
