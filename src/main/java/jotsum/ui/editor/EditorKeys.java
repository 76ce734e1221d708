package jotsum.ui.editor;

import java.awt.KeyboardFocusManager;
import java.awt.event.ActionEvent;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Set;
import javax.swing.AbstractAction;
import javax.swing.InputMap;
import javax.swing.JScrollPane;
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

  /** Gives Enter and Backspace their actions, and frees the keys that switch sheets. */
  static void bind(SheetArea area, JScrollPane scroll, Runnable enter, Runnable backspace) {
    area.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, Set.of());
    area.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, Set.of());
    InputMap scrolling = scroll.getInputMap(JScrollPane.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT);
    for (String key : List.of("ctrl PAGE_UP", "ctrl PAGE_DOWN")) {
      scrolling.put(KeyStroke.getKeyStroke(key), "left to the window");
    }
    area.getActionMap().put(RTextAreaEditorKit.insertBreakAction, action(enter));
    area.getActionMap().put(RTextAreaEditorKit.deletePrevCharAction, action(backspace));
  }

  /** What Backspace does in any text area. */
  static void deleteBackwards(SheetArea area) {
    area.getActionMap()
        .getParent()
        .get(RTextAreaEditorKit.deletePrevCharAction)
        .actionPerformed(new ActionEvent(area, ActionEvent.ACTION_PERFORMED, ""));
  }

  private static AbstractAction action(Runnable work) {
    return new AbstractAction() {
      @Override
      public void actionPerformed(ActionEvent event) {
        work.run();
      }
    };
  }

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
