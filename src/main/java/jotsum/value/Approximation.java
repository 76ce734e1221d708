package jotsum.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** A number, such as a root, that is known to a limited count of digits. Never zero. */
final class Approximation extends Num {
  /** The last digits, which may hold nothing but rounding. */
  private static final int NOISE_DIGITS = 6;

  private final BigDecimal decimal;
  private final MathContext digits;

  private Approximation(BigDecimal decimal, MathContext digits) {
    this.decimal = decimal;
    this.digits = digits;
  }

  static Num rounded(BigDecimal decimal, MathContext digits) {
    if (decimal.signum() == 0) {
      return Num.ZERO;
    }
    checkSize(decimal);
    return new Approximation(decimal.round(digits), digits);
  }

  static void checkSize(BigDecimal decimal) {
    if (Math.abs(power(decimal)) > Limits.DIGITS) {
      throw Limits.tooManyDigits();
    }
  }

  private static long power(BigDecimal decimal) {
    return (long) decimal.precision() - decimal.scale() - 1;
  }

  private static MathContext fewerDigits(Num first, Num second) {
    return ((Approximation) (first.trustedDigits() <= second.trustedDigits() ? first : second))
        .digits;
  }

  /** What is left of a difference only in the noise is zero: so {@code sqrt(2)^2 - 2} is 0. */
  static Num sum(Num first, Num second) {
    if (first.isZero() || second.isZero()) {
      return first.isZero() ? second : first;
    }
    MathContext digits = fewerDigits(first, second);
    BigDecimal left = first.toDecimal(digits);
    BigDecimal sum = left.add(second.toDecimal(digits), digits);
    long cancelled = power(left) - power(sum);
    int remaining = (int) (digits.getPrecision() - Math.max(0, cancelled));
    if (sum.signum() == 0 || remaining <= NOISE_DIGITS) {
      return Num.ZERO;
    }
    // After deep cancellation the lost digits must not be shown as if they were known.
    return rounded(sum, cancelled > 2 ? new MathContext(Math.max(remaining, 12)) : digits);
  }

  static Num product(Num first, Num second) {
    MathContext digits = fewerDigits(first, second);
    return rounded(first.toDecimal(digits).multiply(second.toDecimal(digits)), digits);
  }

  static Num quotient(Num first, Num second) {
    MathContext digits = fewerDigits(first, second);
    return rounded(first.toDecimal(digits).divide(second.toDecimal(digits), digits), digits);
  }

  static Num power(Num base, int exponent) {
    Num result = Num.ONE;
    Num square = base;
    for (int left = exponent; left > 0; left >>= 1) {
      if ((left & 1) == 1) {
        result = result.multiply(square);
      }
      if (left > 1) {
        square = square.multiply(square);
      }
    }
    return result;
  }

  private BigDecimal withoutNoise() {
    return decimal.round(new MathContext(trustedDigits()));
  }

  @Override
  public boolean isExact() {
    return false;
  }

  @Override
  public int trustedDigits() {
    return Math.max(1, digits.getPrecision() - NOISE_DIGITS);
  }

  @Override
  public long bits() {
    return decimal.unscaledValue().bitLength();
  }

  @Override
  public Num settled() {
    return Num.of(withoutNoise());
  }

  @Override
  public BigDecimal toScale(int places, RoundingMode mode) {
    return Math.abs((long) places) > Limits.DIGITS
        ? super.toScale(places, mode)
        : withoutNoise().setScale(places, mode);
  }

  @Override
  public int magnitude() {
    return (int) power(withoutNoise());
  }

  @Override
  public int signum() {
    return decimal.signum();
  }

  @Override
  public Num negate() {
    return new Approximation(decimal.negate(), digits);
  }

  /** A number too large for its units digit to be known is not taken for whole. */
  @Override
  public boolean isInteger() {
    BigDecimal known = withoutNoise();
    return power(known) < trustedDigits() - NOISE_DIGITS
        && known.compareTo(known.setScale(0, RoundingMode.DOWN)) == 0;
  }

  @Override
  public BigInteger numerator() {
    return settled().numerator();
  }

  @Override
  public BigInteger denominator() {
    return settled().denominator();
  }

  @Override
  public BigDecimal toDecimal(MathContext wanted) {
    return decimal.round(wanted);
  }

  @Override
  public double toDouble() {
    return decimal.doubleValue();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Approximation o
        && decimal.compareTo(o.decimal) == 0
        && digits.equals(o.digits);
  }

  @Override
  public int hashCode() {
    return Double.hashCode(toDouble());
  }

  @Override
  public String toString() {
    return withoutNoise().stripTrailingZeros().toString();
  }
}
