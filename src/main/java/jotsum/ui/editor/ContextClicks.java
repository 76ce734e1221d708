package jotsum.ui.editor;

import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import javax.swing.SwingUtilities;

/** A right click moves the caret, unless there is a selection, and opens the window's menu. */
final class ContextClicks extends MouseAdapter {
  private final SheetArea area;
  private final EditorHost host;

  ContextClicks(SheetArea area, EditorHost host) {
    this.area = area;
    this.host = host;
  }

  @Override
  public void mousePressed(MouseEvent event) {
    if (event.isPopupTrigger()) {
      if (!area.hasSelection()) {
        area.setCaretPosition(
            area.viewToModel2D(
                SwingUtilities.convertPoint(event.getComponent(), event.getPoint(), area)));
      }
      host.showContextMenu(event);
    }
  }

  /** On Windows it is the release that opens a menu. */
  @Override
  public void mouseReleased(MouseEvent event) {
    mousePressed(event);
  }
}
