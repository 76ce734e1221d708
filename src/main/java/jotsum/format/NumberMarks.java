package jotsum.format;

import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * How a locale writes numbers. Digits are always the Western ones.
 *
 * @param indian whether digits before the last three are grouped in twos
 */
public record NumberMarks(char decimal, char grouping, boolean indian) {
  public static final NumberMarks ENGLISH = new NumberMarks('.', ',', false);

  private static final Map<Locale, NumberMarks> KNOWN = new ConcurrentHashMap<>();

  public static NumberMarks of(Locale locale) {
    // The JDK's locale data is slow to load, and the commonest locales do not need it.
    if (locale.equals(Locale.US) || locale.equals(Locale.ENGLISH) || locale.equals(Locale.UK)) {
      return ENGLISH;
    }
    return KNOWN.computeIfAbsent(locale, NumberMarks::read);
  }

  /** The locale with Western digits and the Gregorian calendar, as Jotsum reads and writes. */
  public static Locale western(Locale locale) {
    return new Locale.Builder()
        .setLanguageTag(locale.stripExtensions().toLanguageTag())
        .clearExtensions()
        .setUnicodeLocaleKeyword("nu", "latn")
        .build();
  }

  private static NumberMarks read(Locale locale) {
    DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(western(locale));
    char decimal = symbols.getDecimalSeparator() == ',' ? ',' : '.';
    char grouping = symbols.getGroupingSeparator();
    if (grouping == decimal || (".,'’".indexOf(grouping) < 0 && !Character.isSpaceChar(grouping))) {
      grouping = decimal == ',' ? '.' : ',';
    }
    boolean indian =
        locale.getCountry().equals("IN")
            || List.of("bn", "dz", "ne").contains(locale.getLanguage());
    return new NumberMarks(decimal, grouping, indian);
  }

  /** What stands between the items of a list. */
  public String separator() {
    return decimal == ',' ? "; " : ", ";
  }

  /** Writes a decimal with these marks. */
  String write(BigDecimal number, boolean grouped) {
    return localize(number.toPlainString(), grouped);
  }

  /** Writes digits of which so many are decimals, in one pass from the right. */
  String write(long digits, int decimals, boolean grouped) {
    char[] text = new char[decimals + 32];
    int at = text.length;
    long left = Math.abs(digits);
    for (int place = -decimals; left > 0 || place <= 0; place++, left /= 10) {
      if (place == 0 && decimals > 0) {
        text[--at] = decimal;
      } else if (grouped && place > 0 && breaksBefore(place)) {
        text[--at] = grouping;
      }
      text[--at] = (char) ('0' + left % 10);
    }
    if (digits < 0) {
      text[--at] = '-';
    }
    return new String(text, at, text.length - at);
  }

  /** Whether a grouping mark stands before the last so many digits of the whole part. */
  private boolean breaksBefore(int digits) {
    return indian ? digits >= 3 && digits % 2 == 1 : digits % 3 == 0;
  }

  /** Puts these marks into ASCII digits with perhaps a sign and a point. */
  String localize(String plain, boolean grouped) {
    int point = plain.indexOf('.');
    int end = point < 0 ? plain.length() : point;
    int first = plain.startsWith("-") ? 1 : 0;
    if ((!grouped || end - first <= 3) && (point < 0 || decimal == '.')) {
      return plain;
    }
    StringBuilder text = new StringBuilder(plain.length() + 8);
    for (int i = 0; i < end; i++) {
      if (grouped && i > first && breaksBefore(end - i)) {
        text.append(grouping);
      }
      text.append(plain.charAt(i));
    }
    return point < 0
        ? text.toString()
        : text.append(decimal).append(plain, point + 1, plain.length()).toString();
  }
}
