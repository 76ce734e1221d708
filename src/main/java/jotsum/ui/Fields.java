package jotsum.ui;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.KeyboardFocusManager;
import javax.swing.JComponent;
import javax.swing.JTextField;
import jotsum.ui.parts.Parts;
import org.jspecify.annotations.Nullable;

/** Text fields and their keys. */
final class Fields {
  private Fields() {}

  static JTextField named(String name, String prompt) {
    JTextField field = new JTextField();
    field.setName(name);
    field.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, prompt);
    field.putClientProperty(FlatClientProperties.STYLE, "margin: 4,8,4,8");
    field.getAccessibleContext().setAccessibleName(prompt);
    return field;
  }

  /** Binds a key for as long as the focus is in a component. */
  static void bind(JComponent component, String key, Runnable work) {
    Parts.onKey(component, JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT, key, work);
  }

  /** The field that has the focus, or will have it again when a menu closes. */
  static @Nullable JTextField focused() {
    return KeyboardFocusManager.getCurrentKeyboardFocusManager().getPermanentFocusOwner()
                instanceof JTextField field
            && field.isShowing()
        ? field
        : null;
  }
}
