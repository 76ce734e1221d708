package jotsum.ui.editor;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import jotsum.sheet.LineResult;

/** Goes to the definition of the name at the caret, and renames it. */
public final class NameCommands {
  private final SheetEditor editor;
  private final SheetArea area;
  private final EditorHost host;

  NameCommands(SheetEditor editor, SheetArea area, EditorHost host) {
    this.editor = editor;
    this.area = area;
    this.host = host;
  }

  public void goToDefinition() {
    withDefinition(editor::goToLine);
  }

  /** Hands over the index of the line that defines the name at the caret. */
  public void withDefinition(IntConsumer receiver) {
    editor.withResults(
        all -> {
          int definition = new Names(area, all).definitionAt(area.caretLine(), area.caretColumn());
          if (definition < 0) {
            host.showMessage("Put the caret on a name that this sheet defines");
          } else {
            receiver.accept(definition);
          }
        });
  }

  /** Renames what a line defines, and warns if that has changed the meaning of any line. */
  public void rename(int definition, String oldName, String name, Consumer<String> warning) {
    editor.withResults(
        before -> {
          Names names = new Names(area, before);
          // The file may have been reloaded while the new name was being typed.
          boolean intact =
              definition < before.size() && before.get(definition).name().equals(oldName);
          String objection =
              intact ? names.objection(definition, name) : "The sheet has changed. Rename again.";
          if (objection != null) {
            warning.accept(objection);
          } else {
            names.rename(definition, name);
            editor.withResults(after -> warnOfChange(before, after, warning));
          }
        });
  }

  private static void warnOfChange(
      List<LineResult> before, List<LineResult> after, Consumer<String> warning) {
    for (int i = 0; i < Math.min(before.size(), after.size()); i++) {
      LineResult was = before.get(i);
      boolean comparable = !Figures.isFigure(was.value()) && !was.usesClock();
      if (was.kind() != after.get(i).kind()
          || (comparable && !was.answer().equals(after.get(i).answer()))) {
        warning.accept(
            "The new name has changed the answer of line " + (i + 1) + ". Undo takes it back.");
        return;
      }
    }
  }
}
