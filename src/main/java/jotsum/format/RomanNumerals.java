package jotsum.format;

import java.util.Locale;

/** Roman numerals in their standard form. */
public final class RomanNumerals {
  public static final int LARGEST = 3_999;

  private static final int[] WORTHS = {1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1};
  private static final String[] SIGNS = {
    "M", "CM", "D", "CD", "C", "XC", "L", "XL", "X", "IX", "V", "IV", "I"
  };

  private RomanNumerals() {}

  public static String write(int number) {
    StringBuilder numeral = new StringBuilder();
    int rest = number;
    for (int i = 0; i < WORTHS.length; i++) {
      numeral.append(SIGNS[i].repeat(rest / WORTHS[i]));
      rest %= WORTHS[i];
    }
    return numeral.toString();
  }

  /** The number, in either letter case; 0 for what is no standard numeral. */
  public static int read(String text) {
    String numeral = text.strip().toUpperCase(Locale.ROOT);
    int number = 0;
    int place = 0;
    for (int i = 0; i < WORTHS.length; i++) {
      for (; numeral.startsWith(SIGNS[i], place); place += SIGNS[i].length()) {
        number += WORTHS[i];
      }
    }
    return number <= LARGEST && write(number).equals(numeral) ? number : 0;
  }
}
