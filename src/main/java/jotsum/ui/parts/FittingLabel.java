package jotsum.ui.parts;

import com.formdev.flatlaf.ui.FlatUIUtils;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.event.MouseEvent;
import java.util.function.BiFunction;
import javax.swing.JLabel;
import javax.swing.ToolTipManager;
import jotsum.ui.look.Fonts;
import jotsum.ui.look.Labels;
import org.jspecify.annotations.Nullable;

/** A label whose font shrinks to fit its width. Text that is still cut off shows as a tool tip. */
public final class FittingLabel extends JLabel {
  private BiFunction<Integer, Integer, Font> fonts = Fonts::text;
  private int style;
  private int largest;
  private int smallest;
  private String colour;
  private boolean keepEnd;

  public FittingLabel(String name, String description, String colour) {
    this.colour = colour;
    setName(name);
    getAccessibleContext().setAccessibleDescription(description);
    Labels.withoutHtml(this);
    Parts.style(this, "foreground: $Jotsum." + colour);
    ToolTipManager.sharedInstance().registerComponent(this);
    addPropertyChangeListener("text", event -> fit());
  }

  public void setFonts(
      BiFunction<Integer, Integer, Font> fonts, int style, int largest, int smallest) {
    this.fonts = fonts;
    this.style = style;
    this.largest = largest;
    this.smallest = smallest;
    setFont(fonts.apply(style, largest));
    fit();
  }

  public void setColour(String key) {
    if (!key.equals(colour)) {
      colour = key;
      Parts.style(this, "foreground: $Jotsum." + key);
    }
  }

  /** Cuts a long text at its start, as the end of a line is where the typing goes on. */
  public void keepEnd() {
    keepEnd = true;
  }

  @Override
  public void setBounds(int x, int y, int width, int height) {
    super.setBounds(x, y, width, height);
    fit();
  }

  @Override
  public @Nullable String getToolTipText(MouseEvent event) {
    return fits(getFont(), getText()) ? null : Parts.tip(getText());
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    if (keepEnd && !fits(getFont(), getText())) {
      int overhang = getPreferredSize().width - getWidth();
      graphics.setColor(getForeground());
      graphics.setFont(getFont());
      FlatUIUtils.drawString(
          this, graphics, getText(), -overhang, getBaseline(getWidth(), getHeight()));
    } else {
      super.paintComponent(graphics);
    }
  }

  private void fit() {
    if (largest > 0 && getWidth() > 0) {
      int size = largest;
      while (size > smallest && !fits(fonts.apply(style, size), getText())) {
        size--;
      }
      Font font = fonts.apply(style, size);
      if (!font.equals(getFont())) {
        setFont(font);
      }
    }
  }

  private boolean fits(Font font, String text) {
    return text.length() < 500 && getFontMetrics(font).stringWidth(text) <= getWidth();
  }
}
