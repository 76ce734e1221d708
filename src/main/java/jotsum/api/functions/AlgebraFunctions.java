package jotsum.api.functions;

import java.util.List;
import jotsum.value.Amount;
import jotsum.value.Complex;
import jotsum.value.Formula;
import jotsum.value.ListValue;
import jotsum.value.Monomial;
import jotsum.value.Polynomial;
import jotsum.value.Readings;
import jotsum.value.Text;
import jotsum.value.Value;

/** Polynomials and complex numbers. */
final class AlgebraFunctions {
  private AlgebraFunctions() {}

  static void declare(Family family) {
    family
        .function(
            "bind",
            "formula, values…",
            "The formula with values for its unknowns, in the order x, y, z.")
        .example("bind(x^2 + 3x, 4)", "28")
        .direct(AlgebraFunctions::bind);
    family
        .function(
            "derivative", "polynomial, [unknown]", "The slope of a polynomial, as a polynomial.")
        .example("derivative(x^3 + 2x)", "3x^2 + 2")
        .direct(call -> derivative(call, call.value(0)));
    family
        .function("re real", "z", "The real part of a complex number.")
        .example("re(3 + 4i)", "3")
        .itemwise(call -> Complex.realPart(call.value(0)));
    family
        .function("im imag", "z", "The imaginary part of a complex number.")
        .example("im(3 + 4i)", "4")
        .itemwise(call -> Complex.imaginaryPart(call.value(0)));
    family
        .function(
            "conj conjugate", "z", "A complex number with the other sign on its imaginary part.")
        .example("conj(3 + 4i)", "3 - 4i")
        .itemwise(call -> call.value(0) instanceof Complex z ? z.conjugate() : call.amount(0));
    family
        .function("arg", "z, [unit]", "The angle of a complex number.")
        .example("arg(1 + 1i, 'degrees')", "45")
        .itemwise(AngleFunctions::phase);
  }

  private static Value bind(Call call) {
    List<Value> values = call.arguments().subList(1, call.arguments().size());
    int unknowns = Formula.unknownsOf(List.of(call.value(0))).length();
    call.require(values.size() <= Math.max(1, unknowns), "at most one value for each unknown");
    if (call.value(0) instanceof Polynomial polynomial) {
      return polynomial.at(values, call.context());
    }
    call.require(unknowns <= 1, "a list in one unknown");
    return Formula.bind(call.value(0), values.get(0), call.context());
  }

  private static Value derivative(Call call, Value value) {
    if (value instanceof ListValue list) {
      return list.map(item -> derivative(call, item), call.context());
    }
    if (Readings.has(value) || value instanceof Complex) {
      return Amount.ZERO;
    }
    if (!(value instanceof Polynomial polynomial)) {
      throw call.needs("a polynomial, not " + value.description());
    }
    String letters = polynomial.unknowns();
    if (call.has(1)) {
      letters =
          call.value(1) instanceof Text text
              ? text.text()
              : Formula.unknownsOf(List.of(call.value(1)));
      boolean bare =
          letters.length() == 1
              && (call.value(1) instanceof Text
                  || call.value(1).equals(Polynomial.unknown(letters.charAt(0))));
      call.require(bare && Monomial.UNKNOWNS.contains(letters), "x, y or z as its second value");
    }
    call.require(letters.length() == 1, "to be told the unknown, as in derivative(x * y, x)");
    return polynomial.derivative(letters.charAt(0), call.context());
  }
}
