package jotsum.ui;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Objects;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.Timer;
import jotsum.sheet.LineResult;
import jotsum.ui.editor.SheetEditor;
import jotsum.ui.look.Colours;
import jotsum.ui.look.Labels;
import org.jspecify.annotations.Nullable;

/** The line, the selection's sum, passing messages and hints; the memory, angle unit and rates. */
@SuppressWarnings("serial")
final class StatusBar extends JPanel {
  private record Selection(SheetEditor editor, int first, int last) {}

  private static final int MESSAGE_MILLIS = 6000;
  private static final int SUM_MILLIS = 60;

  private final JLabel position = item("position", "muted");
  private final JLabel sum = item("selection", "answer");
  private final JLabel message = item("message", "text");
  private final JLabel hint = item("hint", "muted");
  private final JLabel memory = item("memory", "muted");
  private final JLabel encoding = item("encoding", "muted");
  private final JLabel angle = item("angle", "muted");
  private final JLabel rates = item("rates", "muted");
  private final Timer fade = new Timer(MESSAGE_MILLIS, e -> say(""));
  private final Timer summing = new Timer(SUM_MILLIS, e -> sumSelection());
  private @Nullable Selection selection;

  StatusBar() {
    super(null);
    getAccessibleContext().setAccessibleName("Status");
    List.of(position, sum, message, hint, memory, encoding, angle, rates).forEach(this::add);
    fade.setRepeats(false);
    summing.setRepeats(false);
  }

  /** Says something that needs no reply, for a few seconds. */
  void say(String text) {
    message.setText(text);
    message.setToolTipText(text);
    hint.setVisible(text.isEmpty());
    if (!text.isEmpty()) {
      fade.restart();
    }
  }

  void showSheet(SheetTab tab) {
    SheetEditor editor = tab.editor();
    int first = editor.caretLine();
    int last = editor.lastSelectedLine();
    position.setText(
        first == last ? "Line " + (first + 1) : "Lines " + (first + 1) + "–" + (last + 1));
    showSum(first == last ? null : new Selection(editor, first, last));
    String help = first == last ? editor.hint() : "";

    hint.setText(help);
    encoding.setText(tab.sheet().path() == null ? "" : tab.sheet().encoding());
    LineResult line = editor.latestResult(first);
    if (line != null && !line.angleUnit().isEmpty()) {
      angle.setText(Labels.title(line.angleUnit()));
    }
  }

  void showMemory(String value) {
    memory.setText(value.isEmpty() ? "" : "M " + value);
  }

  void showRates(String text, boolean old) {
    rates.setText(text);
    style(rates, old ? "warning" : "muted");
  }

  void onRatesClick(Runnable update) {
    rates.setToolTipText("Click to update the exchange rates from the internet");
    rates.setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
    rates.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent event) {
            update.run();
          }
        });
  }

  /** The sum of an earlier selection stays, faint, only so that the bar does not flicker. */
  private void showSum(@Nullable Selection now) {
    if (!Objects.equals(now, selection)) {
      style(sum, "editor.lineNumber");
    }
    selection = now;
    if (now == null) {
      sum.setText("");
    } else {
      summing.restart();
    }
  }

  private void sumSelection() {
    Selection asked = selection;
    if (asked != null) {
      asked
          .editor()
          .sumSelection(
              text -> {
                if (asked.equals(selection)) {
                  style(sum, "answer");
                  sum.setText(text);
                }
              });
    }
  }

  /** A change of text lays out only this bar, never the whole window. */
  @Override
  public boolean isValidateRoot() {
    return true;
  }

  @Override
  public Dimension getPreferredSize() {
    return UIScale.scale(new Dimension(100, 30));
  }

  /** Where room is short, the items at the right give way to a sum or a message. */
  @Override
  public void doLayout() {
    int gap = UIScale.scale(20);
    int left = UIScale.scale(16);
    int right = getWidth() - left;
    for (JLabel label : List.of(position, sum, hint.isVisible() ? hint : message)) {
      int width = Math.max(0, Math.min(label.getPreferredSize().width, right - left));
      label.setBounds(left, 0, width, getHeight());
      left += width == 0 ? 0 : width + gap;
    }
    for (JLabel label : List.of(rates, angle, encoding, memory)) {
      int wanted = Math.min(label.getPreferredSize().width, getWidth() / 3);
      int width = wanted <= right - left ? wanted : 0;
      label.setBounds(right - width, 0, width, getHeight());
      right -= width == 0 ? 0 : width + gap;
    }
  }

  @Override
  protected void paintComponent(Graphics g) {
    super.paintComponent(g);
    g.setColor(Colours.of("border"));
    g.fillRect(0, 0, getWidth(), UIScale.scale(1));
  }

  private static JLabel item(String name, String colour) {
    JLabel label = Labels.withoutHtml(new JLabel());
    label.setName("status." + name);
    label.getAccessibleContext().setAccessibleDescription(name);
    style(label, colour);
    return label;
  }

  private static void style(JLabel label, String colour) {
    label.putClientProperty(FlatClientProperties.STYLE, "font: -1; foreground: $Jotsum." + colour);
  }
}
