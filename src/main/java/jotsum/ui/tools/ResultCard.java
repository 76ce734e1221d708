package jotsum.ui.tools;

import java.awt.Font;
import java.awt.datatransfer.StringSelection;
import javax.swing.JButton;
import javax.swing.JTextArea;
import jotsum.sheet.LineResult;
import jotsum.ui.look.Fonts;
import jotsum.ui.parts.Card;
import jotsum.ui.parts.FittingLabel;
import jotsum.ui.parts.Parts;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;

/** The line that a tool built, its answer, and the buttons that copy and insert them. */
final class ResultCard extends Card {
  private final JTextArea line = Parts.note("", "muted");
  private final FittingLabel answer;
  private final JButton copy;
  private final JButton insert;
  private final String hint;
  private @Nullable LineResult result;
  private Runnable inserter = () -> {};

  ResultCard(ToolContext context, String name, String hint) {
    super(new MigLayout("insets 10 12 10 12, gap 4 4", "[grow, fill, 0:0:][][]"));
    this.hint = hint;
    Parts.named(line, name + ".line", "Line");
    answer = new FittingLabel(name + ".answer", "Answer", "answer");
    answer.setFonts(Fonts::text, Font.BOLD, 22, 12);
    copy = Parts.iconButton(name + ".copy", "tools/copy", "Copy the answer", () -> copy(context));
    insert = Parts.button(name + ".insert", "Insert", () -> inserter.run());
    insert.setToolTipText("Insert this line into the sheet");
    add(line, "span, growx, wmin 0, w 0:0:, wrap");
    add(answer, "wmin 0, h 30!");
    add(copy);
    add(insert);
    show(null);
  }

  void onInsert(Runnable inserter) {
    this.inserter = inserter;
  }

  void show(@Nullable LineResult shown) {
    result = shown;
    Parts.style(line, shown == null ? "font: -1" : Parts.MONO, "foreground: $Jotsum.muted");
    line.setText(shown == null ? hint : shown.input());
    answer.setText(shown == null ? "–" : shown.answer());
    answer.setColour(shown == null ? "muted" : "answer");
    copy.setEnabled(shown != null);
    insert.setEnabled(shown != null);
    revalidate();
  }

  private void copy(ToolContext context) {
    if (result != null) {
      String text = context.copiesGrouping() ? result.answer() : result.ungroupedAnswer();
      try {
        getToolkit().getSystemClipboard().setContents(new StringSelection(text), null);
        context.host().showMessage("Copied " + text);
      } catch (IllegalStateException busy) {
        context.host().showMessage("Another program is using the clipboard. Try again.");
      }
      context.record(result);
    }
  }
}
