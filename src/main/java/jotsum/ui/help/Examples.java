package jotsum.ui.help;

import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * The catalogue's examples are American; where the comma is the decimal mark they would mislead.
 */
public final class Examples {
  private static final Pattern GROUPING = Pattern.compile("(?<=\\d),(?=\\d{3}(?!\\d))");
  private static final Pattern POINT = Pattern.compile("(?<=\\d)\\.(?=\\d)");

  private Examples() {}

  public static String inLocale(String text, Locale locale) {
    if (DecimalFormatSymbols.getInstance(locale).getDecimalSeparator() != ',') {
      return text;
    }
    return POINT.matcher(GROUPING.matcher(text).replaceAll("")).replaceAll(",");
  }
}
