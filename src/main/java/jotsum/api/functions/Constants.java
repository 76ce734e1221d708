package jotsum.api.functions;

import java.util.List;
import jotsum.value.Amount;
import jotsum.value.Num;
import jotsum.value.Powers;

/** The constants of mathematics. */
final class Constants {
  private Constants() {}

  static void declareMathematical(Family family) {
    family
        .constant(List.of("pi", "π"), "A circle's circumference over its diameter.")
        .example("pi", "3.141592654")
        .direct(call -> Amount.of(Powers.pi(call.digits())));
    family
        .constant(List.of("tau", "τ", "TWOPI"), "Two pi: a full turn in radians.")
        .example("tau", "6.283185307")
        .direct(call -> Amount.of(Powers.pi(call.digits()).multiply(Num.TWO)));
    family
        .constant(List.of("e"), "The base of natural logarithms.")
        .example("e", "2.718281828")
        .direct(call -> Amount.of(Powers.exp(Num.ONE, call.digits())));
  }
}
