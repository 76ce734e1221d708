package jotsum.ui;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.ContainerOrderFocusTraversalPolicy;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import jotsum.ui.editor.Finder;
import jotsum.ui.editor.SheetEditor;
import jotsum.ui.look.Labels;
import jotsum.ui.parts.Parts;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;

/** Find and replace, under the sheet. */
@SuppressWarnings("serial")
final class FindBar extends JPanel {
  private final MainWindow window;
  private final JTextField sought = Fields.named("find", "Find");
  private final JTextField replacement = Fields.named("replacement", "Replace with");
  private final JCheckBox matchCase = new JCheckBox("Match case");
  private final JLabel position = Labels.plain("", "muted");
  private final List<JComponent> replaceRow;
  private @Nullable SheetEditor searched;

  FindBar(MainWindow window) {
    super(new MigLayout("insets 8 12 8 8, hidemode 3, gapy 6", "[grow, fill][]"));
    this.window = window;
    JButton replace = new JButton(new Command("Replace", this::replace));
    JButton replaceAll = new JButton(new Command("Replace All", this::replaceAll));
    replaceRow = List.of(replacement, replace, replaceAll);
    position.setName("matches");
    position.setBorder(BorderFactory.createEmptyBorder(0, 0, 0, UIScale.scale(8)));
    sought.putClientProperty(FlatClientProperties.TEXT_FIELD_TRAILING_COMPONENT, position);
    // Parts are added in the order in which Tab visits them.
    add(sought, "cell 0 0, wmin 80");
    add(replacement, "cell 0 1, wmin 80");
    add(replace, "cell 1 1, growx");
    add(replaceAll, "cell 1 1, growx");
    add(matchCase, "cell 1 0");
    add(Labels.iconButton("up", "Previous match", () -> step(-1)), "cell 1 0");
    add(Labels.iconButton("down", "Next match", () -> step(1)), "cell 1 0");
    add(Labels.iconButton("close", "Close the find bar", this::close), "cell 1 0");
    setFocusable(false);
    position.setFocusable(false);
    setFocusTraversalPolicyProvider(true);
    setFocusTraversalPolicy(new ContainerOrderFocusTraversalPolicy());
    Parts.onEdit(sought, () -> step(0));
    matchCase.addActionListener(e -> step(0));
    sought.addActionListener(e -> step(1));
    replacement.addActionListener(e -> replace());
    Fields.bind(sought, "shift ENTER", () -> step(-1));

    setVisible(false);
  }

  void open(boolean replacing) {
    replaceRow.forEach(part -> part.setVisible(replacing));
    setVisible(true);
    revalidate();
    String selected = window.editor().textArea().getSelectedText();
    if (selected != null && !selected.contains("\n")) {
      sought.setText(selected);
    }
    seek();
    sheetChanged();
    sought.selectAll();
    sought.requestFocusInWindow();
  }

  void step(int step) {
    if (!isVisible()) {
      open(false);
    }
    seek().select(step);
    sheetChanged();
  }

  /** Follows the sheet in front. */
  void sheetChanged() {
    if (isVisible()) {
      position.setText(
          (window.editor().equals(searched) ? window.editor().finder() : seek()).position());
    }
  }

  void close() {
    setVisible(false);
    clearMarks();
    window.editor().textArea().requestFocusInWindow();
  }

  private Finder seek() {
    clearMarks();
    searched = window.editor();
    Finder finder = searched.finder();
    finder.seek(sought.getText(), matchCase.isSelected());
    return finder;
  }

  private void clearMarks() {
    if (searched != null) {
      searched.finder().seek("", false);
    }
  }

  private void replace() {
    seek().replace(replacement.getText());
  }

  private void replaceAll() {
    Finder finder = seek();
    if (!finder.hasMatch()) {
      window.status().say("There is nothing to replace");
      return;
    }
    // Counting the matches again after each of many replacements would take long.
    setVisible(false);
    int count = finder.replaceAll(replacement.getText());
    close();
    window.status().say("Replaced " + count + (count == 1 ? " match" : " matches"));
  }
}
