package jotsum.docs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import jotsum.sheet.Cases;
import jotsum.sheet.HelpEntry;
import jotsum.sheet.Sheet;

/** Writes {@code docs/reference.md} from the declarations of functions, phrases and units. */
final class ReferencePage {
  private final List<HelpEntry> entries = Sheet.help(Cases.environment());
  private final StringBuilder page = new StringBuilder();

  static String text() {
    return new ReferencePage().write();
  }

  private String write() {
    page.append(
            "# Reference\n\nEvery phrase, function, constant, unit and currency. This page is generated; after a change, run\n")
        .append(
            "`./run-tests -Dtest=DocsTest -Djotsum.rewrite=true`. Examples assume American English, ")
        .append("2026-03-10 at 14:30\nin New York, and made-up exchange rates.\n");
    withExamples("Phrases", HelpEntry.Category.PHRASE);
    withExamples("Functions", HelpEntry.Category.FUNCTION);
    withExamples("Constants", HelpEntry.Category.CONSTANT);
    page.append(
        "\n## Units\n\nMetric units also take SI prefixes, and bits and bytes the binary ones.\n\n| Kind | Units |\n|---|---|\n");
    byTopic(HelpEntry.Category.UNIT)
        .forEach((kind, units) -> page.append("| " + kind + " | " + titles(units) + " |\n"));
    page.append("\n## Currencies\n\n")
        .append(titles(byTopic(HelpEntry.Category.CURRENCY).get("money")))
        .append(".\n");
    return page.toString();
  }

  private Map<String, List<HelpEntry>> byTopic(HelpEntry.Category category) {
    return entries.stream()
        .filter(entry -> entry.category() == category)
        .collect(Collectors.groupingBy(HelpEntry::topic, LinkedHashMap::new, Collectors.toList()));
  }

  private static String titles(List<HelpEntry> entries) {
    return entries.stream().map(HelpEntry::title).collect(Collectors.joining(", "));
  }

  private void withExamples(String heading, HelpEntry.Category category) {
    page.append("\n## ").append(heading).append('\n');
    byTopic(category)
        .forEach(
            (topic, group) -> {
              page.append("\n### ")
                  .append(topic)
                  .append("\n\n| Write | Meaning | Example | Answer |\n|---|---|---|---|\n");
              group.forEach(this::row);
            });
  }

  private void row(HelpEntry entry) {
    String others =
        entry.names().stream().skip(1).map(ReferencePage::code).collect(Collectors.joining(", "));
    String summary =
        entry.summary().replaceAll("([*_<|\\\\])", "\\\\$1")
            + (others.isEmpty() ? "" : " Also " + others + ".");
    String example =
        entry.example().lines().map(ReferencePage::code).collect(Collectors.joining("<br>"));
    page.append(
        "| "
            + String.join(" | ", code(entry.title()), summary, example, code(entry.answer()))
            + " |\n");
  }

  private static String code(String text) {
    return text.isEmpty() ? "" : "`" + text.replace("|", "\\|") + "`";
  }
}
