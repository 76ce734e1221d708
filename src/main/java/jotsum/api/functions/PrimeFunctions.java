package jotsum.api.functions;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import jotsum.value.Amount;
import jotsum.value.CalcException;
import jotsum.value.Context;
import jotsum.value.Limits;
import jotsum.value.ListValue;
import jotsum.value.Truth;
import jotsum.value.Value;

/** Primes, prime factors and divisors. */
final class PrimeFunctions {
  private static final int TRIED_DIVISORS = 1_000;

  /** The test for a prime cannot be stopped, so its input is kept to 500 digits. */
  private static final int LONGEST_TESTED_BITS = 1_661;

  private static final int CERTAINTY = 100;
  private static final int STEPS_PER_GCD = 64;

  private PrimeFunctions() {}

  static void declare(Family family) {
    family
        .function("isprime is_prime", "n", "Whether a whole number is prime.")
        .example("isprime(97)", "true")
        .itemwise(call -> Truth.of(isPrime(call.whole(0))));
    family
        .function("factors", "n", "The prime factors, smallest first.")
        .example("factors(360)", "[2, 2, 2, 3, 3, 5]")
        .itemwise(call -> list(factors(call), call.context()));
    family
        .function("divisors", "n", "Every whole number that divides n.")
        .example("divisors(28)", "[1, 2, 4, 7, 14, 28]")
        .itemwise(PrimeFunctions::divisors);
  }

  private static Value list(List<BigInteger> numbers, Context context) {
    return ListValue.generate(numbers.size(), i -> Amount.of(numbers.get(i)), context);
  }

  private static boolean isPrime(BigInteger n) {
    if (n.compareTo(BigInteger.TWO) < 0) {
      return false;
    }
    boolean small = n.bitLength() < Long.SIZE;
    for (long divisor = 2; divisor < TRIED_DIVISORS; divisor++) {
      if (small && divisor * divisor > n.longValue()) {
        return true;
      }
      if (small ? n.longValue() % divisor == 0 : n.mod(BigInteger.valueOf(divisor)).signum() == 0) {
        return false;
      }
    }
    if (n.bitLength() > LONGEST_TESTED_BITS) {
      throw CalcException.limit(
          "This number is too large to test for a prime: it has over 500 digits");
    }
    return n.isProbablePrime(CERTAINTY);
  }

  private static List<BigInteger> factors(Call call) {
    BigInteger rest = call.whole(0);
    call.require(rest.signum() > 0, "a whole number above zero");
    List<BigInteger> factors = new ArrayList<>();
    for (int small = 2; small < TRIED_DIVISORS && rest.bitLength() > 1; small++) {
      BigInteger divisor = BigInteger.valueOf(small);
      while (rest.mod(divisor).signum() == 0) {
        call.context().tick();
        rest = rest.divide(divisor);
        factors.add(divisor);
      }
    }
    split(rest, factors, call.context());
    Collections.sort(factors);
    return factors;
  }

  private static void split(BigInteger n, List<BigInteger> factors, Context context) {
    context.checkTime();
    if (isPrime(n)) {
      factors.add(n);
    } else if (n.bitLength() > 1) {
      BigInteger divisor = n.sqrt();
      for (int seed = 1; divisor.equals(n) || n.mod(divisor).signum() != 0; seed++) {
        divisor = rho(n, BigInteger.valueOf(seed), seed % 2 == 1 ? STEPS_PER_GCD : 1, context);
      }
      split(divisor, factors, context);
      split(n.divide(divisor), factors, context);
    }
  }

  /** Pollard's rho with Brent's cycle finding: a divisor above 1, which may be n itself. */
  private static BigInteger rho(BigInteger n, BigInteger shift, int batch, Context context) {
    BigInteger runner = BigInteger.TWO;
    BigInteger marker = runner;
    BigInteger gaps = BigInteger.ONE;
    for (long step = 1; ; step++) {
      context.tick();
      runner = runner.multiply(runner).add(shift).mod(n);
      gaps = gaps.multiply(runner.subtract(marker)).mod(n);
      if (step % batch == 0 && gaps.gcd(n).bitLength() > 1) {
        return gaps.gcd(n);
      }
      if (Long.bitCount(step) == 1) {
        marker = runner;
      }
    }
  }

  private static Value divisors(Call call) {
    List<BigInteger> divisors = new ArrayList<>(List.of(BigInteger.ONE));
    BigInteger previous = BigInteger.ONE;
    int added = 1;
    for (BigInteger prime : factors(call)) {
      int known = divisors.size();
      added = prime.equals(previous) ? added : known;
      Limits.checkListSize(
          ((long) known + added) * Math.max(1, divisors.get(known - 1).bitLength() / 256));
      for (int i = known - added; i < known; i++) {
        call.context().tick();
        divisors.add(divisors.get(i).multiply(prime));
      }
      previous = prime;
    }
    Collections.sort(divisors);
    return list(divisors, call.context());
  }
}
