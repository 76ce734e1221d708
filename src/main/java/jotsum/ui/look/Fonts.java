package jotsum.ui.look;

import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.fonts.inter.FlatInterFont;
import com.formdev.flatlaf.fonts.jetbrains_mono.FlatJetBrainsMonoFont;
import com.formdev.flatlaf.util.FontUtils;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Font;

/** Inter for the window and JetBrains Mono for sheets; the system's fonts fill their gaps. */
public final class Fonts {
  private static boolean installed;

  private Fonts() {}

  /** Loads only the four faces in use, since each costs start-up time. Safe on any thread. */
  public static synchronized void install() {
    if (!installed) {
      installed = true;
      FlatInterFont.installStyle(FlatInterFont.STYLE_REGULAR);
      FlatInterFont.installStyle(FlatInterFont.STYLE_BOLD);
      FlatJetBrainsMonoFont.installStyle(FlatJetBrainsMonoFont.STYLE_REGULAR);
      FlatJetBrainsMonoFont.installStyle(FlatJetBrainsMonoFont.STYLE_BOLD);
      FlatLaf.setPreferredFontFamily(FlatInterFont.FAMILY);
      FlatLaf.setPreferredMonospacedFontFamily(FlatJetBrainsMonoFont.FAMILY);
    }
  }

  /** The sheets' font, at a size before scaling. */
  public static Font mono(int style, int size) {
    return FontUtils.getCompositeFont(FlatJetBrainsMonoFont.FAMILY, style, UIScale.scale(size));
  }

  /** The window's font, at a size before scaling. */
  public static Font text(int style, int size) {
    return FontUtils.getCompositeFont(FlatInterFont.FAMILY, style, UIScale.scale(size));
  }
}
