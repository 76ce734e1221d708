package jotsum.store.export;

import static jotsum.store.export.TerminalText.width;

import java.util.List;
import jotsum.sheet.LineResult;
import jotsum.sheet.Problem;
import jotsum.value.Table;

/** Plain text: each line as typed, with the answers in a column beside them. */
final class TextExport {
  /** A longer line pushes out only its own answer. */
  private static final int WIDEST_COLUMN = 56;

  private TextExport() {}

  static String of(List<Report> reports) {
    StringBuilder text = new StringBuilder();
    for (Report report : reports) {
      if (reports.size() > 1) {
        text.append(text.isEmpty() ? "" : "\n").append("==> " + report.name() + " <==\n");
      }
      if (report.isQuote()) {
        appendQuote(report, text);
      } else {
        appendLines(report.results(), text);
      }
    }
    return text.toString();
  }

  static String lines(List<LineResult> results) {
    StringBuilder text = new StringBuilder();
    appendLines(results, text);
    return text.toString();
  }

  private static void appendLines(List<LineResult> results, StringBuilder text) {
    int column = 0;
    for (int i = 0; i < results.size() && column < WIDEST_COLUMN; i++) {
      if (results.get(i).kind() != LineResult.Kind.TEXT) {
        column = Math.min(WIDEST_COLUMN, Math.max(column, width(results.get(i).input())));
      }
    }
    for (LineResult result : results) {
      Problem problem = result.problem();
      text.append(result.input());
      if (result.value() instanceof Table) {
        text.append('\n').append(ExportFormat.answer(result));
      } else if (result.kind() != LineResult.Kind.TEXT) {
        pad(column - width(result.input()), text).append("  => ");
        text.append(problem == null ? result.answer() : "error: " + problem.message());
      }
      text.append('\n');
    }
  }

  private static void appendQuote(Report report, StringBuilder text) {
    int edge = 0;
    for (Row row : report.rows()) {
      if (row.style().hasColumns()) {
        edge = Math.max(edge, 2 * row.depth() + width(row.label()) + width(row.answer()));
      }
    }
    edge = Math.min(edge, WIDEST_COLUMN + 16);
    for (Row row : report.rows()) {
      boolean flush = row.style() == Row.Style.HEADING || row.style() == Row.Style.GAP;
      String indent = flush ? "" : "  ".repeat(row.depth());
      text.append(indent).append(row.label());
      if (row.style().hasColumns()) {
        pad(edge - width(indent + row.label() + row.answer()), text).append("    ");
      }
      text.append(
          row.style() == Row.Style.TABLE
              ? MarkdownExport.table(row.table(), row.result()).stripTrailing()
              : row.answer());
      text.append(row.remark().isEmpty() ? "\n" : "\n" + indent + "  " + row.remark() + "\n");
    }
    text.append(report.ratesNote().isEmpty() ? "" : "\n" + report.ratesNote() + "\n");
  }

  private static StringBuilder pad(int spaces, StringBuilder text) {
    return text.append(" ".repeat(Math.max(0, spaces)));
  }
}
