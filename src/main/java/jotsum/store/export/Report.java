package jotsum.store.export;

import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import jotsum.sheet.LineResult;
import jotsum.store.SheetLocale;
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

  /** The sheet's own, so that a frozen copy exports the same everywhere. */
  Locale locale() {
    return SheetLocale.after(results, locale);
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
    int at = titleRow();
    return at < 0 ? name : rows().get(at).label();
  }

  /** The rows under the title. */
  List<Row> body() {
    List<Row> body = new ArrayList<>(rows());
    int at = titleRow();
    if (at >= 0) {
      boolean gap = at + 1 < body.size() && body.get(at + 1).style() == Row.Style.GAP;
      body.subList(at, at + (gap ? 2 : 1)).clear();
    }
    return body;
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
                        DateTimeFormatter.ofLocalizedDate(FormatStyle.LONG).withLocale(locale())))
            .toList();
    return dates.isEmpty() ? "" : "Exchange rates of " + String.join(" and ", dates);
  }

  /** The index of a main heading with only comments above it, or -1. */
  private int titleRow() {
    for (int i = 0; i < rows().size(); i++) {
      Row row = rows().get(i);
      if (row.style() != Row.Style.NOTE && row.style() != Row.Style.GAP) {
        return row.style() == Row.Style.HEADING && row.depth() == 1 ? i : -1;
      }
    }
    return -1;
  }
}
