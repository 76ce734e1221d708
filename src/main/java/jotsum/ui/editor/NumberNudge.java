package jotsum.ui.editor;

import java.math.BigInteger;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number in a line, stepped by its last digit and written in the same style.
 *
 * @param start the number's first column, its sign included
 */
record NumberNudge(int start, int end, String written, char decimalMark) {
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?:(?<![\\p{L}\\d)%])-)?(?<![\\p{L}_\\d])\\d{1,40}+(?:[.,]\\d{1,40}+){0,12}");

  /** The number that holds or touches a column. */
  static @Nullable NumberNudge at(String line, int column, Locale locale) {
    for (Matcher match = NUMBER.matcher(line); match.find() && match.start() <= column; ) {
      if (column <= match.end()) {
        char mark = DecimalFormatSymbols.getInstance(locale).getDecimalSeparator();
        return isOneNumber(match.group(), mark)
            ? new NumberNudge(match.start(), match.end(), match.group(), mark)
            : partAt(match, column, mark);
      }
    }
    return null;
  }

  /**
   * Whether the marks are grouping and a decimal mark, and not those of "1,2,3" or "10.03.2026".
   */
  private static boolean isOneNumber(String text, char mark) {
    return text.matches("-?\\d+(?:[." + mark + "]\\d+)?")
        || text.matches("-?\\d{1,3}(?=([.,]))(?:\\1\\d{2})*(?:\\1\\d{3})+(?:(?!\\1)[.,]\\d+)?");
  }

  private static @Nullable NumberNudge partAt(Matcher whole, int column, char mark) {
    // Commas part the items of a list, which may have decimals; points, the numbers of a date.
    String part = mark == '.' && whole.group().contains(",") ? "-?\\d+(?:\\.\\d+)?" : "-?\\d+";
    for (Matcher match = Pattern.compile(part).matcher(whole.group()); match.find(); ) {
      if (column <= whole.start() + match.end()) {
        return new NumberNudge(
            whole.start() + match.start(), whole.start() + match.end(), match.group(), mark);
      }
    }
    return null;
  }

  String stepped(long steps) {
    int point = decimalPoint();
    String fraction = point < 0 ? "" : written.substring(point + 1);
    String whole = (point < 0 ? written : written.substring(0, point)).replace("-", "");
    BigInteger value =
        new BigInteger(written.replaceAll("[.,]", "")).add(BigInteger.valueOf(steps));
    int wholeDigits = whole.startsWith("0") ? whole.length() : 1;
    String digits = value.abs().toString();
    digits = "0".repeat(Math.max(0, wholeDigits + fraction.length() - digits.length())) + digits;
    int split = digits.length() - fraction.length();
    StringBuilder text = new StringBuilder(digits.substring(0, split));
    String groupMarks = whole.replaceAll("\\d", "");
    for (int i = split - 3; i > 0 && !groupMarks.isEmpty(); i -= 3) {
      text.insert(i, groupMarks.charAt(0));
    }
    if (point >= 0) {
      text.append(written.charAt(point)).append(digits.substring(split));
    }
    return (value.signum() < 0 ? "-" : "") + text;
  }

  private int decimalPoint() {
    int last = Math.max(written.lastIndexOf('.'), written.lastIndexOf(','));
    boolean groups =
        last >= 0
            && written.charAt(last) != decimalMark
            && written.length() - last == 4
            && !written.matches("-?0.*");
    return groups ? -1 : last;
  }
}
