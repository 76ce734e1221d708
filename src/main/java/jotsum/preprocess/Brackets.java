package jotsum.preprocess;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import jotsum.api.Builtin;
import jotsum.api.Catalogue;
import jotsum.value.Limits;

/** What brackets mean for the tokens in and around them. */
final class Brackets {
  private Brackets() {}

  /** The index of the bracket that is open at the end of the tokens so far, or -1. */
  private static int innermost(TokenLine line) {
    int depth = 0;
    for (int i = line.size() - 1; i >= 0; i--) {
      Kind kind = line.at(i).kind;
      depth += kind.closes() ? 1 : kind.opens() ? -1 : 0;
      if (depth < 0) {
        return i;
      }
    }
    return -1;
  }

  /** Whether the scanner is now directly inside a call's brackets or a list's. */
  static boolean amongArguments(TokenLine line) {
    int open = innermost(line);
    return open >= 0 && (line.at(open).kind != Kind.OPEN || isFunction(line.at(open - 1)));
  }

  private static boolean isFunction(Token token) {
    return (token.named & Names.FUNCTION) != 0 || token.meaning.isFunction();
  }

  /** Whether the comma of {@code 1,200} at this place separates two arguments. */
  static boolean commasSeparate(TokenLine line) {
    if (!amongArguments(line) || line.last().meaning.isUnit()) {
      return false;
    }
    int open = innermost(line);
    Token function = line.at(open).kind == Kind.OPEN ? line.at(open - 1) : Token.EDGE;
    Builtin builtin = function.named == 0 ? function.meaning.builtin : null;
    if ((function.named & Names.ONE_ARGUMENT) != 0
        || (builtin != null && builtin.takesOneArgument())) {
      return false;
    }
    int depth = 0;
    for (int i = line.at(open).end; i < line.end && depth >= 0; i++) {
      char c = line.charAt(i);
      depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
      if (depth == 0 && (c == ';' || (c == ',' && line.charAt(i + 1) == ' '))) {
        return false;
      }
    }
    return true;
  }

  /** The index of the bracket that closes this one, or -1. */
  static int closing(List<Token> tokens, int open) {
    int depth = 0;
    for (int i = open; i < tokens.size(); i++) {
      Kind kind = tokens.get(i).kind;
      depth += kind.opens() ? 1 : kind.closes() ? -1 : 0;
      if (depth == 0) {
        return i;
      }
    }
    return -1;
  }

  /** Makes rows of a list whose commas and semicolons both separate: {@code [1, 2; 3, 4]}. */
  static void splitRows(TokenLine line) {
    for (int open = line.text.indexOf(';', line.start) < 0 ? line.size() : 0;
        open < line.size();
        open++) {
      int close = line.at(open).kind == Kind.OPEN_LIST ? closing(line.tokens, open) : -1;
      List<Integer> ends = new ArrayList<>();
      boolean commas = false;
      for (int i = open + 1;
          i < close;
          i = 1 + (line.at(i).kind.opens() ? closing(line.tokens, i) : i)) {
        if (line.at(i).kind == Kind.COMMA && line.charAt(line.at(i).start) == ';') {
          ends.add(0, i);
        } else {
          commas |= line.at(i).kind == Kind.COMMA;
        }
      }
      if (commas && !ends.isEmpty()) {
        line.tokens.add(close, Token.implied(Kind.CLOSE_LIST, line.at(close).start));
        for (int end : ends) {
          line.tokens.add(end + 1, Token.implied(Kind.OPEN_LIST, line.at(end).end));
          line.tokens.add(end, Token.implied(Kind.CLOSE_LIST, line.at(end).start));
        }
        line.tokens.add(open + 1, Token.implied(Kind.OPEN_LIST, line.at(open).end));
      }
    }
  }

  /** Makes a call of a bar where an operand is due and the bar after it: {@code |-7|}. */
  static void readBars(TokenLine line) {
    int open = 0;
    for (int i = line.text.indexOf('|') < 0 ? line.size() : 0; i < line.size(); i++) {
      Token bar = line.at(i);
      if (bar.kind == Kind.BAR && line.at(i - 1).endsOperand() && open > 0) {
        bar.kind = Kind.CLOSE;
        open--;
      } else if (bar.kind == Kind.BAR
          && !line.at(i - 1).endsOperand()
          && !line.at(i - 1).isProse()
          && line.has(i + 2, line.size(), token -> token.kind == Kind.BAR)
          && line.at(line.at(i + 1).kind == Kind.MINUS ? i + 2 : i + 1).startsOperand()) {
        bar.kind = Kind.OPEN;
        line.tokens.add(i++, Token.of(Kind.CALL, bar.start, bar.start, Catalogue.function("abs")));
        open++;
      }
    }
  }

  static void checkBalance(List<Token> tokens) {
    Deque<Token> open = null;
    for (Token token : tokens) {
      if (token.kind.opens()) {
        open = open == null ? new ArrayDeque<>() : open;
        open.push(token);
        if (open.size() > Limits.NESTING) {
          throw TokenLine.error(token, "Brackets are nested too deeply: over 100 levels");
        }
      } else if (token.kind.closes()) {
        Token opening = open == null ? null : open.poll();
        boolean round = token.kind == Kind.CLOSE;
        if (opening == null || (opening.kind == Kind.OPEN) != round) {
          throw TokenLine.error(
              token, round ? "This “)” has no “(” before it" : "This “]” has no “[” before it");
        }
      }
    }
    if (open != null && !open.isEmpty()) {
      Token last = open.pop();
      String message = last.kind == Kind.OPEN ? "This “(” needs a “)”" : "This “[” needs a “]”";
      throw TokenLine.error(last, message).unfinished();
    }
  }
}
