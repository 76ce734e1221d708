package jotsum.ui.look;

import java.awt.Color;
import javax.swing.UIManager;

/** The current theme's {@code Jotsum.*} colours. Ask again at each paint, as themes switch live. */
public final class Colours {
  private Colours() {}

  /** The colour of a key without its prefix, such as {@code answer}. */
  public static Color of(String key) {
    return UIManager.getColor("Jotsum." + key);
  }
}
