package jotsum.ui.editor;

/** A reference to a line, such as {@code #3} or {@code line 3}, by where it starts in a text. */
record Reference(int start, String text, String digits) {
  /** Stands for the index of a line that is gone. */
  static final int DELETED = -1;

  /** How a reference to such a line is written. The engine makes it an error. */
  static final String BROKEN = "#?";

  int end() {
    return start + text.length();
  }

  int target() {
    return Integer.parseInt(digits) - 1;
  }

  String pointingAt(int index) {
    return index == DELETED
        ? BROKEN
        : text.substring(0, text.length() - digits.length()) + (index + 1);
  }
}
