package jotsum.preprocess;

import java.util.BitSet;
import jotsum.value.Dimension;

/** Sets aside the keywords, units and brackets that, where they stand, are only words. */
final class Prose {
  private static final Kind AMPERSAND = Kind.of("&");

  /** So many words around a lone name make a sentence. */
  private static final int SENTENCE_WORDS = 3;

  private final TokenLine line;

  private Prose(TokenLine line) {
    this.line = line;
  }

  static void apply(TokenLine line) {
    Prose prose = new Prose(line);
    prose.dropUnusableKeywords();
    prose.dropAsides();
    for (int i = line.size() - 1; i >= 0; i--) {
      prose.dropStrayUnit(i);
      prose.dropPreposition(i);
    }
    for (int i = 0; i < line.size(); i++) {
      prose.dropIdleOperator(i);
      prose.dropIdleWord(i);
      prose.dropLeader(i);
    }
  }

  private void dropUnusableKeywords() {
    BitSet present = new BitSet(Kind.count());
    for (Token token : line.tokens) {
      present.set(token.kind.index());
      if (token.meaning.otherKeyword != null) {
        present.set(token.meaning.otherKeyword.index());
      }
    }
    Signs.addDerivedKinds(present);
    for (Token token : line.tokens) {
      if (token.kind.isKeyword() && !line.grammar.canUse(token.kind, present)) {
        Kind other = token.meaning.otherKeyword;
        if (other != null && line.grammar.canUse(other, present)) {
          token.kind = other;
        } else if (token.meaning.builtin != null
            && !token.meaning.ordinary
            && token == line.at(0)
            && !WordChoice.needsBrackets(token.meaning.builtin)) {
          token.become(Kind.FUNCTION, token.meaning.builtin);
        } else {
          token.ignore();
        }
      }
    }
  }

  /** A bracket that begins with a word and holds no operator to go with it: (for 2 nights). */
  private void dropAsides() {
    for (int i = 0; i < line.size(); i++) {
      Token open = line.at(i);
      if ((open.kind != Kind.OPEN && open.kind != Kind.OPEN_LIST)
          || line.at(i - 1).kind == Kind.CALL) {
        continue;
      }
      int close = Brackets.closing(line.tokens, i);
      Token first = line.at(i + 1);
      Token before = line.beside(i, -1);
      boolean unknownCall = line.at(i - 1).isProse() && line.at(i - 1).touches(open);
      boolean wordFirst =
          first.isIgnored()
              || (first.kind.isKeyword()
                  && first.meaning.is(Meaning.Trait.PREPOSITION)
                  && !first.word().equals("if"));

      boolean beside = before.endsOperand() || before.kind == Kind.EDGE;
      boolean complete = before.endsOperand() || line.beside(Math.max(close, i), 1).startsOperand();
      boolean note = wordFirst && beside && (complete || allIgnored(i + 1, close));
      if (close > 0 && !unknownCall && (note || isUnitOfCaption(i, close))) {
        for (Token token : line.tokens.subList(i, close + 1)) {
          token.ignore();
          token.meaning = Meaning.NONE;
        }
        i = close;
      }
    }
  }

  /** "Area (m²)" says what the word is measured in. */
  private boolean isUnitOfCaption(int open, int close) {
    for (int i = open + 1; i < close; i++) {
      boolean exponent = line.at(i - 1).kind == Kind.POWER;
      if (line.at(i).kind.fillsSlot() && line.at(i).kind != Kind.UNIT && !exponent) {
        return false;
      }
    }
    return line.at(open - 1).isProse() && line.beside(open, -1).kind == Kind.EDGE;
  }

  private boolean allIgnored(int from, int to) {
    for (int i = from; i < to; i++) {
      if (!line.at(i).isIgnored() && !line.at(i).soft) {
        return false;
      }
    }
    return true;
  }

  /** A unit counts only after an amount, in a compound, or next to a word that converts. */
  private void dropStrayUnit(int i) {
    Token unit = line.at(i);
    if (unit.kind != Kind.UNIT) {
      return;
    }
    Token before = line.neighbour(i, -1);
    Token next = line.neighbour(i, 1);
    boolean keeps;
    if (before.kind == Kind.UNIT) {
      keeps = followsUnit(before, unit, next);
    } else if (before.endsOperand()) {
      keeps = fitsAfter(i, before);
    } else if (line.isOperator(before) || line.isOperator(next)) {
      keeps =
          unit.end - unit.start > 1
              || !Character.isLetter(line.charAt(unit.start))
              || amongUnits(i, before, next);
    } else {
      boolean led =
          before.kind.isKeyword()
              || before.kind.opens()
              || before.kind == Kind.COMMA
              || before.kind == Kind.EQUALS;
      keeps = led || next.kind.isKeyword() || next.kind == Kind.EQUALS || line.size() == 1;
    }
    if (!keeps) {
      unit.ignore();
    }
  }

  /** "$50 day pass" and "20% second class" have no days or seconds in them. */
  private boolean fitsAfter(int i, Token before) {
    Token unit = line.at(i);
    boolean money =
        before.kind == Kind.NUMBER
            && line.at(line.tokens.indexOf(before) - 1).kind == Kind.CURRENCY;
    return money ? unit.isMoney() : before.kind != Kind.PERCENT_SIGN && before.kind != Kind.TOTAL;
  }

  /** A second unit converts (3 feet meter) or multiplies (5 N m); else it is a word. */
  private static boolean followsUnit(Token first, Token second, Token next) {
    if (first.units.isEmpty() || second.units.isEmpty() || UnitMeanings.share(first, second)) {
      return !next.isProse() || first.measures(Dimension.ANGLE);
    }
    return !second.meaning.longName
        || (!next.isProse() && !first.isMoney() && first.meaning.longName);
  }

  /** One letter beside an operator is an undefined name, unless units are around it. */
  private boolean amongUnits(int i, Token before, Token next) {
    boolean divides = before.kind == Kind.DIVIDE || before.kind == Kind.PER;
    Token left = line.at(i - 2);
    if (line.isOperator(before) && before.kind != Kind.PLUS && before.kind != Kind.MINUS) {
      boolean tight = divides && (before.touches(line.at(i)) || before.kind == Kind.PER);
      boolean afterUnit =
          left.kind == Kind.UNIT
              || line.at(i - 3).kind == Kind.POWER
              || line.at(i - 3).kind == Kind.CURRENCY;
      return afterUnit || (tight && left.kind != Kind.NAME);
    }
    boolean product = next.kind == Kind.TIMES || next.kind == Kind.DIVIDE || next.kind == Kind.PER;
    return before.kind.isKeyword()
        || (product && line.at(i + 2).kind == Kind.UNIT)
        || (next.kind == Kind.POWER && before.kind.opens());
  }

  private void dropPreposition(int i) {
    Token token = line.at(i);
    boolean slash = token.kind == Kind.DIVIDE || token.kind == Kind.PER;
    if (!slash && !(token.kind.isKeyword() && token.meaning.is(Meaning.Trait.PREPOSITION))) {
      return;
    }
    Token word = line.neighbour(i, 1);
    if (!word.isProse() || !line.beside(i, -1).endsOperand()) {
      return;
    }
    if (token.kind == Kind.DIVIDE ? !isThingCounted(i, word) : joinsAcross(i)) {
      return;
    }
    Slips.checkName(line, Diagnosis.phraseAround(line, line.tokens.indexOf(word)));
    Slips.checkAfterKeyword(line, i, word);
    token.ignore();
  }

  /** In "$5 for tea and cake $7" the "and" still adds. */
  private boolean joinsAcross(int i) {
    Kind kind = line.at(i).kind;
    boolean share = line.beside(i, -1).kind == Kind.PERCENT_SIGN && !kind.converts();
    return (kind == Kind.AND || share) && line.beside(i, 1).startsOperand();
  }

  /** In €112/night the night is a thing counted; in "$120 / guests" a name is missing. */
  private boolean isThingCounted(int slash, Token word) {
    Token before = line.beside(slash, -1);
    Token earlier = line.at(line.tokens.indexOf(before) - 1);
    boolean money = before.isMoney() || (before.kind == Kind.NUMBER && earlier.isMoney());
    boolean plural = word.word().endsWith("s") && !word.word().endsWith("ss");
    boolean tight = line.at(slash).touches(word);
    boolean afterWord = line.at(slash - 1).isProse() && tight;
    boolean oneWord = !line.at(line.tokens.indexOf(word) + 1).isProse();
    return afterWord
        || (money && (tight || (oneWord && !plural)) && !line.beside(slash, 1).startsOperand());
  }

  /** An operator in words with nothing to work on, and a full stop's relatives. */
  private void dropIdleOperator(int i) {
    Token token = line.at(i);
    Token before = line.beside(i, -1);
    Token next = line.beside(i, 1);
    boolean inWords =
        token.meaning.keyword != null || token.word().equals("x") || token.kind == Kind.AT_SIGN;
    if (inWords && line.isOperator(token) && token.kind != Kind.MINUS) {
      boolean counts = token.kind == Kind.TIMES || token.kind == Kind.AT_SIGN;
      if (counts && !next.startsOperand() && next.kind != Kind.MINUS && before.endsOperand()) {
        Token word = line.neighbour(i, 1);
        if (word.isProse()) {
          Slips.checkName(line, word);
        }
        token.ignore();
      } else if (before.kind == Kind.EDGE && (i > 0 || line.at(i + 1).isProse())) {
        token.ignore();
      } else if (token.kind == Kind.AT_SIGN
          && line.at(i - 1).meaning.is(Meaning.Trait.CHARGE)
          && !before.endsOperand()) {
        // $100 + VAT @ 20%
        token.ignore();
      }
    } else if (token.kind == Kind.BANG
        && next.kind == Kind.EDGE
        && (line.hasProse() || line.at(i - 2).kind == Kind.CURRENCY)) {
      token.ignore();
    } else if (token.kind == Kind.FUNCTION && line.neighbour(i, 1).isProse()) {
      Slips.checkName(line, line.neighbour(i, 1));
      token.ignore();
    }
  }

  /** The words of "half board" and "bed & breakfast". */
  private void dropIdleWord(int i) {
    Token token = line.at(i);
    Token before = line.at(i - 1);
    Token next = line.at(i + 1);
    boolean adjective =
        token.kind.isKeyword()
            && token.meaning.is(Meaning.Trait.ADJECTIVE)
            && (next.isProse()
                || (next.meaning.is(Meaning.Trait.ARTICLE) && line.at(i + 2).isProse()));
    boolean ampersand =
        token.kind == AMPERSAND
            && before.isProse()
            && next.isProse()
            && !line.beside(i, -1).endsOperand();

    if (adjective) {
      Slips.checkName(line, next);
    }
    if (adjective || ampersand) {
      token.ignore();
    }
  }

  /** A row of dashes beside a word, as in "Lunch --- $5", only leads the eye. */
  private void dropLeader(int first) {
    int last = first;
    while (line.at(last).kind == Kind.MINUS
        && line.at(last + 1).kind == Kind.MINUS
        && line.at(last).touches(line.at(last + 1))) {
      last++;
    }
    if (last > first && (line.at(first - 1).isProse() || line.at(last + 1).isProse())) {
      line.tokens.subList(first, last + 1).forEach(Token::ignore);
    }
  }

  /** "Remember to pay the rent" is a sentence, and must not bring the rent into a total again. */
  static boolean onlyMentionsName(TokenLine line) {
    int words = 0;
    int name = -1;
    for (int i = 0; i < line.size(); i++) {
      Token token = line.at(i);
      if (token.kind == Kind.NAME && name < 0) {
        name = i;
      } else if (token.isProse() || isLoosePreposition(token)) {
        words++;
      } else if (!token.isIgnored() && token.kind != Kind.COMMA) {
        return false;
      }
    }
    boolean subject = line.at(name + 1).word().equals("is") && line.hasProse();
    return name >= 0 && !line.labelled && (subject || (name > 0 && words >= SENTENCE_WORDS));
  }

  private static boolean isLoosePreposition(Token token) {
    return token.kind.isKeyword()
        && token.meaning.is(Meaning.Trait.PREPOSITION)
        && !token.meaning.is(Meaning.Trait.ADJECTIVE);
  }
}
