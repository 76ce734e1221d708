package jotsum.api.functions;

import java.math.RoundingMode;
import jotsum.value.Amount;
import jotsum.value.Arithmetic;
import jotsum.value.Limits;
import jotsum.value.Percent;
import jotsum.value.Style;
import jotsum.value.Value;

/** Signs and rounding. */
final class NumberFunctions {
  private NumberFunctions() {}

  static void declare(Family family) {
    family
        .prefix("abs absolute", "x", "The size of a number, without its sign.")
        .example("abs(-7.5)", "7.5")
        .smooth(NumberFunctions::abs);
    family
        .prefix("floor", "x", "Rounds down to a whole number.")
        .example("floor(-2.5)", "-3")
        .itemwise(call -> rounded(call, 0, RoundingMode.FLOOR));
    family
        .prefix("ceil ceiling", "x", "Rounds up to a whole number.")
        .example("ceil(2.1)", "3")
        .itemwise(call -> rounded(call, 0, RoundingMode.CEILING));
    family
        .function("round", "x, [places]", "Rounds to the nearest, with halves away from zero.")
        .example("round(1.005, 2)", "1.01")
        .itemwise(NumberFunctions::round);
  }

  private static Value abs(Call call) {
    Value value = call.value(0);
    return call.amount(0).number().signum() < 0 ? Arithmetic.negate(value, call.context()) : value;
  }

  private static Value round(Call call) {
    int most = Limits.PRECISION;
    int places = call.has(1) ? call.within(1, -most, most, "number of places") : 0;
    return rounded(call, places, RoundingMode.HALF_UP);
  }

  private static Value rounded(Call call, int places, RoundingMode mode) {
    Style style = call.has(1) ? Style.of(Style.Form.PLACES, places) : Style.PLAIN;
    if (call.value(0) instanceof Percent percent) {
      return new Percent(percent.points().round(places, mode), style);
    }
    Amount amount = call.amount(0);
    return new Amount(amount.number().round(places, mode), amount.unit(), style);
  }
}
