package jotsum.store.export;

/** Text as a terminal shows it. */
public final class TerminalText {
  private static final int TAB_WIDTH = 8;

  private TerminalText() {}

  /** The columns that a terminal gives the text. */
  public static int width(String text) {
    int width = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\t') {
        width += TAB_WIDTH - width % TAB_WIDTH;
      } else if (c < 0x300 || Character.getType(c) != Character.NON_SPACING_MARK) {
        // An emoji is two chars, and so comes out two wide by itself.
        width += c >= 0x2E80 && isWide(c) ? 2 : 1;
      }
    }
    return width;
  }

  /** The text with spaces for its control characters, which a terminal would take for commands. */
  public static String harmless(String text) {
    char[] changed = null;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c) && c != '\n' && c != '\t' && c != '\r') {
        changed = changed == null ? text.toCharArray() : changed;
        changed[i] = ' ';
      }
    }
    return changed == null ? text : new String(changed);
  }

  private static boolean isWide(char c) {
    return c <= 0xA4CF || (c >= 0xAC00 && c <= 0xD7A3) || (c >= 0xFF00 && c <= 0xFF60);
  }
}
