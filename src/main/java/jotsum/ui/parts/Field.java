package jotsum.ui.parts;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Insets;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;

/** A text field under its caption, with room below for what is wrong with the entry. */
public final class Field extends JPanel {
  private final JTextField entry = new JTextField();
  private final JTextArea problem = Parts.note("", "error");

  public Field(String name, String caption, String placeholder) {
    this(name, caption, placeholder, Parts.caption(caption));
  }

  /** A field under a heading of the caller's own. */
  public Field(String name, String spokenName, String placeholder, @Nullable JComponent heading) {
    super(new MigLayout("insets 0, wrap, fillx, gapy 3, hidemode 3", "[grow, fill, 0:0:]"));
    setOpaque(false);
    Parts.named(entry, name, spokenName);
    entry.putClientProperty(
        FlatClientProperties.SELECT_ALL_ON_FOCUS_POLICY,
        FlatClientProperties.SELECT_ALL_ON_FOCUS_POLICY_ALWAYS);
    entry.setMargin(new Insets(4, 8, 4, 8));
    entry.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, placeholder);
    Parts.named(problem, name + ".problem", "Problem with " + spokenName);
    problem.setVisible(false);
    if (heading != null) {
      add(heading, "wmin 0");
    }
    add(entry, "wmin 0");
    add(problem, "wmin 0");
  }

  /** Fields side by side, with their problems across the whole width below them. */
  public static JPanel row(Field... fields) {
    JPanel row =
        new JPanel(
            new MigLayout(
                "insets 0, fillx, gap 6 3, hidemode 3, wrap " + fields.length,
                "[grow, fill, sg, 0:0:]"));
    row.setOpaque(false);
    for (Field field : fields) {
      row.add(field, "wmin 0");
    }
    for (Field field : fields) {
      row.add(field.problem, "span, growx, wmin 0, w 0:0:");
    }
    return row;
  }

  public JTextField entry() {
    return entry;
  }

  public String text() {
    return entry.getText().strip();
  }

  public void setText(String text) {
    entry.setText(text);
    entry.setCaretPosition(0);
  }

  /** Marks the field with a cause; an empty one takes the mark away. */
  public void setProblem(String cause) {
    boolean bad = !cause.isEmpty();
    entry.putClientProperty(
        FlatClientProperties.OUTLINE, bad ? FlatClientProperties.OUTLINE_ERROR : null);
    entry.getAccessibleContext().setAccessibleDescription(bad ? cause : null);
    problem.setText(cause);
    problem.setVisible(bad);
    revalidate();
  }
}
