package jotsum.ui.parts;

import java.awt.KeyEventDispatcher;
import java.awt.KeyboardFocusManager;
import java.awt.event.KeyEvent;
import javax.swing.JPopupMenu;

/** A popup that leaves the focus where it is. Some keys steer it, and any other closes it. */
public abstract class SteeredPopup extends JPopupMenu {
  private final KeyEventDispatcher steering = this::dispatch;

  protected SteeredPopup() {
    setFocusable(false);
  }

  /** Acts on a key, and says whether it was one of the popup's own. */
  protected abstract boolean steer(KeyEvent event);

  @Override
  protected void firePopupMenuWillBecomeVisible() {
    KeyboardFocusManager.getCurrentKeyboardFocusManager().addKeyEventDispatcher(steering);
    super.firePopupMenuWillBecomeVisible();
  }

  @Override
  protected void firePopupMenuWillBecomeInvisible() {
    KeyboardFocusManager.getCurrentKeyboardFocusManager().removeKeyEventDispatcher(steering);
    super.firePopupMenuWillBecomeInvisible();
  }

  private boolean dispatch(KeyEvent event) {
    if (event.getID() != KeyEvent.KEY_PRESSED || event.getKeyCode() == KeyEvent.VK_SHIFT) {
      return false;
    }
    boolean own = steer(event);
    if (!own) {
      setVisible(false);
    }
    if (own || event.getKeyCode() == KeyEvent.VK_ESCAPE) {
      event.consume();
    }
    return event.isConsumed();
  }
}
