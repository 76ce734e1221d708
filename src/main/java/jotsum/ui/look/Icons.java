package jotsum.ui.look;

import com.formdev.flatlaf.extras.FlatSVGIcon;
import javax.swing.Icon;

/** The SVG files in {@code icons/}. */
public final class Icons {
  private Icons() {}

  /** A one-colour icon, such as {@code tools/keypad}, in the theme's colour of that key. */
  public static Icon of(String name, String colourKey) {
    return inOwnColours(name)
        .setColorFilter(new FlatSVGIcon.ColorFilter(drawn -> Colours.of(colourKey)));
  }

  public static FlatSVGIcon inOwnColours(String name) {
    return new FlatSVGIcon("jotsum/icons/" + name + ".svg", Icons.class.getClassLoader());
  }
}
