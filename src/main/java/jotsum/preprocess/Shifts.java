package jotsum.preprocess;

import java.util.Arrays;
import java.util.function.Predicate;
import jotsum.value.Num;
import jotsum.value.Text;

/** The hours of a timesheet that have no colon: {@code Mon 9-5}, {@code 0830-1700}. */
final class Shifts {
  /** "Sun 3-2" is a score. */
  private static final Num EARLIEST_START = Num.of(5);

  private Shifts() {}

  /** Runs on any line, before the passes over words. */
  static void apply(TokenLine line) {
    int dash = line.at(0).isFreeWord() ? 2 : 1;
    while (take(line, dash)
        && (line.at(dash + 2).kind == Kind.COMMA
            || line.at(dash + 2).kind == Kind.PLUS
            || line.at(dash + 2).is("and"))) {
      dash += 4;
    }
  }

  private static boolean take(TokenLine line, int dash) {
    Token from = line.at(dash - 1);
    Token to = line.at(dash + 1);
    if (line.at(dash).kind != Kind.MINUS
        || from.kind != Kind.NUMBER
        || to.kind != Kind.NUMBER
        || !line.isTight(dash)) {
      return false;
    }
    Token next = line.at(dash + 2);
    if ((next.kind == Kind.WORD && next.meaning.keyword == null)
        || next.kind == Kind.PERCENT_SIGN
        || next.kind == Kind.TIMES
        || next.kind == Kind.DIVIDE) {
      return false;
    }
    String start = line.textOf(from);
    String end = line.textOf(to);
    boolean rising = from.number().compareTo(to.number()) < 0;
    if (start.length() == 4 && (start + end).matches("(([01]\\d|2[0-3])[0-5]\\d){2}")) {
      boolean padded =
          start.startsWith("0") || (end.startsWith("0") && start.compareTo("1800") >= 0);
      if (!padded && !followsWeekday(line, from)) {
        return false;
      }
      from.become(Kind.WRITTEN_TIME, withColon(start));
      to.become(Kind.WRITTEN_TIME, withColon(end));
    } else if (JointWords.isHour(line, from)
        && JointWords.isHour(line, to)
        && (rising || from.number().compareTo(EARLIEST_START) >= 0)
        && followsWeekday(line, from)) {
      from.become(Kind.WRITTEN_TIME, JointWords.asClock(line, from));
      to.become(Kind.WRITTEN_TIME, JointWords.asClock(line, to));
    } else {
      return false;
    }
    line.hasWords = true;
    return true;
  }

  private static Text withColon(String digits) {
    return new Text("T" + digits.substring(0, 2) + ":" + digits.substring(2));
  }

  /** Whether a weekday is named before a token, in the label or after it. */
  static boolean followsWeekday(TokenLine line, Token token) {
    return followsWord(line, token, word -> DayWords.isWeekday(word.english));
  }

  static boolean followsWord(TokenLine line, Token token, Predicate<Meaning> test) {
    return Arrays.stream(Spelling.fold(line.text.substring(0, token.start)).split("[^\\p{L}]+", -1))
        .anyMatch(word -> test.test(line.lexicon().lookUp(word)));
  }
}
