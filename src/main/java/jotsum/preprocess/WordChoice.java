package jotsum.preprocess;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import jotsum.api.Builtin;
import jotsum.value.Amount;
import jotsum.value.Currencies;
import jotsum.value.Dimension;
import jotsum.value.Prefix;
import jotsum.value.Text;
import jotsum.value.Unit;
import jotsum.value.Units;

/** Gives each word the meaning that its neighbours call for. */
final class WordChoice {
  private static final Set<String> UNKNOWNS = Set.of("x", "y", "z");
  private static final Set<String> PER_WORDS = Set.of("per", "a", "an", "each");

  private final TokenLine line;

  private WordChoice(TokenLine line) {
    this.line = line;
  }

  static void apply(TokenLine line) {
    WordChoice choice = new WordChoice(line);
    for (int i = 0; i < line.size(); i++) {
      Token token = line.at(i);
      if (token.kind == Kind.WORD && (token.named == 0 || !choice.takeName(i))) {
        choice.choose(i);
      }
    }
  }

  private boolean takeName(int i) {
    Token token = line.at(i);
    Token before = line.at(i - 1);
    if ((token.named & Names.UNIT) != 0) {
      token.kind = Kind.UNIT;
      token.soft = !before.endsOperand();
      return true;
    }
    if ((token.named & Names.FUNCTION) != 0 && line.at(i + 1).kind == Kind.OPEN) {
      token.kind = Kind.CALL;
      return true;
    }
    boolean callsBuiltin =
        line.at(i + 1).kind == Kind.OPEN
            && token.touches(line.at(i + 1))
            && isFunction(token.meaning);
    if ((token.named & Names.VALUE) == 0
        || callsBuiltin
        || (!token.meaning.units.isEmpty() && isTarget(i))) {
      token.named = 0;
      token.value = null;
      return false;
    }
    if (before.kind == Kind.NUMBER && token.meaning.longName) {
      String name = line.textOf(token);
      String number = line.textOf(before);
      String unit = token.meaning.units.get(0).id();
      throw TokenLine.error(
          token,
          "“%s” is both your name and a unit: write %s * %s for the name, or %s %s for the unit"
              .formatted(
                  name,
                  number,
                  name,
                  number,
                  unit.equalsIgnoreCase(name) ? Spelling.plural(unit) : unit));
    }
    token.kind = Kind.NAME;
    return true;
  }

  /** Whether this follows "in", alone or as part of a compound unit. */
  private boolean isTarget(int i) {
    int before = i - 1;
    while (line.at(before - 1).kind == Kind.UNIT
        && (line.at(before).touches(line.at(before + 1))
            || line.at(before).kind == Kind.COMMA
            || line.at(before).kind == Kind.AND)) {
      before -= 2;
    }
    return line.at(before).kind.converts() && before > 0;
  }

  private static boolean isFunction(Meaning meaning) {
    return meaning.builtin != null && meaning.builtin.use() != Builtin.Use.CONSTANT;
  }

  private void choose(int i) {
    Token token = line.at(i);
    Meaning meaning = token.meaning;
    Token before = line.at(i - 1);
    Token next = line.at(i + 1);
    if (meaning.perUnit) {
      takeRate(i);
      return;
    }
    boolean infix = before.endsOperand() && (meaning.keyword != null || meaning.isUnit());
    boolean apart = meaning.ordinary && !token.touches(next);
    if (isFunction(meaning) && next.kind == Kind.OPEN && !infix && !apart && !isAside(i + 1)) {
      token.become(Kind.CALL, Objects.requireNonNull(meaning.builtin));
    } else if (meaning.scale != null && before.kind != Kind.EDGE && meaning.units.isEmpty()) {
      token.become(Kind.SCALE, Amount.of(meaning.scale));
      token.soft = true;
    } else if (!takeArticle(i) && !takeLetter(i) && !takeUnit(i) && !takeTotal(i)) {
      takeOther(i);
    }
  }

  /** In "total (with tax)" the bracket is a note, not a call. */
  private boolean isAside(int open) {
    Token first = line.at(open + 1);
    boolean word =
        first.kind == Kind.WORD
            && first.named == 0
            && !first.meaning.isUnit()
            && first.meaning.builtin == null;
    return word
        && !line.at(open - 1).touches(line.at(open))
        && !UNKNOWNS.contains(line.textOf(first));
  }

  private void takeRate(int i) {
    if (hasOperandBefore(i)) {
      Token token = line.at(i);
      token.units = token.meaning.units;
      token.become(Kind.UNIT, token.units.get(0));
      line.tokens.add(i, new Token(Kind.PER, token.start, token.start));
    }
  }

  /** "Per", and "a" or "each" where they mean it or mean one. */
  private boolean takeArticle(int i) {
    Token token = line.at(i);
    Token next = line.at(i + 1);
    boolean per = token.word().equals("per");
    if (!PER_WORDS.contains(token.word())
        || (line.at(i - 1).touches(token) && token.meaning.isUnit())) {
      return false;
    }
    boolean unitNext = !next.meaning.units.isEmpty() || (next.named & Names.UNIT) != 0;
    if (line.textOf(token).equals("A")
        && line.at(i - 1).kind == Kind.NUMBER
        && !next.meaning.longName) {
      return false;
    }
    Token before = line.at(i - 1);
    boolean counts =
        line.isOperator(before)
            || before.word().equals("half")
            || before.kind == Kind.OF
            || before.kind == Kind.FOR
            || (before.kind == Kind.IN
                && line.neighbour(i - 1, -1).kind == Kind.UNIT
                && !line.at(i - 3).endsOperand());
    if (!per && unitNext && counts && !before.word().equals("times")) {
      token.become(Kind.NUMBER, Amount.ONE);
      token.weak = true;
      token.soft = true;
    } else if (per || (unitNext && !next.meaning.unusual && hasOperandBefore(i))) {
      token.kind = Kind.PER;
      token.soft = true;
    }
    return true;
  }

  private boolean hasOperandBefore(int i) {
    Token before = line.beside(i, -1);
    return before.endsOperand() || before.word().equals("times");
  }

  /** The letter x as a times sign, and x, y and z as unknowns. */
  private boolean takeLetter(int i) {
    Token token = line.at(i);
    if (token.end - token.start != 1) {
      return false;
    }
    String letter = line.textOf(token);
    if (letter.equalsIgnoreCase("x") && isTimesSign(i)) {
      token.kind = Kind.TIMES;
      return true;
    }
    if (!UNKNOWNS.contains(letter)) {
      return false;
    }
    token.become(Kind.UNKNOWN, new Text(letter));
    token.weak = true;
    token.soft = true;
    return true;
  }

  private boolean isTimesSign(int i) {
    Token token = line.at(i);
    Token before = line.beside(i, -1);
    Token next = line.at(i + 1);
    if (!before.endsOperand() || next.kind == Kind.EDGE) {
      return false;
    }
    boolean coefficient = before.touches(token);
    if (next.kind == Kind.MINUS) {
      return !coefficient && !token.touches(next) && next.touches(line.at(i + 2));
    }
    if (next.kind == Kind.OPEN) {
      return !coefficient || !token.touches(next) || before.kind == Kind.CLOSE;
    }
    if (next.kind != Kind.WORD) {
      return next.startsOperand();
    }
    boolean formula = UNKNOWNS.contains(line.textOf(next)) || next.meaning.keyword != null;
    boolean factor =
        isFunction(next.meaning)
            || (next.named == 0 && !next.meaning.units.isEmpty() && line.has(Kind.EQUALS));
    return !formula && !(coefficient && factor);
  }

  private boolean takeUnit(int i) {
    Token token = line.at(i);
    Meaning meaning = token.meaning;
    Token before = line.neighbour(i, -1);
    boolean hyphenated =
        before.kind == Kind.MINUS
            && line.at(i - 2).kind == Kind.NUMBER
            && before.touches(token)
            && line.at(i - 2).touches(before);
    if (hyphenated && (meaning.longName || !meaning.isKnown()) && token.end - token.start > 1) {
      // A 3-day pass is neither three days nor a subtraction.
      line.at(i - 2).ignore();
      before.ignore();
      return true;
    }
    boolean afterNumber =
        line.at(i - 1).endsOperand() || (before.kind == Kind.NUMBER && meaning.longName);
    List<Unit> units = meaning.units.isEmpty() ? ownPrefixed(token) : meaning.units;
    if (units.isEmpty()) {
      boolean beside =
          afterNumber
              || before.kind.converts()
              || before.kind == Kind.PER
              || (before.kind == Kind.DIVIDE && line.at(i - 2).endsOperand());
      units =
          beside && meaning.keyword == null && meaning.builtin == null
              ? meaning.looseUnits
              : List.of();
    }
    if (units.isEmpty() || !standsAsUnit(i, afterNumber)) {
      return false;
    }
    token.units = units;
    token.become(Kind.UNIT, units.get(0));
    token.soft = !afterNumber || before.kind == Kind.UNIT;
    if (standsBeforeMoney(i)) {
      token.kind = Kind.CURRENCY;
      token.soft = false;
    }
    return true;
  }

  private List<Unit> ownPrefixed(Token token) {
    List<Prefix> prefixes = line.names.prefixes();
    return prefixes.isEmpty()
        ? List.of()
        : Units.byName(token.word(), prefixes).stream().map(Unit::of).toList();
  }

  private boolean standsAsUnit(int i, boolean afterNumber) {
    Token token = line.at(i);
    Meaning meaning = token.meaning;
    Token before = line.at(i - 1);
    Token next = line.at(i + 1);
    if (meaning.keyword == Kind.IN) {
      return isInch(i);
    }
    boolean wordLike = token.word().length() > 1 && !meaning.longName && meaning.unusual;
    if (wordLike
        && token.word().matches("am|pm|us|pg|dam|dat|pat|fat")
        && line.textOf(token).equals(token.word())) {
      return next.meaning.keyword != null
          && next.meaning.keyword.converts()
          && !line.at(i + 2).meaning.units.isEmpty();
    }
    if (meaning.builtin != null && meaning.builtin.use() == Builtin.Use.CONSTANT) {
      // HBAR in capitals is a currency.
      return Currencies.byCode(line.textOf(token)) != null;
    }
    boolean leadsHere =
        before.kind.converts()
            || before.kind == Kind.PER
            || before.kind == Kind.DIVIDE
            || before.kind == Kind.AND
            || before.kind == Kind.COMMA;
    boolean unitLike =
        afterNumber
            || (leadsHere && line.has(Kind.UNIT))
            || before.kind == Kind.PER
            || before.kind.converts();
    if (meaning.keyword != null || meaning.reach != null) {
      return unitLike
          || (meaning.reach != null
              && "in".equals(next.word())
              && line.at(i + 2).kind == Kind.NUMBER);
    }
    return true;
  }

  /** Tells the inch from the word "in". */
  private boolean isInch(int i) {
    Token token = line.at(i);
    Token before = line.at(i - 1);
    Token next = line.at(i + 1);
    String word = before.word();
    if (before.kind.converts()
        || before.kind == Kind.PER
        || word.equals("square")
        || word.equals("cubic")) {
      return i > 0;
    }
    if (before.kind == Kind.DIVIDE
        || before.kind == Kind.TIMES
        || before.kind == Kind.AND
        || before.kind == Kind.COMMA) {
      return line.at(i - 2).endsOperand()
          && (next.kind == Kind.EDGE
              || next.kind == Kind.POWER
              || before.touches(token)
              || line.at(i - 2).measures(Dimension.LENGTH));
    }
    boolean nextConverts = next.meaning.keyword != null && next.meaning.keyword.converts();
    if (before.kind == Kind.EDGE) {
      return next.kind == Kind.POWER || (nextConverts && !line.at(i + 2).meaning.units.isEmpty());
    }
    boolean afterMoney = line.at(i - 2).kind == Kind.CURRENCY;
    if (!before.endsOperand()
        || before.kind == Kind.UNIT
        || before.kind == Kind.PERCENT_SIGN
        || afterMoney) {
      return false;
    }
    if (before.kind == Kind.NUMBER
        && (before.touches(token) || line.at(i - 2).measures(Dimension.LENGTH))) {
      return true;
    }
    if (next.kind != Kind.WORD) {
      return !next.startsOperand() && !(next.kind == Kind.PERCENT_SIGN);
    }
    boolean lengthNext =
        !next.meaning.units.isEmpty() && next.meaning.units.get(0).measures(Dimension.LENGTH);
    return nextConverts
        || (lengthNext && before.kind == Kind.NUMBER && i == 1)
        || next.word()
            .matches("x|by|and|per|squared|cubed|times|plus|minus|long|wide|tall|high|deep|thick");
  }

  private boolean standsBeforeMoney(int i) {
    Token token = line.at(i);
    Token next = line.at(i + 1);
    Token before = line.at(i - 1);
    boolean sign = !Character.isLetter(line.charAt(token.end - 1));
    boolean amountNext =
        next.kind == Kind.NUMBER
            || (token.touches(next) && (next.kind == Kind.OPEN || next.named != 0))
            || (token.touches(next) && next.kind == Kind.MINUS && next.touches(line.at(i + 2)));
    boolean amountBefore =
        before.kind == Kind.NUMBER && !(sign && token.touches(next) && !before.touches(token));
    return token.isMoney()
        && amountNext
        && !amountBefore
        && (sign || !token.meaning.longName || !line.options.locale().getLanguage().equals("en"));
  }

  /** A bare total, average or the like, with the tag that it may be limited to. */
  private boolean takeTotal(int i) {
    Token token = line.at(i);
    Reference.Reach reach = token.meaning.reach;
    if (reach == null || token.meaning.builtin == null) {
      return false;
    }
    boolean of = line.at(i + 1).word().equals("of");
    Token tag = line.at(i + (of ? 2 : 1));
    if (of && tag.kind != Kind.TAG && !(tag.meaning.reference instanceof Reference.Previous)) {
      return false;
    }
    if (!of && tag.kind == Kind.NUMBER && line.at(i + 2).kind == Kind.COMMA) {
      return false;
    }
    String name = tag.kind == Kind.TAG && tag.value instanceof Text text ? text.text() : "";
    boolean takesNext = !name.isEmpty() || tag.word().equals("above");
    int last = takesNext ? i + (of ? 2 : 1) : i;
    Token total = line.merge(i, last, Kind.TOTAL, new Reference.Covered(reach, name));
    total.meaning = token.meaning;
    total.weak = name.isEmpty();
    total.soft = total.weak;
    return true;
  }

  /** "Rate $30" and "date of birth" call nothing: those functions take three values or more. */
  static boolean needsBrackets(Builtin builtin) {
    return builtin.parameters().split("\\[", -1)[0].strip().split(",", 0).length >= 3;
  }

  private void takeOther(int i) {
    Token token = line.at(i);
    Meaning meaning = token.meaning;
    Builtin builtin = meaning.builtin;
    if (meaning.keyword != null) {
      token.kind = meaning.keyword;
      token.weak = token.word().equals("true") || token.word().equals("false");
    } else if (meaning.reference != null) {
      token.become(Kind.VALUE, meaning.reference);
      token.weak = true;
    } else if (builtin != null && !isFunction(meaning)) {
      token.become(Kind.CONSTANT, builtin);
      token.weak = true;
    } else if (builtin != null
        && !needsBrackets(builtin)
        && MathWords.callsWithoutBrackets(line, i, builtin)) {
      token.become(Kind.FUNCTION, builtin);
    }
    token.soft = token.kind != Kind.WORD;
  }
}
