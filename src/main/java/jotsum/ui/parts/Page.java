package jotsum.ui.parts;

import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.KeyboardFocusManager;
import java.awt.Rectangle;
import java.beans.PropertyChangeListener;
import javax.swing.AbstractButton;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.JViewport;
import javax.swing.ScrollPaneConstants;
import javax.swing.Scrollable;
import javax.swing.SwingUtilities;
import net.miginfocom.swing.MigLayout;

/** A tool's column of parts. It fills the pane's height, and scrolls when that is too little. */
public final class Page extends JPanel implements Scrollable {
  private final PropertyChangeListener followFocus =
      event -> {
        if (event.getNewValue() instanceof JComponent focused && isAncestorOf(focused)) {
          scrollRectToVisible(areaOf(focused));
        }
      };

  public Page() {
    this("14 16 14 16");
  }

  /** A page with these margins, in MigLayout's notation. */
  public Page(String insets) {
    super(layout(insets));
  }

  /** A column inside a page. */
  public static JPanel column() {
    JPanel column = new JPanel(layout("0"));
    column.setOpaque(false);
    return column;
  }

  /** Parts side by side in MigLayout's columns. */
  public static JPanel row(String columns, JComponent... parts) {
    JPanel row = new JPanel(new MigLayout("insets 0, fillx, gap 6, hidemode 3", columns));
    row.setOpaque(false);
    for (JComponent part : parts) {
      row.add(part, part instanceof AbstractButton ? "" : "wmin 0");
    }
    return row;
  }

  public static boolean focusFirstField(Container container) {
    for (Component child : container.getComponents()) {
      if (child instanceof JTextField field && field.isVisible() && field.isEditable()) {
        field.requestFocusInWindow();
        return true;
      }
      if (child.isVisible() && child instanceof Container inner && focusFirstField(inner)) {
        return true;
      }
    }
    return false;
  }

  public JScrollPane scrolling() {
    JScrollPane pane = new JScrollPane(this);
    pane.setBorder(BorderFactory.createEmptyBorder());
    pane.setHorizontalScrollBarPolicy(ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
    return pane;
  }

  @Override
  public void addNotify() {
    super.addNotify();
    KeyboardFocusManager.getCurrentKeyboardFocusManager()
        .addPropertyChangeListener("permanentFocusOwner", followFocus);
  }

  @Override
  public void removeNotify() {
    KeyboardFocusManager.getCurrentKeyboardFocusManager()
        .removePropertyChangeListener("permanentFocusOwner", followFocus);
    super.removeNotify();
  }

  @Override
  public Dimension getPreferredScrollableViewportSize() {
    return getPreferredSize();
  }

  @Override
  public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
    return getFont().getSize() * 2;
  }

  @Override
  public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
    return visible.height;
  }

  @Override
  public boolean getScrollableTracksViewportWidth() {
    return true;
  }

  @Override
  public boolean getScrollableTracksViewportHeight() {
    return getParent().getHeight() > getPreferredSize().height;
  }

  /** Scrolls a part into view, as far as the field that is being typed in can stay there too. */
  public static void reveal(JComponent part) {
    if (part.isShowing()
        && SwingUtilities.getAncestorOfClass(Page.class, part) instanceof Page page
        && KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner()
            instanceof JTextField focused
        && part.getParent().isAncestorOf(focused)) {
      page.getParent().getParent().validate();
      page.scrollRectToVisible(page.areaOf(part));
      page.scrollRectToVisible(page.areaOf(focused));
    }
  }

  private Rectangle areaOf(JComponent part) {
    Component whole = part.getParent() instanceof JViewport viewport ? viewport : part;
    return SwingUtilities.convertRectangle(whole, new Rectangle(whole.getSize()), this);
  }

  private static MigLayout layout(String insets) {
    return new MigLayout("wrap, fillx, gapy 8, hidemode 3, insets " + insets, "[grow, fill, 0:0:]");
  }
}
