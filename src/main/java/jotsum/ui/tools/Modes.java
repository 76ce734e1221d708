package jotsum.ui.tools;

import com.formdev.flatlaf.FlatClientProperties;
import javax.swing.ButtonGroup;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JToggleButton;
import jotsum.ui.parts.Page;
import jotsum.ui.parts.Parts;
import net.miginfocom.swing.MigLayout;

/** A row of switches, each of which shows its own part of a tool. */
final class Modes implements Tool {
  private final Page page = new Page();
  private final JScrollPane view = page.scrolling();
  private final JPanel switches = new JPanel(new MigLayout("insets 2, fillx, gap 2", "[fill]"));
  private final ButtonGroup group = new ButtonGroup();
  private Runnable refreshShown = () -> {};

  Modes() {
    Parts.style(switches, "arc: 12", "background: $Jotsum.key.function");
    page.add(switches, "gapbottom 4");
  }

  /** Adds a mode; the first is shown. A part that fills takes the height that is left over. */
  void add(String name, String title, JComponent part, boolean fills, Runnable refresh) {
    JToggleButton button = Parts.named(new JToggleButton(title), name, title);
    button.putClientProperty(
        FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TOOLBAR_BUTTON);
    Parts.style(
        button,
        "font: -1",
        "foreground: $Jotsum.muted",
        "toolbar.selectedBackground: $Jotsum.card",
        "toolbar.selectedForeground: $Jotsum.accent",
        "toolbar.margin: 5,4,5,4");
    part.setVisible(false);
    button.addItemListener(
        event -> {
          part.setVisible(button.isSelected());
          if (button.isSelected()) {
            refreshShown = refresh;
          }
        });
    button.addActionListener(event -> refresh.run());
    group.add(button);
    button.setSelected(group.getButtonCount() == 1);
    switches.add(button, "pushx, wmin 0");
    page.add(part, fills ? "grow, pushy" : "");
  }

  /** Adds a part below all modes, which takes the height that is left over. */
  void addBelow(JComponent part) {
    page.add(part, "grow, pushy, gaptop 8");
  }

  @Override
  public JComponent view() {
    return view;
  }

  @Override
  public void refresh() {
    refreshShown.run();
  }
}
