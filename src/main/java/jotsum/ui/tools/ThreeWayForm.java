package jotsum.ui.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import javax.swing.ButtonGroup;
import javax.swing.JPanel;
import javax.swing.JRadioButton;
import javax.swing.JTextField;
import jotsum.ui.parts.Field;
import jotsum.ui.parts.Page;
import jotsum.ui.parts.Parts;
import net.miginfocom.swing.MigLayout;

/** A base, a percentage and their outcome, of which any one is worked out from the other two. */
final class ThreeWayForm {
  private static final int BASE = 0;
  private static final int PERCENT = 1;
  private static final int OUTCOME = 2;

  private final JPanel view = Page.column();
  private final List<Field> fields = new ArrayList<>();
  private final LiveForm form;
  private int output = OUTCOME;

  /**
   * Builds the form.
   *
   * @param titles of the base, the percentage and the outcome
   * @param word what joins the percentage to the base: {@code of}, {@code on} or {@code off}
   */
  ThreeWayForm(ToolContext context, String name, List<String> titles, Supplier<String> word) {
    ButtonGroup outputs = new ButtonGroup();
    JPanel choices = new JPanel(new MigLayout("insets 0, gap 6 2"));
    choices.add(Parts.caption("Work out"), "span, wrap");
    view.add(choices, "wmin 0");
    for (String title : titles) {
      int index = fields.size();
      String id = name + "." + title.toLowerCase(Locale.ROOT);
      JRadioButton choice = new JRadioButton(title, index == output);
      Parts.named(choice, id + ".find", "Work out: " + title);
      choice.addActionListener(event -> setOutput(index));
      outputs.add(choice);
      choices.add(choice);
      fields.add(new Field(id, title, ""));
      view.add(fields.get(index));
    }
    ResultCard card = new ResultCard(context, name, "Fill in the two open fields.");
    view.add(card, "gaptop 6");
    form =
        new LiveForm(context, card, fields, () -> builder(output, word.get())).insertingOnEnter();
    form.onAnswer(answer -> fields.get(output).setText(answer));
    markOutput();
  }

  JPanel view() {
    return view;
  }

  void refresh() {
    form.refresh();
  }

  private void setOutput(int index) {
    output = index;
    markOutput();
    refresh();
  }

  private void markOutput() {
    for (int i = 0; i < fields.size(); i++) {
      JTextField entry = fields.get(i).entry();
      entry.setEditable(i != output);
      Parts.style(entry, i == output ? "font: bold; foreground: $Jotsum.answer" : "");
    }
  }

  private LiveForm.Builder builder(int wanted, String word) {
    Field base = fields.get(BASE);
    Field percent = fields.get(PERCENT);
    Field outcome = fields.get(OUTCOME);
    return entries ->
        switch (wanted) {
          case BASE ->
              entries.amount(outcome) + " is " + entries.percentage(percent) + " " + word + " what";
          case PERCENT -> entries.amount(outcome) + " as % " + word + " " + entries.amount(base);
          default -> entries.percentage(percent) + " " + word + " " + entries.amount(base);
        };
  }
}
