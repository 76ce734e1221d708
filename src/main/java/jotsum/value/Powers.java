package jotsum.value;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Roots and powers of real numbers: exact where the answer is a fraction. */
public final class Powers {
  /** A fractional exponent with a larger denominator is not tried as an exact root. */
  private static final int LARGEST_EXACT_ROOT = 64;

  /** A logarithm starts from a double's, which is right to so many decimals up to such a size. */
  private static final int DOUBLE_DIGITS = 13;

  private static final int LARGEST_DIRECT_MAGNITUDE = 100;

  private Powers() {}

  /** The real power, or null when there is none, as for the square root of -1. */
  public static @Nullable Num power(Num base, Num exponent, MathContext digits) {
    if (exponent.isInt()) {
      return base.pow(exponent.toInt());
    }
    if (base.isZero()) {
      return exponent.signum() > 0 ? base : Num.ONE.divide(base);
    }
    if (base.signum() < 0) {
      boolean real =
          (exponent.isExact() || exponent.isInteger()) && exponent.denominator().testBit(0);
      Num size = real ? power(base.negate(), exponent, digits) : null;
      return size != null && exponent.numerator().testBit(0) ? size.negate() : size;
    }
    if (!base.isExact()
        && exponent.magnitude() >= base.trustedDigits()
        && base.compareTo(Num.ONE) == 0) {
      throw new CalcException("This number is not known to enough digits for so high a power");
    }
    if (base.isOne()) {
      return base;
    }
    if (exponent.isExact()
        && exponent.denominator().compareTo(BigInteger.valueOf(LARGEST_EXACT_ROOT)) <= 0
        && exponent.numerator().bitLength() < 20) {
      return root(base, exponent.denominator().intValue(), digits)
          .pow(exponent.numerator().intValue());
    }
    return exp(exponent.multiply(ln(base, digits)), digits);
  }

  /** A root of a number that is not negative. */
  public static Num root(Num number, int degree, MathContext digits) {
    if (number.isZero() || degree == 1) {
      return number;
    }
    if (number.isExact()) {
      BigInteger top = exactRoot(number.numerator(), degree);
      BigInteger bottom = top == null ? null : exactRoot(number.denominator(), degree);
      if (top != null && bottom != null) {
        return Num.of(top, bottom);
      }
    }
    if (degree > LARGEST_EXACT_ROOT) {
      return exp(ln(number, digits).divide(Num.of(degree)), digits);
    }
    MathContext known = knownDigits(number, digits);
    BigDecimal decimal = number.toDecimal(known);
    int scale = known.getPrecision() - Math.floorDiv(decimal.precision() - decimal.scale(), degree);
    BigInteger scaled = decimal.scaleByPowerOfTen(scale * degree).toBigInteger();
    return Num.approximately(new BigDecimal(wholeRoot(scaled, degree), scale), known);
  }

  /** The natural logarithm of a positive number. */
  public static Num ln(Num number, MathContext digits) {
    int tens = number.magnitude();
    if (Math.abs(tens) > LARGEST_DIRECT_MAGNITUDE) {
      BigDecimal leading = number.toDecimal(digits).scaleByPowerOfTen(-tens);
      Num rest = ln(Num.approximately(leading, knownDigits(number, digits)), digits);
      return ln(Num.of(10), digits)
          .multiply(Num.of(tens))
          .add(Num.of(rest.toDecimal(digits)))
          .roughly(knownDigits(number, digits));
    }
    Num excess = number.subtract(Num.ONE);
    if (excess.isZero()) {
      return Num.ZERO;
    }
    if (-excess.magnitude() > digits.getPrecision()) {
      return excess.roughly(digits);
    }
    // Near 1 the leading digits cancel, so as many more are needed.
    MathContext wide = new MathContext(digits.getPrecision() + Math.max(0, -excess.magnitude()));
    return Num.approximately(log(number.toDecimal(wide), wide), knownDigits(excess, digits));
  }

  /**
   * Halley's method triples the digits of a double's answer each time; big-math's is far slower.
   */
  private static BigDecimal log(BigDecimal number, MathContext digits) {
    int precision = digits.getPrecision();
    if (precision <= DOUBLE_DIGITS) {
      return BigDecimal.valueOf(Math.log(number.doubleValue()));
    }
    MathContext wide = new MathContext(precision + 3);
    BigDecimal guess = log(number, new MathContext(precision / 3 + 1));
    BigDecimal power = BigDecimalMath.exp(guess, wide);
    BigDecimal half = number.subtract(power).divide(number.add(power), wide);
    return guess.add(half).add(half).setScale(wide.getPrecision(), RoundingMode.HALF_EVEN);
  }

  public static Num exp(Num exponent, MathContext digits) {
    if (exponent.isZero()) {
      return Num.ONE;
    }
    if (Math.abs(exponent.toDouble()) > Limits.DIGITS * Math.log(10)) {
      throw Limits.tooManyDigits();
    }
    if (-exponent.magnitude() > digits.getPrecision()) {
      return Num.approximately(BigDecimal.ONE, digits);
    }
    return Num.approximately(
        BigDecimalMath.exp(exponent.toDecimal(digits), digits), knownDigits(exponent, digits));
  }

  public static Num pi(MathContext digits) {
    return Num.approximately(BigDecimalMath.pi(digits), digits);
  }

  /** A result cannot be known to more digits than the number it came from. */
  public static MathContext knownDigits(Num number, MathContext digits) {
    int carried = number.isExact() ? Integer.MAX_VALUE : number.trustedDigits() + 6;
    return carried < digits.getPrecision() ? new MathContext(carried) : digits;
  }

  private static @Nullable BigInteger exactRoot(BigInteger whole, int degree) {
    if (whole.bitLength() <= degree) {
      return whole.equals(BigInteger.ONE) ? whole : null;
    }
    BigInteger root = wholeRoot(whole, degree);
    return root.pow(degree).equals(whole) ? root : null;
  }

  /** The root rounded down, by Newton's method from the root of the leading half. */
  private static BigInteger wholeRoot(BigInteger whole, int degree) {
    int rootBits = whole.bitLength() / degree;
    int shift = rootBits <= 48 ? 0 : rootBits / 2 - 4;
    BigInteger leading = whole.shiftRight(shift * degree);
    BigInteger guess = shift == 0 ? estimate(leading, degree) : wholeRoot(leading, degree);
    BigInteger root = guess.add(BigInteger.ONE).shiftLeft(shift);
    BigInteger lower = BigInteger.valueOf(degree - 1L);
    BigInteger count = BigInteger.valueOf(degree);
    do {
      root = root.multiply(lower).add(whole.divide(root.pow(degree - 1))).divide(count);
    } while (root.pow(degree).compareTo(whole) > 0);
    return root;
  }

  private static BigInteger estimate(BigInteger whole, int degree) {
    int dropped = Math.max(0, whole.bitLength() - 62);
    double log = Math.log((double) whole.shiftRight(dropped).longValue()) + dropped * Math.log(2);
    return BigInteger.valueOf((long) (Math.exp(log / degree) * (1 + 1e-12)));
  }
}
