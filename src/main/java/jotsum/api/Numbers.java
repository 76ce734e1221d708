package jotsum.api;

import jotsum.value.Amount;
import jotsum.value.Arithmetic;
import jotsum.value.CalcException;
import jotsum.value.Context;
import jotsum.value.Style;
import jotsum.value.Truth;
import jotsum.value.Value;

/** Fractions written with a colon, and the signs for bits. */
public final class Numbers {
  private final Context context;

  Numbers(Context context) {
    this.context = context;
  }

  /** {@code 1:4}, which goes on being shown as a fraction. */
  public Value fraction(Value top, Value bottom) {
    Value ratio = Arithmetic.divide(top, bottom, context);
    return ratio instanceof Amount amount && amount.isPlain()
        ? amount.styled(Style.FRACTION)
        : ratio;
  }

  public Value and(Value left, Value right) {
    checkAlike("&", left, right);
    return new Logic(context).and(left, right);
  }

  public Value or(Value left, Value right) {
    checkAlike("|", left, right);
    return new Logic(context).or(left, right);
  }

  /** Languages differ on how 6 & 1 == 0 is grouped, so it gets no silent answer. */
  private static void checkAlike(String sign, Value left, Value right) {
    if (left instanceof Truth != right instanceof Truth) {
      throw new CalcException(
          "“"
              + sign
              + "” stands between a number and a condition: add brackets, as in (6 "
              + sign
              + " 1) == 0");
    }
  }
}
