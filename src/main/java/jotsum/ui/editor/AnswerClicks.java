package jotsum.ui.editor;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Cursor;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import javax.swing.SwingUtilities;
import jotsum.sheet.LineResult;
import org.jspecify.annotations.Nullable;

/** What the mouse does among the answers: copies, refers, mends, and drags the column's edge. */
final class AnswerClicks extends MouseAdapter {
  private final SheetEditor editor;
  private final SheetArea area;
  private final SheetCanvas canvas;
  private boolean resizing;

  AnswerClicks(SheetEditor editor, SheetArea area, SheetCanvas canvas) {
    this.editor = editor;
    this.area = area;
    this.canvas = canvas;
  }

  @Override
  public void mouseMoved(MouseEvent event) {
    LineResult result = resultAt(event);
    boolean clickable =
        result != null
            && (result.problem() == null
                ? !result.answer().isEmpty()
                : result.problem().suggestion() != null);
    int cursor =
        onEdge(event)
            ? Cursor.E_RESIZE_CURSOR
            : clickable ? Cursor.HAND_CURSOR : Cursor.DEFAULT_CURSOR;
    event.getComponent().setCursor(Cursor.getPredefinedCursor(cursor));
  }

  @Override
  public void mousePressed(MouseEvent event) {
    resizing = onEdge(event);
    area.requestFocusInWindow();
    LineResult result = resultAt(event);
    if (resizing || result == null || !SwingUtilities.isLeftMouseButton(event)) {
      return;
    }
    int index = area.sheetLayout().lineCovering(event.getY());
    if (result.problem() != null) {
      if (!editor.edits().applySuggestion(index)) {
        area.setCaretPosition(
            Math.min(
                area.sheet().start(index) + result.problem().start(), area.sheet().end(index)));
      }
    } else if (result.kind() == LineResult.Kind.VALUE && event.getClickCount() == 2) {
      editor.edits().insertReference(index);
    } else if (result.kind() == LineResult.Kind.VALUE) {
      editor.copyAnswer(index, event.isShiftDown());
    }
  }

  @Override
  public void mouseDragged(MouseEvent event) {
    if (resizing) {
      canvas.setDivider(event.getComponent().getX() + event.getX());
    }
  }

  private static boolean onEdge(MouseEvent event) {
    return event.getX() < UIScale.scale(6);
  }

  private @Nullable LineResult resultAt(MouseEvent event) {
    int index = area.sheetLayout().lineCovering(event.getY());
    return index < 0 || area.sheet().line(index).figure != null
        ? null
        : area.sheet().line(index).fresh();
  }
}
