package jotsum.ui;

import com.formdev.flatlaf.util.SystemInfo;
import java.awt.event.ActionEvent;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import javax.swing.Action;
import javax.swing.KeyStroke;
import jotsum.sheet.LineResult;
import jotsum.ui.editor.SheetEditor;

/** The lists that open over the sheet: commands, the outline, names; and renaming. */
final class Navigation {
  private final MainWindow window;

  Navigation(MainWindow window) {
    this.window = window;
  }

  void palette(List<Menus.Entry> entries) {
    List<Picker.Item> items = new ArrayList<>();
    for (Command reply : window.notices().replies()) {
      items.add(item(new Menus.Entry("Notice", reply)));
    }
    entries.stream()
        .filter(entry -> entry.action().isEnabled())
        .map(this::item)
        .forEach(items::add);
    Picker.choose(window, "Type a command", items);
  }

  private Picker.Item item(Menus.Entry entry) {
    Action action = entry.action();
    return new Picker.Item(
        entry.title(),
        action.getValue(Action.ACCELERATOR_KEY) instanceof KeyStroke key ? keyText(key) : "",
        () ->
            action.actionPerformed(
                new ActionEvent(window.frame(), ActionEvent.ACTION_PERFORMED, "")));
  }

  private static String keyText(KeyStroke key) {
    String modifiers = InputEvent.getModifiersExText(key.getModifiers());
    String name =
        key.getKeyCode() == KeyEvent.VK_UNDEFINED
            ? String.valueOf(key.getKeyChar())
            : KeyEvent.getKeyText(key.getKeyCode());
    return modifiers.isEmpty() ? name : modifiers + (SystemInfo.isMacOS ? "" : "+") + name;
  }

  /** Lists the headings and groups; picking one goes there. */
  void outline() {
    SheetEditor editor = window.editor();
    editor.withResults(
        results -> {
          List<Picker.Item> items = new ArrayList<>();
          int headingLevel = 0;
          for (int i = 0; i < results.size(); i++) {
            int index = i;
            LineResult line = results.get(i);
            boolean heading = line.role() == LineResult.Role.HEADING;
            headingLevel = heading ? line.depth() : headingLevel;
            if (heading || line.role() == LineResult.Role.GROUP) {
              String indent =
                  "     "
                      .repeat(
                          Math.max(0, heading ? line.depth() - 1 : headingLevel + line.depth()));
              items.add(
                  new Picker.Item(
                      indent + line.caption(), detail(line, i), () -> editor.goToLine(index)));
            }
          }
          offer(
              "Go to a heading or group",
              items,
              "This sheet has no headings yet. Begin a line with “# ” to make one.");
        });
  }

  /** Lists the names with their values; picking one goes to its definition. */
  void names() {
    SheetEditor editor = window.editor();
    editor.withResults(
        results -> {
          List<Picker.Item> items =
              IntStream.range(0, results.size())
                  .filter(i -> !results.get(i).name().isEmpty())
                  .mapToObj(
                      i ->
                          new Picker.Item(
                              results.get(i).name(),
                              detail(results.get(i), i),
                              () -> editor.goToLine(i)))
                  .toList();
          offer(
              "Go to a name",
              items,
              "This sheet has no names yet. Write “rent = $900” to make one.");
        });
  }

  void rename() {
    SheetEditor editor = window.editor();
    editor
        .names()
        .withDefinition(
            definition -> {
              String old = Objects.requireNonNull(editor.latestResult(definition)).name();
              if (old.isEmpty()) {
                window.status().say("Line " + (definition + 1) + " has no name");
                return;
              }
              Picker.open(
                  window,
                  "New name",
                  old,
                  typed ->
                      List.of(
                          new Picker.Item(
                              "Rename “" + old + "” to “" + typed.strip() + "” everywhere",
                              "Enter",
                              () ->
                                  editor
                                      .names()
                                      .rename(
                                          definition,
                                          old,
                                          typed.strip(),
                                          window.notices()::show))));
            });
  }

  private void offer(String prompt, List<Picker.Item> items, String whenEmpty) {
    if (items.isEmpty()) {
      window.status().say(whenEmpty);
    } else {
      Picker.choose(window, prompt, items);
    }
  }

  private static String detail(LineResult line, int index) {
    return (line.answer().isEmpty() ? "" : line.answer() + "  ·  ") + "line " + (index + 1);
  }
}
