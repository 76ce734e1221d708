package jotsum.ui.look;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Dimension;
import javax.swing.JLabel;
import javax.swing.JPanel;

/** A row of a list: a title, and a quieter detail at the right. Neither is read as HTML. */
@SuppressWarnings("serial")
public final class TwoPartCell extends JPanel {
  private final JLabel title = Labels.plain("", "text");
  private final JLabel detail = Labels.plain("", "muted");

  public TwoPartCell() {
    super(null);
    detail.setHorizontalAlignment(JLabel.TRAILING);
    add(title);
    add(detail);
  }

  public Component showing(String titleText, String detailText, boolean selected) {
    title.setText(titleText);
    detail.setText(detailText);
    title.setForeground(Colours.of("text"));
    detail.setForeground(Colours.of(selected ? "text" : "muted"));
    setBackground(selected ? Colours.of("editor.selection") : Colours.of("card"));
    getAccessibleContext().setAccessibleName(titleText + " " + detailText);
    return this;
  }

  @Override
  public Dimension getPreferredSize() {
    return UIScale.scale(new Dimension(100, 28));
  }

  @Override
  public void doLayout() {
    int pad = UIScale.scale(10);
    int room = getWidth() - 3 * pad;
    int detailWidth = Math.min(detail.getPreferredSize().width, room / 2);
    int titleWidth = Math.min(title.getPreferredSize().width + 2, room - detailWidth);
    title.setBounds(pad, 0, titleWidth, getHeight());
    detail.setBounds(2 * pad + titleWidth, 0, room - titleWidth, getHeight());
  }
}
