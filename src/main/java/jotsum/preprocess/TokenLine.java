package jotsum.preprocess;

import java.util.function.Predicate;
import jotsum.format.NumberMarks;
import jotsum.value.CalcException;
import jotsum.value.Options;
import jotsum.value.Value;

/** The tokens of one calculation, with the text they came from and the words that it can use. */
final class TokenLine {
  /** The whole line, tidied and with its comments blanked. */
  final String text;

  final int start;
  final int end;
  final Options options;
  final Names names;
  final Grammar grammar;

  final Tokens tokens = new Tokens();

  /** Whether a label stands before it, which gives signs their everyday sense. */
  boolean labelled;

  /** The line as typed, tabs and all. */
  private final String original;

  private final char[] chars;

  /** Whether the text has anything but digits, spaces and ASCII signs. */
  final boolean hasLetters;

  /** Whether any token was looked up as a word; lines of only numbers and signs skip most work. */
  boolean hasWords;

  TokenLine(LineReader line, int start, int end, Names names) {
    text = line.text;
    original = line.original;
    chars = line.chars;
    options = line.options;
    grammar = line.grammar;
    this.start = start;
    this.end = end;
    this.names = names;
    int at = start;
    while (at < end && (chars[at] < 'A' || chars[at] == '^')) {
      at++;
    }
    hasLetters = at < end;
  }

  Lexicon lexicon() {
    return grammar.lexicon(options.locale());
  }

  int size() {
    return tokens.size();
  }

  /** The token, or {@link Token#EDGE} beyond either end. */
  Token at(int index) {
    return tokens.at(index);
  }

  Token last() {
    return at(tokens.size() - 1);
  }

  /** The character, or a space outside this calculation. */
  char charAt(int offset) {
    return offset >= start && offset < end ? chars[offset] : ' ';
  }

  String textOf(Token token) {
    return text.substring(token.start, token.end);
  }

  /** The nearest token on one side (-1 or 1) that is not ignored. */
  Token beside(int index, int direction) {
    int i = index + direction;
    while (at(i).isIgnored()) {
      i += direction;
    }
    return at(i);
  }

  /** The nearest token on one side (-1 or 1), passing over only words like "the". */
  Token neighbour(int index, int direction) {
    int i = index + direction;
    while (at(i).isIgnored() && !at(i).isProse()) {
      i += direction;
    }
    return at(i);
  }

  boolean hasProse() {
    for (int i = 0; i < size(); i++) {
      if (at(i).isProse()) {
        return true;
      }
    }
    return false;
  }

  boolean has(Kind kind) {
    for (int i = 0; i < size(); i++) {
      if (at(i).kind == kind) {
        return true;
      }
    }
    return false;
  }

  boolean has(Predicate<Token> test) {
    return has(0, size(), test);
  }

  /** Whether a token from one place to before another passes a test. */
  boolean has(int from, int to, Predicate<Token> test) {
    for (int i = from; i < to; i++) {
      if (test.test(at(i))) {
        return true;
      }
    }
    return false;
  }

  /** Whether a token is a number with two decimals. */
  boolean isPrice(Token token) {
    return token.kind == Kind.NUMBER
        && token.end - token.start > 3
        && charAt(token.end - 3) == NumberMarks.of(options.locale()).decimal()
        && NumberReader.isDigit(charAt(token.end - 1));
  }

  /** Whether a tab or a table's bar stands between two tokens. */
  boolean inOtherColumns(Token left, Token right) {
    for (int at = left.end; at < right.start; at++) {
      if (original.charAt(at) == '\t' || original.charAt(at) == '|') {
        return true;
      }
    }
    return false;
  }

  /** A token's first character before it was tidied: ÷ for that slash. */
  char typedAt(Token token) {
    return original.charAt(token.start);
  }

  boolean isTableRow() {
    return original.stripLeading().startsWith("| ");
  }

  /** Whether "a week", "per day" or the like starts here, before words have their kinds. */
  boolean isPerPeriod(int index) {
    return (at(index).has(Trait.ARTICLE) || at(index).is("per"))
        && DateWords.unitOfTime(at(index + 1)) != null;
  }

  int indexOf(Token token) {
    return tokens.indexOf(token);
  }

  /** The token so many places after this one, or before it when negative. */
  Token from(Token token, int places) {
    int index = indexOf(token);
    return index < 0 ? Token.EDGE : at(index + places);
  }

  /** Whether a token has no space on either side, as the slash of km/h has none. */
  boolean isTight(int index) {
    return at(index - 1).touches(at(index)) && at(index).touches(at(index + 1));
  }

  /** Puts one token in place of those from {@code first} to {@code last}. */
  Token merge(int first, int last, Kind kind, Value value) {
    Token merged = Token.of(kind, at(first).start, at(last).end, value);
    tokens.subList(first, last + 1).clear();
    tokens.add(first, merged);
    return merged;
  }

  /** Whether a token is a sign that needs an operand on each side. */
  boolean isOperator(Token token) {
    return !token.kind.fillsSlot() && grammar.binding(token.kind) != Level.LAST;
  }

  static CalcException error(Token token, String message) {
    return new CalcException(message).at(token.start, token.end);
  }
}
