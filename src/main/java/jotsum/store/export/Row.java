package jotsum.store.export;

import java.util.Objects;
import jotsum.sheet.LineResult;
import jotsum.value.Plot;
import jotsum.value.Table;

/**
 * A line as a report shows it.
 *
 * @param line its number in the sheet, from 1
 * @param depth a heading's level from 1; otherwise how many groups hold it
 * @param formula empty in a quote, and where it would only repeat the answer
 */
record Row(
    Style style,
    int line,
    int depth,
    String label,
    String formula,
    String answer,
    LineResult result) {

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
    return new Row(otherStyle, line, depth, otherLabel, formula, answer, result);
  }

  String remark() {
    return result.role() == LineResult.Role.REMARK ? "" : result.remark();
  }

  Table table() {
    return (Table) Objects.requireNonNull(result.value());
  }

  Plot plot() {
    return (Plot) Objects.requireNonNull(result.value());
  }
}
