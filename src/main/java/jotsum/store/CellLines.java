package jotsum.store;

import java.util.ArrayList;
import java.util.Currency;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jotsum.store.CellAmount.Mark;

/**
 * Lays a table out as a sheet: titles as headings, then a block of {@code label: value} lines for
 * each column of numbers, so that {@code total} under a block adds one column.
 */
final class CellLines {
  private static final Pattern TOTAL =
      Pattern.compile(
          "(?iu)(grand |sub-?)?total|sum|(zwischen|gesamt)?summe|gesamt|итого|всего|合计|总计");
  private static final Pattern ISO_DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
  private static final Set<String> CURRENCIES =
      Currency.getAvailableCurrencies().stream()
          .map(Currency::getCurrencyCode)
          .collect(Collectors.toSet());

  private final boolean decimalComma;
  private final List<List<String>> titles;
  private final List<String> header;
  private final List<List<String>> body;
  private final List<Integer> valueColumns;
  private final Mark mark;

  CellLines(CellGrid grid, boolean decimalComma) {
    this.decimalComma = decimalComma;
    List<List<String>> rows = grid.rows().stream().map(CellLines::joinCurrencies).toList();
    int start = 0;
    while (start < rows.size() && !isData(rows.get(start))) {
      start++;
    }
    start = start == rows.size() ? 0 : start;
    boolean headed = start > 0 && CellGrid.filled(rows.get(start - 1)).size() > 1;
    titles = rows.subList(0, headed ? start - 1 : start);
    header = headed ? rows.get(start - 1) : List.of();
    body = rows.subList(start, rows.size());
    valueColumns = valueColumns(body, headed);
    mark = decimalMark(body, valueColumns, grid.delimiter(), decimalComma);
  }

  boolean hasValues() {
    return !valueColumns.isEmpty();
  }

  String text() {
    StringBuilder text = new StringBuilder();
    for (List<String> title : titles) {
      text.append(CellGrid.filled(title).size() == 1 ? "# " : "// ").append(joined(title));
      text.append('\n');
    }
    if (!header.isEmpty()) {
      text.append("// ").append(joined(header)).append('\n');
    }
    for (int column : hasValues() ? valueColumns : List.of(-1)) {
      boolean first = valueColumns.indexOf(column) <= 0;
      if (valueColumns.size() > 1) {
        String name = cell(header, column);
        text.append(first ? "## " : "\n## ");
        text.append(name.isEmpty() ? "Column " + (column + 1) : name).append('\n');
      }
      for (List<String> row : body) {
        if (!cell(row, column).isEmpty()) {
          text.append(line(label(row), cell(row, column))).append('\n');
        } else if (first && valueColumns.stream().allMatch(c -> cell(row, c).isEmpty())) {
          text.append("// ").append(joined(row)).append('\n');
        }
      }
    }
    return text.toString();
  }

  private String line(String label, String cell) {
    String start = label.isEmpty() ? "" : label + ": ";
    CellAmount amount = CellAmount.of(cell);
    if (amount == null) {
      return (ISO_DATE.matcher(cell).matches() ? "" : "// ") + start + cell;
    }
    String value = amount.written(mark, decimalComma);
    if (value == null) {
      return "// " + start + cell + " (thousands or decimals? Retype it to count it)";
    }
    // The table's own total must not be counted again.
    return (TOTAL.matcher(label).matches() ? "? " : "") + start + value;
  }

  /** The row's words, without any sign that would end the label or give the line a meaning. */
  private String label(List<String> row) {
    List<String> words = new ArrayList<>();
    for (int column = 0; column < row.size(); column++) {
      words.add(valueColumns.contains(column) ? "" : row.get(column));
    }
    String label =
        joined(words)
            .replaceAll("[\"“”„]", "'")
            .replaceAll("/[/*]+", "/")
            .replaceAll("[?=\\[\\]{}]|#(?= |$)", " ")
            .replaceAll(" ?(;|[:：](?= |$)|：)", ",")
            .replaceAll("^[^\\p{L}\\p{N}]+|[ ,]+$", "");
    boolean paired = label.replaceAll("\\([^()]*\\)", "").matches("[^()]*");
    return (paired ? label : label.replaceAll("[()]", " ")).replaceAll(" +", " ").strip();
  }

  /** A row of years is a header, and a number beside a wordy title is not yet the table. */
  private static boolean isData(List<String> row) {
    List<String> cells = CellGrid.filled(row);
    List<String> numbers = cells.stream().filter(cell -> CellAmount.of(cell) != null).toList();
    boolean years =
        numbers.size() > 1 && numbers.stream().allMatch(n -> n.matches("(19|20)\\d\\d"));
    for (int i = 1; years && i < numbers.size(); i++) {
      years =
          Math.abs(Integer.parseInt(numbers.get(i)) - Integer.parseInt(numbers.get(i - 1))) == 1;
    }
    return !numbers.isEmpty() && !years;
  }

  private static List<Integer> valueColumns(List<List<String>> body, boolean headed) {
    List<Integer> columns = new ArrayList<>();
    boolean labelled = false;
    int width = body.stream().mapToInt(List::size).max().orElse(0);
    for (int column = 0; column < width; column++) {
      int at = column;
      long filled = body.stream().filter(row -> !cell(row, at).isEmpty()).count();
      long numbers = amounts(body, column).count();
      if (numbers > 0 && numbers * 2 >= filled) {
        columns.add(column);
      } else {
        labelled |= filled > 0;
      }
    }
    if (columns.size() > 1 && !labelled) {
      // With no words to go by, the first column names the rows: years, or "3 tickets".
      if (headed || amounts(body, columns.get(0)).anyMatch(CellAmount::isWordy)) {
        columns.remove(0);
      }
    }
    return columns;
  }

  /** What the numbers prove; failing that, the custom of the delimiter or of the user. */
  private static Mark decimalMark(
      List<List<String>> body, List<Integer> columns, char delimiter, boolean decimalComma) {
    Set<Mark> proven = EnumSet.noneOf(Mark.class);
    columns.forEach(column -> amounts(body, column).forEach(amount -> proven.add(amount.mark())));
    proven.remove(Mark.UNKNOWN);
    if (!proven.isEmpty()) {
      return proven.size() == 1 ? proven.iterator().next() : Mark.UNKNOWN;
    }
    if (delimiter == (decimalComma ? ',' : ';')) {
      return Mark.UNKNOWN;
    }
    return decimalComma ? Mark.COMMA : Mark.POINT;
  }

  /** Moves a currency's code from its own cell to the number before it. */
  private static List<String> joinCurrencies(List<String> row) {
    List<String> cells = new ArrayList<>(row);
    for (int i = 1; i < cells.size(); i++) {
      if (CURRENCIES.contains(cells.get(i)) && cells.get(i - 1).matches("[-+]?[\\d.,]+")) {
        cells.set(i - 1, cells.get(i - 1) + " " + cells.set(i, ""));
      }
    }
    return cells;
  }

  private static Stream<CellAmount> amounts(List<List<String>> body, int column) {
    return body.stream().flatMap(row -> Stream.ofNullable(CellAmount.of(cell(row, column))));
  }

  private static String cell(List<String> row, int column) {
    return column >= 0 && column < row.size() ? row.get(column) : "";
  }

  private static String joined(List<String> row) {
    return String.join(", ", CellGrid.filled(row));
  }
}
