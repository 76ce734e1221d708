package jotsum.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberNudgeTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          en | $9.9^9      |  1 | $10.00
          en | 1,0^00 km   | -1 | 999 km
          en | 999,99^9    |  1 | 1,000,000
          en | 0.0^1       | -2 | -0.01
          en | a = -^1     |  1 | a = 0
          en | 5-^3        |  1 | 5-4
          en | 9:0^9       | -1 | 9:08
          en | 2026-03-^09 |  1 | 2026-03-10
          en | 1.0^00      | -1 | 0.999
          de | 1.0^00      | -1 | 999
          de | 1.200,5^0   |  1 | 1.200,51
          en | [1,2^,3]    |  1 | [1,3,3]
          en | max(1,9^)   |  1 | max(1,10)
          en | [1.5^,2.5]  |  1 | [1.6,2.5]
          en | 1,200.5^0   |  1 | 1,200.51
          de | 1^0.03.2026 |  1 | 11.03.2026
          de | 1,9^        |  1 | 2,0
          en | q4^ + 1     |  1 | q4 + 1
          """)
  void stepsTheLastDigitAndKeepsTheStyle(
      String language, String marked, int steps, String expected) {
    String line = marked.replace("^", "");
    NumberNudge number = NumberNudge.at(line, marked.indexOf('^'), Locale.forLanguageTag(language));
    assertThat(
            number == null
                ? line
                : line.substring(0, number.start())
                    + number.stepped(steps)
                    + line.substring(number.end()))
        .isEqualTo(expected);
  }
}
