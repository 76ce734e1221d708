package jotsum.ui.editor;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.Rectangle;
import javax.swing.JPanel;
import javax.swing.Scrollable;
import javax.swing.SwingUtilities;

/** Numbers, text and answers side by side, scrolled as one so that they cannot drift apart. */
@SuppressWarnings("serial")
final class SheetCanvas extends JPanel implements Scrollable {
  /** In a wider window the answers stay within this many characters, where the eye can follow. */
  private static final int WIDEST_CELLS = 136;

  private final Gutter gutter;
  private final SheetArea area;
  private final AnswerColumn answers;
  private float answerShare = 0.27f;
  private boolean dividerMoved;

  SheetCanvas(Gutter gutter, SheetArea area, AnswerColumn answers) {
    super(null);
    this.gutter = gutter;
    this.area = area;
    this.answers = answers;
    add(gutter);
    add(area);
    add(answers);
  }

  /** Moves the edge between text and answers to this place. */
  void setDivider(int x) {
    answerShare = Math.max(0.1f, Math.min(0.7f, 1 - (float) x / getWidth()));
    dividerMoved = true;
    revalidate();
  }

  /** Repaints one line across all three columns. */
  void repaintLine(int index) {
    repaint(0, area.sheetLayout().top(index), getWidth(), area.sheetLayout().height(index));
  }

  @Override
  public void doLayout() {
    int left = gutter.neededWidth();
    float cell = area.sheetLayout().face().cell;
    int used = dividerMoved ? getWidth() : Math.min(getWidth(), Math.round(cell * WIDEST_CELLS));
    int least = Math.min(Math.round(cell * 17), used * 34 / 100);
    int right = used - Math.max(least, Math.round(used * answerShare));
    answers.setSpare(getWidth() - used);
    boolean rewrapped = getWidth() > 0 && area.sheetLayout().setWidth(right - left);
    gutter.setBounds(0, 0, left, getHeight());
    area.setBounds(left, 0, right - left, getHeight());
    answers.setBounds(right, 0, getWidth() - right, getHeight());
    if (rewrapped) {
      // The new height can be asked for only after this round of layout has ended.
      SwingUtilities.invokeLater(this::revalidate);
      repaint();
    }
  }

  @Override
  public Dimension getPreferredSize() {
    return new Dimension(UIScale.scale(200), area.sheetLayout().totalHeight());
  }

  @Override
  public Dimension getPreferredScrollableViewportSize() {
    return UIScale.scale(new Dimension(200, 100));
  }

  @Override
  public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
    return area.sheetLayout().face().rowHeight;
  }

  @Override
  public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
    return visible.height - area.sheetLayout().face().rowHeight;
  }

  @Override
  public boolean getScrollableTracksViewportWidth() {
    return true;
  }

  @Override
  public boolean getScrollableTracksViewportHeight() {
    return getParent().getHeight() > getPreferredSize().height;
  }
}
