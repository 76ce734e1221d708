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

  /** The answers' share of the width, in thousandths. */
  private static final int USUAL_SHARE = 270;

  private final Gutter gutter;
  private final SheetArea area;
  private final AnswerColumn answers;
  private final EditorHost host;
  private int draggedShare;

  SheetCanvas(Gutter gutter, SheetArea area, AnswerColumn answers, EditorHost host) {
    super(null);
    this.host = host;
    this.gutter = gutter;
    this.area = area;
    this.answers = answers;
    add(gutter);
    add(area);
    add(answers);
  }

  /** Moves the edge between text and answers to this place. */
  void dragDivider(int x) {
    draggedShare = Math.max(100, Math.min(700, 1000 - 1000 * x / getWidth()));
    revalidate();
  }

  /** Keeps the edge where it was dragged, for every sheet. */
  void dropDivider() {
    if (draggedShare > 0) {
      host.setAnswerShare(draggedShare);
      draggedShare = 0;
    }
  }

  /** Puts the edge back where it usually is. */
  void resetDivider() {
    host.setAnswerShare(0);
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
    int chosen = draggedShare > 0 ? draggedShare : host.answerShare();
    int used = chosen > 0 ? getWidth() : Math.min(getWidth(), Math.round(cell * WIDEST_CELLS));
    int least = Math.min(Math.round(cell * 17), used * 34 / 100);
    int right = used - Math.max(least, used * (chosen > 0 ? chosen : USUAL_SHARE) / 1000);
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
