package jotsum.store.export;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import jotsum.format.Formatter;
import jotsum.format.PlainText;
import jotsum.sheet.LineResult;
import jotsum.value.Options;
import jotsum.value.Table;

/**
 * A row of a spreadsheet.
 *
 * @param value the answer in the form that is the same in every locale, or nothing
 */
record Entry(Row row, String label, String answer, String value, String unit, String remark) {
  static final List<String> HEADER =
      List.of("Line", "Item", "Calculation", "Answer", "Value", "Unit", "Remark");
  static final int FORMULA_COLUMN = 2;

  /** The report's rows without its gaps, a table taking one for each of its own. */
  static List<Entry> all(Report report) {
    Formatter plain = Formatter.of(new Options(Locale.US, ZoneOffset.UTC));
    List<Entry> entries = new ArrayList<>();
    for (Row row : report.rows()) {
      LineResult result = row.result();
      if (row.style() == Row.Style.TABLE) {
        for (Table.Row cells : row.table().rows()) {
          String answer = result.show(cells.value());
          String value = PlainText.value(cells.value(), plain);
          entries.add(
              new Entry(
                  row, cells.name(), answer, value, PlainText.unit(cells.value()), cells.remark()));
        }
      } else if (row.style() != Row.Style.GAP) {
        boolean valued = row.style().hasColumns() && result.kind() == LineResult.Kind.VALUE;
        String value = valued ? result.plainValue() : "";
        String unit = valued ? result.plainUnit() : "";
        entries.add(new Entry(row, row.label(), row.answer(), value, unit, row.remark()));
      }
    }
    return entries;
  }

  /** The cells under {@link #HEADER}. */
  List<String> cells() {
    return List.of(String.valueOf(row.line()), label, row.formula(), answer, value, unit, remark);
  }

  /** A quote has no column of calculations. */
  static List<String> shown(List<String> cells, boolean quote) {
    List<String> shown = new ArrayList<>(cells);
    if (quote) {
      shown.remove(FORMULA_COLUMN);
    }
    return shown;
  }
}
