package jotsum.ui.editor;

import com.formdev.flatlaf.util.UIScale;
import java.awt.AlphaComposite;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import javax.accessibility.Accessible;
import javax.accessibility.AccessibleContext;
import javax.accessibility.AccessibleRole;
import javax.swing.JLabel;
import javax.swing.JPanel;
import jotsum.sheet.LineResult;
import jotsum.sheet.Problem;
import jotsum.ui.look.Colours;
import org.jspecify.annotations.Nullable;

/** The answers, each level with the first row of its line. Only those in view are painted. */
@SuppressWarnings("serial")
final class AnswerColumn extends JPanel {
  private static final float SMALLEST_SHRINK = 0.7f;

  private final SheetArea area;
  private boolean waiting;
  private int spare;

  AnswerColumn(SheetArea area) {
    this.area = area;
    setName("answers");
    setToolTipText("");
    getAccessibleContext().setAccessibleName("Answers");
  }

  /** Leaves this much of the right side empty. */
  void setSpare(int width) {
    spare = width;
  }

  /** Fades the answers while a slow calculation may be about to change them. */
  void setWaiting(boolean nowWaiting) {
    if (waiting != nowWaiting) {
      waiting = nowWaiting;
      repaint();
    }
  }

  @Override
  public @Nullable String getToolTipText(MouseEvent event) {
    int index = area.sheetLayout().lineCovering(event.getY());
    return index < 0 ? null : Hover.html(area.sheet(), index);
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = area.sheetLayout().face().prepare(graphics);
    Rectangle clip = g.getClipBounds();
    g.setColor(Colours.of("editor.answers"));
    g.fill(clip);
    g.setColor(Colours.of("border"));
    g.fillRect(0, clip.y, UIScale.scale(1), clip.height);
    area.paintCurrentLine(g, getWidth());
    if (waiting) {
      g.setComposite(AlphaComposite.SrcOver.derive(0.35f));
    }
    for (int index : area.sheetLayout().linesIn(clip)) {
      paintEntry(g, index);
    }
    g.dispose();
  }

  private void paintEntry(Graphics2D g, int index) {
    Line line = area.sheet().line(index);
    LineResult result = line.result;
    if (result == null || line.figure != null) {
      return;
    }
    Typeface face = area.sheetLayout().face();
    int top = area.sheetLayout().top(index);
    Problem problem = area.sheet().shownProblem(index);
    if (problem != null) {
      g.setColor(Colours.of("error"));
      paintMessage(g, brief(problem), top);
    } else if (result.state() == LineResult.State.UNAVAILABLE) {
      g.setColor(Colours.of("muted"));
      paintMessage(g, Hover.spoken(area.sheet(), index), top);
    } else if (result.state() == LineResult.State.UNTICKED) {
      g.setColor(Colours.of("token.ignored"));
      paintAnswer(g, result.dormantAnswer(), face.plain, top);
    } else if (!result.answer().isEmpty()) {
      boolean total = result.role() == LineResult.Role.TOTAL;
      if (total && followsAnAmount(index)) {
        g.setColor(Colours.of("editor.lineNumber"));
        g.fillRect(right() - room(), top, room(), UIScale.scale(1));
      }
      g.setColor(Colours.of("answer"));
      paintAnswer(g, result.answer(), total || line.isGroup() ? face.bold : face.plain, top);
    }
  }

  private boolean followsAnAmount(int index) {
    LineResult above = index == 0 ? null : area.sheet().line(index - 1).result;
    return above == null || above.role() != LineResult.Role.TOTAL;
  }

  /** The message, or only its suggestion when there is no room for both. */
  private String brief(Problem problem) {
    Typeface face = area.sheetLayout().face();
    boolean fits = face.width(face.message, problem.message()) <= room();
    return fits || problem.suggestion() == null || problem.suggestion().isBlank()
        ? problem.message()
        : "Did you mean " + problem.suggestion() + "?";
  }

  /** A long answer shrinks a little before it is cut short. */
  private void paintAnswer(Graphics2D g, String answer, Font font, int top) {
    Typeface face = area.sheetLayout().face();
    String text = answer.length() > 200 ? answer.substring(0, 200) : answer;
    float shrink = Math.max(SMALLEST_SHRINK, room() / face.width(font, text));
    Font used = shrink < 1 ? font.deriveFont((float) Math.floor(font.getSize2D() * shrink)) : font;
    paintText(g, text, used, top + face.baseline);
  }

  /** A long message takes two small rows. */
  private void paintMessage(Graphics2D g, String message, int top) {
    Typeface face = area.sheetLayout().face();
    if (face.width(face.message, message) <= room()) {
      paintText(g, message, face.message, top + face.baseline);
      return;
    }
    Font small = face.message.deriveFont(face.message.getSize2D() * 0.92f);
    String first = face.fit(small, message, room());
    int split = message.lastIndexOf(' ', first.length() - 1);
    if (first.equals(message) || split <= 0) {
      paintText(g, message, small, top + face.baseline);
    } else {
      paintText(g, message.substring(0, split), small, top + face.rowHeight * 42 / 100);
      paintText(g, message.substring(split + 1), small, top + face.rowHeight * 86 / 100);
    }
  }

  private void paintText(Graphics2D g, String text, Font font, int baseline) {
    Typeface face = area.sheetLayout().face();
    String shown = face.fit(font, text, room());
    g.setFont(font);
    g.drawString(shown, right() - face.width(font, shown), baseline);
  }

  private int right() {
    return getWidth() - spare - UIScale.scale(16);
  }

  private int room() {
    return right() - UIScale.scale(12);
  }

  @Override
  public AccessibleContext getAccessibleContext() {
    if (accessibleContext == null) {
      accessibleContext = new AccessibleAnswers();
    }
    return accessibleContext;
  }

  /** Offers each line's answer to a screen reader as an item of a list. */
  private final class AccessibleAnswers extends AccessibleJPanel {
    @Override
    public AccessibleRole getAccessibleRole() {
      return AccessibleRole.LIST;
    }

    @Override
    public int getAccessibleChildrenCount() {
      return area.sheet().lineCount();
    }

    @Override
    public @Nullable Accessible getAccessibleChild(int index) {
      if (index < 0 || index >= area.sheet().lineCount()) {
        return null;
      }
      String answer = Hover.spoken(area.sheet(), index);
      JLabel item =
          new JLabel("Line " + (index + 1) + ": " + (answer.isEmpty() ? "no answer" : answer));
      SheetLayout layout = area.sheetLayout();
      item.setBounds(0, layout.top(index), AnswerColumn.this.getWidth(), layout.height(index));
      item.getAccessibleContext().setAccessibleParent(AnswerColumn.this);
      return item;
    }
  }
}
