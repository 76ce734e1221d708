package jotsum.store;

import java.nio.file.Path;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;

/** Turns a spreadsheet's cells, pasted or in a CSV file, into {@code label: value} lines. */
public final class Cells {
  private Cells() {}

  /** Whether the file's name says that it is a table. */
  public static boolean isTable(Path file) {
    return List.of("csv", "tsv").contains(FilePaths.extension(file));
  }

  /** Reads a file as a sheet, converting it if it is a table. */
  public static TextFile read(Path file, Locale locale) throws FileException {
    TextFile content = TextFile.read(file);
    if (!isTable(file)) {
      return content;
    }
    CellGrid grid = CellGrid.ofFile(content.text(), hasDecimalComma(locale));
    if (grid == null) {
      throw FileException.reading(file, "a cell's quotation marks are never closed");
    }
    return new TextFile(new CellLines(grid, hasDecimalComma(locale)).text(), TextStyle.PLAIN);
  }

  /** The clipboard's text as lines if it holds cells with numbers; otherwise as it is. */
  public static String pasted(String clipboard, Locale locale) {
    String text = TextFile.withPlainLineEnds(clipboard);
    CellGrid grid = text.contains("\t") ? CellGrid.ofClipboard(text) : null;
    if (grid == null) {
      return clipboard;
    }
    CellLines lines = new CellLines(grid, hasDecimalComma(locale));
    if (!lines.hasValues()) {
      return clipboard;
    }
    return text.endsWith("\n") ? lines.text() : lines.text().stripTrailing();
  }

  private static boolean hasDecimalComma(Locale locale) {
    return DecimalFormatSymbols.getInstance(locale).getDecimalSeparator() == ',';
  }
}
