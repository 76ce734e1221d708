package jotsum.ui.help;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.Window;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import jotsum.sheet.Environment;
import jotsum.sheet.HelpEntry;
import jotsum.sheet.Sheet;
import jotsum.ui.parts.Parts;
import jotsum.ui.parts.RowList;
import jotsum.ui.tools.ToolHost;
import net.miginfocom.swing.MigLayout;

/** Everything that a sheet can say, to search, with examples that go into the sheet at a click. */
public final class HelpDialog extends JDialog {
  private static final List<HelpEntry.Category> CATEGORIES =
      List.of(
          HelpEntry.Category.PHRASE,
          HelpEntry.Category.FUNCTION,
          HelpEntry.Category.CONSTANT,
          HelpEntry.Category.UNIT,
          HelpEntry.Category.CURRENCY);
  private static final List<String> FILTERS =
      List.of("Everything", "Phrases", "Functions", "Constants", "Units", "Currencies");

  private final ToolHost host;
  private final JTextField search =
      Parts.searchField("help.search", "Search phrases, functions and units", this::filter);
  private final JComboBox<String> category = Parts.comboBox("help.category", "Show", FILTERS);
  private final RowList<HelpEntry> list =
      new RowList<HelpEntry>("help.list", "Help topics").showDetails();
  private final HelpDetail detail = new HelpDetail(this::insert);
  private List<HelpEntry> entries = List.of();

  private HelpDialog(Window owner, ToolHost host) {
    super(owner, "Jotsum Help");
    this.host = host;
    setName("help");
    list.steerFrom(search);
    list.onSelection(() -> detail.show(list.selected().orElse(null), host.environment().locale()));
    list.onChoice(entry -> insert());
    search.addActionListener(event -> insert());
    category.addActionListener(event -> filter());

    JPanel content =
        new JPanel(
            new MigLayout(
                "insets 16, fill, gap 16 12",
                "[grow 45, fill, 0:0:][grow 55, fill, 0:0:]",
                "[][grow, fill]"));
    content.add(search, "span, split 2, growx, wmin 0");
    content.add(category, "growx 0, gapleft 8, wrap");
    content.add(list, "wmin 0, hmin 0");
    content.add(detail, "wmin 0, hmin 0");
    setContentPane(content);
    Parts.onKey(
        getRootPane(), JComponent.WHEN_IN_FOCUSED_WINDOW, "ESCAPE", () -> setVisible(false));
    Dimension size = UIScale.scale(new Dimension(700, 480));
    setMinimumSize(UIScale.scale(new Dimension(480, 320)));
    setSize(Math.min(size.width, owner.getWidth()), Math.min(size.height, owner.getHeight()));
    setLocationRelativeTo(owner);
  }

  /** Shows the window's one help dialog, as it was left. */
  public static void open(Window owner, ToolHost host) {
    HelpDialog dialog =
        Arrays.stream(owner.getOwnedWindows())
            .filter(HelpDialog.class::isInstance)
            .map(HelpDialog.class::cast)
            .findFirst()
            .orElseGet(() -> new HelpDialog(owner, host));
    dialog.load();
    dialog.setVisible(true);
    dialog.search.selectAll();
    dialog.search.requestFocus();
  }

  private void load() {
    Environment environment = host.environment();
    Thread loader =
        new Thread(
            () -> {
              List<HelpEntry> loaded = Sheet.help(environment);
              SwingUtilities.invokeLater(() -> list(loaded));
            },
            "Jotsum help");
    loader.setDaemon(true);
    loader.start();
  }

  private void list(List<HelpEntry> loaded) {
    entries =
        loaded.stream()
            .sorted(Comparator.comparingInt(entry -> CATEGORIES.indexOf(entry.category())))
            .toList();
    list.whenEmpty("Nothing matches. Try fewer words.");
    filter();
  }

  private void filter() {
    int chosen = category.getSelectedIndex() - 1;
    list.setRows(
        HelpSearch.find(entries, search.getText()).stream()
            .filter(entry -> chosen < 0 || entry.category() == CATEGORIES.get(chosen))
            .map(entry -> new RowList.Row<>(entry, entry.title(), "", entry.topic()))
            .toList());
    list.select(entry -> true);
  }

  private void insert() {
    list.selected()
        .filter(entry -> !entry.example().isEmpty())
        .ifPresent(
            entry -> {
              setVisible(false);
              host.insertLine(Examples.inLocale(entry.example(), host.environment().locale()));
              host.focusSheet();
            });
  }
}
