package jotsum.ui.editor;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Where each line wraps and stands. Text, numbers and answers all ask here, and so stay level. */
final class SheetLayout {
  private static final int[] ONE_ROW = {0};

  private final SheetDocument document;
  private Typeface face;
  private int width = Integer.MAX_VALUE;
  private int[] tops = new int[0];
  private boolean measured;

  SheetLayout(SheetDocument document, Typeface face) {
    this.document = document;
    this.face = face;
  }

  Typeface face() {
    return face;
  }

  void setFace(Typeface newFace) {
    face = newFace;
    rewrap();
  }

  /** Sets the text area's width, and says whether that is a change. */
  boolean setWidth(int newWidth) {
    if (newWidth == width) {
      return false;
    }
    width = newWidth;
    rewrap();
    return true;
  }

  int left() {
    return UIScale.scale(3);
  }

  /** The room for text. */
  int textWidth() {
    return Math.max(width - left() - UIScale.scale(12), (int) (face.cell * 8));
  }

  /** Takes in an edit to one line, and says whether the lines below it have moved. */
  boolean remeasure(int index) {
    measured = measured && tops[index + 1] - tops[index] == heightOf(document.line(index));
    return !measured;
  }

  /** Lines came, went, folded or gained a figure. */
  void invalidate() {
    measured = false;
  }

  int top(int index) {
    measure();
    return tops[index];
  }

  int height(int index) {
    return top(index + 1) - top(index);
  }

  /** The height of a line's text, without its figure. */
  int textHeight(int index) {
    return rowStarts(document.line(index)).length * face.rowHeight;
  }

  int totalHeight() {
    return top(document.lineCount()) + 2 * face.rowHeight;
  }

  /** The shown line at this height, or the nearest one. */
  int lineAt(int y) {
    measure();
    int low = 0;
    for (int high = document.lineCount() - 1; low < high; ) {
      int middle = (low + high + 1) >>> 1;
      if (tops[middle] <= y) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return shownAtOrAbove(low);
  }

  /** The line itself, or the first line of the folded group that hides it. */
  int shownAtOrAbove(int index) {
    int shown = index;
    while (shown > 0 && document.line(shown).hidden) {
      shown--;
    }
    return shown;
  }

  /** The shown line that covers this height, or -1. */
  int lineCovering(int y) {
    int index = lineAt(y);
    return y >= top(index) && y < top(index + 1) ? index : -1;
  }

  /** The indexes of the shown lines that a rectangle reaches. */
  List<Integer> linesIn(Rectangle area) {
    List<Integer> found = new ArrayList<>();
    for (int i = lineAt(area.y), last = lineAt(area.y + area.height - 1); i <= last; i++) {
      if (!document.line(i).hidden) {
        found.add(i);
      }
    }
    return found;
  }

  int rowCount(int index) {
    return rowStarts(document.line(index)).length;
  }

  Row row(int index, int rowIndex) {
    Line line = document.line(index);
    int[] starts = rowStarts(line);
    int end = rowIndex + 1 < starts.length ? starts[rowIndex + 1] : line.text().length();
    float x = left() + (rowIndex == 0 ? 0 : hangingIndent(line));
    return new Row(line, starts[rowIndex], end, x, top(index) + rowIndex * face.rowHeight, face);
  }

  int rowIndexOf(int index, int column) {
    int found = Arrays.binarySearch(rowStarts(document.line(index)), column);
    return found >= 0 ? found : -found - 2;
  }

  int rowIndexAt(int index, int y) {
    return Math.max(0, Math.min((y - top(index)) / face.rowHeight, rowCount(index) - 1));
  }

  private void rewrap() {
    for (Line line : document.lines()) {
      line.rowStarts = null;
    }
    measured = false;
  }

  private void measure() {
    if (measured) {
      return;
    }
    int count = document.lineCount();
    if (tops.length <= count) {
      tops = new int[count + count / 4 + 16];
    }
    tops[0] = face.rowHeight / 2;
    for (int i = 0; i < count; i++) {
      tops[i + 1] = tops[i] + heightOf(document.line(i));
    }
    measured = true;
  }

  private int heightOf(Line line) {
    if (line.hidden) {
      return 0;
    }
    int text = rowStarts(line).length * face.rowHeight;
    return line.figure == null ? text : text + Figures.height(line.figure, face);
  }

  private float hangingIndent(Line line) {
    return Math.min(line.indent() * face.cell, textWidth() / 3f);
  }

  private int[] rowStarts(Line line) {
    if (line.rowStarts == null) {
      line.rowStarts = wrap(line);
    }
    return line.rowStarts;
  }

  /** Breaks after a space where there is one, and lets spaces hang past the edge. */
  private int[] wrap(Line line) {
    String text = line.text();
    IntStream.Builder starts = null;
    float room = textWidth();
    float used = 0;
    int rowStart = 0;
    int afterSpace = 0;
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      float advance = face.advance(c);
      used += advance;
      boolean hangs = advance == 0 || (c == ' ' && used <= room + face.cell);
      if (used > room && i > rowStart && !hangs) {
        if (starts == null) {
          starts = IntStream.builder().add(0);
          room -= hangingIndent(line);
        }
        rowStart = afterSpace > rowStart ? afterSpace : i;
        starts.add(rowStart);
        i = rowStart;
        used = 0;
      } else {
        i += Character.charCount(c);
        afterSpace = c == ' ' || c == '\t' ? i : afterSpace;
      }
    }
    return starts == null ? ONE_ROW : starts.build().toArray();
  }
}
