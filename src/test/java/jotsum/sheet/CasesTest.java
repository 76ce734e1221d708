package jotsum.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CasesTest {
  @ParameterizedTest(name = "{0}")
  @MethodSource("jotsum.sheet.Cases#all")
  void givesTheExpectedAnswers(Cases.Case sheet) {
    Cases.check(sheet);
  }

  @Test
  void everySuggestionMendsItsError() {
    List<String> unmended = new ArrayList<>();
    int tried = 0;
    for (Cases.Case sheet : Cases.all()) {
      List<LineResult> results = new Sheet(sheet.environment()).calculate(sheet.lines());
      for (int i = 0; i < results.size(); i++) {
        Problem problem = results.get(i).problem();
        if (problem != null && problem.suggestion() != null) {
          List<String> lines = new ArrayList<>(sheet.lines());
          lines.set(
              i,
              new StringBuilder(lines.get(i))
                  .replace(problem.start(), problem.end(), problem.suggestion())
                  .toString());
          LineResult mended = new Sheet(sheet.environment()).calculate(lines).get(i);
          tried++;
          if (mended.kind() != LineResult.Kind.VALUE && !lines.get(i).startsWith("assert")) {
            unmended.add("\n" + lines.get(i) + " => " + Cases.describe(mended));
          }
        }
      }
    }
    assertThat(tried).isGreaterThan(20);
    assertThat(unmended).isEmpty();
  }
}
