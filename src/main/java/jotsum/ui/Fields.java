package jotsum.ui;

import com.formdev.flatlaf.FlatClientProperties;
import javax.swing.JComponent;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;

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

  static void onChange(JTextField field, Runnable listener) {
    field
        .getDocument()
        .addDocumentListener(
            new DocumentListener() {
              @Override
              public void insertUpdate(DocumentEvent event) {
                listener.run();
              }

              @Override
              public void removeUpdate(DocumentEvent event) {
                listener.run();
              }

              @Override
              public void changedUpdate(DocumentEvent event) {}
            });
  }

  /** Binds a key for as long as the focus is in a component. */
  static void bind(JComponent component, String key, Runnable work) {
    component
        .getInputMap(JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT)
        .put(KeyStroke.getKeyStroke(key), key);
    component.getActionMap().put(key, new Command(key, work));
  }
}
