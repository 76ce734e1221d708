package jotsum.api.functions;

import jotsum.value.Num;

/** Powers, roots and logarithms. */
final class PowerFunctions {
  private PowerFunctions() {}

  static void declare(Family family) {
    family
        .prefix("sqrt squareroot", "x", "The square root.")
        .example("sqrt(144)", "12")
        .smooth(call -> call.power(call.value(0), Num.of(1, 2)));
    family
        .prefix("cbrt cuberoot", "x", "The cube root.")
        .example("cbrt(-27)", "-3")
        .smooth(call -> call.power(call.value(0), Num.of(1, 3)));
  }
}
