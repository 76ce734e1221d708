package jotsum.ui;

import com.formdev.flatlaf.util.SystemInfo;
import java.awt.event.ActionEvent;
import java.util.Arrays;
import java.util.List;
import javax.swing.AbstractAction;
import javax.swing.JComponent;
import javax.swing.KeyStroke;

/** An action, declared once for its menu item, its keys and the command palette. */
@SuppressWarnings("serial")
final class Command extends AbstractAction {
  private final Runnable work;
  private final List<KeyStroke> keys;

  /** Keys are written as for {@link KeyStroke#getKeyStroke(String)}; menus show the first. */
  Command(String name, Runnable work, String... keys) {
    super(name);
    this.work = work;
    this.keys = Arrays.stream(keys).map(key -> stroke(key, SystemInfo.isMacOS)).toList();
    if (keys.length > 0) {
      putValue(ACCELERATOR_KEY, this.keys.get(0));
    }
  }

  /** On macOS Ctrl is Cmd, but for the keys that the system keeps, and Alt is Ctrl+Option. */
  static KeyStroke stroke(String key, boolean mac) {
    if (!mac || key.endsWith(" TAB") || key.endsWith(" SPACE") || key.endsWith(" H")) {
      return KeyStroke.getKeyStroke(key);
    }
    return KeyStroke.getKeyStroke(key.replace("ctrl ", "meta ").replace("alt ", "ctrl alt "));
  }

  /** Gives the command a tick that shows whether something is on. */
  Command ticked(boolean on) {
    putValue(SELECTED_KEY, on);
    return this;
  }

  void bindTo(JComponent root) {
    for (KeyStroke key : keys) {
      root.getInputMap(JComponent.WHEN_IN_FOCUSED_WINDOW).put(key, this);
    }
    root.getActionMap().put(this, this);
  }

  void run() {
    work.run();
  }

  @Override
  public void actionPerformed(ActionEvent event) {
    run();
  }
}
