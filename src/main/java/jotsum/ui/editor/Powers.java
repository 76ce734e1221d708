package jotsum.ui.editor;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where ^ is a dead key, it raises only the next character: typing 2^10 would give 2¹0. */
final class Powers {
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾";
  private static final Pattern HALF_RAISED =
      Pattern.compile("(?:[" + RAISED + "]{1,9}[.,]?\\d|⁽[^" + RAISED + "])$");

  private Powers() {}

  /** Writes a half-raised power that ends at the caret with ^. */
  static void mend(SheetArea area) {
    int index = area.caretLine();
    int end = area.caretColumn();
    Matcher power =
        HALF_RAISED.matcher(area.sheet().line(index).text()).region(Math.max(0, end - 11), end);
    if (power.find()) {
      String level = Normalizer.normalize(power.group(), Normalizer.Form.NFKC).replace('−', '-');
      area.atomically(() -> area.replaceInLine(index, power.start(), end, "^" + level));
    }
  }
}
