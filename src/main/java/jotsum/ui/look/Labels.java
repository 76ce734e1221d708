package jotsum.ui.look;

import com.formdev.flatlaf.FlatClientProperties;
import java.util.Locale;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;

/** Small components in the window's style. */
public final class Labels {
  private Labels() {}

  /** A label in a theme colour whose text is never read as HTML. */
  public static JLabel plain(String text, String colourKey) {
    JLabel label = withoutHtml(new JLabel());
    label.setText(text);
    label.putClientProperty(FlatClientProperties.STYLE, "foreground: $Jotsum." + colourKey);
    return label;
  }

  /** A name such as "high-contrast" as a menu shows it: "High contrast". */
  public static String title(String name) {
    return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1).replace('-', ' ');
  }

  /** Call before giving the component a user's text. */
  public static <C extends JComponent> C withoutHtml(C component) {
    component.putClientProperty("html.disable", true);
    return component;
  }

  /** A flat button with an icon, and a name for the pointer and for screen readers. */
  public static JButton iconButton(String icon, String name, Runnable action) {
    JButton button = new JButton(Icons.of(icon, "muted"));
    button.putClientProperty(
        FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TOOLBAR_BUTTON);
    button.setName(name);
    button.setToolTipText(name);
    button.getAccessibleContext().setAccessibleName(name);
    button.setRequestFocusEnabled(false);
    button.addActionListener(e -> action.run());
    return button;
  }
}
