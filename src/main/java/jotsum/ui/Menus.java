package jotsum.ui;

import com.formdev.flatlaf.util.SystemInfo;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.Action;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.event.MenuEvent;
import javax.swing.event.MenuListener;
import jotsum.ui.look.Labels;

/** The menu bar. A menu's items are made when it opens, so that they cost nothing at launch. */
final class Menus {
  /** The entries of one menu. */
  static final class Menu {
    private final String title;
    private final List<Consumer<JMenu>> parts = new ArrayList<>();
    private final List<Supplier<List<Entry>>> entries = new ArrayList<>();
    private final JComponent keyRoot;

    private Menu(String title, JComponent keyRoot) {
      this.title = title;
      this.keyRoot = keyRoot;
    }

    Command add(String name, Runnable work, String... keys) {
      Command command = new Command(name, work, keys);
      command.bindTo(keyRoot);
      add(() -> command);
      return command;
    }

    /** Adds a command without keys whose name or tick may change. */
    void add(Supplier<Action> action) {
      parts.add(menu -> menu.add(item(action.get())));
      entries.add(() -> List.of(new Entry("", action.get())));
    }

    void submenu(String name, Supplier<List<? extends Action>> actions) {
      parts.add(menu -> menu.add(lazily(name, submenu -> fill(submenu, actions.get()))));
      entries.add(() -> actions.get().stream().map(action -> new Entry(name, action)).toList());
    }

    void separator() {
      parts.add(JMenu::addSeparator);
    }
  }

  /** An action, and the name of its submenu if it is in one. */
  record Entry(String submenu, Action action) {
    String title() {
      return (submenu.isEmpty() ? "" : submenu + ": ") + action.getValue(Action.NAME);
    }
  }

  private final JMenuBar bar = new JMenuBar();
  private final Map<String, Menu> menus = new LinkedHashMap<>();
  private final List<Action> context = new ArrayList<>();

  /** Alt+R and Alt+C belong to the memory, so no mnemonic may be R or C. */
  Menus(JComponent keyRoot) {
    for (String marked : List.of("&File", "&Edit", "&View", "Ca&lculate", "&Help")) {
      Menu menu = new Menu(marked.replace("&", ""), keyRoot);
      menus.put(menu.title, menu);
      JMenu shown = lazily(menu.title, opened -> menu.parts.forEach(part -> part.accept(opened)));
      if (!SystemInfo.isMacOS) {
        shown.setMnemonic(marked.charAt(marked.indexOf('&') + 1));
      }
      bar.add(shown);
    }
    bar.getAccessibleContext().setAccessibleName("Menus");
  }

  JMenuBar bar() {
    return bar;
  }

  Menu menu(String title) {
    return Objects.requireNonNull(menus.get(title), title);
  }

  /** Every action in the menus, for the command palette. */
  List<Entry> entries() {
    return menus.values().stream()
        .flatMap(menu -> menu.entries.stream())
        .flatMap(entries -> entries.get().stream())
        .toList();
  }

  /** Also offers a command on a right click in the sheet. */
  void alsoInContext(Action action) {
    context.add(action);
  }

  void showContextMenu(MouseEvent event, List<Action> extras) {
    JPopupMenu popup = new JPopupMenu();
    Stream.concat(extras.stream(), context.stream()).forEach(action -> popup.add(item(action)));
    popup.show(event.getComponent(), event.getX(), event.getY());
  }

  private static void fill(JMenu menu, List<? extends Action> actions) {
    actions.forEach(action -> menu.add(item(action)));
    if (actions.isEmpty()) {
      menu.add("None").setEnabled(false);
    }
  }

  private static JMenuItem item(Action action) {
    JMenuItem item =
        Labels.withoutHtml(
            action.getValue(Action.SELECTED_KEY) == null
                ? new JMenuItem()
                : new JCheckBoxMenuItem());
    item.setAction(action);
    return item;
  }

  private static JMenu lazily(String title, Consumer<JMenu> filler) {
    JMenu menu = new JMenu(title);
    menu.addMenuListener(
        new MenuListener() {
          @Override
          public void menuSelected(MenuEvent event) {
            menu.removeAll();
            filler.accept(menu);
          }

          @Override
          public void menuDeselected(MenuEvent event) {}

          @Override
          public void menuCanceled(MenuEvent event) {}
        });
    return menu;
  }
}
