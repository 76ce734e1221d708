package jotsum.preprocess;

import java.util.Set;
import jotsum.api.Builtin;
import jotsum.api.Catalogue;
import jotsum.format.RomanNumerals;
import jotsum.value.Amount;
import jotsum.value.Complex;
import jotsum.value.Text;

/** The letters that are mathematics where they stand: the i of 2i, xy, a Roman numeral. */
final class MathWords {
  private MathWords() {}

  static void apply(TokenLine line) {
    for (int i = 0; i < line.size(); i++) {
      Token token = line.at(i);
      if (token.kind != Kind.WORD || token.named != 0) {
        continue;
      }
      int length = token.end - token.start;
      char first = line.charAt(token.start);
      if (length == 1 && (first == 'i' || first == 'j')) {
        readImaginary(line, i);
      } else if (length > 1 && length <= 3 && first >= 'x' && first <= 'z') {
        splitUnknowns(line, i);
      } else if (token.word().equals("rnd") && line.at(i + 1).kind != Kind.OPEN) {
        token.become(Kind.CONSTANT, Catalogue.function("rand"));
        token.weak = true;
        token.soft = true;
      } else if (i == 0
          && line.size() == 3
          && Set.of("decimal", "number").contains(line.at(2).word())) {
        readRoman(line, token);
      }
    }
  }

  private static void readImaginary(TokenLine line, int i) {
    Token token = line.at(i);
    Token before = line.at(i - 1);
    Token next = line.at(i + 1);
    if (before.kind == Kind.NUMBER && before.touches(token)) {
      // As a scale it binds tightly, so 1/2i is 1/(2i); but 2i^2 is twice the square.
      boolean raised = next.kind == Kind.POWER;
      token.become(
          raised ? Kind.CONSTANT : Kind.SCALE, raised ? Catalogue.function("i") : Complex.I);
    } else if (line.size() > 1 && !isBesideSign(line, i) && !isBesideSymbol(line, i)) {
      token.meaning = Meaning.NONE;
    }
  }

  private static boolean isBesideSign(TokenLine line, int i) {
    return isSign(line, line.at(i - 1)) || isSign(line, line.at(i + 1));
  }

  private static boolean isSign(TokenLine line, Token token) {
    return line.isOperator(token) || token.kind == Kind.EQUALS || token.kind.closes();
  }

  /** As in "i pi", "i sin(2)" and "4 i", but not "i think". */
  private static boolean isBesideSymbol(TokenLine line, int i) {
    Builtin next = line.at(i + 1).meaning.builtin;
    return line.at(i + 1).kind == Kind.EDGE
        || line.at(i + 1).kind == Kind.COMMA
        || (next != null && next.use() != Builtin.Use.FUNCTION);
  }

  private static void splitUnknowns(TokenLine line, int i) {
    Token word = line.at(i);
    String letters = line.textOf(word);
    boolean formula =
        isBesideSign(line, i)
            || (line.at(i - 1).kind == Kind.NUMBER && line.at(i - 1).touches(word));
    if (!formula || !letters.matches("xyz?|xz|yz|yx")) {
      return;
    }
    line.tokens.remove(i);
    for (int at = 0; at < letters.length(); at++) {
      String letter = letters.substring(at, at + 1);
      boolean named = (line.names.probe(letter) & Names.VALUE) != 0;
      int start = word.start + at;
      line.tokens.add(
          i + at,
          named
              ? Token.of(Kind.NAME, start, start + 1, new Reference.Name(letter))
              : Token.of(Kind.UNKNOWN, start, start + 1, new Text(letter)));
    }
  }

  private static void readRoman(TokenLine line, Token token) {
    String text = line.textOf(token);
    int number = RomanNumerals.read(text);
    if (number > 0 && Character.isUpperCase(text.charAt(0))) {
      token.become(Kind.NUMBER, Amount.of(number));
    }
  }
}
