package jotsum.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** A fraction in lowest terms that does not fit two longs. */
final class BigFraction extends Num {
  private static final long MOST_BITS = (long) (Limits.DIGITS / Math.log10(2)) + 1;

  /** Reducing takes quadratic time, so a fraction with two parts longer than this is rounded. */
  private static final int MOST_REDUCED_BITS = 8_192;

  private static final MathContext ROUNDED = new MathContext(200);

  private final BigInteger top;
  private final BigInteger bottom;

  private BigFraction(BigInteger top, BigInteger bottom) {
    this.top = top;
    this.bottom = bottom;
  }

  static Num reduced(BigInteger top, BigInteger bottom) {
    if (bottom.signum() == 0) {
      throw new CalcException("Cannot divide by zero");
    }
    if (bottom.equals(BigInteger.ONE)) {
      return lowest(top, bottom);
    }
    if (Math.min(top.bitLength(), bottom.bitLength()) > MOST_REDUCED_BITS) {
      BigInteger[] division = top.divideAndRemainder(bottom);
      return division[1].signum() == 0
          ? lowest(division[0], BigInteger.ONE)
          : Num.approximately(new BigDecimal(top).divide(new BigDecimal(bottom), ROUNDED), ROUNDED);
    }
    BigInteger common = bottom.signum() < 0 ? top.gcd(bottom).negate() : top.gcd(bottom);
    return lowest(top.divide(common), bottom.divide(common));
  }

  private static Num lowest(BigInteger top, BigInteger bottom) {
    int bits = Math.max(top.abs().bitLength(), bottom.bitLength());
    if (bits > MOST_BITS) {
      throw Limits.tooManyDigits();
    }
    return bits < Long.SIZE
        ? new SmallFraction(top.longValue(), bottom.longValue())
        : new BigFraction(top, bottom);
  }

  static Num power(Num base, int exponent) {
    long topBits = (base.numerator().abs().bitLength() - 1L) * exponent;
    long bottomBits = (base.denominator().bitLength() - 1L) * exponent;
    if (Math.min(topBits, bottomBits) > MOST_REDUCED_BITS) {
      return Approximation.power(Num.approximately(base.toDecimal(ROUNDED), ROUNDED), exponent);
    }
    if (Math.max(topBits, bottomBits) > MOST_BITS) {
      throw Limits.tooManyDigits();
    }
    return lowest(base.numerator().pow(exponent), base.denominator().pow(exponent));
  }

  @Override
  public int signum() {
    return top.signum();
  }

  @Override
  public Num negate() {
    return new BigFraction(top.negate(), bottom);
  }

  @Override
  public boolean isInteger() {
    return bottom.equals(BigInteger.ONE);
  }

  @Override
  public BigInteger numerator() {
    return top;
  }

  @Override
  public BigInteger denominator() {
    return bottom;
  }

  @Override
  public BigDecimal toDecimal(MathContext digits) {
    return isInteger()
        ? new BigDecimal(top, digits)
        : new BigDecimal(top).divide(new BigDecimal(bottom), digits);
  }

  @Override
  public double toDouble() {
    return toDecimal(MathContext.DECIMAL128).doubleValue();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BigFraction o && top.equals(o.top) && bottom.equals(o.bottom);
  }

  @Override
  public int hashCode() {
    return top.hashCode() * 31 + bottom.hashCode();
  }

  @Override
  public String toString() {
    return isInteger() ? top.toString() : top + "/" + bottom;
  }
}
