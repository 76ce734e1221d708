package jotsum.ui.editor;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.BorderLayout;
import java.awt.Rectangle;
import java.awt.event.ActionEvent;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.SwingUtilities;
import javax.swing.text.DefaultEditorKit;
import javax.swing.text.JTextComponent;
import jotsum.sheet.HelpEntry;
import jotsum.sheet.LineResult;
import jotsum.sheet.Sheet;
import org.jspecify.annotations.Nullable;

/** One sheet's editor, as the rest of the window sees it. */
@SuppressWarnings("serial")
public final class SheetEditor extends JPanel {
  private final EditorHost host;
  private final SheetArea area;
  private final SheetDocument document;
  private final References references;
  private final LineEdits edits;
  private final Display display;
  private final LiveResults results;
  private @Nullable Completion completion;

  public SheetEditor(String text, int caret, int fontSize, EditorHost host) {
    super(new BorderLayout());
    this.host = host;
    area = new SheetArea(fontSize, host);
    document = area.sheet();
    area.setText(text);
    area.setCaretPosition(caret);
    area.discardAllEdits();
    references = new References(area);
    document.setDocumentFilter(references);
    edits = new LineEdits(area, references);
    display = new Display(area, host);
    results = new LiveResults(document, host::environment, display);
    document.onEdit(
        (index, lineCountChanged) -> {
          results.recalculate();
          host.edited();
        });

    JScrollPane scroll =
        new JScrollPane(
            display.canvas,
            JScrollPane.VERTICAL_SCROLLBAR_AS_NEEDED,
            JScrollPane.HORIZONTAL_SCROLLBAR_NEVER);
    scroll.setBorder(BorderFactory.createEmptyBorder());
    scroll
        .getVerticalScrollBar()
        .putClientProperty(FlatClientProperties.STYLE, "track: $Jotsum.editor.answers");
    scroll.getVerticalScrollBar().getAccessibleContext().setAccessibleName("Scroll the sheet");
    add(scroll);
    EditorKeys.bind(area, scroll, this::enter);
    area.setPointer(new Pointer(this, area));
    AnswerClicks clicks = new AnswerClicks(this, area, display.canvas);
    display.answers.addMouseListener(clicks);
    display.answers.addMouseMotionListener(clicks);
    ContextClicks contextClicks = new ContextClicks(area, host);
    area.addMouseListener(contextClicks);
    display.answers.addMouseListener(contextClicks);
  }

  /** For the caret, the selection, the clipboard and the text. */
  public JTextComponent textArea() {
    return area;
  }

  public LineEdits edits() {
    return edits;
  }

  public Finder finder() {
    return new Finder(area);
  }

  public int caretLine() {
    return area.firstSelectedLine();
  }

  public int caretColumn() {
    return area.getSelectionStart() - document.start(caretLine());
  }

  public int lastSelectedLine() {
    return area.lastSelectedLine();
  }

  public List<String> lines() {
    return document.texts();
  }

  public String lineText(int index) {
    return document.line(index).text();
  }

  /** A line's latest result, which may lag a key behind its text. */
  public @Nullable LineResult latestResult(int index) {
    return document.line(index).result;
  }

  /** Hands over the results for the text as it is: now if they are ready, or else when they are. */
  public void withResults(Consumer<List<LineResult>> receiver) {
    results.withResults(receiver);
  }

  /** Does work with the engine's sheet, on its thread. */
  public void withSheet(Consumer<Sheet> work) {
    results.withSheet(work);
  }

  /** Only an editor that is in front calculates as things change. */
  public void setActive(boolean active) {
    results.setActive(active);
  }

  public void recalculate() {
    results.recalculate();
  }

  /** Recalculates, and has random lines draw again. */
  public void redraw() {
    results.redraw();
  }

  public void applyLook(int fontSize) {
    area.sheetLayout().setFace(new Typeface(area, fontSize));
    area.applyTheme();
    display.relayout();
    showCaret();
  }

  /** Takes on a text from outside, as one step that can be undone. */
  public void replaceText(String text) {
    int caret = area.getCaretPosition();
    references.forgetCut();
    references.without(() -> area.replaceRange(text, 0, document.getLength()));
    area.setCaretPosition(Math.min(caret, document.getLength()));
  }

  /** Scrolls to the caret, once the editor has been laid out. */
  public void showCaret() {
    SwingUtilities.invokeLater(
        () -> {
          SheetLayout layout = area.sheetLayout();
          int index = area.caretLine();
          Row row = layout.row(index, layout.rowIndexOf(index, area.caretColumn()));
          area.scrollRectToVisible(new Rectangle(0, row.y, 1, layout.face().rowHeight));
        });
  }

  public void goToLine(int index) {
    int line = Math.max(0, Math.min(index, document.lineCount() - 1));
    area.setCaretPosition(document.start(line) + document.line(line).indent());
    area.requestFocusInWindow();
  }

  public void undo() {
    references.forgetCut();
    area.undoLastAction();
  }

  public void redo() {
    references.forgetCut();
    area.redoLastAction();
  }

  public void backspace() {
    area.getActionMap()
        .get(DefaultEditorKit.deletePrevCharAction)
        .actionPerformed(new ActionEvent(area, ActionEvent.ACTION_PERFORMED, ""));
  }

  /** Does what End and then Enter would. */
  public void endLine() {
    area.setCaretPosition(document.end(area.caretLine()));
    enter();
  }

  private void enter() {
    int index = area.caretLine();
    Line line = document.line(index);
    boolean finishes =
        !area.hasSelection()
            && !line.text().isBlank()
            && line.text().substring(area.caretColumn()).isBlank();
    edits.breakLine();
    if (finishes) {
      withResults(
          all -> {
            LineResult finished = line.fresh();
            if (finished != null) {
              host.lineFinished(finished);
            }
          });
    }
  }

  /**
   * Copies a line's answer, with grouping marks or without as the setting says, or the other way.
   */
  public void copyAnswer(int index, boolean otherWay) {
    withResults(
        all -> {
          LineResult result = all.get(Math.min(index, all.size() - 1));
          String text =
              host.copiesWithGrouping() != otherWay ? result.answer() : result.ungroupedAnswer();
          if (result.kind() != LineResult.Kind.VALUE) {
            host.showMessage("Line " + (index + 1) + " has no answer to copy");
          } else {
            host.showMessage(
                Transfers.copy(text) ? "Copied " + text : "Another program is using the clipboard");
          }
        });
  }

  /** Hands over the sum and average of the selected lines, if several have answers. */
  public void sumSelection(Consumer<String> receiver) {
    withResults(
        all -> {
          List<String> question =
              SelectionSum.question(all, area.firstSelectedLine(), area.lastSelectedLine());
          if (question.isEmpty()) {
            receiver.accept("");
          } else {
            results.tryOut(question, answers -> receiver.accept(SelectionSum.answer(answers)));
          }
        });
  }

  /** Hands over what hovering over the caret's line would show. */
  public void describeLine(Consumer<String> receiver) {
    withResults(
        all -> {
          List<String> notes = Hover.notes(document, area.caretLine());
          receiver.accept(notes.isEmpty() ? "This line is only text" : String.join("\n", notes));
        });
  }

  public void complete() {
    results.withSheet(
        sheet -> {
          List<HelpEntry> catalogue = Sheet.help(host.environment());
          SwingUtilities.invokeLater(
              () -> {
                completion = completion == null ? new Completion(area) : completion;
                if (area.isShowing()) {
                  completion.show(catalogue);
                }
              });
        });
  }

  public void toggleBox() {
    attempt(
        () -> edits.toggleBox(area.caretLine()), "This line has no box. Begin it with [ ] or ( ).");
  }

  public void toggleFold() {
    attempt(() -> display.folds.toggle(area.caretLine()), "This line is not in a group");
  }

  public void applySuggestion() {
    attempt(() -> edits.applySuggestion(area.caretLine()), "There is no suggestion for this line");
  }

  public void nudge(int steps) {
    if (!edits.nudge(steps)) {
      host.showMessage("Put the caret on a number first");
    }
  }

  public void goToDefinition() {
    withDefinition(this::goToLine);
  }

  /** Hands over the index of the line that defines the name at the caret. */
  public void withDefinition(IntConsumer receiver) {
    withResults(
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
  public void rename(int definition, String name, Consumer<String> warning) {
    withResults(
        before -> {
          Names names = new Names(area, before);
          String objection = names.objection(definition, name);
          if (objection != null) {
            warning.accept(objection);
          } else {
            names.rename(definition, name);
            withResults(
                after ->
                    Names.firstDifference(before, after)
                        .ifPresent(
                            index ->
                                warning.accept(
                                    "The new name has changed the answer of line "
                                        + (index + 1)
                                        + ". Undo takes it back.")));
          }
        });
  }

  private void attempt(BooleanSupplier action, String otherwise) {
    withResults(
        all -> {
          if (!action.getAsBoolean()) {
            host.showMessage(otherwise);
          }
        });
  }
}
