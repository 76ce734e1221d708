package jotsum.ui.help;

import java.util.List;
import java.util.Locale;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import jotsum.sheet.HelpEntry;
import jotsum.ui.parts.Card;
import jotsum.ui.parts.Page;
import jotsum.ui.parts.Parts;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;

/** One help entry in full: what it does, its other names, and its example. */
final class HelpDetail extends JPanel {
  private static final int MOST_NAMES = 12;

  private final JLabel topic = Parts.caption("");
  private final JTextArea title = text("help.title", "Title", "font: bold +5");
  private final JTextArea summary = text("help.summary", "Summary", "font: +0");
  private final JTextArea names = Parts.named(Parts.note("", "muted"), "help.names", "Other names");
  private final JTextArea example = text("help.example", "Example", Parts.MONO);
  private final JTextArea answer = Parts.named(Parts.note("", "answer"), "help.answer", "Answer");
  private final Card card =
      new Card(new MigLayout("insets 10 12 10 12, wrap, gapy 6", "[grow, fill, 0:0:]"));
  private final JButton insert;

  HelpDetail(Runnable inserter) {
    super(
        new MigLayout("insets 0, wrap, fill, hidemode 3", "[grow, fill, 0:0:]", "[grow, fill][]"));
    insert = Parts.button("help.insert", "Insert example", inserter);
    Parts.style(answer, "font: bold +3", "foreground: $Jotsum.answer");
    card.add(example, "wmin 0");
    card.add(answer, "wmin 0");
    Page page = new Page("0");
    page.add(topic, "wmin 0");
    page.add(title, "wmin 0");
    page.add(summary, "wmin 0");
    page.add(names, "wmin 0");
    page.add(card, "gaptop 8");
    add(page.scrolling(), "wmin 0, hmin 0");
    add(insert, "growx 0, right");
    show(null, Locale.ROOT);
  }

  void show(@Nullable HelpEntry entry, Locale locale) {
    boolean exemplified = entry != null && !entry.example().isEmpty();
    card.setVisible(exemplified);
    insert.setEnabled(exemplified);
    topic.setText(entry == null ? "" : entry.topic());
    title.setText(entry == null ? "" : entry.title());
    summary.setText(entry == null ? "" : entry.summary());
    example.setText(entry == null ? "" : Examples.inLocale(entry.example(), locale));
    answer.setText(entry == null ? "" : Examples.inLocale(entry.answer(), locale));
    List<String> all = entry == null ? List.of() : entry.names();
    names.setText(
        "Written as " + String.join(", ", all.subList(0, Math.min(all.size(), MOST_NAMES))));
    names.setVisible(all.size() > 1);
  }

  private static JTextArea text(String name, String spokenName, String font) {
    return Parts.style(
        Parts.named(Parts.note("", "text"), name, spokenName), font, "foreground: $Jotsum.text");
  }
}
