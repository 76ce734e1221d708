package jotsum.ui.tools;

import java.util.List;
import javax.swing.JComponent;
import jotsum.sheet.LineResult;
import jotsum.ui.parts.Page;

/** One tab of the tool pane. */
interface Tool {
  JComponent view();

  /** The tool came into view, or what it calculates in has changed while it is in view. */
  void refresh();

  /** The caret, the text or the answers of the sheet changed while the tool is in view. */
  default void sheetChanged(List<LineResult> results) {}

  /** Stores what is still being typed. */
  default void close() {}

  /** Moves the focus to the first field; false if the focus belongs in the sheet. */
  default boolean takeFocus() {
    return Page.focusFirstField(view());
  }
}
