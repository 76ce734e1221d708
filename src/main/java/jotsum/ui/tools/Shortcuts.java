package jotsum.ui.tools;

import com.formdev.flatlaf.util.SystemInfo;
import java.awt.event.ActionEvent;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.swing.AbstractAction;
import javax.swing.Action;
import javax.swing.JComponent;
import javax.swing.JRootPane;
import javax.swing.KeyStroke;

/** The tools' actions and the keys that they answer to. */
final class Shortcuts {
  static final int COMMAND =
      SystemInfo.isMacOS ? InputEvent.META_DOWN_MASK : InputEvent.CTRL_DOWN_MASK;

  /** On macOS, Option alone types characters. */
  static final int ALT =
      InputEvent.ALT_DOWN_MASK | (SystemInfo.isMacOS ? InputEvent.CTRL_DOWN_MASK : 0);

  private final Map<KeyStroke, Action> bindings = new LinkedHashMap<>();

  /** Declares an action. Menus show the first of its keys. */
  Action add(String name, List<KeyStroke> keys, Runnable body) {
    Action action =
        new AbstractAction(name) {
          @Override
          public void actionPerformed(ActionEvent event) {
            body.run();
          }
        };
    action.putValue(Action.ACCELERATOR_KEY, keys.get(0));
    keys.forEach(key -> bindings.put(key, action));
    return action;
  }

  void bind(JRootPane root) {
    bindings.forEach(
        (key, action) -> {
          root.getInputMap(JComponent.WHEN_IN_FOCUSED_WINDOW).put(key, action);
          root.getActionMap().put(action, action);
        });
  }

  static KeyStroke digit(int digit, int modifiers) {
    return KeyStroke.getKeyStroke(KeyEvent.VK_0 + digit, modifiers);
  }

  static String describe(KeyStroke key) {
    String name =
        switch (key.getKeyCode()) {
          case KeyEvent.VK_PLUS -> "+";
          case KeyEvent.VK_MINUS -> "-";
          case KeyEvent.VK_ASTERISK -> "*";
          case KeyEvent.VK_SLASH -> "/";
          default -> KeyEvent.getKeyText(key.getKeyCode());
        };
    return InputEvent.getModifiersExText(key.getModifiers())
        + (SystemInfo.isMacOS ? "" : "+")
        + name;
  }
}
