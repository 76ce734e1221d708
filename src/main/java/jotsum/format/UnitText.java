package jotsum.format;

import java.util.StringJoiner;
import jotsum.value.Unit;
import jotsum.value.UnitDef;

/** A unit as answers show it: {@code km/h}, {@code kg·m²}, {@code days}. */
final class UnitText {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  private UnitText() {}

  static String of(Unit unit, boolean plural, boolean pretty) {
    UnitDef single = unit.single();
    if (single != null) {
      return name(single, plural, pretty);
    }
    StringJoiner above = new StringJoiner(pretty ? "·" : "*");
    StringBuilder below = new StringBuilder();
    for (Unit.Term term : unit.terms()) {
      boolean counted = plural && term.power() == 1 && above.length() == 0;
      // L/100km would be misread inside a longer unit.
      boolean compound = term.def().symbol().contains("/");
      boolean raisedSign = term.def().is(UnitDef.Trait.TIGHT) && Math.abs(term.power()) > 1;
      String name = compound || raisedSign ? term.def().id() : name(term.def(), counted, pretty);
      String text = name + power(Math.abs(term.power()), pretty);
      if (term.power() > 0) {
        above.add(text);
      } else {
        below.append('/').append(text);
      }
    }
    return above.toString() + below;
  }

  private static String name(UnitDef def, boolean plural, boolean pretty) {
    if (def.symbol().isEmpty()) {
      return plural ? def.plural() : def.singular();
    }
    return pretty ? def.symbol() : def.id();
  }

  private static String power(int power, boolean pretty) {
    if (power == 1 || !pretty) {
      return power == 1 ? "" : "^" + power;
    }
    StringBuilder raised = new StringBuilder();
    for (char digit : Integer.toString(power).toCharArray()) {
      raised.append(SUPERSCRIPTS.charAt(digit - '0'));
    }
    return raised.toString();
  }
}
