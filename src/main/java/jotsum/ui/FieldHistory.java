package jotsum.ui;

import com.formdev.flatlaf.util.SystemInfo;
import java.awt.AWTEvent;
import java.awt.EventQueue;
import java.awt.KeyboardFocusManager;
import java.awt.event.KeyEvent;
import java.beans.PropertyChangeListener;
import java.util.ArrayDeque;
import java.util.Deque;
import javax.swing.JComponent;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import jotsum.ui.parts.Parts;
import org.jspecify.annotations.Nullable;

/** Undo and redo for a text field, which Swing leaves without them. */
final class FieldHistory {
  private static final String FOCUS = "permanentFocusOwner";
  private static final PropertyChangeListener EQUIP =
      change -> {
        if (change.getNewValue() instanceof JTextField field) {
          of(field);
        }
      };

  private final JTextField field;
  private final Deque<String> earlier = new ArrayDeque<>();
  private final Deque<String> later = new ArrayDeque<>();
  private String text;
  private @Nullable AWTEvent lastCause;
  private boolean restoring;

  private FieldHistory(JTextField field) {
    this.field = field;
    text = field.getText();
    Parts.onEdit(field, this::edited);
    bind("ctrl Z", this::undo);
    bind("ctrl shift Z", this::redo);
    bind("ctrl Y", this::redo);
    // Swing takes it for Backspace.
    field.getInputMap().put(KeyStroke.getKeyStroke("ctrl H"), "left to the window");
  }

  /** Gives every field, in dialogs too, a history when it first has the focus. */
  static void install() {
    KeyboardFocusManager focus = KeyboardFocusManager.getCurrentKeyboardFocusManager();
    focus.removePropertyChangeListener(FOCUS, EQUIP);
    focus.addPropertyChangeListener(FOCUS, EQUIP);
  }

  static FieldHistory of(JTextField field) {
    if (field.getClientProperty(FieldHistory.class) instanceof FieldHistory known) {
      return known;
    }
    FieldHistory history = new FieldHistory(field);
    field.putClientProperty(FieldHistory.class, history);
    return history;
  }

  void undo() {
    restore(earlier, later);
  }

  void redo() {
    restore(later, earlier);
  }

  private void bind(String key, Runnable work) {
    field.registerKeyboardAction(
        event -> work.run(), Command.stroke(key, SystemInfo.isMacOS), JComponent.WHEN_FOCUSED);
  }

  /** A step is all that one event changed, or a run of typing. */
  private void edited() {
    if (restoring) {
      return;
    }
    AWTEvent cause = EventQueue.getCurrentEvent();
    String now = field.getText();
    boolean typingOn = isTyping(cause) && isTyping(lastCause) && now.length() > text.length();
    if (!field.equals(Fields.focused())) {
      // The program has filled it in, so its past may be about something else.
      earlier.clear();
    } else if (earlier.isEmpty() || !(typingOn || (cause != null && cause.equals(lastCause)))) {
      earlier.push(text);
    }
    later.clear();
    lastCause = cause;
    text = now;
  }

  private static boolean isTyping(@Nullable AWTEvent event) {
    return event != null && event.getID() == KeyEvent.KEY_TYPED;
  }

  private void restore(Deque<String> from, Deque<String> to) {
    if (from.isEmpty()) {
      return;
    }
    to.push(text);
    text = from.pop();
    lastCause = null;
    restoring = true;
    try {
      field.setText(text);
    } finally {
      restoring = false;
    }
  }
}
