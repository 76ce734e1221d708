package jotsum.preprocess;

import jotsum.api.Finance;
import jotsum.value.CalcException;
import jotsum.value.Dimension;

/** Refuses a reading that leaves out words which would have changed its answer. */
final class Omissions {
  /** Shorter words are too often one letter away from each other. */
  private static final int LEAST_SLIP_LENGTH = 6;

  private final TokenLine line;

  private Omissions(TokenLine line) {
    this.line = line;
  }

  /** Runs once the line has a reading, so that all its ignored words are known. */
  static void check(TokenLine line) {
    Omissions omissions = new Omissions(line);
    omissions.checkItem();
    for (int i = 0; i < line.size(); i++) {
      Token token = line.at(i);
      if (token.isIgnored()) {
        omissions.checkAfterAmount(i);
        omissions.checkPerThing(i);
        omissions.checkFunction(i);
        omissions.checkCharge(i);
        omissions.checkTerms(i);
        omissions.checkQuestion(token);
      } else if (token.is("twice") && line.at(i - 1).kind == Kind.PERCENT_SIGN && i > 2) {
        throw omissions.stray(token);
      } else if (token.kind == Kind.MINUS) {
        omissions.checkDashAfterItem(i);
      } else if (token.kind == Kind.AND) {
        omissions.checkAnd(i);
      } else if (token.kind == Kind.DIVIDE) {
        omissions.checkSharedPercentage(i);
      }
    }
  }

  private CalcException stray(Token word) {
    return Diagnosis.stray(line, word);
  }

  /** In a price list, "Ceiling $450.50" is not rounded up, and "Double $120" is a room. */
  private void checkItem() {
    Token word = line.at(0);
    if (!word.has(Trait.ITEM) || word.isIgnored() || word.named != 0 || line.labelled) {
      return;
    }
    boolean money = line.size() == 3 && (line.at(1).isMoney() || line.at(2).isMoney());
    Token number = line.at(line.at(1).kind == Kind.NUMBER ? 1 : 2);
    String text = line.textOf(word);
    boolean capital = Character.isUpperCase(text.charAt(0));
    boolean doubtful =
        word.kind == Kind.FUNCTION
            ? number.kind == Kind.NUMBER
                && !number.number().isInteger()
                && (money || (capital && line.size() == 2 && line.isPrice(number)))
            : capital && money;
    if (doubtful) {
      String other = word.kind == Kind.FUNCTION ? word.word() + "(…)" : "× or /";
      throw TokenLine.error(
              word,
              "If “" + text + "” names an item, put a colon after it; to calculate, write " + other)
          .suggesting(text + ":");
    }
  }

  /** "100 milion" is not 100, nor is "1/2 at^2" a quarter. */
  private void checkAfterAmount(int i) {
    Token word = line.at(i);
    if (line.charAt(word.start) == '\uFFFD') {
      throw TokenLine.error(word, "A character here was garbled by a wrong encoding: type it again")
          .perhapsProse();
    }
    if (line.at(i + 1).kind == Kind.POWER
        && word.touches(line.at(i + 1))
        && Character.isLetter(line.charAt(word.start))) {
      throw Slips.unknown(line, word);
    }
    if (!line.at(i - 1).endsOperand()) {
      return;
    }
    if (word.has(Trait.REPEATS)) {
      throw stray(word);
    }
    if (word.word().length() >= LEAST_SLIP_LENGTH && word.isUnknownWord()) {
      for (String meant : line.lexicon().wordsWith(Trait.WEIGHTY)) {
        if (meant.charAt(0) == word.word().charAt(0)
            && Spelling.distance(word.word(), meant) == 1) {
          throw Slips.near(line, word, meant);
        }
      }
    }
  }

  /** "$3/bag * 10 kg" does not say how many bags, nor "20% down on $500" which way it goes. */
  private void checkPerThing(int i) {
    Token word = line.at(i);
    if (word.meaning.keyword != null
        && !word.meaning.filler
        && !word.has(Trait.GAIN)
        && !word.is("up")
        && line.at(i - 1).kind == Kind.PERCENT_SIGN
        && line.at(i + 1).is("on")
        && !line.at(i + 1).isIgnored()) {
      throw stray(word);
    }
    boolean per = line.charAt(word.start) == '/' || word.is("per");
    Token unit = line.at(i + 4);
    if (per
        && line.at(i + 1).isUnknownWord()
        && line.at(i + 2).kind == Kind.TIMES
        && unit.kind == Kind.UNIT
        && !unit.isMoney()
        && !unit.measures(Dimension.TIME)
        && i + 5 == line.size()
        && line.has(0, i, Token::isMoney)
        && !line.has(0, i, token -> token.kind == Kind.UNIT && !token.isMoney())) {
      throw TokenLine.error(
          line.at(i + 1),
          "The price is for one "
              + line.textOf(line.at(i + 1))
              + ", so say how many of those there are");
    }
  }

  /** The dash of "3 shirts - $45" and "Item 1 - $25" is no minus. */
  private void checkDashAfterItem(int dash) {
    Token count = line.beside(dash, -1);
    Token sign = line.beside(dash, 1);
    if (count.kind != Kind.NUMBER
        || line.at(dash).touches(line.at(dash + 1))
        || !line.at(dash).word().isEmpty()
        || !line.hasProse()
        || line.beside(line.indexOf(count), -1).kind != Kind.EDGE) {
      return;
    }
    Token price =
        sign.kind == Kind.CURRENCY
            ? line.from(sign, 1)
            : line.from(sign, 1).isMoney() ? sign : Token.EDGE;
    if (price.kind == Kind.NUMBER
        && count.number().isInteger()
        && (count.number().compareTo(price.number()) < 0
            || (line.from(count, 1).isUnknownWord() && line.from(count, 1).word().endsWith("s")))) {
      throw TokenLine.error(
              line.at(dash), "This would take money from a count: for a label, use a colon")
          .suggesting(":");
    }
  }

  /** "Weighted average of" is no average, and "midpoint of 3 and 7" no sum. */
  private void checkFunction(int i) {
    Token word = line.at(i);
    Token next = line.at(i + 1);
    if (word.has(Trait.QUALIFIER) && (next.kind == Kind.FUNCTION || next.kind == Kind.CALL)) {
      throw Slips.unknownFunction(line, new Token(Kind.WORD, word.start, next.end));
    }
    boolean pair =
        next.is("of")
            && line.at(i + 2).kind == Kind.NUMBER
            && line.at(i + 3).kind == Kind.AND
            && line.at(i + 4).kind == Kind.NUMBER
            && i + 5 == line.size();
    if (pair && word.isProse() && next.isIgnored()) {
      throw Slips.unknownFunction(line, word);
    }
  }

  /** "VAT on £100" asks for a share, and £100 is not it. */
  private void checkCharge(int i) {
    Token word = line.at(i);
    if (word.has(Trait.CHARGE)
        && line.beside(i, -1).kind == Kind.EDGE
        && line.at(i + 1).is("on")
        && line.at(i + 1).isIgnored()
        && line.at(i + 2).startsOperand()
        && !line.has(Kind.PERCENT_SIGN)
        && !line.has(Kind.NAME)) {
      throw TokenLine.error(word, "Give the rate, as in 10% " + line.textOf(word) + " on …");
    }
  }

  /** Interest compounds and makes a sum grow, whatever else the line may call it. */
  private void checkTerms(int i) {
    Token word = line.at(i);
    boolean often =
        Finance.PERIODS.containsKey(word.word())
            && line.has(0, i, token -> token.kind == Kind.PERCENT_SIGN);
    if ((often || word.has(Trait.TERMS)) && MoneyWords.hasInterest(line)) {
      throw TokenLine.error(
          word,
          "Cannot tell what “"
              + line.textOf(word)
              + "” changes here: write “simple interest on …”, “compounding monthly”, or “- 5% a year for 3 years”");
    }
  }

  /** A date is no answer to "how many" or "how old". */
  private void checkQuestion(Token word) {
    boolean counts =
        word.meaning.longName
            && word.word().endsWith("s")
            && DateWords.unitOfTime(word) != null
            && line.beside(line.indexOf(word), -1).kind == Kind.EDGE
            && line.has(token -> token.is("until", "since"));
    if ((counts || word.is("how many", "how long", "how", "age"))
        && !line.has(Kind.MEASURE)
        && !line.has(line::isOperator)
        && !line.has(Kind.NAME)
        && line.tokens.stream().filter(DateWords::isDateOrTime).count() == 1
        && !line.has(Kind.NUMBER)) {
      throw TokenLine.error(word, "Ask for a span, as in “years since …” or “days until …”")
          .perhapsProse();
    }
  }

  /**
   * The "and" of "3 m long and 4 m wide" adds nothing, and that of "2 adults and 3 kids at $10"
   * comes first.
   */
  private void checkAnd(int and) {
    Token left = line.at(and - 1);
    Token right = line.at(and + 3);
    if (left.has(Trait.EXTENT) && right.has(Trait.EXTENT) && !left.word().equals(right.word())) {
      throw TokenLine.error(
              line.at(and), "These are two sides: for their area, write × in place of “and”")
          .perhapsProse();
    }
    boolean counts =
        left.isProse()
            && line.at(and - 2).kind == Kind.NUMBER
            && line.beside(and - 2, -1).kind == Kind.EDGE
            && line.at(and + 1).kind == Kind.NUMBER
            && line.at(and + 2).isProse();
    if (counts
        && !right.isIgnored()
        && (right.is("at") || right.kind == Kind.AT_SIGN || right.kind == Kind.TIMES)) {
      throw TokenLine.error(
          line.at(and),
          "This can be read two ways: put brackets around the counts that share the price");
    }
  }

  /** In "$90 + 15% tip / 3 people" precedence would divide only the tip. */
  private void checkSharedPercentage(int slash) {
    Token percent = line.beside(slash, -1);
    if (percent.kind != Kind.PERCENT_SIGN
        || line.at(slash + 1).kind != Kind.NUMBER
        || !line.at(slash + 2).isUnknownWord()
        || line.at(slash + 2).word().isEmpty()) {
      return;
    }
    Kind sign = line.from(percent, -2).kind;
    if (sign == Kind.PLUS || sign == Kind.MINUS) {
      throw TokenLine.error(
          line.at(slash),
          "This would divide only the percentage: put brackets around the sum before it");
    }
  }
}
