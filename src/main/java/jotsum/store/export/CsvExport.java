package jotsum.store.export;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reports as one table of CSV. */
final class CsvExport {
  private CsvExport() {}

  static String of(List<Report> reports) throws IOException {
    Csv csv = new Csv();
    boolean quote = reports.stream().allMatch(Report::isQuote);
    boolean several = reports.size() > 1;
    csv.add(row(several ? "Sheet" : null, Entry.HEADER, quote));
    for (Report report : reports) {
      String sheet = several ? report.name() : null;
      for (Entry entry : Entry.all(report)) {
        csv.add(row(sheet, entry.cells(), quote));
      }
      if (!report.ratesNote().isEmpty()) {
        csv.add(row(sheet, List.of("", "", "", "", "", "", report.ratesNote()), quote));
      }
    }
    return csv.text();
  }

  static byte[] markedForExcel(byte[] content) {
    String text = new String(content, StandardCharsets.UTF_8);
    boolean ascii = text.length() == content.length;
    return ascii ? content : (Csv.BYTE_ORDER_MARK + text).getBytes(StandardCharsets.UTF_8);
  }

  private static List<String> row(@Nullable String sheet, List<String> cells, boolean quote) {
    return Stream.concat(Stream.ofNullable(sheet), Entry.shown(cells, quote).stream()).toList();
  }
}
