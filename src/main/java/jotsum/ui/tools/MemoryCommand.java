package jotsum.ui.tools;

import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.KeyStroke;

/** What can be done with the memory. */
enum MemoryCommand {
  ADD("Add to Memory", '+', KeyEvent.VK_PLUS, KeyEvent.VK_ADD, KeyEvent.VK_EQUALS),
  SUBTRACT("Subtract from Memory", '-', KeyEvent.VK_MINUS, KeyEvent.VK_SUBTRACT),
  MULTIPLY("Multiply Memory", '*', KeyEvent.VK_ASTERISK, KeyEvent.VK_MULTIPLY),
  DIVIDE("Divide Memory", '/', KeyEvent.VK_SLASH, KeyEvent.VK_DIVIDE),
  RECALL("Recall Memory", 'r', KeyEvent.VK_R),
  CLEAR("Clear Memory", 'c', KeyEvent.VK_C);

  final String title;
  final char sign;

  @SuppressWarnings("ImmutableEnumChecker")
  private final int[] keyCodes;

  MemoryCommand(String title, char sign, int... keyCodes) {
    this.title = title;
    this.sign = sign;
    this.keyCodes = keyCodes;
  }

  /** The command for a sign that some keyboards reach only with Shift, on keys that vary. */
  static Optional<MemoryCommand> ofShiftedSign(KeyEvent event) {
    if (event.getModifiersEx() != (Shortcuts.ALT | InputEvent.SHIFT_DOWN_MASK)) {
      return Optional.empty();
    }
    return Stream.of(ADD, SUBTRACT, MULTIPLY, DIVIDE)
        .filter(command -> command.sign == event.getKeyChar())
        .findFirst();
  }

  List<KeyStroke> keys() {
    return Arrays.stream(keyCodes)
        .mapToObj(code -> KeyStroke.getKeyStroke(code, Shortcuts.ALT))
        .toList();
  }

  String tip() {
    return title + " (" + Shortcuts.describe(keys().get(0)) + ")";
  }
}
