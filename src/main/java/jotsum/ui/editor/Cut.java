package jotsum.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import javax.swing.text.BadLocationException;
import javax.swing.text.DocumentFilter;
import javax.swing.text.Position;
import jotsum.sheet.Sheet;

/** Lines that were taken out. If they are pasted back they have moved, and references follow. */
final class Cut {
  /** A reference that stayed behind, now broken, and which of the cut lines it meant. */
  private record Orphan(Position place, Reference was, int cutLine) {}

  /**
   * A reference inside the cut, to a line that is among the cut ones or else still in the sheet.
   */
  private record Carried(Reference reference, int line, boolean inCut) {}

  private final String text;
  private final int offset;
  private final int firstLine;
  private final List<Orphan> orphans = new ArrayList<>();
  private final List<Carried> carried = new ArrayList<>();

  Cut(String text, int offset, int firstLine) {
    this.text = text;
    this.offset = offset;
    this.firstLine = firstLine;
  }

  boolean matters() {
    return !orphans.isEmpty() || !carried.isEmpty();
  }

  boolean is(String pasted) {
    return text.equals(pasted);
  }

  /** Notes a reference that the cut broke; the place is just after its hash. */
  void broke(Reference reference, Position place) {
    orphans.add(new Orphan(place, reference, reference.target() - firstLine));
  }

  /** Notes a reference that went with the cut, from the top, and where its line is now. */
  void carry(Reference reference, int newTarget) {
    boolean inCut = newTarget == Reference.DELETED;
    carried.add(new Carried(reference, inCut ? reference.target() - firstLine : newTarget, inCut));
  }

  /** The sheet's lines have moved. */
  void follow(IntUnaryOperator newIndex) {
    carried.replaceAll(
        one ->
            one.inCut() || one.line() == Reference.DELETED
                ? one
                : new Carried(one.reference(), newIndex.applyAsInt(one.line()), false));
  }

  /** The text as it should be pasted, so that it starts on this line. */
  String textAt(int line) {
    StringBuilder pasted = new StringBuilder(text);
    for (int i = carried.size() - 1; i >= 0; i--) {
      Carried one = carried.get(i);
      Reference reference = one.reference();
      pasted.replace(
          reference.start() - offset,
          reference.end() - offset,
          reference.pointingAt(one.inCut() ? line + one.line() : one.line()));
    }
    return pasted.toString();
  }

  /** Mends the broken references, once the text has been pasted from this line on. */
  void adoptOrphans(SheetDocument document, DocumentFilter.FilterBypass bypass, int line)
      throws BadLocationException {
    List<String> pasted = Sheet.lines(textAt(line));
    for (Orphan orphan : orphans) {
      int start = orphan.place().getOffset() - 1;
      int index = line + orphan.cutLine();
      boolean whole =
          document.line(index).text().strip().equals(pasted.get(orphan.cutLine()).strip());
      if (whole
          && start >= 0
          && start < document.getLength()
          && document.getText(start, Reference.BROKEN.length()).equals(Reference.BROKEN)) {
        bypass.replace(start, Reference.BROKEN.length(), orphan.was().pointingAt(index), null);
      }
    }
  }
}
