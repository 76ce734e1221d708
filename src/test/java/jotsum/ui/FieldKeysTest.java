package jotsum.ui;

import static jotsum.ui.TestWindow.ask;
import static jotsum.ui.TestWindow.eventually;
import static jotsum.ui.TestWindow.perform;
import static org.assertj.core.api.Assertions.assertThat;

import javax.swing.JMenuItem;
import javax.swing.text.JTextComponent;
import jotsum.ui.editor.Transfers;
import org.assertj.swing.core.GenericTypeMatcher;
import org.junit.jupiter.api.Test;

/** The editing keys and the Edit menu act on the field that has the focus. */
class FieldKeysTest extends SharedWindow {
  @Test
  void theFindBarHasItsOwnUndoAndTheSheetIsLeftAlone() {
    app.showSheet("1\n[ ] ");
    app.type("5");
    app.press("ctrl F");
    JTextComponent field = focused("find");
    app.type("78");
    app.press("ctrl Z");
    expect(field, "");
    app.press("ctrl Y");
    expect(field, "78");
    Transfers.copy("9");
    app.press("ctrl A", "ctrl shift V");
    expect(field, "9");
    app.press("ctrl SLASH", "ctrl shift UP", "alt UP", "ctrl ENTER", "ctrl SPACE");
    app.expectStatus("message", "in the sheet");
    app.frame().menuItem(menuItem("Edit")).click();
    app.frame().menuItem(menuItem("Undo")).click();
    expect(field, "78");
    app.expectText("1\n[ ] 5");

    app.command("Undo");
    app.expectText("1\n[ ] ");
    app.press("ESCAPE");
  }

  @Test
  void soHasAToolsField() {
    app.showSheet("");
    app.type("5");
    perform(() -> app.window().tools().pane().selectTab("convert"));
    JTextComponent field = focused("convert.amount");
    String before = ask(field::getText);
    app.press("ctrl A");
    app.type("42");
    expect(field, "42");
    app.press("ctrl Z");
    expect(field, before);
    app.press("ctrl shift Z");
    expect(field, "42");
    app.expectText("5");
  }

  private static GenericTypeMatcher<JMenuItem> menuItem(String text) {
    return new GenericTypeMatcher<>(JMenuItem.class, true) {
      @Override
      protected boolean isMatching(JMenuItem item) {
        return text.equals(item.getText());
      }
    };
  }

  private JTextComponent focused(String name) {
    JTextComponent field = (JTextComponent) app.part(name);
    perform(field::requestFocusInWindow);
    eventually(() -> assertThat(ask(field::isFocusOwner)).isTrue());
    return field;
  }

  private static void expect(JTextComponent field, String text) {
    eventually(() -> assertThat(ask(() -> field.getText())).isEqualTo(text));
  }
}
