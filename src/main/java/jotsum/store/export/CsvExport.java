package jotsum.store.export;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/** CSV in which no text can become a formula. */
final class CsvExport {
  /** Also after a semicolon or tab, where a spreadsheet set to that delimiter starts a new cell. */
  private static final Pattern FORMULA_START =
      Pattern.compile("(^|[;\\t\\r\\n])(?=[\\s\"]{0,80}[-+=@＝＋－＠])");

  private CsvExport() {}

  static String of(List<Report> reports) throws IOException {
    StringBuilder text = new StringBuilder();
    boolean quote = reports.stream().allMatch(Report::isQuote);
    boolean several = reports.size() > 1;
    try (CSVPrinter printer = new CSVPrinter(text, CSVFormat.RFC4180)) {
      print(printer, several ? "Sheet" : null, Entry.shown(Entry.HEADER, quote));
      for (Report report : reports) {
        for (Entry entry : Entry.all(report)) {
          print(printer, several ? report.name() : null, Entry.shown(entry.cells(), quote));
        }
        if (!report.ratesNote().isEmpty()) {
          List<String> note = List.of("", "", "", "", "", "", report.ratesNote());
          print(printer, several ? report.name() : null, Entry.shown(note, quote));
        }
      }
    }
    return text.toString();
  }

  /** Excel reads a file as UTF-8 only if it starts with a byte-order mark. */
  static byte[] markedForExcel(byte[] content) {
    String text = new String(content, StandardCharsets.UTF_8);
    boolean ascii = text.length() == content.length;
    return ascii ? content : ("\uFEFF" + text).getBytes(StandardCharsets.UTF_8);
  }

  private static void print(CSVPrinter printer, @Nullable String sheet, List<String> cells)
      throws IOException {
    printer.printRecord(
        Stream.concat(Stream.ofNullable(sheet), cells.stream()).map(CsvExport::asText).toList());
  }

  private static String asText(String cell) {
    return Entry.isNumber(cell) ? cell : FORMULA_START.matcher(cell).replaceAll("$1'");
  }
}
