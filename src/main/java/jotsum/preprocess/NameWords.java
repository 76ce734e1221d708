package jotsum.preprocess;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import jotsum.value.Dimension;
import jotsum.value.Units;

/** Tells where a word that the user has defined means that, and where it gives way. */
final class NameWords {
  private final TokenLine line;

  NameWords(TokenLine line) {
    this.line = line;
  }

  /**
   * Settles a line whose only words are names between signs, which no pass has a question about.
   */
  static boolean takeAllIfFormula(TokenLine line) {
    for (int i = 0; i < line.size(); i++) {
      Token token = line.at(i);
      boolean name =
          token.kind == Kind.WORD && (token.named & Names.VALUE) != 0 && !token.meaning.isKnown();
      if (name
          ? !isSign(line.at(i - 1)) || !isSign(line.at(i + 1))
          : token.kind != Kind.NUMBER && !isSign(token)) {
        return false;
      }
    }
    for (int i = 0; i < line.size(); i++) {
      if (line.at(i).kind == Kind.WORD) {
        line.at(i).kind = Kind.NAME;
      }
    }
    return true;
  }

  private static boolean isSign(Token token) {
    Kind kind = token.kind;
    return kind == Kind.EDGE
        || kind == Kind.PLUS
        || kind == Kind.MINUS
        || kind == Kind.TIMES
        || kind == Kind.DIVIDE
        || kind == Kind.POWER
        || kind == Kind.OPEN
        || kind == Kind.CLOSE;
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
    if ((token.named & Names.ONE_ARGUMENT) != 0 && line.at(i + 1).is("of")) {
      token.kind = Kind.FUNCTION;
      return true;
    }
    if ((token.named & Names.FUNCTION) != 0
        && token.end - token.start == 1
        && !before.endsOperand()
        && (line.at(i + 1).startsOperand() || token.touches(line.at(i + 1)))) {
      throw TokenLine.error(
          token, "%s is your function: write %<s(…)".formatted(line.textOf(token)));
    }
    boolean callsBuiltin =
        line.at(i + 1).kind == Kind.OPEN
            && token.touches(line.at(i + 1))
            && token.meaning.isFunction();
    if ((token.named & Names.VALUE) == 0
        || callsBuiltin
        || servesAsKeyword(i)
        || isArticleInSentence(i)
        || (!token.meaning.units.isEmpty() && (isTarget(i) || releaseCompoundUnit(i)))) {
      token.named = 0;
      token.value = null;
      return false;
    }
    if (before.kind == Kind.NUMBER && token.meaning.longName) {
      throw NameClashes.withUnit(line, i);
    }
    token.kind = Kind.NAME;
    // In "20% tip" and "$900 rent" the name only says what the amount is for.
    boolean money =
        before.isMoney() || (before.kind == Kind.NUMBER && line.at(i - 2).kind == Kind.CURRENCY);
    if ((before.kind == Kind.PERCENT_SIGN
            && line.at(i - 2).touches(before)
            && !before.touches(token))
        || (money && before.kind != Kind.CURRENCY)) {
      if (i == 2
          && line.size() == 3
          && !money
          && !token.has(Trait.CHARGE)
          && !token.has(Trait.GAIN)
          && !token.has(Trait.ADDED)
          && (token.named & Names.MEASURED) != 0) {
        throw TokenLine.error(
                token,
                "“%s” is your name: write “of %<s” for a share of it, or leave it out"
                    .formatted(line.textOf(token)))
            .suggesting("of " + line.textOf(token));
      }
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

  /** In "5 km/h" and "9.81 m/s^2" a name h or m gives way, unless every part is a name. */
  private boolean releaseCompoundUnit(int i) {
    int first = i;
    while (joinsUnits(first - 1)) {
      first -= line.at(first - 3).kind == Kind.POWER ? 4 : 2;
    }
    if (line.at(first - 1).kind != Kind.NUMBER) {
      return false;
    }
    List<Token> parts = new ArrayList<>();
    Dimension dimension = Dimension.NONE;
    for (int at = first; !line.at(at).meaning.units.isEmpty(); ) {
      Token exponent = line.at(at + 2);
      boolean raised =
          line.at(at + 1).kind == Kind.POWER
              && exponent.kind == Kind.NUMBER
              && line.textOf(exponent).matches("[23²³]");
      int power =
          (raised ? exponent.number().toInt() : 1) * (line.at(at - 1).kind == Kind.DIVIDE ? -1 : 1);
      dimension = dimension.times(line.at(at).meaning.units.get(0).dimension(), power);
      parts.add(line.at(at));
      at += raised ? 4 : 2;
      if (!joinsUnits(at - 1)) {
        break;
      }
    }
    if (parts.size() < 2 || dimension.isNone() || Units.kindOf(dimension).isEmpty()) {
      return false;
    }
    if (parts.stream().allMatch(part -> part.named != 0)) {
      if (line.at(first + 1).kind == Kind.DIVIDE) {
        throw NameClashes.withUnit(line, first);
      }
      return false;
    }
    // "2 m*h" may as well be two metres times a height.
    boolean quotient =
        line.has(
            first, line.indexOf(parts.get(parts.size() - 1)), token -> token.kind == Kind.DIVIDE);
    parts.forEach(part -> part.named = quotient ? 0 : part.named);
    return quotient;
  }

  private boolean joinsUnits(int sign) {
    Kind kind = line.at(sign).kind;
    Token left = line.at(line.at(sign - 2).kind == Kind.POWER ? sign - 3 : sign - 1);
    return (kind == Kind.DIVIDE || kind == Kind.TIMES)
        && line.isTight(sign)
        && !left.meaning.units.isEmpty()
        && !line.at(sign + 1).meaning.units.isEmpty();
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

  /** With a name "a" above, "I need a bike" is still a sentence, and "$10 a day" a rate. */
  private boolean isArticleInSentence(int i) {
    Token before = line.at(i - 1);
    Token next = line.at(i + 1);
    if (line.at(i).has(Trait.ARTICLE)
        && next.named == 0
        && next.meaning.longName
        && DateWords.unitOfTime(next) != null
        && !next.word().endsWith("s")) {
      return before.endsOperand();
    }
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
