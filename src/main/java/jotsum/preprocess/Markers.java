package jotsum.preprocess;

import java.util.regex.Pattern;
import jotsum.preprocess.ParsedLine.Form;
import jotsum.preprocess.Span.Reading;

/**
 * Reads what stands before a calculation: a list marker, a box, a label, or a sign that goes on.
 */
final class Markers {
  private static final Pattern BOX =
      Pattern.compile("(?:\\[[ xX✓✔]]|\\[](?= \\p{L})|\\([ xX]\\))(?= ++[^-+*/^= ]| *+$)");

  private static final Pattern NUMBERED = Pattern.compile("\\d{1,3}[.)] ++(?=[^-+*/^= ])");

  private static final Pattern PICTURE =
      Pattern.compile("[\\p{So}&&[^°℃℉]][\\p{So}\\p{Sk}\\p{M}]*+ ++(?=\\p{L}{2})");

  private static final Pattern TIMES_LETTER = Pattern.compile("[xX] ++\\d");

  private final LineReader line;
  private final String text;
  private final ParsedLine parsed;
  private final boolean answerAbove;
  private final boolean listAbove;

  Markers(LineReader line, boolean listAbove) {
    this.line = line;
    this.text = line.text;
    this.parsed = line.parsed;
    this.answerAbove = line.answerAbove;
    this.listAbove = listAbove;
  }

  void read() {
    readMarkers();
    readLabel();
  }

  private void readMarkers() {
    if (text.startsWith("? ", line.at)) {
      parsed.aside = true;
      line.mark(1, Reading.KEYWORD);
    }
    if (line.at < text.length()) {
      readListMarker(text.charAt(line.at));
    }
    char first = line.at < text.length() ? text.charAt(line.at) : ' ';
    if ((first == '[' || first == '(') && line.here(BOX).lookingAt()) {
      parsed.box = first;
      boolean empty = text.charAt(line.at + 1) == ']';
      parsed.ticked = !empty && text.charAt(line.at + 1) != ' ';
      line.mark(empty ? 2 : 3, Reading.BOX);
    } else if (first == '=' && !text.startsWith("==", line.at) && !text.startsWith("=>", line.at)) {
      parsed.form = Form.CLOSING;
      line.mark(1, Reading.OPERATOR);
    }
  }

  private void readListMarker(char first) {
    boolean spaced = text.startsWith(" ", line.at + 1);
    if (NumberReader.isDigit(first)) {
      int dot = line.at + 1;
      while (dot < line.at + 3 && dot < text.length() && NumberReader.isDigit(text.charAt(dot))) {
        dot++;
      }
      boolean marker = text.startsWith(". ", dot) || text.startsWith(") ", dot);
      if (marker && line.here(NUMBERED).lookingAt() && !line.reader().startsWithDate(line.at)) {
        parsed.listItem = true;
        line.mark(dot + 1 - line.at, Reading.LABEL);
      }
    } else if ("•◦▪‣".indexOf(first) >= 0 || (first == '>' && spaced)) {
      parsed.listItem = true;
      line.mark(1, Reading.LABEL);
    } else if (first > 127 && line.here(PICTURE).lookingAt()) {
      line.mark(text.indexOf(' ', line.at) - line.at, Reading.LABEL);
    } else if ((first == 'x' || first == 'X') && line.here(TIMES_LETTER).lookingAt()) {
      parsed.dependsOnAbove = true;
      parsed.continues = answerAbove;
    } else if (first == '/'
        || first == '^'
        || first == '*'
        || ((first == '+' || first == '-') && spaced)) {
      readContinuation(first, spaced);
    }
  }

  private void readContinuation(char sign, boolean spaced) {
    parsed.dependsOnAbove = true;
    boolean labelled = Labels.end(text, line.at) >= 0;
    boolean bullet =
        spaced
            && (sign == '-'
                || line.original.charAt(line.at) == '*'
                || line.original.charAt(line.at) == '·');
    if (bullet
        && (!answerAbove || listAbove || labelled || line.reader().startsWithWord(line.at + 1))) {
      parsed.listItem = true;
      line.mark(1, Reading.LABEL);
    } else if (labelled && sign == '+') {
      line.mark(1, Reading.LABEL);
    } else {
      parsed.continues = answerAbove && !labelled;
    }
  }

  private void readLabel() {
    int colon = Labels.end(text, line.at);
    if (colon >= 0) {
      parsed.label = line.original.substring(line.at, colon).strip();
      parsed.tags = Labels.tags(text.substring(line.at, colon));
      line.mark(colon + 1 - line.at, Reading.LABEL);
      if (text.startsWith("* ", line.at) || text.startsWith("/ ", line.at)) {
        // "Each: / 4" can only go on from the answer above.
        parsed.dependsOnAbove = true;
        parsed.continues = answerAbove;
      }
    }
  }
}
