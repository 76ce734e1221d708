package jotsum.ui.parts;

import com.formdev.flatlaf.ui.FlatUIUtils;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.ListCellRenderer;
import jotsum.ui.look.Colours;
import jotsum.ui.look.Labels;
import org.jspecify.annotations.Nullable;

/** Paints one row of a {@link RowList}. */
final class RowRenderer extends JPanel implements ListCellRenderer<RowList.Row<?>> {
  private static final int LONGEST_TEXT = 300;

  private final JLabel title = Labels.withoutHtml(new JLabel());
  private final JLabel value = Labels.withoutHtml(new JLabel());
  private final JLabel detail = Labels.withoutHtml(new JLabel());
  private @Nullable Color selection;

  RowRenderer() {
    super(null);
    setOpaque(false);
    add(title);
    add(Parts.style(value, "foreground: $Jotsum.answer"));
    add(Parts.style(detail, "font: -2", "foreground: $Jotsum.muted"));
  }

  @Override
  public Component getListCellRendererComponent(
      JList<? extends RowList.Row<?>> list,
      RowList.Row<?> row,
      int index,
      boolean selected,
      boolean focused) {
    title.setText(shortened(row.title()));
    value.setText(shortened(row.value()));
    detail.setText(shortened(row.detail()));
    getAccessibleContext().setAccessibleName(row.toString());
    selection =
        selected
            ? Colours.of(
                list.hasFocus() || !list.isFocusable() ? "editor.selection" : "editor.currentLine")
            : null;
    return this;
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    int margin = UIScale.scale(8);
    int width = getWidth() - 2 * margin;
    int top = UIScale.scale(4);
    int height = UIScale.scale(20);
    int room = Math.max(width * 3 / 5, width - title.getPreferredSize().width - margin);
    int valueWidth = Math.min(value.getPreferredSize().width + 1, room);
    title.setBounds(margin, top, width - valueWidth - margin, height);
    value.setBounds(margin + width - valueWidth, top, valueWidth, height);
    detail.setBounds(margin, top + height, width, UIScale.scale(15));
    if (selection != null) {
      Graphics2D g = (Graphics2D) graphics.create();
      FlatUIUtils.setRenderingHints(g);
      g.setColor(selection);
      g.fillRoundRect(0, 0, getWidth(), getHeight(), margin, margin);
      g.dispose();
    }
  }

  private static String shortened(String text) {
    return text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "…" : text;
  }
}
