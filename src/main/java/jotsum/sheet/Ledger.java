package jotsum.sheet;

import java.util.ArrayList;
import java.util.List;
import jotsum.preprocess.Addend;
import jotsum.preprocess.Reference;
import jotsum.preprocess.Reference.Reach;
import jotsum.value.Amount;
import jotsum.value.CalcException;
import jotsum.value.Percent;
import org.jspecify.annotations.Nullable;

/** The lines that totals may count, in a sheet or a group, and where their ranges begin. */
final class Ledger {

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

  private @Nullable Result looseShare;

  /** An invoice's "VAT 20%" or "10% off" above its total must not be skipped unseen. */
  void checkShares(List<Result> range) {
    Result share = looseShare;
    if (share != null
        && range.get(range.size() - 1) == share
        && range.get(0).value instanceof Amount) {
      throw new CalcException(
          "Line "
              + (share.index + 1)
              + " is only a percentage: write “of subtotal” after it, with a minus sign for a discount, or start it with ?");
    }
  }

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
    if (line.value instanceof Percent) {
      looseShare =
          ((nothingNew && ended == Reach.SUBTOTAL) || line.addend() == Addend.DISCOUNT)
                  && line.name.isEmpty()
              ? line
              : null;
    }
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
}
