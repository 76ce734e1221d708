package jotsum.ui.editor;

import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.Set;
import javax.swing.InputMap;
import javax.swing.KeyStroke;
import javax.swing.plaf.InputMapUIResource;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextAreaEditorKit;
import org.fife.ui.rtextarea.RTADefaultInputMap;
import org.fife.ui.rtextarea.RTextAreaEditorKit;

/** The text area's own keys: RSyntaxTextArea's, less those that the window's commands need. */
final class EditorKeys {
  private static final Set<String> LEFT_TO_THE_WINDOW =
      Set.of(
          RTextAreaEditorKit.rtaLineUpAction,
          RTextAreaEditorKit.rtaLineDownAction,
          RTextAreaEditorKit.rtaNextBookmarkAction,
          RTextAreaEditorKit.rtaPrevBookmarkAction,
          RTextAreaEditorKit.rtaToggleBookmarkAction,
          RTextAreaEditorKit.rtaNextOccurrenceAction,
          RTextAreaEditorKit.rtaPrevOccurrenceAction,
          RTextAreaEditorKit.rtaDumbCompleteWordAction,
          RTextAreaEditorKit.rtaToggleTextModeAction,
          RTextAreaEditorKit.rtaUndoAction,
          RTextAreaEditorKit.rtaRedoAction,
          RTextAreaEditorKit.rtaJoinLinesAction,
          RTextAreaEditorKit.rtaSelectionPageLeftAction,
          RTextAreaEditorKit.rtaSelectionPageRightAction,
          RTextAreaEditorKit.clipboardHistoryAction);

  private EditorKeys() {}

  static InputMap inputMap() {
    InputMap defaults = new RTADefaultInputMap();
    InputMap keys = new InputMapUIResource();
    for (KeyStroke key : defaults.keys()) {
      if (!LEFT_TO_THE_WINDOW.contains(defaults.get(key).toString())) {
        keys.put(key, defaults.get(key));
      }
    }
    keys.put(
        KeyStroke.getKeyStroke(KeyEvent.VK_TAB, InputEvent.SHIFT_DOWN_MASK),
        RSyntaxTextAreaEditorKit.rstaDecreaseIndentAction);
    return keys;
  }
}
