package jotsum.api.solving;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import jotsum.value.CalcException;
import jotsum.value.Context;
import jotsum.value.Formula;
import jotsum.value.Polynomial;
import jotsum.value.Readings;
import jotsum.value.Value;

/**
 * The places at which a formula's inner polynomials are zero or turn. Its poles, corners and narrow
 * dips lie there: that of {@code exp(-(x - 37.3)^2)} at 37.3.
 */
final class Landmarks {
  private static final int MOST = 12;
  private static final int HIGHEST_DEGREE = 6;

  private Landmarks() {}

  /** As readings on the scale of the model. */
  static List<BigDecimal> of(List<Value> formulas, Value model, Context context) {
    SortedSet<BigDecimal> places = new TreeSet<>();
    for (Polynomial inner : Formula.polynomialsIn(formulas)) {
      if (places.size() >= MOST || inner.coefficients().size() > HIGHEST_DEGREE + 1) {
        continue;
      }
      for (Value part : List.of(inner, inner.derivative(inner.unknowns().charAt(0), context))) {
        places.addAll(zeros(part, model, context));
      }
    }
    return List.copyOf(places);
  }

  private static List<BigDecimal> zeros(Value part, Value model, Context context) {
    List<BigDecimal> zeros = new ArrayList<>();
    if (part instanceof Polynomial polynomial) {
      try {
        for (Value root : new PolynomialRoots(context).of(polynomial)) {
          if (Readings.has(root)) {
            zeros.add(Readings.on(model, root, context).toDecimal(MathContext.DECIMAL64));
          }
        }
      } catch (CalcException noHint) {
        context.checkTime();
      }
    }
    return zeros;
  }
}
