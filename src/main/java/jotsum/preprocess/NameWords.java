package jotsum.preprocess;

import java.util.Objects;

/** Tells where a word that the user has defined means that, and where it gives way. */
final class NameWords {
  private final TokenLine line;

  NameWords(TokenLine line) {
    this.line = line;
  }

  /** Makes the word the name, function or unit that the user defined, if it is that here. */
  boolean take(int i) {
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
            && token.meaning.isFunction();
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
    } else if (token.has(Trait.CHARGE) && line.at(i + 1).word().equals("on")) {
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
    return line.at(i).has(Trait.ARTICLE)
        && !before.word().isEmpty()
        && !before.endsOperand()
        && !line.isOperator(before)
        && next.isUnknownWord();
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
}
