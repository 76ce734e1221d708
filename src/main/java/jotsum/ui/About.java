package jotsum.ui;

import java.awt.Component;
import javax.swing.JOptionPane;
import jotsum.ui.look.Icons;

/** The "About Jotsum" box. */
final class About {
  private About() {}

  static void show(Component owner) {
    String version = About.class.getPackage().getImplementationVersion();
    JOptionPane.showMessageDialog(
        owner,
        "Jotsum"
            + (version == null ? "" : " " + version)
            + "\nA notepad that calculates.\nFree software under the MIT licence.",
        "About Jotsum",
        JOptionPane.INFORMATION_MESSAGE,
        Icons.inOwnColours("jotsum"));
  }
}
