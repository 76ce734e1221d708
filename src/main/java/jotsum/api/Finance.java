package jotsum.api;

import java.util.Map;
import java.util.Objects;
import jotsum.value.Amount;
import jotsum.value.Arithmetic;
import jotsum.value.CalcException;
import jotsum.value.Context;
import jotsum.value.Dimension;
import jotsum.value.Num;
import jotsum.value.Percent;
import jotsum.value.Powers;
import jotsum.value.Text;
import jotsum.value.Unit;
import jotsum.value.UnitChoice;
import jotsum.value.Units;
import jotsum.value.Value;
import org.jspecify.annotations.Nullable;

/** Interest, loans, returns, shared bills and one-off exchange rates. */
public final class Finance {
  /** How often a year each word means; continuous interest has no such count. */
  public static final Map<String, Integer> TIMES_A_YEAR =
      Map.of(
          "yearly", 1,
          "semiannually", 2,
          "quarterly", 4,
          "monthly", 12,
          "fortnightly", 26,
          "weekly", 52,
          "daily", 365);

  private final Context context;
  private final Growth growth;

  Finance(Context context) {
    this.context = context;
    growth = new Growth(context);
  }

  /** {@code $2,000 after 4 years at 5%}; or, of {@code $200 a month}, what the savings reach. */
  public Value grown(Value sum, Value term, Value rate, Value compounding) {
    Amount amount = Arithmetic.asAmount(sum);
    Unit period = periodOf(amount);
    if (period == null) {
      return times(amount, factor(term, rate, compounding));
    }
    Amount one = Amount.of(Num.ONE, period);
    Num periodRate = factor(one, rate, orEach(period, compounding)).subtract(Num.ONE);
    Num count = years(term).multiply(perYear(one));
    return times(
        Arithmetic.multiply(amount, one, context), growth.annuity(periodRate, count, false));
  }

  /** {@code interest on $2,000 after 4 years at 5%}. */
  public Value interest(Value sum, Value term, Value rate, Value compounding) {
    Unit period = periodOf(Arithmetic.asAmount(sum));
    Value paidIn = sum;
    if (period != null) {
      Amount one = Amount.of(Num.ONE, period);
      paidIn = times(Arithmetic.multiply(sum, one, context), years(term).multiply(perYear(one)));
    }
    return Arithmetic.subtract(grown(sum, term, rate, compounding), paidIn, context);
  }

  public Value simpleInterest(Value sum, Value term, Value rate) {
    return times(sum, yearly(rate).multiply(years(term)));
  }

  /** {@code present value of $5,000 after 10 years at 4%}. */
  public Value presentValue(Value sum, Value term, Value rate, Value compounding) {
    Unit period = periodOf(Arithmetic.asAmount(sum));
    Value future = period == null ? sum : grown(sum, term, rate, compounding);
    return times(future, Num.ONE.divide(factor(term, rate, orEach(period, compounding))));
  }

  /** Unless told otherwise, interest on regular payments is added with each of them. */
  private static Value orEach(@Nullable Unit period, Value compounding) {
    return period != null && word(compounding).isEmpty() ? Amount.of(Num.ONE, period) : compounding;
  }

  /** {@code monthly repayment on $20,000 over 4 years at 5%}. */
  public Value repayment(Value loan, Value term, Value rate, Value often) {
    Num perYear = perYear(often);
    Num count = years(term).multiply(perYear);
    return times(
        loan,
        growth.payment(yearly(rate).divide(perYear), count, Num.ONE.negate(), Num.ZERO, false));
  }

  /** All the monthly payments on a loan. */
  public Value totalRepaid(Value loan, Value term, Value rate) {
    return times(
        repayment(loan, term, rate, new Text("monthly")), years(term).multiply(Num.of(12)));
  }

  public Value totalInterest(Value loan, Value term, Value rate) {
    return Arithmetic.subtract(totalRepaid(loan, term, rate), loan, context);
  }

  /** {@code return on $3,000 invested $6,000 returned}. */
  public Value gain(Value invested, Value returned) {
    return Percent.ofShare(multiple(invested, returned).subtract(Num.ONE));
  }

  /** The yearly rate that compounds to the gain. */
  public Value annualReturn(Value invested, Value returned, Value term) {
    Num multiple = multiple(invested, returned);
    Num years = years(term);
    if (multiple.signum() < 0 || years.isZero()) {
      throw new CalcException("A yearly return needs sums above zero, and some time between them");
    }
    Num each = Powers.power(multiple, Num.ONE.divide(years), context.digits());
    return Percent.ofShare(Objects.requireNonNull(each).subtract(Num.ONE));
  }

  private Num multiple(Value invested, Value returned) {
    Amount first = Arithmetic.asAmount(invested);
    Amount last = Arithmetic.asAmount(returned);
    if (first.number().signum() <= 0) {
      throw new CalcException("The sum invested must be more than zero");
    }
    boolean bare = first.isPlain() || last.isPlain();
    return (bare ? last : last.to(first.unit(), context)).number().divide(first.number());
  }

  /** {@code $120 split 4 ways}. */
  public Value split(Value bill, Value people) {
    Amount count = Arithmetic.asAmount(people);
    if (!count.isPlain() || count.number().signum() <= 0) {
      throw new CalcException("A bill is split between a number of people, such as 4");
    }
    return Arithmetic.divide(bill, Amount.of(count.number()), context);
  }

  /** {@code 80 EUR in USD at 1.1}: what one of the first buys, unless the rate names its units. */
  public Value exchange(Value sum, Value currency, Value rate) {
    Amount money = Arithmetic.asAmount(sum);
    Unit target =
        currency instanceof UnitChoice choice ? choice.fitting(Dimension.MONEY) : (Unit) currency;
    Amount price = Arithmetic.asAmount(rate);
    if (!money.isMoney() || !target.measures(Dimension.MONEY) || rate instanceof Percent) {
      throw new CalcException("An exchange rate goes between two currencies: 80 EUR in USD at 1.1");
    }
    if (price.number().signum() <= 0) {
      throw new CalcException("An exchange rate must be more than zero");
    }
    Unit from = money.unit();
    if (price.isPlain()
        || price.unit().equals(target)
        || price.unit().equals(target.times(from, -1))) {
      return Amount.of(money.number().multiply(price.number()), target);
    }
    if (price.unit().equals(from) || price.unit().equals(from.times(target, -1))) {
      return Amount.of(money.number().divide(price.number()), target);
    }
    throw new CalcException("This rate is not between " + from.id() + " and " + target.id());
  }

  /** What 1 grows to. Unless told, interest is added as often as its rate is quoted. */
  private Num factor(Value term, Value rate, Value compounding) {
    Num years = years(term);
    if (word(compounding).equals("continuously")) {
      return Powers.exp(yearly(rate).multiply(years), context.digits());
    }
    Unit quoted = periodOf(Arithmetic.asAmount(rate));
    Value often = compounding;
    if (compounding instanceof Text text && text.text().isEmpty()) {
      often = Amount.of(Num.ONE, quoted == null ? Units.of("year") : quoted);
    }
    Num perYear = perYear(often);
    return growth.factor(yearly(rate).divide(perYear), years.multiply(perYear));
  }

  private static String word(Value value) {
    return value instanceof Text text ? text.text() : "";
  }

  private Num perYear(Value often) {
    if (often instanceof Amount period) {
      return Num.ONE.divide(years(period));
    }
    Integer count = TIMES_A_YEAR.get(word(often));
    if (count == null) {
      throw new CalcException("Payments cannot be made " + word(often));
    }
    return Num.of(count);
  }

  /** The unit of time that an amount such as $200 a month is per. */
  private static @Nullable Unit periodOf(Amount amount) {
    for (Unit.Term term : amount.unit().terms()) {
      if (term.power() == -1 && term.def().dimension().equals(Dimension.TIME)) {
        return Unit.of(term.def());
      }
    }
    return null;
  }

  /** A rate as a share per year. */
  private Num yearly(Value rate) {
    if (rate instanceof Percent percent) {
      return percent.share();
    }
    Amount amount = Arithmetic.asAmount(rate);
    Unit period = periodOf(amount);
    if (period == null || amount.unit().terms().size() > 1) {
      throw new CalcException("An interest rate is a percentage, such as 5%").perhapsProse();
    }
    return amount.number().multiply(perYear(Amount.of(Num.ONE, period)));
  }

  /** Bankers count 52 weeks or 365 days to the year. */
  private Num years(Value term) {
    if (!(term instanceof Amount length) || !length.unit().measures(Dimension.TIME)) {
      throw new CalcException("A term is a length of time, such as 4 years").perhapsProse();
    }
    if (length.number().signum() < 0) {
      throw new CalcException("A term cannot be negative");
    }
    return switch (length.unit().id()) {
      case "day" -> length.number().divide(Num.of(365));
      case "week" -> length.number().divide(Num.of(52));
      case "fortnight" -> length.number().divide(Num.of(26));
      default -> length.to(Units.of("year"), context).number();
    };
  }

  private Value times(Value sum, Num factor) {
    return Arithmetic.multiply(sum, Amount.of(factor), context);
  }
}
