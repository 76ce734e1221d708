package jotsum.store.export;

import java.awt.Color;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** An Excel workbook with a worksheet for each report, its numbers as numbers. */
final class XlsxExport {
  private static final int LONGEST_CELL = 32_767;
  private static final int MOST_ROWS = 1_048_000;
  private static final Map<String, Integer> WIDTHS =
      Map.of(
          "Line",
          6,
          "Item",
          36,
          "Calculation",
          32,
          "Answer",
          20,
          "Value",
          18,
          "Unit",
          9,
          "Remark",
          40);

  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d{1,9})?");

  /** Excel's calendar is wrong or absent before March 1900. */
  private static final Pattern DATE =
      Pattern.compile("(?!1900|1[0-8]|0)\\d{4}-\\d\\d-\\d\\d(T\\d\\d:\\d\\d:\\d\\d)?");

  private XlsxExport() {}

  static void write(List<Report> reports, OutputStream out) throws IOException {
    try (Workbook workbook = new Workbook(out, "Jotsum", null)) {
      Set<String> taken = new HashSet<>();
      for (Report report : reports) {
        fill(workbook.newWorksheet(tabName(report.name(), taken)), report);
      }
    }
  }

  /** Excel wants names that are short, plain and distinct in any letter case. */
  private static String tabName(String name, Set<String> taken) {
    String plain = name.replaceAll("[^\\p{L}\\p{M}\\p{N}_.,()-]+", " ").strip();
    String base = plain.isEmpty() ? "Sheet" : Captions.shortened(plain, 26);
    String unique = base;
    for (int n = 2; !taken.add(unique.toLowerCase(Locale.ROOT)); n++) {
      unique = base + " " + n;
    }
    return unique;
  }

  private static void fill(Worksheet sheet, Report report) throws IOException {
    List<String> header = Entry.shown(Entry.HEADER, report.isQuote());
    List<Entry> entries = Entry.all(report);
    if (entries.size() > MOST_ROWS) {
      throw new IOException(report.name() + " has more lines than a worksheet can hold");
    }
    for (int column = 0; column < header.size(); column++) {
      sheet.value(0, column, header.get(column));
      sheet.width(column, WIDTHS.getOrDefault(header.get(column), 12));
      sheet
          .style(0, column)
          .bold()
          .fillColor(hex(Ink.RULE))
          .indent(header.get(column).equals("Unit") ? 1 : 0)
          .horizontalAlignment(side(header.get(column)))
          .set();
    }
    sheet.freezePane(0, 1);
    sheet.pageOrientation("landscape");
    sheet.setFitToPage(true);
    sheet.fitToWidth((short) 1);
    sheet.fitToHeight((short) 0);
    int at = 1;
    for (Entry entry : entries) {
      List<String> cells = Entry.shown(entry.cells(), report.isQuote());
      for (int column = 0; column < cells.size(); column++) {
        if (!cells.get(column).isEmpty()) {
          put(sheet, at, column, header.get(column), cells.get(column), entry.row());
        }
      }
      at++;
    }
    if (!report.ratesNote().isEmpty()) {
      sheet.value(at + 1, 1, report.ratesNote());
      sheet.style(at + 1, 1).fontColor(hex(Ink.MUTED)).set();
    }
  }

  private static void put(Worksheet sheet, int at, int column, String name, String cell, Row row) {
    StyleSetter style = sheet.style(at, column).horizontalAlignment(side(name));
    boolean typed = name.equals("Value") || name.equals("Line");
    if (typed && fitsNumber(cell)) {
      sheet.value(at, column, new BigDecimal(cell).round(new MathContext(17)));
    } else if (typed && DATE.matcher(cell).matches()) {
      boolean timed = cell.contains("T");
      sheet.value(at, column, LocalDateTime.parse(timed ? cell : cell + "T00:00"));
      style.format(timed ? "yyyy-mm-dd hh:mm" : "yyyy-mm-dd");
    } else if (typed && (cell.equals("true") || cell.equals("false"))) {
      sheet.value(at, column, Boolean.valueOf(cell));
    } else {
      sheet.value(at, column, asText(Captions.shortened(cell, LONGEST_CELL)));
      // Other text runs on into the empty cells beside it.
      style.wrapText(row.style().hasColumns() && cell.length() > WIDTHS.getOrDefault(name, 0));
    }
    // LibreOffice gives a cell with no colour of its own another typeface.
    style.fontColor(hex(row.style() == Row.Style.UNCOUNTED ? Ink.MUTED : Ink.TEXT));
    if (name.equals("Unit")) {
      style.indent(1);
    }
    if (row.style().isStrong() || row.style() == Row.Style.HEADING) {
      style.bold();
    }
    if (row.style() == Row.Style.TOTAL && (name.equals("Value") || name.equals("Answer"))) {
      style.borderStyle(BorderSide.TOP, BorderStyle.THIN);
    }
    if (name.equals("Item") && row.style() != Row.Style.HEADING && row.depth() > 0) {
      style.indent(Math.min(row.depth(), 15));
    }
    style.set();
  }

  /** Excel reads {@code _x0041_} as the letter A, unless its first underscore is escaped too. */
  private static String asText(String cell) {
    return cell.replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_");
  }

  private static boolean fitsNumber(String cell) {
    if (cell.length() > 400 || !NUMBER.matcher(cell).matches()) {
      return false;
    }
    double size = Math.abs(Double.parseDouble(cell));
    return new BigDecimal(cell).signum() == 0 || (size > 1e-307 && size < 1e308);
  }

  private static String side(String column) {
    return column.equals("Answer") || column.equals("Value") ? "right" : "left";
  }

  private static String hex(Color colour) {
    return String.format("%06X", colour.getRGB() & 0xFFFFFF);
  }
}
