package jotsum.format;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.StringJoiner;
import jotsum.value.Amount;
import jotsum.value.CurvedAmount;
import jotsum.value.ListValue;
import jotsum.value.Num;
import jotsum.value.Options;
import jotsum.value.Percent;
import jotsum.value.Value;

/** A value for programs: the same text in every locale. */
public final class PlainText {
  private PlainText() {}

  /** The JSON field {@code value}. */
  public static String value(Value value, Formatter shown) {
    int precision = shown.options().precision();
    if (value instanceof Amount amount) {
      return NumberText.plain(amount.number(), precision);
    }
    if (value instanceof Percent percent) {
      return NumberText.plain(percent.points(), precision);
    }
    if (value instanceof CurvedAmount curved) {
      return NumberText.plain(curved.reading(), precision);
    }
    String date = DateText.plain(value);
    return date != null ? date : Formatter.of(shown.options().withLocale(Locale.US)).format(value);
  }

  /** The JSON field {@code unit}. */
  public static String unit(Value value) {
    if (value instanceof Amount amount) {
      return amount.unit().id();
    }
    if (value instanceof CurvedAmount curved) {
      return curved.unit().name();
    }
    return value instanceof Percent ? "%" : DateText.zone(value);
  }

  /** Text that gives exactly this value when typed, in any locale. */
  public static String source(Value value) {
    if (value instanceof Amount amount) {
      String number = source(amount.number());
      return amount.isPlain() ? number : number + " " + amount.unit().id();
    }
    if (value instanceof Percent percent) {
      return source(percent.points()) + "%";
    }
    if (value instanceof CurvedAmount curved) {
      return source(curved.inBase());
    }
    if (value instanceof ListValue list) {
      StringJoiner items = new StringJoiner("; ", "[", "]");
      for (Value item : list.items()) {
        items.add(source(item));
      }
      return items.toString();
    }
    String text = DateText.source(value);
    if (text == null) {
      text = MathText.source(value);
    }
    return text != null
        ? text
        : Formatter.full(new Options(Locale.US, ZoneOffset.UTC)).format(value);
  }

  /** A number as a decimal if it is one, else as a fraction in brackets. */
  public static String source(Num number) {
    Num exact = number.settled();
    BigInteger bottom = exact.denominator();
    int places = bottom.bitLength();
    if (BigInteger.TEN.modPow(BigInteger.valueOf(places), bottom).signum() != 0) {
      return "(" + exact + ")";
    }
    BigDecimal decimal = new BigDecimal(exact.numerator()).divide(new BigDecimal(bottom));
    // With three decimals, the point could be read as a grouping mark.
    return decimal.toPlainString() + (decimal.scale() == 3 ? "0" : "");
  }
}
