package jotsum.preprocess;

import java.util.Objects;
import java.util.Set;
import jotsum.api.Builtin;
import jotsum.value.Amount;
import jotsum.value.Text;

/** Gives each word the meaning that its neighbours call for. */
final class WordChoice {
  private static final Set<String> UNKNOWNS = Set.of("x", "y", "z");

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
        || servesAsKeyword(i)
        || isArticleInSentence(i)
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
    // In "20% tip" and "$900 rent" the name only says what the amount is for.
    boolean money =
        before.isMoney() || (before.kind == Kind.NUMBER && line.at(i - 2).kind == Kind.CURRENCY);
    if ((before.kind == Kind.PERCENT_SIGN
            && line.at(i - 2).touches(before)
            && !before.touches(token))
        || (money && before.kind != Kind.CURRENCY)) {
      token.ignore();
      token.value = null;
    } else if (token.meaning.is(Meaning.Trait.CHARGE) && line.at(i + 1).word().equals("on")) {
      // "tip on $40" is the share alone, whether the tip is a name or "15% tip".
      Token charge = new Token(Objects.requireNonNull(token.meaning.keyword), token.end, token.end);
      charge.soft = true;
      line.tokens.add(i + 1, charge);
    }
    return true;
  }

  /** A name gives way in "10% discount on $40", and an x of your own in "3 x 4". */
  private boolean servesAsKeyword(int i) {
    Token token = line.at(i);
    if (line.at(i - 1).kind == Kind.PERCENT_SIGN) {
      return token.meaning.keyword != null && line.at(i + 1).meaning.keyword != null;
    }
    Token next = line.at(i + 1);
    return token.word().equals("x")
        && line.at(i - 1).endsOperand()
        && (next.kind == Kind.NUMBER
            || (!next.meaning.longName
                && !next.meaning.units.isEmpty()
                && line.at(i + 2).kind == Kind.NUMBER));
  }

  /** With a name "a" above, "I need a bike" is still a sentence. */
  private boolean isArticleInSentence(int i) {
    Token before = line.at(i - 1);
    Token next = line.at(i + 1);
    return line.at(i).meaning.is(Meaning.Trait.ARTICLE)
        && !before.word().isEmpty()
        && !before.endsOperand()
        && !line.isOperator(before)
        && next.isProse()
        && next.named == 0
        && !next.meaning.isKnown();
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
    } else if (!takeArticle(i) && !takeLetter(i) && !new UnitWords(line).take(i) && !takeTotal(i)) {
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
    if (!(per || token.meaning.is(Meaning.Trait.ARTICLE))
        || (line.at(i - 1).touches(token) && token.meaning.isUnit())) {
      return false;
    }
    boolean unitNext = !next.meaning.units.isEmpty() || (next.named & Names.UNIT) != 0;
    if (line.textOf(token).equals("A") && i > 0 && !next.meaning.longName) {
      return false;
    }
    Token before = line.at(i - 1);
    boolean counts =
        line.isOperator(before)
            || before.word().equals("half")
            || before.kind == Kind.OF
            || (before.kind == Kind.FOR && !followsPlainPrice(i - 1))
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

  /** "$10 for an hour" only says what the money buys, unless a rate of interest follows. */
  private boolean followsPlainPrice(int i) {
    return line.at(i - 2).kind == Kind.CURRENCY && !line.has(Kind.PERCENT_SIGN);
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
    if (line.at(i - 1).endsOperand() && line.isOperator(line.at(i + 1))) {
      // "$100 total + $30 tip" only describes the amount.
      return true;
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
