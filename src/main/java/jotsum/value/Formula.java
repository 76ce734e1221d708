package jotsum.value;

import java.util.List;

/**
 * An expression in one unknown that is no polynomial, such as {@code sin(x)}. It is held as the
 * work still to do, so it can be solved or plotted but not shown.
 */
public final class Formula implements Operand {

  CalcException unanswered() {
    return new CalcException(
        "“"
            + unknown
            + "” has no value, and this is no polynomial (of degree up to 200): define "
            + unknown
            + ", or use solve or plot");
  }

  static CalcException unordered(Value expression) {
    String letter = unknownsOf(List.of(expression)).substring(0, 1);
    return new CalcException("“" + letter + "” has no value, so it cannot be compared");
  }

  @Override
  public Rank rank() {
    return Rank.FORMULA;
  }

  @Override
  public Value apply(Operator operator, Value left, Value right, Context context) {
    return combining(operator, left, right);
  }

  @Override
  public int compare(Value left, Value right, Context context) {
    throw unordered(this);
  }

  @Override
  public Value to(Unit unit, Context context) {
    return converting(this, unit);
  }

  @Override
  public String description() {
    return "a formula in " + unknown;
  }
}
