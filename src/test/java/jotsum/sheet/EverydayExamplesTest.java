package jotsum.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The trip, the loan and the timesheet that ship as examples give the right answers. */
class EverydayExamplesTest {
  @Test
  void tripBudget() {
    assertThat(answers("trip-budget"))
        .containsEntry("stay", "4 days")
        .containsEntry("Hotel", "€448.00")
        .containsEntry("budget", "$1,831.58")
        .containsEntry("Each", "$915.79")
        .containsEntry("In euros", "€1,665.07")
        .containsEntry("landing", "June 12, 2027 at 9:25 AM")
        .containsEntry("Check in online", "June 10, 2027 at 9:35 PM")
        .containsEntry("Free cancellation ends", "May 29, 2027")
        .containsEntry("Back at work", "Thursday");
  }

  @Test
  void loan() {
    assertThat(answers("loan"))
        .containsEntry("loan", "$20,400.00")
        .containsEntry("payment", "$399.15")
        .containsEntry("Cost of borrowing", "$3,548.97")
        .containsEntry("Last payment", "March 1, 2032")
        .containsEntry("Payments needed", "47")
        .containsEntry("Still owed after two years", "$10,467.63")
        .containsEntry("The deposit grows to", "$4,395.59")
        .containsEntry("Putting money by", "$26,519.59");
  }

  @Test
  void timesheet() {
    assertThat(answers("timesheet"))
        .containsEntry("Tue", "7.75 h")
        .containsEntry("Wed", "8.25 h")
        .containsEntry("Fri", "4.5 h")
        .containsEntry("worked", "36.5 h")
        .containsEntry("Pay", "$1,192.00")
        .containsEntry("Due", "June 7, 2027")
        .containsEntry("Workdays that month", "22 workdays");
  }

  /** Each line's answer, by its name or label. No line may have an error. */
  private static Map<String, String> answers(String example) {
    List<String> lines = Sheet.lines(Cases.read(Path.of("examples", example + ".jotsum")));
    Map<String, String> answers = new HashMap<>();
    for (LineResult result : new Sheet(Cases.environment()).calculate(lines)) {
      assertThat(result.problem()).as(result.input()).isNull();
      answers.put(result.input().split(": | = ", 2)[0], result.answer());
    }
    return answers;
  }
}
