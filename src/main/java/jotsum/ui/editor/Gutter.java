package jotsum.ui.editor;

import com.formdev.flatlaf.ui.FlatUIUtils;
import com.formdev.flatlaf.util.UIScale;
import java.awt.BasicStroke;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import javax.swing.JPanel;
import jotsum.ui.look.Colours;
import org.jspecify.annotations.Nullable;

/** Line numbers, the groups' folding arrows, and marks on lines tied to the caret's line. */
@SuppressWarnings("serial")
final class Gutter extends JPanel {
  private final SheetArea area;
  private String lastMarks = "";

  Gutter(SheetArea area, Folds folds) {
    this.area = area;
    setName("gutter");
    setToolTipText("");
    getAccessibleContext().setAccessibleName("Line numbers");
    addMouseListener(
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            SheetDocument document = area.sheet();
            int index = area.sheetLayout().lineCovering(event.getY());
            if (index >= 0 && document.line(index).isGroup()) {
              folds.toggle(index);
            } else if (index >= 0) {
              area.select(document.start(index), document.end(index));
            }
            area.requestFocusInWindow();
          }
        });
  }

  int neededWidth() {
    int digits = Math.max(2, Integer.toString(area.sheet().lineCount()).length());
    return Math.round(area.sheetLayout().face().cell * (digits * 0.8f + 4));
  }

  /** Whether the caret's line uses this one. */
  boolean isUsed(int index) {
    return area.sheet().line(area.caretLine()).uses(index);
  }

  /** Whether this line uses the caret's. */
  boolean isUser(int index) {
    return area.sheet().line(index).uses(area.caretLine());
  }

  /** Whether the marks and arrows in view differ from those at the last call. */
  boolean marksChanged() {
    StringBuilder marks = new StringBuilder();
    for (int index : area.sheetLayout().linesIn(getVisibleRect())) {
      marks
          .append(index)
          .append(isUsed(index) ? '<' : ' ')
          .append(isUser(index) ? '>' : ' ')
          .append(area.sheet().line(index).isGroup());
    }
    boolean changed = !lastMarks.contentEquals(marks);
    lastMarks = marks.toString();
    return changed;
  }

  @Override
  public @Nullable String getToolTipText(MouseEvent event) {
    int index = area.sheetLayout().lineCovering(event.getY());
    int current = area.caretLine() + 1;
    if (index < 0 || !(isUsed(index) || isUser(index))) {
      return null;
    }
    return isUsed(index) ? "Line " + current + " uses this line" : "This line uses line " + current;
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    SheetLayout layout = area.sheetLayout();
    Typeface face = layout.face();
    Graphics2D g = face.prepare(graphics);
    g.setColor(Colours.of("editor.background"));
    g.fill(g.getClipBounds());
    area.paintCurrentLine(g, getWidth());
    g.setFont(face.lineNumbers);
    for (int index : layout.linesIn(g.getClipBounds())) {
      int top = layout.top(index);
      String number = Integer.toString(index + 1);
      float x = getWidth() - face.cell * 1.9f - face.width(face.lineNumbers, number);
      g.setColor(Colours.of(index == area.caretLine() ? "muted" : "editor.lineNumber"));
      g.drawString(number, x, top + face.baseline);
      if (area.sheet().line(index).isGroup()) {
        paintArrow(g, face, top, area.sheet().line(index).folded);
      }
      boolean used = isUsed(index);
      if (used || isUser(index)) {
        // The two marks differ in length as well as in colour.
        int gap = used ? UIScale.scale(2) : face.rowHeight / 3;
        g.setColor(Colours.of(used ? "editor.used" : "editor.user"));
        g.fillRect(0, top + gap, UIScale.scale(3), layout.textHeight(index) - 2 * gap);
      }
    }
    g.dispose();
  }

  private void paintArrow(Graphics2D graphics, Typeface face, int top, boolean folded) {
    Graphics2D g = (Graphics2D) graphics.create();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.translate(getWidth() - face.cell * 0.85, top + face.rowHeight / 2.0);
    g.rotate(folded ? -Math.PI / 2 : 0);
    g.setColor(Colours.of("muted"));
    g.setStroke(new BasicStroke(face.cell / 7, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    double arm = face.cell * 0.38;
    g.draw(FlatUIUtils.createPath(false, -arm, -arm / 2, 0, arm / 2, arm, -arm / 2));
    g.dispose();
  }
}
