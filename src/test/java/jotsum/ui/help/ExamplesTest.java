package jotsum.ui.help;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import jotsum.sheet.Environment;
import jotsum.sheet.HelpEntry;
import jotsum.sheet.Sheet;
import org.junit.jupiter.api.Test;

class ExamplesTest {
  @Test
  void examplesMeanTheSameWhereTheCommaIsTheDecimalMark() {
    Clock clock = Clock.fixed(Instant.parse("2026-03-10T18:30:00Z"), ZoneOffset.UTC);
    Environment american = Environment.of(clock, Locale.US);
    Environment german = Environment.of(clock, Locale.GERMANY);
    List<String> examples =
        Sheet.help(american).stream()
            .filter(
                entry ->
                    entry.example().matches("(?s).*\\d[.,].*")
                        && !entry.topic().startsWith("Random"))
            .filter(
                entry -> entry.answer().matches(".*\\d.*") && !entry.example().contains("in words"))
            .map(HelpEntry::example)
            .toList();
    assertThat(examples).isNotEmpty();
    assertThat(
            examples.stream()
                .filter(
                    example ->
                        !Sheet.calculateOne(american, example)
                            .source()
                            .equals(
                                Sheet.calculateOne(
                                        german, Examples.inLocale(example, Locale.GERMANY))
                                    .source())))
        .isEmpty();
  }
}
