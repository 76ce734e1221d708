package jotsum.store.tools;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import jotsum.store.AtomicFile;
import org.apache.commons.csv.CSVFormat;

/** The history as a CSV file for spreadsheets. */
public final class HistoryExport {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);
  private static final Pattern FORMULA = Pattern.compile("\\s*[=+@-]");
  private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-[\\d.,]+");

  /** Without it, Excel does not read the file as UTF-8. */
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private HistoryExport() {}

  public static void save(List<HistoryEntry> entries, ZoneId zone, Path file) throws IOException {
    StringBuilder csv = new StringBuilder(BYTE_ORDER_MARK);
    CSVFormat.RFC4180.printRecord(csv, "Time", "Line", "Answer", "Note");
    for (HistoryEntry entry : entries) {
      CSVFormat.RFC4180.printRecord(
          csv,
          TIME.format(entry.time().atZone(zone)),
          text(entry.line()),
          text(entry.answer()),
          text(entry.note()));
    }
    AtomicFile.write(file, csv.toString().getBytes(StandardCharsets.UTF_8));
  }

  private static String text(String cell) {
    boolean formula = FORMULA.matcher(cell).lookingAt() && !NEGATIVE_NUMBER.matcher(cell).matches();
    return formula ? "'" + cell : cell;
  }
}
