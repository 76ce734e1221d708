package jotsum.ui.editor;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Dimension;
import java.awt.Rectangle;
import javax.swing.BorderFactory;
import javax.swing.JScrollPane;
import javax.swing.SwingUtilities;

/** Scrolls the sheet, and keeps a caret that was in view from being pushed out of it. */
@SuppressWarnings("serial")
final class Scroller extends JScrollPane {
  private final SheetArea area;
  private final SheetCanvas canvas;
  private Dimension extent = new Dimension();
  private boolean caretWasInView = true;
  private boolean revealing;

  Scroller(SheetArea area, SheetCanvas canvas) {
    super(canvas, VERTICAL_SCROLLBAR_AS_NEEDED, HORIZONTAL_SCROLLBAR_NEVER);
    this.area = area;
    this.canvas = canvas;
    setBorder(BorderFactory.createEmptyBorder());
    getVerticalScrollBar()
        .putClientProperty(FlatClientProperties.STYLE, "track: $Jotsum.editor.answers");
    getVerticalScrollBar().getAccessibleContext().setAccessibleName("Scroll the sheet");
    getViewport().addChangeListener(e -> viewChanged());
    area.addCaretListener(e -> caretWasInView = true);
  }

  /** Call when lines change their heights. It scrolls once the editor has been laid out. */
  void keepCaret() {
    if (caretWasInView && !revealing) {
      revealing = true;
      SwingUtilities.invokeLater(
          () -> {
            canvas.invalidate();
            validate();
            area.scrollRectToVisible(caretRow());
            caretWasInView = true;
            revealing = false;
          });
    }
  }

  private void viewChanged() {
    if (!extent.equals(getViewport().getExtentSize())) {
      extent = getViewport().getExtentSize();
      keepCaret();
    } else if (!revealing) {
      Rectangle view = getViewport().getViewRect();
      caretWasInView = caretRow().getMaxY() > view.y && caretRow().y < view.getMaxY();
    }
  }

  private Rectangle caretRow() {
    SheetLayout layout = area.sheetLayout();
    int index = area.caretLine();
    int row = layout.rowIndexOf(index, area.caretColumn());
    int height = layout.face().rowHeight;
    return new Rectangle(0, layout.top(index) + row * height, 1, height);
  }
}
