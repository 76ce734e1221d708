package jotsum.value;

/** Points on a temperature scale, and the steps between them. */
final class Temperatures {
  private Temperatures() {}

  static boolean isStep(Unit unit) {
    return unit.equals(Units.of("deltaC")) || unit.equals(Units.of("deltaF"));
  }

  /** The unit in which steps on a scale are counted. */
  static Unit stepOf(Unit unit) {
    return unit.isScale() ? Units.of(unit.factor().isOne() ? "deltaC" : "deltaF") : unit;
  }

  static Amount difference(Amount left, Amount right, Context context) {
    if (isStep(left.unit())) {
      throw new CalcException("Cannot subtract a temperature from a temperature step");
    }
    Num step = left.number().subtract(right.to(left.unit(), context).number());
    return Amount.of(step, stepOf(left.unit()));
  }

  /** Refuses a product in which 20 °C could mean 293.15 K or a step of 20 K. */
  static void checkProduct(Operator operator, Amount left, Amount right) {
    if (!left.unit().isScale() && !right.unit().isScale()) {
      return;
    }
    Amount scale = left.unit().isScale() ? left : right;
    Unit other = (left.unit().isScale() ? right : left).unit();
    boolean perDegree = false;
    for (Unit.Term term : other.terms()) {
      perDegree |= term.power() < 0 && !term.def().size().offset().isZero();
    }
    if (!perDegree && other.dimension().powerOf(Dimension.TEMPERATURE) != 0) {
      throw new CalcException(
          "This temperature could be a point or a step: convert it to K, or write "
              + stepOf(scale.unit()).id());
    }
    if (operator == Operator.MULTIPLY && other.isScale()) {
      throw operator.refuse(left, right);
    }
  }
}
