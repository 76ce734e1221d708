package jotsum.preprocess;

import jotsum.value.Amount;
import jotsum.value.Num;
import org.jspecify.annotations.Nullable;

/** Numbers as people say them: "two and a half", "the 10th power", "1/3rd", "50p". */
final class SpokenNumbers {
  private static final Num HALF = Num.ONE.divide(Num.of(2));
  private static final Num HUNDRED = Num.of(100);

  private SpokenNumbers() {}

  /** Runs before words have their kinds. */
  static void apply(TokenLine line) {
    for (int i = 0; i < line.size(); i++) {
      Token token = line.at(i);
      if (token.kind == Kind.NUMBER) {
        readExponent(line, i);
      } else if (token.isFreeWord()) {
        readSmallChange(line, i);
        readShare(line, i);
      }
    }
  }

  /** "To the 10th power", "to the 10th". */
  private static void readExponent(TokenLine line, int i) {
    if (!line.at(i - 1).word().equals("the") || !line.at(i - 2).word().equals("to")) {
      return;
    }
    int end = Numerals.hasOrdinalEnding(line, i) ? i + 2 : i + 1;
    boolean power = line.at(end).word().equals("power");
    boolean inFormula = line.at(i - 3).endsOperand() && (i == 3 || line.isOperator(line.at(i - 4)));
    if (power || (end == line.size() && inFormula)) {
      Token exponent = line.at(i);
      line.merge(i, power ? end : end - 1, Kind.NUMBER, Amount.of(exponent.number()));
      line.at(i - 2).kind = Kind.POWER;
    }
  }

  /** 50p, 99¢, and 50c beside other money. */
  private static void readSmallChange(TokenLine line, int i) {
    Token number = line.at(i - 1);
    Token letter = line.at(i);
    if (letter.end - letter.start != 1
        || number.kind != Kind.NUMBER
        || !number.touches(letter)
        || isMoneySign(line.at(i - 2))) {
      return;
    }
    Meaning other =
        line.tokens.stream()
            .filter(SpokenNumbers::isMoneySign)
            .map(sign -> sign.meaning)
            .findFirst()
            .orElse(null);
    Meaning currency =
        switch (line.charAt(letter.start)) {
          case '¢' -> other != null ? other : line.lexicon().lookUp("$");
          case 'c' -> other;
          // 1080p is no price.
          case 'p' ->
              other != null || number.number().compareTo(HUNDRED) < 0
                  ? line.lexicon().lookUp("GBP")
                  : null;
          default -> null;
        };
    if (currency != null) {
      number.value = Amount.of(number.number().divide(HUNDRED));
      letter.meaning = currency;
    }
  }

  private static boolean isMoneySign(Token word) {
    return word.mayBeMoney() && !word.meaning.longName;
  }

  /** "And a half", "and three quarters": after a number, or after a number and its unit. */
  private static void readShare(TokenLine line, int and) {
    if (!line.at(and).word().equals("and")) {
      return;
    }
    Meaning count = line.at(and + 1).meaning;
    Meaning part = line.at(and + 2).meaning;
    Num times = count.is(Trait.ARTICLE) ? Num.ONE : count.number;
    Num share = fractionOf(part);
    if (times == null || share == null || line.at(and + 3).word().equals("of")) {
      return;
    }
    boolean afterUnit = line.at(and - 1).meaning.isUnit();
    Token whole = line.at(and - (afterUnit ? 2 : 1));
    Num units = whole.kind == Kind.NUMBER ? whole.number() : whole.meaning.number;
    if (afterUnit && whole.has(Trait.ARTICLE)) {
      units = Num.ONE;
    }
    Token next = line.at(and + 3);
    boolean ownShare =
        afterUnit
            ? next.meaning.longName
            : isMoneySign(line.at(and - 2)) && next.kind == Kind.WORD && next.meaning.scale == null;
    if (units == null || ownShare) {
      return;
    }
    if (whole.kind != Kind.NUMBER) {
      whole.weaken();
    }
    whole.become(Kind.NUMBER, Amount.of(units.add(times.multiply(share))));
    line.at(and - 1).end = line.at(and + 2).end;
    line.tokens.subList(and, and + 3).clear();
  }

  /** The share that a word names, "half" included, which is otherwise a keyword. */
  static @Nullable Num fractionOf(Meaning word) {
    return word.english.equals("half") ? HALF : word.fraction;
  }
}
