package jotsum.value;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;

/**
 * A city, a country, a zone or an offset.
 *
 * @param zones the ids of its zones; several for a country whose clocks differ
 */
public record Place(String name, List<String> zones) {
  /** Its one zone; an error that lists them when it has several. */
  public ZoneId zone() {
    if (zones.size() > 1) {
      throw several();
    }
    return ZoneId.of(zones.get(0));
  }

  /** Its main zone, if all its clocks agree at this instant. */
  public ZoneId zoneAt(Instant instant) {
    if (zones.stream().map(id -> ZoneId.of(id).getRules().getOffset(instant)).distinct().count()
        > 1) {
      throw several();
    }
    return ZoneId.of(zones.get(0));
  }

  private CalcException several() {
    List<String> cities = zones.stream().map(Places::cityOf).toList();
    return new CalcException(
        name + " has several time zones: name one of " + String.join(", ", cities));
  }
}
