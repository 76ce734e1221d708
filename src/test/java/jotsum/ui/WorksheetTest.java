package jotsum.ui;

import static jotsum.ui.TestWindow.ask;
import static jotsum.ui.TestWindow.eventually;
import static jotsum.ui.TestWindow.perform;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.InputMethodEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.awt.font.TextHitInfo;
import java.text.AttributedString;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.regex.Pattern;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JTabbedPane;
import javax.swing.text.JTextComponent;
import jotsum.sheet.LineResult;
import jotsum.store.OpenSheet;
import jotsum.store.tools.ToolSettings;
import jotsum.ui.editor.Transfers;
import org.assertj.swing.core.MouseButton;
import org.assertj.swing.core.matcher.JButtonMatcher;
import org.junit.jupiter.api.Test;

/** Typing and clicking in a sheet. */
class WorksheetTest extends SharedWindow {
  @Test
  void answersTypedLinesAndKeypadSumsInTwoTabs() {
    app.showSheet("");
    app.type("10 meters to feet");
    app.expectAnswer(1, "32.8084 ft");

    app.press("ctrl T");
    app.expectTitle("Untitled");
    for (String key : List.of("1", "2", "+", "3", "0", "=")) {
      app.frame()
          .button(JButtonMatcher.withText(Pattern.compile(Pattern.quote(key))).andShowing())
          .click();
    }
    app.expectAnswer(1, "42");
    assertThat(ask(app.area()::isFocusOwner)).isTrue();

    app.frame().tabbedPane("sheets").selectTab(0);
    app.expectTitle("Test");
    app.expectAnswer(1, "32.8084 ft");
  }

  @Test
  void aClickCopiesAnAnswerAndADoubleClickRefersToIt() {
    app.showSheet("1000 * 1234\n2 * ");
    clickAnswer("1000", 1);
    eventually(() -> assertThat(TestWindow.clipboard()).isEqualTo("1234000"));

    perform(() -> app.setup().settings().set(ToolSettings.COPY_GROUPING, true));
    app.press("UP", "ctrl shift C", "ctrl END");
    eventually(() -> assertThat(TestWindow.clipboard()).isEqualTo("1,234,000"));
    perform(() -> app.setup().settings().set(ToolSettings.COPY_GROUPING, false));

    app.robot().click(app.area(), app.placeOf("2 * "));
    app.press("END");
    clickAnswer("1000", 2);
    app.expectText("1000 * 1234\n2 * #1");
    app.expectAnswer(2, "2,468,000");
  }

  @Test
  void referencesFollowTheirLinesInOneUndoStep() {
    String sheet = "10\n20\nOrder #1: #2 - line 1 // see #2";
    app.showSheet(sheet);
    app.press("ctrl HOME", "ENTER");
    app.expectText("\n10\n20\nOrder #1: #3 - line 2 // see #2");
    app.expectAnswer(4, "10");
    app.press("ctrl Z");
    app.expectText(sheet);

    app.settle();
    app.press("ctrl HOME", "ctrl shift DOWN");
    app.expectText("20\n10\nOrder #1: #1 - line 2 // see #2");
    app.press("ctrl shift UP");
    app.expectText(sheet);
  }

  @Test
  void aReferenceToADeletedLineIsAnErrorUntilTheLineIsPastedBack() {
    app.showSheet("10\n20\n30\n#1 + #3");
    app.press("ctrl HOME", "shift DOWN", "ctrl X");
    app.expectText("20\n30\n#? + #2");
    app.settle();
    assertThat(ask(() -> app.window().editor().latestResult(2).kind()))
        .isEqualTo(LineResult.Kind.ERROR);
    app.press("DOWN", "ctrl V");
    app.expectText("20\n10\n30\n#2 + #3");
    app.expectAnswer(4, "40");
  }

  @Test
  void bothEndsOfARangeFollowTheirLines() {
    app.showSheet("Sums\n1\n2\nsum(#2..#3) + line 2");
    app.press("UP", "UP", "END", "ENTER");
    app.expectText("Sums\n1\n\n2\nsum(#2..#4) + line 2");
    app.settle();
    app.press("ctrl HOME", "ENTER");
    app.expectText("\nSums\n1\n\n2\nsum(#3..#5) + line 3");
  }

  @Test
  void anErrorWaitsUntilTheLineIsLeftAndItsSuggestionIsOneClickAway() {
    app.showSheet("price = 40\n");
    app.type("(2");
    app.settle();
    assertThat(app.answer(2)).isEqualTo("no answer");
    app.press("UP");
    eventually(() -> assertThat(app.answer(2)).contains(")"));

    app.showSheet("price = 40\npricee * 2\n");
    clickAnswer("pricee", 1);
    app.expectText("price = 40\nprice * 2\n");
    app.expectAnswer(2, "80");
  }

  @Test
  void onlyTheFirstOfAChainOfErrorsIsRedAndTheOthersLeadToIt() {
    app.showSheet("1\na = 2 kg + 3 m\nb = a * 2\nb + 1\n");
    JComponent answers = app.part("answers");
    eventually(() -> assertThat(Pixels.rowsWith(app.area(), rowOf("a = "), "error")).isNotEmpty());
    assertThat(Pixels.rowsWith(app.area(), rowOf("b + 1"), "error")).isEmpty();
    assertThat(Pixels.rowsWith(answers, rowOf("b + 1"), "error")).isEmpty();
    clickAnswer("b + 1", 1);
    app.expectStatus("position", "Line 2");
  }

  @Test
  void aDoubleClickOnASuggestionOnlyTakesIt() {
    app.showSheet("price = 40\npricee * 2\n");
    JComponent answers = app.part("answers");
    int y = app.placeOf("pricee").y;
    for (int count : new int[] {1, 2}) {
      perform(
          () ->
              answers.dispatchEvent(
                  new MouseEvent(
                      answers,
                      MouseEvent.MOUSE_PRESSED,
                      0,
                      MouseEvent.BUTTON1_DOWN_MASK,
                      100,
                      y,
                      count,
                      false,
                      MouseEvent.BUTTON1)));
      app.settle();
    }
    app.expectText("price = 40\nprice * 2\n");
  }

  @Test
  void theStatusBarShowsACutMessageAndWhatAFunctionTakes() {
    String word = "long".repeat(14);
    app.showSheet(word + " * 2");
    app.expectStatus("hint", word);
    app.showSheet("1 + hypot(3, (1 + 3");

    app.expectStatus("hint", "hypot(");
  }

  @Test
  void aTotalSaysWhatItLeftOut() {
    app.showSheet("$5\nRoom 12\n$6\ntotal\n");
    assertThat(hover("total")).contains("Counts lines 1, 3", "Leaves out line 2");
  }

  @Test
  void backspaceLeavesAGroupInOneStep() {
    app.showSheet("Job:\n  Parts:\n     $5");
    app.press("ENTER", "BACK_SPACE");
    app.expectText("Job:\n  Parts:\n     $5\n  ");
    app.press("BACK_SPACE");
    app.expectText("Job:\n  Parts:\n     $5\n");
    app.press("BACK_SPACE", "BACK_SPACE");
    app.expectText("Job:\n  Parts:\n     $");
  }

  @Test
  void aBarUnderTheSheetDoesNotCoverTheCaret() {
    app.showSheet("1\n".repeat(60) + "end");
    int height = ask(() -> app.area().getVisibleRect().height);
    perform(() -> app.window().notices().show("One\ntwo\nthree"));
    eventually(
        () -> {
          Rectangle view = ask(app.area()::getVisibleRect);
          assertThat(view.height).isLessThan(height);
          assertThat(view.contains(app.placeOf("end"))).isTrue();
        });
    app.press("ESCAPE");
  }

  @Test
  void aSheetStaysScrolledWhileAnotherIsInFront() {
    app.showSheet("1\n".repeat(90) + "end");
    JComponent area = app.area();
    eventually(() -> assertThat(ask(area::getVisibleRect).contains(app.placeOf("end"))).isTrue());
    perform(() -> area.scrollRectToVisible(new Rectangle(0, 0, 1, 100)));
    app.press("ctrl N", "ctrl TAB");
    app.expectTitle("Test");
    app.settle();
    assertThat(ask(area::getVisibleRect).y).isZero();
  }

  @Test
  void anEditedLineDropsItsAnswerWhileTheNewOneIsSlow() {
    app.showSheet("6 * 7");
    Semaphore gate = new Semaphore(0);
    perform(() -> app.window().editor().withSheet(sheet -> gate.acquireUninterruptibly()));
    try {
      app.type("0");
      app.expectAnswer(1, "no answer");
    } finally {
      gate.release();
    }
    app.expectAnswer(1, "420");
  }

  @Test
  void anUntickedLineIsCopiedAsItIsShown() {
    app.showSheet("[ ] Paint: $9");
    app.press("ctrl shift C");
    eventually(() -> assertThat(TestWindow.clipboard()).isEqualTo("$9.00"));
  }

  @Test
  void hoverGivesAllDigitsTheReadingAndTheRatesDate() {
    app.showSheet("1 / 3 apples\n€80 in USD\n1 < 2");
    assertThat(hover("1 / 3"))
        .contains("0.3333333333333333333", "Read as")
        .doesNotContain("apples");
    assertThat(hover("€80"))
        .contains("rates of", Integer.toString(app.setup().ratesDate().getYear()));
    assertThat(hover("1 < 2")).contains("&lt;");
  }

  @Test
  void marksTheLinesThatTheCaretsLineUsesAndThoseThatUseIt() {
    app.showSheet("a = 1\nb = 2\nc = a + 1\nc * 5");
    app.putCaretAt("c = ");
    assertThat(tip("gutter", "a = 1")).isEqualTo("Line 3 uses this line");
    assertThat(tip("gutter", "b = 2")).isNull();
    assertThat(tip("gutter", "c * 5")).isEqualTo("This line uses line 3");
  }

  @Test
  void altDragChangesANumberInOneUndoStep() {
    app.showSheet("n = 50\nn * 2");
    Point start = app.placeOf("50");
    app.robot().pressKey(KeyEvent.VK_ALT);
    app.robot().pressMouse(app.area(), start);
    app.robot().moveMouse(app.area(), start.x + 30, start.y);
    app.robot().moveMouse(app.area(), start.x + 60, start.y);
    app.robot().releaseMouse(MouseButton.LEFT_BUTTON);
    app.robot().releaseKey(KeyEvent.VK_ALT);
    app.expectAnswer(2, "120");
    app.press("ctrl Z");
    app.expectText("n = 50\nn * 2");
  }

  @Test
  void theStatusBarSumsASelectionAsATotalWould() {
    app.showSheet("Budget 2026\nn = 2\n$5 * n\n$15\n+ $5\ntotal\n$30");
    app.press("ctrl A");
    app.expectStatus("selection", "Sum $60.00   Average $20.00");
    app.showSheet("5 kg\n3 m");
    app.press("ctrl A");
    app.expectStatus("selection", "no sum");
  }

  @Test
  void tickingAChoiceUnticksItsNeighbours() {
    app.showSheet(
        "(x) Felt = $15\n( ) Tiles = $40\n[ ] Paint = $9\nPrimer = $3 only if Paint.selected ; needs paint\ntotal");
    app.expectAnswer(2, "Not ticked $40.00");
    app.expectAnswer(4, "Unavailable: needs paint");
    app.robot().click(app.area(), app.placeOf("( )"));
    app.expectAnswer(5, "$40.00");
    app.robot().click(app.area(), app.placeOf("[ ]"));
    app.expectAnswer(5, "$52.00");
    assertThat(app.text()).startsWith("( ) Felt = $15\n(x) Tiles = $40\n[x] Paint");
  }

  @Test
  void aGroupFoldsAndOpensForTheCaret() {
    app.showSheet("Shed:\n  Roof: $400\n  Walls: $1000\nBase: $290");
    int open = app.placeOf("Base").y;
    int secondRow = app.placeOf("Roof").y;
    app.robot().click(app.part("gutter"), new Point(20, app.placeOf("Shed").y));
    eventually(() -> assertThat(app.placeOf("Base").y).isEqualTo(secondRow));
    app.press("ctrl HOME", "DOWN");
    app.expectStatus("position", "Line 4");
    app.putCaretAt("Walls");
    assertThat(app.placeOf("Base").y).isEqualTo(open);
  }

  @Test
  void aFoldedGroupMovesAndIsPassedWhole() {
    app.showSheet("1\nShed:\n  2\n  3\n4\n#4");
    app.putCaretAt("Shed");
    app.press("ctrl PERIOD", "ctrl shift DOWN");
    app.expectText("1\n4\nShed:\n  2\n  3\n#5");
    app.settle();
    app.press("UP", "ctrl shift DOWN");
    app.expectText("1\nShed:\n  2\n  3\n4\n#4");
    app.settle();
    app.press("ctrl shift UP");
    app.expectText("1\n4\nShed:\n  2\n  3\n#5");
  }

  @Test
  void aGroupIndentedByTabsStaysSoAndTheTabKeyWritesSpaces() {
    app.showSheet("Job:\n\tParts:\n\t\t$5");
    app.press("ENTER", "6", "ENTER", "ENTER", "TAB");
    app.expectText("Job:\n\tParts:\n\t\t$5\n\t\t6\n\n  ");
    app.expectAnswer(2, "$11.00");
  }

  @Test
  void theDraggedEdgeOfTheAnswersHoldsForEverySheet() {
    app.showSheet("1");
    JComponent answers = app.part("answers");
    int usual = ask(answers::getWidth);
    app.robot().pressMouse(answers, new Point(2, 200));
    app.robot().moveMouse(app.area(), 300, 200);
    eventually(() -> assertThat(ask(answers::getWidth)).isGreaterThan(usual + 100));
    app.robot().releaseMouse(MouseButton.LEFT_BUTTON);
    eventually(
        () -> assertThat(ask(() -> app.window().tabs().current().answerShare())).isPositive());
    app.showSheet("2");
    JComponent next = app.part("answers");
    assertThat(ask(next::getWidth)).isGreaterThan(usual + 100);
    app.robot().click(next, new Point(2, 200), MouseButton.LEFT_BUTTON, 2);
    eventually(() -> assertThat(ask(next::getWidth)).isEqualTo(usual));
  }

  @Test
  void anExplanationGoesWhenTheSheetChanges() {
    app.showSheet("6 * 7");
    app.press("ctrl I");
    app.expectNotice("Line 1: 42");
    app.type("0");
    JComponent notices = app.part("notices");
    eventually(() -> assertThat(ask(notices::getComponentCount)).isZero());
  }

  @Test
  void tablesAndPlotsStandUnderTheirLines() {
    app.showSheet("a = 2 ; first\nb = 3\n! a, b\nplot x^2 from 0 to 6\nend");
    int row = app.placeOf("b = 3").y - app.placeOf("a = 2").y;
    app.expectAnswer(3, "a 2 first; b 3");
    assertThat(app.placeOf("plot").y - app.placeOf("! a").y).isGreaterThan(3 * row);
    int top = app.placeOf("plot").y + row;
    Rectangle plot = new Rectangle(0, top, 400, app.placeOf("end").y - row - top);
    eventually(
        () -> assertThat(Pixels.rowsWith(app.area(), plot, "accent")).hasSizeGreaterThan(40));
  }

  @Test
  void aPlotThatAppearsAboveTheCaretLeavesItInView() {
    app.showSheet("1\n".repeat(60) + "end");
    app.putCaretAt("end");
    TestWindow.perform(() -> app.area().replaceSelection("\nplot x^2 from 0 to 6\nhere"));
    int row = app.placeOf("plot").y;
    eventually(() -> assertThat(app.placeOf("here").y).isGreaterThan(row + 150));
    eventually(
        () ->
            assertThat(TestWindow.ask(() -> app.area().getVisibleRect().getMaxY()))
                .isGreaterThan(app.placeOf("here").y));
  }

  @Test
  void anInputMethodsTextIsTypedOnceAndMovesNoAnswer() {
    app.showSheet("5\n6");
    int below = app.placeOf("6").y;
    app.putCaretAt("5");
    compose("yu", 0);
    compose("yusuan", 0);
    compose("预算😀: ", 6);
    app.expectText("预算😀: 5\n6");
    app.expectAnswer(1, "5");
    assertThat(app.placeOf("6").y).isEqualTo(below);
    app.press("LEFT", "LEFT", "LEFT", "shift RIGHT");
    eventually(() -> assertThat(ask(app.area()::getSelectedText)).isEqualTo("😀"));
    app.press("ctrl Z");
    app.expectText("5\n6");
  }

  @Test
  void altGrCharactersAreTypedAndRunNoCommand() {
    app.showSheet("");
    JTextComponent area = app.area();
    // Windows reports AltGr as Ctrl and Alt together, which on Linux type nothing.
    for (int modifiers :
        new int[] {
          KeyEvent.ALT_GRAPH_DOWN_MASK, KeyEvent.CTRL_DOWN_MASK | KeyEvent.ALT_DOWN_MASK
        }) {
      perform(
          () -> {
            area.dispatchEvent(
                new KeyEvent(area, KeyEvent.KEY_PRESSED, 0, modifiers, KeyEvent.VK_Q, '@'));
            area.dispatchEvent(
                new KeyEvent(area, KeyEvent.KEY_TYPED, 0, modifiers, KeyEvent.VK_UNDEFINED, '@'));
          });
    }
    app.expectText(com.formdev.flatlaf.util.SystemInfo.isLinux ? "@" : "@@");
    assertThat(app.hasQuit()).isFalse();
  }

  @Test
  void pastedCellsBecomeLabelledLines() {
    app.showSheet("");
    Transfers.copy("Rent\t900\r\nFood\t300\r\n");
    app.press("ctrl V");
    app.expectText("Rent: 900\nFood: 300\n");
    app.press("ctrl Z", "ctrl shift V");
    app.expectText("Rent\t900\nFood\t300\n");
  }

  @Test
  void aLongTitleKeepsItsDot() {
    app.showSheet("1");
    app.press("ctrl N");
    app.expectTitle("Untitled");
    perform(() -> app.area().setText("# A trip to the seaside with all the family"));
    eventually(
        () ->
            app.frame().tabbedPane("sheets").requireTabTitles("Test", "A trip to the seaside… •"));
    app.press("ctrl W");
    eventually(
        () ->
            assertThat(ask(() -> app.window().workspace().closedTabs().get(0).title()))
                .startsWith("A trip"));
  }

  @Test
  void draggingATabReordersTheSheets() {
    app.showSheet("1");
    app.press("ctrl N");
    app.expectTitle("Untitled");
    JTabbedPane tabs = (JTabbedPane) app.part("sheets");
    Rectangle second = ask(() -> tabs.getBoundsAt(1));
    app.robot().pressMouse(tabs, new Point(second.x + 20, 20));
    app.robot().moveMouse(tabs, 24, 20);
    app.robot().releaseMouse(MouseButton.LEFT_BUTTON);
    eventually(
        () ->
            assertThat(ask(() -> app.window().workspace().sheets()))
                .extracting(OpenSheet::title)
                .containsExactly("Untitled", "Test"));
  }

  @Test
  void everyControlHasAnAccessibleName() {
    app.showSheet("1");
    app.press("ctrl H");
    app.part("replacement");
    Collection<Component> controls =
        app.robot()
            .finder()
            .findAll(
                app.frame().target(),
                c ->
                    c.isShowing()
                        && (c instanceof JButton
                            || c instanceof JTextComponent
                            || c instanceof JTabbedPane));
    assertThat(controls)
        .hasSizeGreaterThan(30)
        .allSatisfy(
            c ->
                assertThat(ask(c.getAccessibleContext()::getAccessibleName))
                    .as("%s", c)
                    .isNotBlank());
    app.press("ESCAPE");
  }

  private void compose(String text, int committed) {
    JTextComponent area = app.area();
    perform(
        () ->
            area.dispatchEvent(
                new InputMethodEvent(
                    area,
                    InputMethodEvent.INPUT_METHOD_TEXT_CHANGED,
                    new AttributedString(text).getIterator(),
                    committed,
                    TextHitInfo.leading(0),
                    null)));
  }

  private void clickAnswer(String line, int times) {
    app.robot()
        .click(
            app.part("answers"),
            new Point(100, app.placeOf(line).y),
            MouseButton.LEFT_BUTTON,
            times);
  }

  private Rectangle rowOf(String line) {
    return new Rectangle(0, app.placeOf(line).y - 14, 200, 28);
  }

  private String hover(String line) {
    return tip("answers", line);
  }

  private String tip(String part, String line) {
    JComponent column = app.part(part);
    int y = app.placeOf(line).y;
    return ask(
        () ->
            column.getToolTipText(
                new MouseEvent(column, MouseEvent.MOUSE_MOVED, 0, 0, 20, y, 0, false)));
  }
}
