package jotsum.ui.parts;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.DefaultListModel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.ListSelectionModel;
import javax.swing.ScrollPaneConstants;
import javax.swing.SwingUtilities;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;

/** A list on a card, each of whose rows has a title, a value at the right, and maybe a detail. */
public final class RowList<T> extends JPanel {
  /** An item, and how it is shown. */
  public record Row<T>(T item, String title, String value, String detail) {
    @Override
    public String toString() {
      return String.join(
          ", ", Stream.of(title, value, detail).filter(part -> !part.isEmpty()).toList());
    }
  }

  private final JList<Row<T>> list = new View();
  private final JScrollPane scroller = new JScrollPane(list);
  private final JTextArea empty = Parts.note("", "muted");
  private List<Row<T>> rows = List.of();
  private boolean replacing;

  public RowList(String name, String spokenName) {
    super(new BorderLayout());
    setOpaque(false);
    Parts.named(list, name, spokenName);
    list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    list.setCellRenderer(new RowRenderer());
    // With fixed sizes the list does not measure every row.
    list.setFixedCellWidth(1);
    list.setFixedCellHeight(UIScale.scale(28));
    scroller.setBorder(BorderFactory.createEmptyBorder());
    scroller.setHorizontalScrollBarPolicy(ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
    Parts.style(scroller.getVerticalScrollBar(), "track: $Jotsum.card");
    Card card = new Card(new MigLayout("insets 4, fill, hidemode 3", "[grow, fill, 0:0:]"));
    card.add(scroller, "grow, wmin 0, h 0:0:");
    card.add(empty, "wmin 0, hmin 0, top, gap 8 8 8 8");
    add(card);
    setRows(List.of());
  }

  /** Makes the rows high enough for their details. */
  public RowList<T> showDetails() {
    list.setFixedCellHeight(UIScale.scale(44));
    return this;
  }

  public void whenEmpty(String text) {
    empty.setText(text);
    empty.getAccessibleContext().setAccessibleName(text);
  }

  /** Replaces the rows; an item that stays keeps its selection. */
  public void setRows(List<Row<T>> shown) {
    setRows(shown, Object::equals);
  }

  public void setRows(List<Row<T>> shown, BiPredicate<T, T> same) {
    Optional<T> selected = selected();
    rows = List.copyOf(shown);
    DefaultListModel<Row<T>> model = new DefaultListModel<>();
    model.addAll(rows);
    replacing = true;
    list.setModel(model);
    selected.ifPresent(item -> select(other -> same.test(item, other)));
    replacing = false;
    scroller.setVisible(!rows.isEmpty());
    empty.setVisible(rows.isEmpty());
    if (selected.isPresent() && selected().isEmpty()) {
      firePropertyChange("selection", true, false);
    }
  }

  public Optional<T> selected() {
    return Optional.ofNullable(list.getSelectedValue()).map(Row::item);
  }

  /** Selects the first item that passes the test. */
  public void select(Predicate<T> test) {
    IntStream.range(0, rows.size())
        .filter(i -> test.test(rows.get(i).item()))
        .findFirst()
        .ifPresent(this::selectRow);
  }

  public void onSelection(Runnable listener) {
    addPropertyChangeListener("selection", event -> listener.run());
    list.addListSelectionListener(
        event -> {
          if (!replacing) {
            listener.run();
          }
        });
  }

  /** Enter or a double click. */
  public void onChoice(Consumer<T> action) {
    onKey("ENTER", action);
    list.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent event) {
            if (event.getClickCount() == 2 && SwingUtilities.isLeftMouseButton(event)) {
              selected().ifPresent(action);
            }
          }
        });
  }

  public void onKey(String key, Consumer<T> action) {
    Parts.onKey(list, WHEN_FOCUSED, key, () -> selected().ifPresent(action));
  }

  /** Lets the arrow keys move the selection from a search field. */
  public void steerFrom(JTextField search) {
    Parts.onKey(search, WHEN_FOCUSED, "DOWN", () -> moveSelection(1));
    Parts.onKey(search, WHEN_FOCUSED, "UP", () -> moveSelection(-1));
  }

  public void moveSelection(int step) {
    selectRow(list.getSelectedIndex() + step);
  }

  /** The selection follows the pointer, one click chooses, and the focus stays where it is. */
  public void actAsMenu(Consumer<T> action) {
    list.setFocusable(false);
    MouseAdapter pointer =
        new MouseAdapter() {
          @Override
          public void mouseMoved(MouseEvent event) {
            list.setSelectedIndex(list.locationToIndex(event.getPoint()));
          }

          @Override
          public void mouseReleased(MouseEvent event) {
            if (list.getVisibleRect().contains(event.getPoint())) {
              selected().ifPresent(action);
            }
          }
        };
    list.addMouseListener(pointer);
    list.addMouseMotionListener(pointer);
  }

  /** The height that shows so many rows. */
  public int heightOf(int count) {
    return count * list.getFixedCellHeight() + 2 * UIScale.scale(4);
  }

  private void selectRow(int index) {
    if (index >= 0 && index < rows.size()) {
      list.setSelectedIndex(index);
      list.ensureIndexIsVisible(index);
    }
  }

  private final class View extends JList<Row<T>> {
    @Override
    public @Nullable String getToolTipText(MouseEvent event) {
      int index = locationToIndex(event.getPoint());
      return index >= 0 && getCellBounds(index, index).contains(event.getPoint())
          ? Parts.tip(rows.get(index).toString())
          : null;
    }
  }
}
