package jotsum.preprocess;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the dates, times and places among a line's words. */
final class DateWords {
  private DateWords() {}

  /** Runs on lines with words, before any word has been given a kind. */
  static void apply(TokenLine line) {}

  /** Whether a word names a day by itself, as "today" does. */
  static boolean isDay(Meaning meaning) {
    return false;
  }

  /** Whether a word names a month, so that the "3." before it is no list marker. */
  static boolean isMonth(Meaning meaning, Locale locale) {
    return false;
  }

  /** The place that an unknown word after "in" is a slip for, if the line is about a time. */
  static @Nullable String nearestPlace(TokenLine line, Token word) {
    return null;
  }
}
