package jotsum.sheet;

import java.util.ArrayList;
import java.util.List;
import jotsum.preprocess.Reference;
import jotsum.preprocess.Reference.Reach;
import jotsum.value.Amount;
import jotsum.value.CurvedAmount;
import jotsum.value.DateValue;
import jotsum.value.Dimension;
import jotsum.value.ListValue;
import jotsum.value.Moment;
import jotsum.value.Operand;
import jotsum.value.Percent;
import jotsum.value.Value;
import org.jspecify.annotations.Nullable;

/** The lines that totals may count, in a sheet or a group, and where their ranges begin. */
final class Ledger {
  private static final int AMOUNTS = 1;
  private static final int UNITS = 2;
  private static final int NOT_ONLY_TIMES = 4;

  private final List<Result> all = new ArrayList<>();
  private int totalStart;
  private int subtotalStart;
  private boolean afterBreak;

  /** The last total or subtotal that ended a range. */
  private @Nullable Reach ended;

  private int endedStart;
  private int endedEnd;

  /** Whether a line that is no formula on that total has come since. */
  private boolean movedOn;

  List<Result> all() {
    return all;
  }

  /** A blank line or heading, which takes effect only when an amount follows. */
  void noteBreak() {
    afterBreak = true;
  }

  void add(Result line) {
    boolean nothingNew = ended != null && endedEnd == all.size();
    if (nothingNew ? ended != Reach.SUBTOTAL : afterBreak) {
      totalStart = all.size();
    }
    if (nothingNew || afterBreak) {
      subtotalStart = all.size();
    }
    afterBreak = false;
    movedOn |= !line.usesTotal && !(line.value instanceof Percent);
    all.add(line);
  }

  /** Takes out the lines that a continuation stands in for: the one above, or all it totalled. */
  void replace(Result above, Result line) {
    boolean total = above.role == LineResult.Role.TOTAL;
    int from = all.size();
    if (total && ended != null && endedEnd == all.size() && isSum(above)) {
      from = endedStart;
    } else if (from > 0 && all.get(from - 1) == above) {
      from--;
    }
    if (from == all.size()) {
      add(line);
      return;
    }
    all.subList(from, all.size()).clear();
    all.add(line);
    totalStart = Math.min(totalStart, from);
    subtotalStart = Math.min(subtotalStart, from);
    if (total) {
      endedStart = from;
      endedEnd = all.size();
      line.role = LineResult.Role.TOTAL;
    }
  }

  private static boolean isSum(Result total) {
    Reference.Covered covered = total.covered();
    return covered == null || (covered.reach() != Reach.STATISTIC && covered.tag().isEmpty());
  }

  /**
   * The lines that a word covers.
   *
   * @param alone whether the word is the whole line; in a formula it goes on meaning the last total
   *     for as long as only formulas on that total follow it
   */
  List<Result> range(Reach reach, boolean alone) {
    if (reach == Reach.GRAND_TOTAL) {
      return all;
    }
    boolean again =
        ended != null && (endedEnd == all.size() || (!alone && !movedOn && reach == ended));
    if (again && (reach != Reach.TOTAL || ended != Reach.SUBTOTAL)) {
      return all.subList(endedStart, endedEnd);
    }
    return all.subList(reach == Reach.SUBTOTAL ? subtotalStart : totalStart, all.size());
  }

  /** A line that is only a total or subtotal ends the range. */
  void end(Reach reach) {
    if (reach != Reach.STATISTIC) {
      Reach kind = reach == Reach.SUBTOTAL ? reach : Reach.TOTAL;
      endedStart = all.size() - range(kind, true).size();
      endedEnd = all.size();
      ended = kind;
      movedOn = false;
    }
  }

  /** What sorts of amounts the lines hold, as bits, which decides what a total skips. */
  static int mixOf(List<Result> lines) {
    int mix = 0;
    for (Result line : lines) {
      if (line.value instanceof Amount amount) {
        mix |= AMOUNTS | (amount.isPlain() ? 0 : UNITS);
        mix |= amount.unit().measures(Dimension.TIME) || isIncidental(line) ? 0 : NOT_ONLY_TIMES;
      }
    }
    return mix;
  }

  /** Percentages count only without amounts, and a bare 8:30 only among lengths of time. */
  static boolean counts(Result line, int mix) {
    if (line.value instanceof Percent) {
      return (mix & AMOUNTS) == 0;
    }
    return line.value instanceof DateValue
        ? (mix & NOT_ONLY_TIMES) == 0
        : (mix & UNITS) == 0 || !isIncidental(line);
  }

  /** A bare number that is no amount: "Budget 2026", or a "nights = 4" that scales a price. */
  private static boolean isIncidental(Result line) {
    return line.value instanceof Amount amount
        && amount.isPlain()
        && (line.usedByName || (line.statement != null && line.statement.hasProse()));
  }

  /** Whether a line could count in some total. */
  static boolean admits(Result line) {
    Value value = line.value;
    if (value instanceof DateValue) {
      return Moment.lengthOrSelf(value) instanceof Amount;
    }
    boolean figure =
        value instanceof Amount
            || value instanceof CurvedAmount
            || value instanceof Percent
            || (value instanceof Operand && !(value instanceof ListValue));
    return figure || line.error != null;
  }
}
