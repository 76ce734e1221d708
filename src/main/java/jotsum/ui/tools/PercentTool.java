package jotsum.ui.tools;

import java.util.List;
import java.util.regex.Pattern;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import jotsum.ui.parts.Field;
import jotsum.ui.parts.Page;
import jotsum.ui.parts.Parts;

/** The Percent tab: shares, changes, and the difference between two named values. */
final class PercentTool {
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N} '’.-]*");

  private PercentTool() {}

  static Tool create(ToolContext context) {
    Modes modes = new Modes();
    share(context, modes);
    change(context, modes);
    difference(context, modes);
    return modes;
  }

  private static void share(ToolContext context, Modes modes) {
    ThreeWayForm form =
        new ThreeWayForm(context, "percent.share", List.of("Whole", "Percent", "Part"), () -> "of");
    modes.add("percent.share", "Part", form.view(), false, form::refresh);
  }

  private static void change(ToolContext context, Modes modes) {
    JComboBox<String> direction =
        Parts.comboBox(
            "percent.change.direction", "Increase or decrease", List.of("Increase", "Decrease"));
    ThreeWayForm form =
        new ThreeWayForm(
            context,
            "percent.change",
            List.of("Before", "Percent", "After"),
            () -> direction.getSelectedIndex() == 0 ? "on" : "off");
    direction.addActionListener(event -> form.refresh());
    form.view().add(direction, "", 0);
    modes.add("percent.change", "Change", form.view(), false, form::refresh);
  }

  private static void difference(ToolContext context, Modes modes) {
    Side first = new Side("first", "First", "Last year");
    Side second = new Side("second", "Second", "This year");
    List<Field> fields = List.of(first.name, first.value, second.name, second.value);
    String hint = "Enter two values to compare.";
    ResultCard forwardCard = new ResultCard(context, "percent.difference", hint);
    ResultCard backCard = new ResultCard(context, "percent.reverse", "And the other way round.");
    LiveForm forward =
        new LiveForm(context, forwardCard, fields, () -> entries -> compare(entries, first, second))
            .insertingOnEnter();
    LiveForm back =
        new LiveForm(context, backCard, fields, () -> entries -> compare(entries, second, first))
            .withoutMarks();
    JPanel view = Page.column();
    view.add(first.row());
    view.add(second.row());
    view.add(forwardCard, "gaptop 6");
    view.add(backCard);
    modes.add(
        "percent.difference",
        "Difference",
        view,
        false,
        () -> {
          forward.refresh();
          back.refresh();
        });
  }

  private static String compare(Entries entries, Side base, Side other) {
    String label = other.name(entries) + " against " + base.name(entries);
    String to = entries.amount(other.value);
    return label + ": % change from " + entries.amount(base.value) + " to " + to;
  }

  /** One of the two values that are compared. */
  private static final class Side {
    final Field name;
    final Field value;
    private final String defaultName;

    Side(String id, String title, String defaultName) {
      this.defaultName = defaultName;
      name =
          new Field(
              "percent." + id + ".name",
              title + " value’s name",
              defaultName,
              Parts.caption("Name"));
      value = new Field("percent." + id + ".value", title + " value", "");
    }

    JPanel row() {
      return Field.row(name, value);
    }

    String name(Entries entries) {
      String text = entries.text(name);
      if (!text.isEmpty() && !NAME.matcher(text).matches()) {
        entries.reject(name, "Use only letters, digits and spaces.");
      }
      return text.isEmpty() ? defaultName : text;
    }
  }
}
