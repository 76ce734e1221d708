package jotsum.value;

/**
 * A kind of value that brings its own arithmetic. Of two operands, the one of higher rank does the
 * work; amounts and percentages rank below all of these.
 */
public interface Operand extends Value {
  /** The kinds, lowest first. */
  enum Rank {
    INFINITY,
    COMPLEX,
    TOLERANCE,
    DATE,
    POLYNOMIAL,
    FORMULA,
    LIST
  }

  Rank rank();

  /** Works out {@code left operator right}, of which one is this. */
  Value apply(Operator operator, Value left, Value right, Context context);

  /** Orders {@code left} and {@code right}, of which one is this. */
  default int compare(Value left, Value right, Context context) {
    throw Arithmetic.incomparable(left, right);
  }

  /** Whether {@code left} and {@code right}, of which one is this, are the same. */
  default boolean equal(Value left, Value right, Context context) {
    return compare(left, right, context) == 0;
  }

  /** This converted to a unit. */
  default Value to(Unit unit, Context context) {
    throw new CalcException("Cannot convert " + description() + " to " + unit.kind());
  }
}
