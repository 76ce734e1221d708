package jotsum.preprocess;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import jotsum.api.Builtin;
import jotsum.value.CalcException;
import jotsum.value.Dimension;

/** Tells a slip of the pen, which is an error, from a word that can be ignored. */
final class Slips {
  static final String NOT_DEFINED = "” is not defined";

  private Slips() {}

  /** Before a word after "in", "of" or the like is ignored. */
  static void checkAfterKeyword(TokenLine line, int keyword, Token word) {
    checkName(line, word);
    Kind kind = line.at(keyword).kind;
    if (kind.converts()) {
      checkTarget(line, word);
    } else if (kind == Kind.OF && line.at(keyword - 1).kind == Kind.PERCENT_SIGN) {
      throw unknown(line, word);
    }
  }

  /** An assertion whose only name is misspelt must not pass as a sentence. */
  static void checkAssertion(TokenLine line) {
    if (line.at(0).word().equals("assert") && line.at(1).isProse()) {
      checkName(line, Diagnosis.phraseAround(line, 1));
    }
  }

  static void checkName(TokenLine line, Token word) {
    String text = line.textOf(word);
    String name = Spelling.nearest(text, line.names.all());
    // "night" beside a name "nights" is the thing itself, not a slip.
    boolean singular =
        name != null && Spelling.fold(name).equals(Spelling.plural(Spelling.fold(text)));
    if (name != null && !singular && !word.meaning.isKnown()) {
      throw unknown(line, word);
    }
  }

  private static void checkTarget(TokenLine line, Token word) {
    String text = line.textOf(word);
    String meant = DateWords.nearestPlace(line, word);
    if (meant == null && !word.meaning.isKnown()) {
      Set<Dimension> fitting = new HashSet<>();
      for (Token token : line.tokens) {
        token.units.forEach(unit -> fitting.add(unit.dimension()));
      }
      boolean anyFits =
          line.has(Kind.NAME)
              || line.has(Kind.VALUE)
              || line.has(Kind.TOTAL)
              || line.has(Kind.DIVIDE)
              || line.has(Kind.TIMES)
              || line.has(Kind.POWER)
              || fitting.isEmpty();
      // With no unit to go by, only a longer word is surely a unit misspelt.
      boolean sure = anyFits && text.length() > 4;
      meant =
          Spelling.nearest(
              text,
              line.lexicon()
                  .unitNames(d -> fitting.contains(d) || (sure && !d.equals(Dimension.MONEY))));
      if (meant == null && text.length() == 3) {
        meant =
            line.lexicon().unitSymbols(fitting).stream()
                .filter(symbol -> symbol.regionMatches(true, 0, text, 0, 2))
                .findFirst()
                .orElse(null);
      }
      if (meant == null && fitting.contains(Dimension.MONEY) && text.matches("[A-Z]{3}")) {
        throw TokenLine.error(word, "There is no currency " + text);
      }
    }
    if (meant != null) {
      throw TokenLine.error(word, "Did you mean " + meant + "? “" + text + "” is not known")
          .suggesting(meant);
    }
  }

  /** The error for an unknown word where an operand is needed. */
  static CalcException unknown(TokenLine line, Token word) {
    String text = line.textOf(word);
    Builtin builtin = word.meaning.builtin;
    if (builtin != null) {
      return TokenLine.error(word, text + " is a function: write " + builtin.signature());
    }
    String meant = Spelling.nearest(text, line.names.all());
    if (meant == null) {
      meant = Spelling.nearest(text, line.lexicon().functionNames());
    }
    if (meant == null) {
      meant =
          line.names.all().stream()
              .filter(name -> isShortSlip(text, name))
              .findFirst()
              .orElse(null);
    }
    String message = "“" + text + NOT_DEFINED;
    return meant == null || (meant.equalsIgnoreCase(text) && text.length() > 1)
        ? TokenLine.error(word, message)
        : TokenLine.error(word, message + ". Did you mean " + meant + "?").suggesting(meant);
  }

  private static boolean isShortSlip(String typed, String name) {
    return typed.length() > 1
        ? Spelling.nearest("__" + typed, List.of("__" + name)) != null
        : name.equalsIgnoreCase(typed);
  }
}
