package jotsum.store.export;

import java.awt.Font;
import java.awt.font.GlyphVector;
import java.text.Bidi;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;

/** One line of text, shaped into glyphs from left to right, in as many fonts as it needs. */
record TextLine(List<Run> runs, float width) {
  /** No line of a page holds more characters, so none need be measured. */
  private static final int LONGEST = 400;

  /** Glyphs of one font and direction, starting {@code x} into the line. */
  record Run(String text, GlyphVector glyphs, float x) {}

  static TextLine of(String text, Font font) {
    Bidi bidi = new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
    List<Run> pieces = new ArrayList<>();
    byte[] levels = new byte[text.length()];
    for (int start = 0, end; start < text.length(); start = end) {
      int level = bidi.getLevelAt(start);
      Font face = Typefaces.covering(text.codePointAt(start), font);
      end = text.offsetByCodePoints(start, 1);
      while (end < text.length()
          && bidi.getLevelAt(end) == level
          && (attaches(text.codePointAt(end))
              || Typefaces.covering(text.codePointAt(end), font).equals(face))) {
        end = text.offsetByCodePoints(end, 1);
      }
      levels[pieces.size()] = (byte) level;
      pieces.add(shape(text.substring(start, end), face, level % 2 == 1));
    }
    Run[] visual = pieces.toArray(Run[]::new);
    if (visual.length > 1) {
      Bidi.reorderVisually(levels, 0, visual, 0, visual.length);
    }
    List<Run> runs = new ArrayList<>();
    float x = 0;
    for (Run run : visual) {
      runs.add(new Run(run.text(), run.glyphs(), x));
      x += (float) run.glyphs().getGlyphPosition(run.glyphs().getNumGlyphs()).getX();
    }
    return new TextLine(runs, x);
  }

  /** Breaks text into lines no wider than the room: between words if it can. */
  static List<TextLine> wrap(String text, Font font, float room) {
    String plain = text.replaceAll("\\p{Cc}", " ").strip();
    List<TextLine> lines = new ArrayList<>();
    for (int start = 0; start < plain.length(); ) {
      String rest = plain.substring(start, Math.min(plain.length(), start + LONGEST));
      TextLine whole = of(rest, font);
      int length = whole.width() <= room ? rest.length() : breakAt(rest, font, room);
      lines.add(length == rest.length() ? whole : of(rest.substring(0, length).strip(), font));
      start += length;
    }
    return lines;
  }

  private static int breakAt(String text, Font font, float room) {
    int fits = 0;
    for (int tooLong = text.length(); tooLong - fits > 1; ) {
      int middle = (fits + tooLong) / 2;
      if (of(text.substring(0, middle).stripTrailing(), font).width() <= room) {
        fits = middle;
      } else {
        tooLong = middle;
      }
    }
    for (BreakIterator breaks :
        List.of(BreakIterator.getLineInstance(), BreakIterator.getCharacterInstance())) {
      breaks.setText(text);
      int at = breaks.preceding(fits + 1);
      if (at > 0) {
        return at;
      }
    }
    return text.offsetByCodePoints(0, 1);
  }

  private static boolean attaches(int character) {
    return Character.getType(character) == Character.NON_SPACING_MARK
        || Typefaces.isInvisible(character);
  }

  private static Run shape(String text, Font font, boolean rightToLeft) {
    int direction = rightToLeft ? Font.LAYOUT_RIGHT_TO_LEFT : Font.LAYOUT_LEFT_TO_RIGHT;
    char[] chars = text.toCharArray();
    return new Run(
        text, font.layoutGlyphVector(Typefaces.UNHINTED, chars, 0, chars.length, direction), 0);
  }
}
