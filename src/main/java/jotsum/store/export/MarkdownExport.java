package jotsum.store.export;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jotsum.sheet.LineResult;
import jotsum.value.Table;

/** Markdown: headings, paragraphs, and a table for each run of lines with answers. */
final class MarkdownExport {
  private final StringBuilder text = new StringBuilder();
  private final List<String> pictures = new ArrayList<>();

  private MarkdownExport() {}

  static String of(List<Report> reports) {
    MarkdownExport export = new MarkdownExport();
    reports.forEach(export::append);
    // Pictures go last, where their long addresses are out of a reader's way.
    for (int i = 0; i < export.pictures.size(); i++) {
      export.block("[plot-" + (i + 1) + "]: " + export.pictures.get(i));
    }
    return export.text.toString();
  }

  static String table(Table table, LineResult result) {
    boolean remarks = table.rows().stream().anyMatch(row -> !row.remark().isEmpty());
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Name", "Value", "Remark").subList(0, remarks ? 3 : 2));
    for (Table.Row row : table.rows()) {
      Stream<String> cells = Stream.of(row.name(), result.show(row.value()), row.remark());
      rows.add(cells.limit(remarks ? 3 : 2).map(MarkdownExport::escape).toList());
    }
    return grid(rows, 1);
  }

  private void append(Report report) {
    block(report.title().isEmpty() ? "" : "# " + escape(report.title()));
    List<Row> run = new ArrayList<>();
    for (Row row : report.body()) {
      if (row.style().hasColumns()) {
        run.add(row);
        continue;
      }
      items(run);
      run.clear();
      String label = escape(row.label());
      switch (row.style()) {
        case HEADING -> block("#".repeat(Math.min(row.depth(), 6)) + " " + label);
        case NOTE -> block("*" + label + "*");
        case TABLE -> block(table(row.table(), row.result()));
        case PLOT -> {
          pictures.add(Charts.forPaper(report.locale()).dataAddress(row.plot()));
          block("![" + escape(row.answer()) + "][plot-" + pictures.size() + "]");
        }
        default -> block(paragraph(row.label()));
      }
      block(paragraph(row.remark()));
    }
    items(run);
    block(report.ratesNote().isEmpty() ? "" : "*" + escape(report.ratesNote()) + "*");
  }

  private void items(List<Row> run) {
    boolean formulas = run.stream().anyMatch(row -> !row.formula().isEmpty());
    boolean remarks = run.stream().anyMatch(row -> !row.remark().isEmpty());
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Item", "Calculation", "Answer", "Remark"));
    for (Row row : run) {
      String label = "&emsp;".repeat(row.depth()) + emphasised(row, row.label());
      rows.add(
          List.of(
              label, escape(row.formula()), emphasised(row, row.answer()), escape(row.remark())));
    }
    rows.replaceAll(
        cells ->
            IntStream.range(0, remarks ? 4 : 3)
                .filter(column -> formulas || column != 1)
                .mapToObj(cells::get)
                .toList());
    block(run.isEmpty() ? "" : grid(rows, formulas ? 2 : 1));
  }

  private static String emphasised(Row row, String cell) {
    String mark = row.style().isStrong() ? "**" : row.style() == Row.Style.UNCOUNTED ? "*" : "";
    return cell.isEmpty() ? "" : mark + escape(cell) + mark;
  }

  private void block(String block) {
    if (!block.isEmpty()) {
      text.append(text.isEmpty() ? "" : "\n").append(block.stripTrailing()).append('\n');
    }
  }

  /** A table padded so that it also reads well as plain text. The first row is its header. */
  private static String grid(List<List<String>> rows, int rightAligned) {
    int[] widths = new int[rows.get(0).size()];
    List<String> rule = new ArrayList<>();
    for (int column = 0; column < widths.length; column++) {
      for (List<String> row : rows) {
        widths[column] =
            Math.max(widths[column], Math.min(60, TerminalText.width(row.get(column))));
      }
      rule.add("-".repeat(widths[column] - 1) + (column == rightAligned ? ":" : "-"));
    }
    rows.add(1, rule);
    StringBuilder grid = new StringBuilder();
    for (List<String> row : rows) {
      for (int column = 0; column < widths.length; column++) {
        String cell = row.get(column);
        String padding = " ".repeat(Math.max(0, widths[column] - TerminalText.width(cell)));
        grid.append("| ")
            .append(column == rightAligned ? padding + cell : cell + padding)
            .append(' ');
      }
      grid.append("|\n");
    }
    return grid.toString();
  }

  /** At the start of a paragraph, a dash or a number would begin a list. */
  private static String paragraph(String words) {
    return escape(words).replaceFirst("^[-+=]", "\\\\$0").replaceFirst("^(\\d+)([.)])", "$1\\\\$2");
  }

  private static String escape(String words) {
    // Some renderers take what lies between two dollar signs for TeX.
    boolean tex = words.indexOf('$') != words.lastIndexOf('$');
    StringBuilder escaped = new StringBuilder();
    for (char c : words.strip().toCharArray()) {
      switch (c) {
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        case '&' -> escaped.append("&amp;");
        case '\\', '`', '*', '_', '[', ']', '|', '~', '#' -> escaped.append('\\').append(c);
        case '$' -> escaped.append(tex ? "\\$" : "$");
        default -> escaped.append(c < ' ' ? ' ' : c);
      }
    }
    return escaped.toString();
  }
}
