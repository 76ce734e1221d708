package jotsum.store.export;

import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import jotsum.sheet.LineResult;
import org.jspecify.annotations.Nullable;

/** A calculated sheet, ready for any {@link ExportFormat}. */
public final class Report {
  private final String name;
  private final List<LineResult> results;
  private final Locale locale;
  private final boolean quote;
  private @Nullable List<Row> rows;

  private Report(String name, List<LineResult> results, Locale locale, boolean quote) {
    this.name = name;
    this.results = results;
    this.locale = locale;
    this.quote = quote;
  }

  /**
   * Makes a report.
   *
   * @param name the title, unless the sheet opens with a heading; may be empty
   * @param quote whether to leave out formulas, comments, {@code ?} lines and unticked options
   */
  public static Report of(String name, List<LineResult> results, Locale locale, boolean quote) {
    return new Report(name, results, locale, quote);
  }

  String name() {
    return name;
  }

  List<LineResult> results() {
    return results;
  }

  Locale locale() {
    return locale;
  }

  boolean isQuote() {
    return quote;
  }

  synchronized List<Row> rows() {
    if (rows == null) {
      rows = Rows.of(results, quote);
    }
    return rows;
  }

  String title() {
    return opensWithHeading() ? rows().get(0).label() : name;
  }

  /** The rows under the title. */
  List<Row> body() {
    int start = opensWithHeading() ? 1 : 0;
    start += start < rows().size() && rows().get(start).style() == Row.Style.GAP ? 1 : 0;
    return rows().subList(start, rows().size());
  }

  boolean hasFormulas() {
    return rows().stream().anyMatch(row -> !row.formula().isEmpty());
  }

  /** A sentence on the date of the exchange rates, or nothing if none was used. */
  String ratesNote() {
    List<String> dates =
        results.stream()
            .flatMap(result -> Stream.ofNullable(result.rateDate()))
            .distinct()
            .sorted()
            .map(
                date ->
                    date.format(
                        DateTimeFormatter.ofLocalizedDate(FormatStyle.LONG).withLocale(locale)))
            .toList();
    return dates.isEmpty() ? "" : "Exchange rates of " + String.join(" and ", dates);
  }

  private boolean opensWithHeading() {
    return !rows().isEmpty()
        && rows().get(0).style() == Row.Style.HEADING
        && rows().get(0).depth() == 1;
  }
}
