package jotsum.preprocess;

import static jotsum.preprocess.DateWords.is;
import static jotsum.preprocess.DateWords.isDateOrTime;
import static jotsum.preprocess.DateWords.spelling;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jotsum.value.Amount;
import jotsum.value.Dimension;
import jotsum.value.Text;
import jotsum.value.Unit;
import jotsum.value.Units;
import org.jspecify.annotations.Nullable;

/** Finds the words that join dates and times, and the units that measure between them. */
final class SpanWords {
  private static final Pattern YEARLESS = Pattern.compile("(\\d{1,2})-(\\d{1,2})");

  private final TokenLine line;

  private SpanWords(TokenLine line) {
    this.line = line;
  }

  static void apply(TokenLine line) {
    SpanWords words = new SpanWords(line);
    for (int i = 0; i < line.size(); i++) {
      words.readJoint(i);
      words.readMeasure(i);
      words.readStep(i);
    }
    for (int i = 0; i < line.size(); i++) {
      words.readUnitAfter(i);
      words.readFact(i);
    }
  }

  private void readJoint(int i) {
    Token left = line.at(i - 1);
    Token joint = line.at(i);
    Token right = line.at(i + 1);
    boolean dash = joint.kind == Kind.MINUS && left.touches(joint) && joint.touches(right);
    if (dash || is(joint, "to", "until", "through", "and")) {
      if (!is(joint, "and") || is(line.at(i - 2), "between")) {
        takeBareHour(i);
        shareYear(left, right);
      }
    }
    boolean times = left.kind == Kind.WRITTEN_TIME && right.kind == Kind.WRITTEN_TIME;
    boolean dates = isDateOrTime(left) && isDateOrTime(right);
    boolean spelled = dates && isSpelled(left) && isSpelled(right);
    if (joint.kind == Kind.MINUS) {
      boolean spaced = times ? isShift(left, right) : spelled && isStay(left, right);
      joint.kind = (dash ? times || spelled : spaced) ? Kind.TO : Kind.MINUS;
    } else if (dates && joint.kind == Kind.WORD) {
      chooseSense(joint, DateWords.isTime(left), DateWords.isTime(right));
    } else if (i == 0 && is(joint, "at", "on", "in") && startsDate(right)) {
      DateWords.setAside(joint, true);
    } else if (i == 0 && is(joint, "from") && startsDate(right) && hasEndAfter(i)) {
      joint.kind = Kind.of("from");
    }
    boolean recurs =
        joint.kind == Kind.NEXT
            || joint.kind == Kind.PREVIOUS
            || is(joint, "since", "to", "through", "and");
    if (recurs && spelling(right).equals("2-29")) {
      right.value = new Text("some 2-29");
    }
  }

  /** Other languages have one word for "in" and "at", or for "at" and "through". */
  private static void chooseSense(Token joint, boolean afterTime, boolean beforeTime) {
    if (!afterTime && beforeTime && is(joint, "at", "in")) {
      joint.kind = Kind.of("at");
    } else if (afterTime == beforeTime && is(joint, "through")) {
      joint.kind = Kind.of("through");
    }
  }

  private static boolean startsDate(Token token) {
    Kind kind = token.kind;
    return isDateOrTime(token)
        || kind == Kind.NEXT
        || kind == Kind.PREVIOUS
        || kind == Kind.THIS
        || kind == Kind.FIRST_DAY
        || kind == Kind.LAST_DAY;
  }

  /** Under a label, "March 5 - March 12" is a stay and not minus a week. */
  private boolean isStay(Token from, Token to) {
    if (!line.labelled || from.weak || to.weak) {
      return false;
    }
    Matcher start = YEARLESS.matcher(spelling(from));
    Matcher end = YEARLESS.matcher(spelling(to));
    if (start.matches() && end.matches()) {
      return inYear(1, start).compareTo(inYear(1, end)) < 0;
    }
    shareYear(from, to);
    return (spelling(from) + spelling(to)).matches("(\\d{4}-\\d\\d-\\d\\d){2}")
        && spelling(from).compareTo(spelling(to)) < 0;
  }

  private static String inYear(int year, Matcher yearless) {
    return NumericDates.spell(
        year, Integer.parseInt(yearless.group(1)), Integer.parseInt(yearless.group(2)));
  }

  private boolean isSpelled(Token date) {
    boolean near = spelling(date).startsWith("today") || date.kind == Kind.WRITTEN_MOMENT;
    return !near && line.textOf(date).chars().anyMatch(Character::isLetter);
  }

  /** Under a label, "9am - 5pm" is a day's work, and so is "Mon: 9:00 - 17:30". */
  private boolean isShift(Token from, Token to) {
    boolean stated = spelling(to).startsWith("T");
    boolean onWeekday =
        Arrays.stream(Spelling.fold(line.text.substring(0, from.start)).split("[^\\p{L}]+", -1))
            .anyMatch(word -> DayWords.isWeekday(line.lexicon().lookUp(word).english));
    return (onWeekday || (stated && line.labelled)) && minutes(from) < minutes(to);
  }

  private static int minutes(Token time) {
    String[] parts = spelling(time).replaceAll("[TL]", "").split("[: ]", -1);
    return Integer.parseInt(parts[0]) * 60 + Integer.parseInt(parts[1]);
  }

  /** The 9 of {@code 9-5pm} and the 5 of {@code 9:30 to 5}; and 2 to 4pm is two hours. */
  private void takeBareHour(int joint) {
    Token left = line.at(joint - 1);
    Token right = line.at(joint + 1);
    Token beyond = line.at(joint + 2);
    if (isHour(left) && right.kind == Kind.WRITTEN_TIME && !line.isOperator(line.at(joint - 2))) {
      left.become(Kind.WRITTEN_TIME, new Text(line.textOf(left) + ":00"));
    } else if (isHour(right) && left.kind == Kind.WRITTEN_TIME) {
      boolean counted =
          beyond.meaning.keyword == null
              ? beyond.meaning.isUnit()
              : is(beyond, "dp", "decimal places", "sf");
      if (!counted && beyond.kind != Kind.PERCENT_SIGN) {
        right.become(Kind.WRITTEN_TIME, new Text(line.textOf(right) + ":00"));
      }
    }
    boolean times = left.kind == Kind.WRITTEN_TIME && right.kind == Kind.WRITTEN_TIME;
    if (times && spelling(left).matches("([1-9]|1[01]):.*") && spelling(right).startsWith("T")) {
      int later = minutes(left) + 12 * 60;
      if (later < minutes(right) && !line.textOf(left).startsWith("0")) {
        String rest = spelling(left).substring(spelling(left).indexOf(':'));
        left.value = new Text("T" + later / 60 + rest);
      }
    }
  }

  private boolean isHour(Token token) {
    return token.kind == Kind.NUMBER && line.textOf(token).matches("[01]?\\d|2[0-4]");
  }

  /** In "June 1 to June 30, 2027" the year belongs to both. */
  private void shareYear(Token left, Token right) {
    if (left.kind != Kind.WRITTEN_DATE || right.kind != Kind.WRITTEN_DATE || left.weak) {
      return;
    }
    Matcher start = YEARLESS.matcher(spelling(left));
    String end = spelling(right);
    boolean alike = isSpelled(right) || line.textOf(left).endsWith(".");
    if (start.matches() && end.matches("\\d{4}-.*") && alike) {
      int year = Integer.parseInt(end.substring(0, 4));
      boolean later = inYear(year, start).compareTo(end) > 0;
      left.value = new Text(inYear(later && year > 0 ? year - 1 : year, start));
    }
  }

  /** The "days" of {@code days until}, {@code days between} and {@code days in March}. */
  private void readMeasure(int i) {
    Token token = line.at(i);
    Unit unit = is(token, "nights", "sleeps") ? Units.of("day") : DateWords.unitOfTime(token);
    boolean any = token.kind == Kind.WORD && is(token, "time", "how long", "duration");
    Token before = line.at(i - 1);
    boolean counted =
        before.kind == Kind.NUMBER
            || before.meaning.number != null
            || is(before, "a", "an", "per", "in", "to")
            || before.kind == Kind.DIVIDE;
    if ((unit == null && !any)
        || counted
        || (token.named != 0 && is(line.at(i + 1), "to", "in", "from", "before"))) {
      return;
    }
    int link = i + 1;
    while (is(
        line.at(link),
        "left",
        "remaining",
        "are",
        "is",
        "there",
        "it",
        "have",
        "passed",
        "elapsed")) {
      link++;
    }
    Token word = line.at(link);
    Token next = line.neighbour(link, 1);
    boolean dated = startsDate(next);
    boolean valued =
        dated
            || next.kind == Kind.NUMBER
            || next.kind == Kind.OPEN
            || next.meaning.builtin != null
            || DateWords.mayHoldDate(next);
    boolean left = link > i + 1 && is(line.at(i + 1), "left", "remaining");
    if (left
        && is(word, "in", "of")
        && (next.kind == Kind.THIS
            || DayWords.takePeriod(next)
            || spelling(next).contains("month "))) {
      line.tokens.add(link + 1, new Token(Kind.LAST_DAY, word.end, word.end));
      word.kind = Kind.of("until");
    } else if ((is(word, "until") && valued)
        || (is(word, "to", "before")
            && (dated
                || (next.named != 0
                    && !next.meaning.isUnit()
                    && (next.named & Names.UNIT) == 0)))) {
      word.kind = Kind.of("until");
      comeRound(link);
    } else if (valued
        && (is(word, "between")
            || (is(word, "since") && !(is(word, "from") && hasEndAfter(link))))) {
      word.kind = Kind.of(is(word, "since") ? "since" : "between");
    } else if (is(word, "from") && (dated || DateWords.mayHoldDate(next)) && hasEndAfter(link)) {
      word.kind = Kind.of("from");
    } else if (is(word, "in") && !any && (dated || isYear(link + 1, unit))) {
      word.kind = Kind.IN;
    } else if (i + 1 == line.size() && is(before, "how many") && is(line.at(0), "until")) {
      // Chinese asks last: "until October 1, how many days".
      line.at(0).kind = Kind.of("until");
      comeRound(0);
      DateWords.setAside(
          line.at(i - 2).kind == Kind.WORD && line.at(i - 2).named == 0 ? line.at(i - 2) : before,
          true);
    } else {
      return;
    }
    token.become(Kind.MEASURE, unit != null ? unit : new Text("time"));
    token.named = 0;
    for (int j = 0; j < link; j++) {
      if (j > i || is(line.at(j), "how many", "number", "of") && j >= i - 2) {
        DateWords.setAside(line.at(j), true);
      }
    }
  }

  /** After "until", a date without its year is the next one, before any step is taken from it. */
  private void comeRound(int until) {
    for (int i = until; i < line.size(); i++) {
      Token date = line.at(i);
      if (isDateOrTime(date)) {
        boolean yearless =
            date.kind == Kind.WRITTEN_DATE
                && spelling(date).matches("\\d\\d?[-/].*|easter.*|orthodox.*");
        Kind before = line.at(i - 1).kind;
        if (yearless && before != Kind.NEXT && before != Kind.PREVIOUS && before != Kind.THIS) {
          date.value = new Text("some " + spelling(date));
        }
        return;
      }
    }
  }

  private boolean hasEndAfter(int from) {
    return line.tokens.subList(from, line.size()).stream()
        .anyMatch(token -> is(token, "to", "until", "through"));
  }

  private boolean isYear(int i, @Nullable Unit measure) {
    Token next = line.at(i + 1);
    return measure != null
        && line.at(i).kind == Kind.NUMBER
        && line.textOf(line.at(i)).matches("(19|2\\d)\\d\\d")
        && next.kind != Kind.WORD;
  }

  /** {@code in 2 weeks}, and the "a" of {@code a week ago}. "I ran it in 25 min" is no date. */
  private void readStep(int i) {
    Token token = line.at(i);
    boolean article = is(token, "a", "an") && DateWords.unitOfTime(line.at(i + 1)) != null;
    if (article
        && (line.at(i - 1).kind == Kind.HENCE
            || is(line.at(i + 2), "ago", "from", "from now", "after", "before", "hence")
            || (i == 1 && is(line.at(0), "ago")))) {
      token.become(Kind.NUMBER, Amount.ONE);
      token.weak = true;
      token.soft = true;
    }
    if (token.kind != Kind.WORD || !is(token, "in")) {
      return;
    }
    Token count = line.at(i + 1);
    boolean counted =
        count.kind == Kind.NUMBER || count.meaning.number != null || is(count, "a", "an");
    // Russian leaves out the one: "через неделю".
    boolean bareUnit = DateWords.unitOfTime(count) != null && token.meaning.listed && i == 0;
    if (!bareUnit && (!counted || DateWords.unitOfTime(line.at(i + 2)) == null)) {
      return;
    }
    for (int j = 0; j < line.size(); j++) {
      Token other = line.at(j);
      boolean asks =
          is(
                  other,
                  "what",
                  "is",
                  "date",
                  "time",
                  "day",
                  "weekday",
                  "week number",
                  "it",
                  "will",
                  "be")
              || other.meaning.filler
              || other.kind == Kind.OPEN;
      if (j < i ? !asks : other.isProse() && !other.meaning.isKnown()) {
        return;
      }
    }
    for (Token other : line.tokens.subList(0, i)) {
      if (other.kind == Kind.WORD && !is(other, "weekday", "week number")) {
        DateWords.setAside(other, true);
      }
    }
    token.kind = Kind.HENCE;
    if (bareUnit) {
      line.tokens.add(i + 1, Token.of(Kind.NUMBER, token.end, token.end, Amount.ONE));
    }
  }

  /** After a date or a time, the name of a unit is a word, except in {@code 7:30 hours}. */
  private void readUnitAfter(int i) {
    Token token = line.at(i);
    Token next = line.at(i + 1);
    if (!isDateOrTime(token)
        || next.kind != Kind.WORD
        || !next.meaning.isUnit()
        || next.meaning.keyword != null
        || next.named != 0) {
      return;
    }
    Unit unit = DateWords.unitOfTime(next);
    boolean bare = token.kind == Kind.WRITTEN_TIME && !spelling(token).startsWith("T");
    boolean spanEnd = is(line.at(i - 1), "to") || line.at(i - 1).kind == Kind.TO;
    if (bare && unit != null && unit.id().matches("h|min|s") && !spanEnd) {
      token.kind = Kind.WRITTEN_LENGTH;
    } else if (!next.meaning.units.isEmpty()
        && next.meaning.units.get(0).measures(Dimension.MONEY)) {
      if (line.at(i + 2).kind != Kind.NUMBER) {
        throw TokenLine.error(token, "This is read as a date or a time, so it cannot be a price");
      }
    } else {
      DateWords.setAside(next, false);
    }
  }

  /** {@code what day is Christmas}; and {@code week number} alone is today's. */
  private void readFact(int i) {
    Token token = line.at(i);
    boolean single = isDateOrTime(line.at(i + 3)) && i + 4 == line.size();
    if (is(token, "what") && is(line.at(i + 1), "day", "date") && is(line.at(i + 2), "is", "was")) {
      boolean weekday = single && is(line.at(i + 1), "day");
      line.tokens.subList(i, i + 3).forEach(word -> DateWords.setAside(word, true));
      if (weekday) {
        line.at(i + 1).kind = Kind.of("weekday");
      }
    } else if (line.size() == 1 && is(token, "week number", "day of year")) {
      line.tokens.add(Token.of(Kind.WRITTEN_DATE, token.end, token.end, new Text("today+0")));
    } else if (is(token, "week")
        && is(line.at(i + 1), "of")
        && isDateOrTime(line.at(i + 2))
        && i == 0) {
      token.kind = Kind.of("week number");
    }
  }
}
