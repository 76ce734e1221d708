package jotsum.api;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import jotsum.value.Amount;
import jotsum.value.Arithmetic;
import jotsum.value.Context;
import jotsum.value.DateValue;
import jotsum.value.Day;
import jotsum.value.Dimension;
import jotsum.value.Interval;
import jotsum.value.Moment;
import jotsum.value.Recurrence;
import jotsum.value.Unit;
import jotsum.value.UnitChoice;
import jotsum.value.Units;
import jotsum.value.Value;

/** The time from one date or time to another: to, through, between, until and since. */
public final class DateSpans {
  private final Context context;

  DateSpans(Context context) {
    this.context = context;
  }

  /** {@code Dec 28 to Jan 3}, {@code 9:00 to 5:30}. */
  public Value to(Value from, Value to) {
    return interval(DateValue.from(from), DateValue.from(to)).amount(context);
  }

  /** {@code June 1 through June 30}: the last day counts. */
  public Value through(Value from, Value to) {
    DateValue start = DateValue.from(from);
    if (!(to instanceof Day last)) {
      return to(from, to);
    }
    Day end = (Day) firstFrom(start, last);
    if (end.date().isBefore(start.date())) {
      return Arithmetic.negate(through(end.on(end.date()), Day.of(start.date())), context);
    }
    return Interval.ofDays(start.date(), end.following()).amount(context);
  }

  /** {@code between April 2 and June 20}, whichever is the earlier. */
  public Value between(Value one, Value other) {
    return interval(DateValue.from(one), DateValue.from(other)).forwards().amount(context);
  }

  /** {@code days until October 1}. */
  public Value until(Value unit, Value date) {
    DateValue end = dateOrYear(date);
    DateValue start = present(end, unit);
    return measure(Interval.between(start, firstFrom(start, end)), unit);
  }

  /** {@code until 5pm}, in days or hours. */
  public Value until(Value date) {
    return until(usualUnit(date), date);
  }

  /** {@code days since December 25}. */
  public Value since(Value unit, Value date) {
    DateValue start = dateOrYear(date);
    DateValue end = present(start, unit);
    return measure(Interval.between(lastUpTo(end, start), end), unit);
  }

  public Value since(Value date) {
    return since(usualUnit(date), date);
  }

  private static Unit usualUnit(Value date) {
    return Units.of(date instanceof Moment ? "h" : "day");
  }

  private Value measure(Interval interval, Value unit) {
    return interval.in(unitOfTime(unit), context);
  }

  private static Unit unitOfTime(Value unit) {
    return unit instanceof UnitChoice choice ? choice.fitting(Dimension.TIME) : (Unit) unit;
  }

  /** A number such as 2030 is that year's first day. */
  private static DateValue dateOrYear(Value value) {
    if (value instanceof Amount year
        && year.isPlain()
        && year.number().isInt()
        && year.number().magnitude() == 3) {
      return Day.of(year.number().toInt(), 1, 1);
    }
    return DateValue.from(value);
  }

  /** Days are counted from today, and hours from now. */
  private DateValue present(DateValue other, Value unit) {
    Unit counted = unitOfTime(unit);
    boolean hours =
        counted.measures(Dimension.TIME)
            && counted.factor().compareTo(Units.of("day").factor()) < 0;
    return other instanceof Moment || hours
        ? Moment.of(context.now().truncatedTo(ChronoUnit.SECONDS))
        : Day.of(context.now().toLocalDate());
  }

  private static Interval interval(DateValue start, DateValue end) {
    if (!(start instanceof Moment first && end instanceof Moment last && last.isUndated())) {
      return Interval.between(start, firstFrom(start, end));
    }
    Interval direct = Interval.between(first, last);
    boolean oneClock = first.time().getZone().equals(last.time().getZone());
    if (!first.isUndated() || !oneClock) {
      direct = Interval.between(first, firstFrom(first, last));
    } else if (direct.signum() < 0) {
      direct = new Interval(direct.start(), direct.end().plusDays(1), false);
    }
    return oneClock && endsInTheAfternoon(first, last)
        ? new Interval(
            direct.start(),
            direct.end().toLocalDateTime().minusHours(12).atZone(direct.end().getZone()),
            false)
        : direct;
  }

  /** {@code 9:00 to 5:30} does, but {@code 18:00 to 7:00} is a night's work. */
  private static boolean endsInTheAfternoon(Moment start, Moment end) {
    LocalTime from = start.time().toLocalTime();
    LocalTime to = end.time().toLocalTime();
    boolean twelveHour = start.seconds() == null || from.getHour() <= 12;
    return end.seconds() != null
        && twelveHour
        && to.getHour() >= 1
        && to.getHour() < 12
        && to.isBefore(from)
        && to.plusHours(12).isAfter(from);
  }

  /** The first time, from the start on, that a date without its year or a time comes round. */
  private static DateValue firstFrom(DateValue start, DateValue end) {
    Recurrence repeats = end.repeats();
    if (repeats == null) {
      return end;
    }
    // Two days back, for a clock that is far behind the start's.
    DateValue found = end.on(repeats.onOrAfter(clamped(start.date().minusDays(2))));
    while (found instanceof Day day
        ? day.date().isBefore(start.date())
        : Interval.between(start, found).signum() < 0) {
      found = end.on(repeats.onOrAfter(found.date().plusDays(1)));
    }
    return found;
  }

  private static DateValue lastUpTo(DateValue end, DateValue start) {
    Recurrence repeats = start.repeats();
    if (repeats == null) {
      return start;
    }
    DateValue found = start.on(repeats.onOrBefore(end.date().plusDays(2)));
    while (Interval.between(found, end).signum() < 0) {
      found = start.on(repeats.onOrBefore(found.date().minusDays(1)));
    }
    return found;
  }

  private static LocalDate clamped(LocalDate date) {
    return date.getYear() < 1 ? LocalDate.of(1, 1, 1) : date;
  }
}
