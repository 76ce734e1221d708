package jotsum.preprocess;

import java.util.List;
import java.util.Locale;
import jotsum.api.Finance;
import jotsum.value.Num;

/** What a statement's wording tells a total that covers it. */
public enum Addend {
  /** Nothing special. */
  ORDINARY,
  /**
   * A formula that gives a total again in another form: {@code total / 4}, {@code budget - total}.
   */
  RESTATED_TOTAL,
  /** Words and a number with two decimals: {@code Bagel 2.25}. */
  LIKELY_PRICE,
  /** A weekday and a bare number: {@code Mon 8}. */
  LIKELY_HOURS,
  /** Only {@code 20% off}. */
  DISCOUNT,
  /** Words and a year: {@code Budget 2026}. */
  LIKELY_TITLE,
  /** An amount followed by how often it falls due: {@code $900 monthly}. */
  DAILY,
  WEEKLY,
  FORTNIGHTLY,
  MONTHLY,
  QUARTERLY,
  SEMIANNUALLY,
  YEARLY;

  public boolean isRecurring() {
    return compareTo(DAILY) >= 0;
  }

  static Addend of(TokenLine line, List<Token> seen) {
    if (line.has(Kind.TOTAL)) {
      return seen.size() > 2 && restates(line, seen) ? RESTATED_TOTAL : ORDINARY;
    }
    if (line.size() == 3 && line.last().is("off", "discount")) {
      return DISCOUNT;
    }
    if (!line.hasProse()) {
      return ORDINARY;
    }
    Token last = line.last();
    if (last.isProse()
        && Finance.PERIODS.containsKey(last.word())
        && line.at(line.size() - 2).endsOperand()) {
      return valueOf(last.word().toUpperCase(Locale.ROOT));
    }
    Token number = seen.get(seen.size() - 1);
    if (seen.size() > 2 || number.kind != Kind.NUMBER) {
      return ORDINARY;
    }
    if (Shifts.followsWeekday(line, number) && !line.isPrice(number)) {
      return LIKELY_HOURS;
    }
    return line.isPrice(number)
        ? LIKELY_PRICE
        : Headings.isRecentYear(line.textOf(number)) ? LIKELY_TITLE : ORDINARY;
  }

  /**
   * A share of a total, such as a tax, is a new amount; so is anything that only depends on one.
   */
  private static boolean restates(TokenLine line, List<Token> seen) {
    for (int i = 0; i < seen.size(); i++) {
      Token token = seen.get(i);
      Kind kind = token.kind;
      boolean keeps;
      if (kind == Kind.TIMES) {
        keeps = isMultiple(seen, i - 1) && isMultiple(seen, i + 1);
      } else if (kind == Kind.DIVIDE) {
        // "subtotal / 10" and "total / 100 * 8" are shares.
        keeps =
            !line.has(other -> other.meaning.reach == Reference.Reach.SUBTOTAL)
                && !line.textOf(seen.get(i + 1)).equals("100");
      } else if (kind == Kind.CALL || kind == Kind.FUNCTION) {
        keeps = token.is("round", "ceil", "floor");
      } else if (kind.isKeyword()) {
        keeps =
            kind.converts()
                || token.is(
                    "less",
                    "split",
                    "ways",
                    "rounded",
                    "up",
                    "down",
                    "nearest",
                    "dp",
                    "decimal places");
      } else {
        keeps = kind != Kind.QUESTION && !(kind == Kind.LINES && token.is("count"));
      }
      if (!keeps) {
        return false;
      }
    }
    return true;
  }

  /** Whether a factor is the total itself, or makes it larger. */
  private static boolean isMultiple(List<Token> seen, int at) {
    Token factor = seen.get(at);
    boolean percent = at + 1 < seen.size() && seen.get(at + 1).kind == Kind.PERCENT_SIGN;
    return factor.kind == Kind.NUMBER
        ? !percent && factor.number().compareTo(Num.ONE) >= 0
        : factor.kind == Kind.TOTAL || factor.kind == Kind.LINES || factor.kind == Kind.CLOSE;
  }
}
