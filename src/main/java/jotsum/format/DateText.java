package jotsum.format;

import jotsum.value.Value;
import org.jspecify.annotations.Nullable;

/** Dates, times and places as text. Each method gives null, or nothing, for other values. */
final class DateText {
  private DateText() {}

  static @Nullable String format(Value value, Formatter formatter) {
    return null;
  }

  static @Nullable String plain(Value value) {
    return null;
  }

  static String zone(Value value) {
    return "";
  }

  static @Nullable String source(Value value) {
    return null;
  }
}
