package jotsum.ui.tools;

import java.text.DecimalFormatSymbols;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.swing.Timer;
import jotsum.sheet.LineResult;
import org.jspecify.annotations.Nullable;

/** Carries out the keypad's keys in the sheet, strictly in the order in which they were pressed. */
final class KeyPresses {
  private static final Pattern LIST_ITEM = Pattern.compile("\\s*([-*•]|\\d+\\.)\\s");
  private static final int PATIENCE_MILLIS = 10_000;

  /** What the last key left behind. It holds only while the caret and its line stay as they are. */
  private enum After {
    TYPING,
    /** An operand is whole, so a digit begins a further factor. */
    OPERAND,
    /** A function key took the last answer, unless an argument is typed now. */
    SUPPLIED_ANSWER,
    /** A memory key took the line, so a digit begins a new one. */
    MEMORY,
    /** The answer above is not to be gone on from. */
    CLEARED
  }

  private final ToolContext context;
  private final ToolHost host;
  private final Memory memory;
  private final Deque<Key> waiting = new ArrayDeque<>();
  private final Timer patience = new Timer(PATIENCE_MILLIS, event -> giveUp());
  private @Nullable Object turn;
  private After after = After.TYPING;
  private String place = "";
  private Runnable listener = () -> {};

  KeyPresses(ToolContext context, Memory memory) {
    this.context = context;
    this.host = context.host();
    this.memory = memory;
    patience.setRepeats(false);
  }

  void afterEachKey(Runnable listener) {
    this.listener = listener;
  }

  boolean cleared() {
    return after() == After.CLEARED;
  }

  void press(Key key) {
    waiting.add(key);
    if (turn == null) {
      next();
    }
  }

  String decimalMark() {
    char mark = DecimalFormatSymbols.getInstance(context.sheetLocale()).getDecimalSeparator();
    return mark == ',' ? "," : ".";
  }

  private void next() {
    patience.stop();
    Key key = waiting.poll();
    if (key == null) {
      turn = null;
      return;
    }
    Object mine = new Object();
    turn = mine;
    patience.start();
    Consumer<After> done =
        left -> {
          if (mine.equals(turn)) {
            after = left;
            place = place();
            listener.run();
            next();
          }
        };
    // Only at a line's start does a key depend on the sheet: on the answer above, and on its
    // options.
    if (before().strip().length() <= 1) {
      host.withResults(
          results -> {
            if (mine.equals(turn)) {
              context.setResults(results);
              carryOut(key, above(results), done);
            }
          });
    } else {
      carryOut(key, KeyRules.Above.NOTHING, done);
    }
  }

  /** Results never come for a sheet that was closed meanwhile. */
  private void giveUp() {
    waiting.clear();
    turn = null;
  }

  private void carryOut(Key key, KeyRules.Above above, Consumer<After> done) {
    switch (key.kind()) {
      case MEMORY -> useMemory(MemoryCommand.valueOf(key.text()), done);
      case CLEAR -> {
        host.replaceInLine(0, host.lineText(host.caretLine()).length(), "");
        done.accept(After.CLEARED);
      }
      case BACKSPACE -> {
        backspace();
        done.accept(After.TYPING);
      }
      case EQUALS -> {
        endLine();
        done.accept(After.TYPING);
      }
      case TOTAL -> {
        endLine();
        host.type(key.text());
        endLine();
        done.accept(After.TYPING);
      }
      default ->
          done.accept(type(key.kind() == Key.Kind.POINT ? key.typing(decimalMark()) : key, above));
    }
  }

  private After type(Key key, KeyRules.Above above) {
    After was = after();
    if (key.beginsOperand() && was == After.MEMORY) {
      endLine();
    }
    String before = before();
    boolean reopen = key.beginsOperand() && was == After.SUPPLIED_ANSWER;
    String text =
        KeyRules.press(
            key, reopen ? KeyRules.reopened(before) : before, above, was == After.OPERAND);
    replace(before, text);
    return switch (key.kind()) {
      case FUNCTION ->
          !text.endsWith(")")
              ? After.TYPING
              : before.isBlank() ? After.SUPPLIED_ANSWER : After.OPERAND;
      case OPERAND, SUFFIX, CLOSE -> KeyRules.endsInOperand(text) ? After.OPERAND : After.TYPING;
      case SIGN ->
          was == After.OPERAND || (before.isBlank() && KeyRules.endsInOperand(text))
              ? After.OPERAND
              : After.TYPING;
      default -> After.TYPING;
    };
  }

  private void useMemory(MemoryCommand command, Consumer<After> done) {
    After was = after();
    if (command == MemoryCommand.RECALL && was == After.MEMORY) {
      endLine();
    } else if (command == MemoryCommand.RECALL && KeyRules.endsInOperand(before())) {
      host.type(" × ");
    }
    memory.run(
        command,
        () ->
            done.accept(
                switch (command) {
                  case CLEAR -> was;
                  case RECALL -> KeyRules.endsInOperand(before()) ? After.OPERAND : After.TYPING;
                  default -> After.MEMORY;
                }));
  }

  /** An operator goes with the spaces that its key put round it. */
  private void backspace() {
    String before = before();
    String shorter = before.replaceFirst(" ?[+×÷-] $", "");
    if (shorter.equals(before)) {
      host.backspace();
    } else {
      replace(before, shorter);
    }
  }

  private void endLine() {
    String line = host.lineText(host.caretLine());
    if (line.isBlank()) {
      return;
    }
    if (host.caretColumn() == line.length() && !KeyRules.closed(line).equals(line)) {
      replace(line, KeyRules.closed(line));
    }
    if (!host.lineText(host.caretLine()).isBlank()) {
      host.endLine();
    }
  }

  private void replace(String before, String text) {
    if (!text.startsWith(before)) {
      int same = Arrays.mismatch(before.toCharArray(), text.toCharArray());
      host.replaceInLine(same, before.length(), text.substring(same));
    } else if (!text.equals(before)) {
      host.type(text.substring(before.length()));
    }
  }

  private KeyRules.Above above(List<LineResult> results) {
    int index = host.caretLine() - 1;
    if (cleared() || index < 0 || index >= results.size()) {
      return KeyRules.Above.NOTHING;
    }
    LineResult above = results.get(index);
    if (above.kind() != LineResult.Kind.VALUE) {
      return KeyRules.Above.NOTHING;
    }
    boolean listed =
        LIST_ITEM.matcher(above.input()).lookingAt() && !above.input().matches("- [\\d(.,-].*");
    return listed ? KeyRules.Above.LISTED_ANSWER : KeyRules.Above.ANSWER;
  }

  private After after() {
    return place.equals(place()) ? after : After.TYPING;
  }

  private String place() {
    return host.caretLine() + ":" + host.caretColumn() + ":" + host.lineText(host.caretLine());
  }

  private String before() {
    return host.lineText(host.caretLine()).substring(0, host.caretColumn());
  }
}
