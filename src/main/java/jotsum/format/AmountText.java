package jotsum.format;

import java.math.RoundingMode;
import java.util.List;
import java.util.StringJoiner;
import jotsum.value.Amount;
import jotsum.value.Num;
import jotsum.value.Options;
import jotsum.value.Percent;
import jotsum.value.Style;
import jotsum.value.Unit;
import jotsum.value.UnitDef;

/** Numbers, quantities, money and percentages as text. */
final class AmountText {
  private final Options options;
  private final NumberText numbers;
  private final boolean full;

  AmountText(Options options, NumberText numbers, boolean full) {
    this.options = options;
    this.numbers = numbers;
    this.full = full;
  }

  String percent(Percent percent) {
    return number(percent.points(), percent.style(), NumberText.QUANTITY_DIGITS) + "%";
  }

  String amount(Amount amount) {
    if (amount.isPlain()) {
      return number(amount.number(), amount.style(), NumberText.NUMBER_DIGITS);
    }
    if (amount.style().form() == Style.Form.PARTS) {
      return inParts(amount);
    }
    String money =
        amount.unit().currency().isEmpty() ? null : MoneyText.of(amount, numbers, options, full);
    if (money != null) {
      return money;
    }
    String number = number(amount.number(), amount.style(), NumberText.QUANTITY_DIGITS);
    return withUnit(number, amount.unit());
  }

  private String withUnit(String number, Unit unit) {
    String name = UnitText.of(unit, !number.equals("1") && !number.equals("-1"), options.pretty());
    UnitDef single = unit.single();
    boolean tight = single != null && single.is(UnitDef.Trait.TIGHT) && options.pretty();
    return tight || name.startsWith("/") ? number + name : number + " " + name;
  }

  private String number(Num number, Style style, int digits) {
    Style.Form form = style.form();
    if (form == Style.Form.BASE) {
      return NumberText.inBase(number, style.number());
    }
    if (form == Style.Form.FRACTION && number.isExact()) {
      return number.toString();
    }
    if (form == Style.Form.SCIENTIFIC) {
      return numbers.scientific(number, NumberText.NUMBER_DIGITS);
    }
    if (form == Style.Form.PLACES && Math.abs(number.magnitude()) < 30) {
      return numbers.upTo(number, Math.max(0, style.number()));
    }
    return numbers.significant(number, digits);
  }

  /** Splits into whole larger units and a remainder: 6 ft 3 in. */
  private String inParts(Amount amount) {
    List<Unit> parts = amount.style().parts();
    Unit last = parts.get(parts.size() - 1);
    Num left = amount.number().abs().multiply(amount.unit().factor()).divide(last.factor());
    if (!full && left.magnitude() >= 0) {
      // Rounded first, so that 5 ft 11.99999 in becomes 6 ft and not 5 ft 12 in.
      left = left.round(options.decimals() >= 0 ? options.decimals() : 4, options.rounding());
    }
    StringJoiner text = new StringJoiner(" ");
    for (Unit part : parts) {
      Num size = part.factor().divide(last.factor());
      Num count = part.equals(last) ? left : left.divide(size).round(0, RoundingMode.DOWN);
      left = left.subtract(count.multiply(size));
      if (!count.isZero() || (part.equals(last) && text.length() == 0)) {
        text.add(withUnit(numbers.significant(count, NumberText.QUANTITY_DIGITS), part));
      }
    }
    return (amount.number().signum() < 0 ? "-" : "") + text;
  }
}
