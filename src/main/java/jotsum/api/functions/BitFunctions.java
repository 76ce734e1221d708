package jotsum.api.functions;

import jotsum.value.Amount;
import jotsum.value.Num;

/** Whole numbers as rows of bits. */
final class BitFunctions {
  private BitFunctions() {}

  static void declare(Family family) {
    family
        .function("and_bits", "a, b", "The bits that are set in both numbers.")
        .example("and_bits(12, 10)", "8")
        .itemwise(call -> Amount.of(Num.of(call.whole(0).and(call.whole(1)))));
    family
        .function("or_bits", "a, b", "The bits that are set in either number.")
        .example("or_bits(12, 10)", "14")
        .itemwise(call -> Amount.of(Num.of(call.whole(0).or(call.whole(1)))));
    family
        .function("xor_bits", "a, b", "The bits that are set in just one of the numbers.")
        .example("xor_bits(12, 10)", "6")
        .itemwise(call -> Amount.of(Num.of(call.whole(0).xor(call.whole(1)))));
    family
        .function("not_bits", "n", "Flips every bit.")
        .example("not_bits(5)", "-6")
        .itemwise(call -> Amount.of(Num.of(call.whole(0).not())));
  }
}
