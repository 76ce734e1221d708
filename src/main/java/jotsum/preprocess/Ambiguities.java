package jotsum.preprocess;

import jotsum.value.CalcException;

/** Refuses a reading that follows the rules, but that its writer is unlikely to have meant. */
final class Ambiguities {
  private final TokenLine line;

  private Ambiguities(TokenLine line) {
    this.line = line;
  }

  /** Runs once the line has a reading. */
  static void check(TokenLine line) {
    Ambiguities ambiguities = new Ambiguities(line);
    ambiguities.checkItem();
    for (int i = 0; i < line.size(); i++) {
      Token token = line.at(i);
      if (token.kind == Kind.MINUS) {
        ambiguities.checkDashAfterItem(i);
      } else if (token.kind == Kind.FUNCTION) {
        ambiguities.checkSingleValue(i);
      } else if (token.kind == Kind.AND) {
        ambiguities.checkAnd(i);
        ambiguities.checkCountBesideMoney(i, -1);
        ambiguities.checkCountBesideMoney(i, 1);
        ambiguities.checkOpposites(i);
      } else if (token.kind == Kind.DIVIDE) {
        ambiguities.checkSharedPercentage(i);
      } else if (token.is("twice")
          && !token.isIgnored()
          && ((line.at(i - 1).kind == Kind.PERCENT_SIGN && i > 2)
              || (line.at(i - 1).kind == Kind.NUMBER && line.at(i + 1).has(Trait.ARTICLE)))) {
        // "$100 + 5% twice" may double the sum, or add the share again; "bus 42 twice a day" is not
        // 84.
        throw Diagnosis.stray(line, token);
      }
    }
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
        && (count.number().compareTo(price.number()) < 0 || namesSeveral(line.from(count, 1)))) {
      String label = line.text.substring(line.start, line.at(dash - 1).end);
      throw new CalcException("This would take money from a count: for a label, use a colon")
          .at(line.start, line.at(dash).end)
          .suggesting(label + ":");
    }
  }

  /** Nobody asks for the average of one number, so "100,200,300" is three. */
  private void checkSingleValue(int function) {
    Token number = line.last();
    if (line.at(function).meaning.reach == Reference.Reach.STATISTIC
        && function + 3 == line.size()
        && line.textOf(number).matches("\\d+(,\\d+){2,}")) {
      throw TokenLine.error(number, "This is read as one number: put a space after each comma")
          .suggesting(line.textOf(number).replace(",", ", "));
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
        && (right.is("at")
            || right.kind == Kind.AT_SIGN
            || (right.kind == Kind.TIMES && line.has(Token::isMoney)))) {
      throw TokenLine.error(
          line.at(and),
          "This can be read two ways: put brackets around the counts that share the price");
    }
  }

  /** "Bought 3 books and paid $40" is not $43. */
  private void checkCountBesideMoney(int and, int side) {
    Token count = line.beside(and, side);
    if (count.kind != Kind.NUMBER || !count.number().isInteger() || !line.has(Token::isMoney)) {
      return;
    }
    Token things = line.from(count, 1);
    Kind beyond = line.beside(line.indexOf(count), side).kind;
    boolean alone =
        beyond == Kind.EDGE
            || (beyond == Kind.AND && !line.has(0, and, token -> token.kind == Kind.OPEN));
    if (alone && namesSeveral(things)) {
      String words = line.text.substring(count.start, things.end);
      throw new CalcException("“" + words + "” is a count, which cannot be added to money")
          .at(count.start, things.end);
    }
  }

  private static boolean namesSeveral(Token word) {
    return word.isUnknownWord() && (word.word().endsWith("s") || word.has(Trait.PLURAL));
  }

  /** "Had $50 and spent $20" is not $70. */
  private void checkOpposites(int and) {
    int end = line.size();
    if ((leadsAmount(Trait.INCOMING, 0, and) && leadsAmount(Trait.OUTGOING, and, end))
        || (leadsAmount(Trait.OUTGOING, 0, and) && leadsAmount(Trait.INCOMING, and, end))) {
      throw TokenLine.error(
          line.at(and), "One amount comes in and one goes out: write - or + in place of “and”");
    }
  }

  private boolean leadsAmount(Trait trait, int from, int to) {
    for (int i = from; i < to; i++) {
      Token next = line.at(line.at(i + 1).has(Trait.PREPOSITION) ? i + 2 : i + 1);
      if (line.at(i).has(trait)
          && line.at(i).isIgnored()
          && (next.kind == Kind.NUMBER || next.kind == Kind.CURRENCY)) {
        return true;
      }
    }
    return false;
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
