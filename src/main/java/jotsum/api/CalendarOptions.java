package jotsum.api;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Locale;
import jotsum.value.CalcException;

/** Reads the zone and the holidays of {@code !set}. */
final class CalendarOptions {
  private CalendarOptions() {}

  static ZoneId zone(String name) {
    try {
      return ZoneId.of(name);
    } catch (DateTimeException e) {
      throw new CalcException("There is no time zone “" + name + "”");
    }
  }

  static String holidays(String place) {
    return place.toUpperCase(Locale.ROOT);
  }
}
