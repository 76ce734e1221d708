package jotsum.ui.tools;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import jotsum.sheet.HelpEntry;
import jotsum.sheet.LineResult;
import jotsum.sheet.Sheet;
import jotsum.store.tools.NamedValue;

/**
 * A unit or a currency that the Convert tab offers.
 *
 * @param name what is typed for it
 */
record UnitChoice(String name, String title) {
  private static final String CURRENCY = "Currency";

  /** Every unit and currency under its kind. The user's own go with the kinds that they measure. */
  static Map<String, List<UnitChoice>> byKind(Calculator calculator, List<NamedValue> own) {
    Map<String, List<UnitChoice>> kinds = new LinkedHashMap<>();
    for (HelpEntry entry : Sheet.help(calculator.environment())) {
      boolean currency = entry.category() == HelpEntry.Category.CURRENCY;
      if ((currency || entry.category() == HelpEntry.Category.UNIT)
          && own.stream().noneMatch(unit -> entry.names().contains(unit.name()))) {
        kinds
            .computeIfAbsent(
                currency ? CURRENCY : capitalised(entry.topic()), kind -> new ArrayList<>())
            .add(new UnitChoice(entry.names().get(0), entry.title()));
      }
    }
    for (NamedValue unit : own) {
      kinds.values().stream()
          .filter(
              choices ->
                  calculator.calculate("1 " + unit.name() + " to " + choices.get(0).name()).kind()
                      == LineResult.Kind.VALUE)
          .findFirst()
          .ifPresent(choices -> choices.add(new UnitChoice(unit.name(), unit.name())));
    }
    return kinds;
  }

  @Override
  public String toString() {
    return title;
  }

  private static String capitalised(String text) {
    return text.isEmpty()
        ? "Other"
        : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }
}
