package jotsum.store.export;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import jotsum.sheet.LineResult;
import jotsum.value.Plot;
import jotsum.value.Table;
import jotsum.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * A line as a report shows it.
 *
 * @param line its number in the sheet, from 1
 * @param depth a heading's level from 1; otherwise how many groups hold it
 * @param formula empty in a quote, and where it would only repeat the answer
 * @param value the line's value, less what a quote leaves out of a table or plot
 */
record Row(
    Style style,
    int line,
    int depth,
    String label,
    String formula,
    String answer,
    LineResult result,
    @Nullable Value value) {

  Row(
      Style style,
      int line,
      int depth,
      String label,
      String formula,
      String answer,
      LineResult result) {
    this(style, line, depth, label, formula, answer, result, result.value());
  }

  /** How a row looks. */
  enum Style {
    HEADING,
    PROSE,
    /** A comment or a definition, which a quote leaves out. */
    NOTE,
    GAP,
    ITEM,
    /** An amount that no total counts. */
    UNCOUNTED,
    GROUP,
    TOTAL,
    ERROR,
    TABLE,
    PLOT;

    /** Whether it has a label and an answer side by side. */
    boolean hasColumns() {
      return compareTo(ITEM) >= 0 && compareTo(ERROR) <= 0;
    }

    boolean isStrong() {
      return this == GROUP || this == TOTAL;
    }
  }

  Row with(Style otherStyle, String otherLabel) {
    return new Row(otherStyle, line, depth, otherLabel, formula, answer, result, value);
  }

  /** This row, its table or bars without the zeros that have one of these names. */
  Row withoutZeros(Set<String> names) {
    Value rest = value;
    if (value instanceof Table table) {
      Predicate<Table.Row> kept =
          row -> !names.contains(row.name()) || result.show(row.value()).matches(".*[1-9].*");
      rest = new Table(table.rows().stream().filter(kept).toList());
    } else if (value instanceof Plot plot) {
      List<Plot.Point> points =
          plot.points().stream().filter(p -> !names.contains(p.label()) || p.y() != 0).toList();
      rest = new Plot(plot.shape(), plot.title(), plot.xLabel(), plot.yLabel(), points);
    }
    return new Row(style, line, depth, label, formula, answer, result, rest);
  }

  String remark() {
    return result.role() == LineResult.Role.REMARK ? "" : result.remark();
  }

  Table table() {
    return (Table) Objects.requireNonNull(value);
  }

  Plot plot() {
    return (Plot) Objects.requireNonNull(value);
  }
}
