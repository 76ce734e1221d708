package jotsum.api.functions;

import java.math.BigInteger;
import java.util.List;
import java.util.function.BinaryOperator;
import jotsum.value.Amount;
import jotsum.value.Limits;
import jotsum.value.Value;

/** Whole numbers as rows of bits, the negative ones in two's complement without end. */
final class BitFunctions {
  private static final int USUAL_WIDTH = 32;
  private static final int WIDEST = 4_096;
  private static final int LONGEST_SHIFT = 4 * Limits.DIGITS;

  private BitFunctions() {}

  static void declare(Family family) {
    family
        .function(
            "and_bits",
            "numbers…",
            "The bits that are set in every number; also written with & or and.")
        .called("Bitwise “and”")
        .example("and_bits(12, 10)", "8")
        .direct(call -> combined(call, BigInteger::and));
    family
        .function(
            "or_bits",
            "numbers…",
            "The bits that are set in any number; also written with | or or.")
        .called("Bitwise “or”")
        .example("or_bits(12, 10)", "14")
        .direct(call -> combined(call, BigInteger::or));
    family
        .function(
            "xor_bits",
            "numbers…",
            "The bits that are set an odd number of times; also written with xor.")
        .called("Bitwise “xor”")
        .example("xor_bits(12, 10)", "6")
        .direct(call -> combined(call, BigInteger::xor));
    family
        .function(
            "not_bits",
            "n, [width]",
            "Flips every bit, or those of a word so many bits wide; also written ~n.")
        .called("Flipping bits")
        .example("not_bits(5, 8)", "250")
        .itemwise(
            call ->
                Amount.of(
                    call.has(1) ? word(call, 1).xor(mask(width(call, 1))) : call.whole(0).not()));
    family
        .function(
            "shift_bits",
            "n, places",
            "Moves the bits left, or right for a negative count; also written << and >>.")
        .called("Shifting bits")
        .example("shift_bits(3, 4)", "48")
        .itemwise(BitFunctions::shift);
    family
        .function(
            "rotate_bits",
            "n, places, [width]",
            "Turns the bits of a word left, or right for a negative count. The width is 32 unless given.")
        .example("rotate_bits(129, 1, 8)", "3")
        .itemwise(BitFunctions::rotate);
  }

  /** One list is combined into a number; a list beside another value goes item by item. */
  private static Value combined(Call call, BinaryOperator<BigInteger> operation) {
    Family.Work pair = both -> Amount.of(operation.apply(both.whole(0), both.whole(1)));
    Lifted lifted = new Lifted(call.name(), Lifted.Reach.ITEMWISE, pair);
    List<Value> values = call.has(1) ? call.arguments() : call.items(2);
    Value result = values.get(0);
    for (Value value : values.subList(1, values.size())) {
      call.context().tick();
      result = lifted.apply(List.of(result, value), call.context());
    }
    return result;
  }

  private static Value shift(Call call) {
    BigInteger number = call.whole(0);
    BigInteger longest = BigInteger.valueOf(LONGEST_SHIFT);
    return Amount.of(number.shiftLeft(call.whole(1).min(longest).max(longest.negate()).intValue()));
  }

  private static int width(Call call, int index) {
    return call.has(index) ? call.within(index, 1, WIDEST, "width") : USUAL_WIDTH;
  }

  private static BigInteger mask(int width) {
    return BigInteger.ONE.shiftLeft(width).subtract(BigInteger.ONE);
  }

  private static BigInteger word(Call call, int widthIndex) {
    BigInteger number = call.whole(0);
    int width = width(call, widthIndex);
    int needed = number.bitLength() + (number.signum() < 0 ? 1 : 0);
    call.require(needed <= width, "a number that fits in " + width + " bits, or a larger width");
    return number.and(mask(width));
  }

  private static Value rotate(Call call) {
    int width = width(call, 2);
    BigInteger word = word(call, 2);
    int places = call.whole(1).mod(BigInteger.valueOf(width)).intValue();
    return Amount.of(word.shiftLeft(places).or(word.shiftRight(width - places)).and(mask(width)));
  }
}
