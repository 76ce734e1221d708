package jotsum.api.functions;

import java.math.BigInteger;
import jotsum.value.Amount;
import jotsum.value.Limits;
import jotsum.value.Num;
import jotsum.value.Value;

/** Factorials. */
final class CountingFunctions {
  private CountingFunctions() {}

  static void declare(Family family) {
    family
        .function("factorial", "n", "The product of the whole numbers from 1 to n.")
        .example("factorial(5)", "120")
        .itemwise(CountingFunctions::factorial);
  }

  private static Value factorial(Call call) {
    BigInteger n = call.natural(0);
    if (n.compareTo(BigInteger.valueOf(25_205)) > 0) {
      throw Limits.tooManyDigits();
    }
    return Amount.of(Num.of(product(1, n.intValue())));
  }

  private static BigInteger product(int first, int last) {
    if (last <= first) {
      return BigInteger.valueOf(last < first ? 1 : first);
    }
    int middle = (first + last) / 2;
    return product(first, middle).multiply(product(middle + 1, last));
  }
}
